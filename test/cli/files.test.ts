// What a run does to the files that it replaces, and to what killed runs have left.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLI, runCli, scratchDirectory } from "../support/cli.js";
import { codeBlocks } from "../support/markdown.js";
import { shell, withSunriseOnPath } from "../support/shell.js";

const POINTS = "m1,m2,m3,p2\n1,2,3,4\n1,2,3,5\n1,2,3,6\n";

function workspace() {
  const cwd = scratchDirectory();
  const path = (name) => join(cwd, name);
  const run = (args) => runCli(args.split(" "), { cwd, input: POINTS });
  const drafts = (folder = ".") => readdirSync(path(folder)).filter((name) => name.endsWith(".part"));
  return { cwd, path, run, drafts, read: (name) => readFileSync(path(name), "utf8") };
}

test.each([
  ["batch -o out.csv", "out.csv"],
  ["plot --masses 1,2,3 --from 0 --to 1 --points 2 -o out.svg", "out.svg"],
  ["generate my.yaml --out solver", "solver/index.ts"],
])("%s keeps the mode of the file that it replaces", (command, file) => {
  const { run, path, read } = workspace();
  run("init my.yaml");
  run(command);
  for (const mode of [0o666, 0o600]) {
    appendFileSync(path(file), "// older");
    chmodSync(path(file), mode);
    expect(run(command).status).toBe(0);
    expect([read(file).includes("// older"), statSync(path(file)).mode & 0o777]).toEqual([false, mode]);
  }
});

test("a link that leads nowhere yet is written through", () => {
  const { run, path, read } = workspace();
  mkdirSync(path("store/inner"), { recursive: true });
  symlinkSync("store/inner", path("folder"));
  symlinkSync("folder/second.csv", path("first.csv"));
  symlinkSync("../results.csv", path("folder/second.csv"));
  expect(run("batch -o first.csv").status).toBe(0);
  expect(read("store/results.csv")).toBe(run("batch").stdout);
  expect(["first.csv", "folder/second.csv"].map((name) => lstatSync(path(name)).isSymbolicLink())).toEqual([
    true,
    true,
  ]);
});

test.each([
  ["absent/results.csv", "no such file or directory"],
  ["link.csv", "too many symbolic links"],
])("a link to %s is refused, and stays", (target, cause) => {
  const { run, path } = workspace();
  symlinkSync(target, path("link.csv"));
  expect(run("batch -o link.csv")).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(lstatSync(path("link.csv")).isSymbolicLink()).toBe(true);
});

test("the draft of a batch stays while it runs, and the next run removes it once it is killed", async () => {
  const { cwd, run, drafts } = workspace();
  const child = spawn(process.execPath, [CLI, "batch", "-o", "out.csv"], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  await vi.waitFor(() => expect(drafts()).toHaveLength(1), { timeout: 60_000 });
  expect([run("batch -o out.csv").status, drafts().length]).toEqual([0, 1]);
  child.kill("SIGKILL");
  await once(child, "close");
  expect([run("batch -o out").status, drafts().length]).toEqual([0, 1]);
  expect([run("batch -o out.csv").status, drafts().length]).toEqual([0, 0]);
});

test("another machine's draft is removed after a day, and a user's file never", () => {
  const { run, path, drafts } = workspace();
  const [old, recent, users] = [".out.csv.1-a@elsewhere.part", ".out.csv.2-b@elsewhere.part", ".out.csv.mine.part"];
  for (const name of [old, recent, users]) writeFileSync(path(name), "");
  for (const name of [old, users]) utimesSync(path(name), 0, 0);
  run("batch -o out.csv");
  expect(drafts().sort()).toEqual([recent, users]);
});

test("generate removes what a killed generate left", () => {
  const { cwd, run, drafts } = workspace();
  run("init my.yaml");
  const dieAtRename = `import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    fs.renameSync = () => process.kill(process.pid, "SIGKILL");
    syncBuiltinESMExports();`;
  const preload = `data:text/javascript,${encodeURIComponent(dieAtRename)}`;
  spawnSync(process.execPath, ["--import", preload, CLI, "generate", "my.yaml", "--out", "solver"], { cwd });
  expect(drafts("solver")).toHaveLength(1);
  expect([run("generate my.yaml --out solver").status, drafts("solver")]).toEqual([0, []]);
});

test("the Slurm recipe never joins a part of an earlier run", () => {
  const { cwd, path, read, run } = workspace();
  const [script, recipe] = codeBlocks("docs/batch.md")
    .filter(({ info, code }) => info === "sh" && /sbatch/i.test(code))
    .map(({ code }) => code.replaceAll("100", "3"));
  writeFileSync(path("sunrise.sbatch"), script);
  const submit = (tasks) => {
    const sbatch = `sbatch() { shift; for task in ${tasks}; do SLURM_ARRAY_TASK_ID=$task sh "$@"; done; }`;
    return shell(`${sbatch}\nexec 2>&1\n${recipe}\ntrue`, cwd, withSunriseOnPath());
  };
  const whole = run("batch").stdout;
  writeFileSync(path("points.csv"), POINTS);
  expect([submit("1 2 3"), read("results.csv")]).toEqual(["", whole]);
  writeFileSync(path("points.csv"), POINTS.replaceAll("1,2,3", "4,5,6"));
  expect([submit("1 3"), read("results.csv")]).toEqual([expect.stringContaining("/2.csv"), whole]);
});
