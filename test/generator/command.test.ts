// `sunrise init` and `sunrise generate`, as built.
import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { compareOutput } from "../../generator/output.js";
import { expectWithinError } from "../examples/agreement.js";
import { CLI, ROOT, runCli, scratchDirectory } from "../support/cli.js";
import { contentsOf, exampleText, generateText, importSolver, specText } from "./support.js";

const withSource = (source) => specText({ equations: [`(1-z)*dF/dz = ${source}`] });

test("init writes a spec whose solver gives what its description says", async () => {
  const cwd = scratchDirectory();
  const { stdout } = runCli(["init"], { cwd });
  const [, advice] = stdout.match(/sunrise (generate .*)/);
  expect(runCli(advice.split(" "), { cwd }).status).toBe(0);
  const result = (await importSolver(join(cwd, "src/solver"))).solve({ m: 3 }, 18);
  expectWithinError(result, 1, { re: Math.PI ** 2 / 4, im: Math.PI * Math.LN2 }, { re: 1e-15, im: 1e-15 });
  expect(result.errors[1].re).toBeLessThan(1e-12);
});

test("init never overwrites a file", () => {
  const cwd = scratchDirectory();
  writeFileSync(join(cwd, "my.yaml"), "mine");
  const stderr = "error: cannot write my.yaml: file already exists\n";
  expect(runCli(["init"], { cwd })).toMatchObject({ status: 1, stderr });
  expect(contentsOf(cwd)).toEqual({ "my.yaml": "mine" });
});

test("output does not depend on the process, the folder, the locale or the time zone", () => {
  const cwd = scratchDirectory();
  mkdirSync(join(cwd, "a b"));
  writeFileSync(join(cwd, "a b/bubble.yaml"), exampleText("bubble"));
  const env = { ...process.env, LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Tokyo" };
  expect(runCli(["generate", "a b/bubble.yaml"], { cwd, env }).status).toBe(0);
  expect(contentsOf(join(cwd, "generated"))).toEqual(contentsOf(join(ROOT, "examples/bubble/generated")));
});

test("a bad spec and --check leave the old output as it is, and a good edit is reported", () => {
  const cwd = scratchDirectory();
  const generate = (text, ...flags) => {
    writeFileSync(join(cwd, "my.yaml"), text);
    return runCli(["generate", "my.yaml", "--out", "out", ...flags], { cwd });
  };
  expect(generate(specText({ charts: { extra: { like: "start" } } })).status).toBe(0);
  rmSync(join(cwd, "out/index.ts"));
  const before = contentsOf(join(cwd, "out"));

  const stderr = 'error: my.yaml:7: equations.1: unknown symbol "w"\n';
  expect(generate(withSource("w"))).toMatchObject({ status: 1, stderr });
  const check = generate(withSource(2), "--check");
  expect(check.status).toBe(1);
  for (const line of ["index.ts: missing", "manifest.json: differs", "extra.ts: orphaned", "changed source[F]"]) {
    expect(check.stderr).toContain(line);
  }
  expect(contentsOf(join(cwd, "out"))).toEqual(before);

  expect(generate(withSource(2)).stdout).toContain("general: changed source[F]\n");
  expect(generate(withSource(2), "--check")).toMatchObject({ status: 0, stdout: "out is up to date\n" });
});

test.each([
  [["absent.yaml"], "cannot read absent.yaml: no such file or directory"],
  [["absent.yaml", "--watch"], "cannot watch absent.yaml"],
  [["my.yaml", "--out", "my.yaml"], "my.yaml is not a generated file"],
  [["my.yaml", "--watch", "--check"], "cannot be used with"],
])("generate %j fails with a message", (args, message) => {
  const cwd = scratchDirectory();
  writeFileSync(join(cwd, "my.yaml"), specText());
  expect(runCli(["generate", ...args], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(contentsOf(cwd)).toEqual({ "my.yaml": specText() });
});

function watching(cwd) {
  const child = spawn(process.execPath, [CLI, "generate", "my.yaml", "--out", "out", "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  const log = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => log.push(chunk));
  const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
  const logged = (text) => eventually(() => expect(log.join("")).toContain(text));
  return { child, log, eventually, logged };
}

test("--watch follows a matrix file that the spec names later, before it exists", async () => {
  const cwd = scratchDirectory();
  writeFileSync(join(cwd, "my.yaml"), specText());
  const { logged } = watching(cwd);
  await logged("Watching");
  writeFileSync(join(cwd, "my.yaml"), specText({ equations: undefined, matrix: "a.m" }));
  await logged("there is no file a.m");
  writeFileSync(join(cwd, "a.m"), "{{w}}");
  await logged('row 1, column 1: unknown symbol "w"');
  writeFileSync(join(cwd, "a.m"), "{{2 z}}");
  await logged("changed matrix[F, F]");
});

test("--watch follows every way of saving, and survives a bad or missing spec", async () => {
  const cwd = scratchDirectory();
  const spec = join(cwd, "my.yaml");
  writeFileSync(spec, withSource("("));
  const { eventually, logged } = watching(cwd);
  const followed = async () => {
    const { files } = await generateText(readFileSync(spec, "utf8"), "my.yaml");
    await eventually(() => expect(compareOutput(join(cwd, "out"), files)).toEqual([]));
  };

  await logged("my.yaml:7: equations.1: syntax error");
  writeFileSync(spec, withSource(1));
  await followed();

  for (const source of [2, 3]) {
    writeFileSync(`${spec}.new`, withSource(source));
    renameSync(`${spec}.new`, spec);
    await followed();
  }
  await logged("general: changed source[F]");

  const before = contentsOf(join(cwd, "out"));
  writeFileSync(spec, withSource("F^2"));
  await logged("non-linear");
  renameSync(spec, `${spec}~`);
  await logged("cannot read my.yaml");
  expect(contentsOf(join(cwd, "out"))).toEqual(before);

  for (const source of [4, 5, 6]) writeFileSync(spec, withSource(source));
  await followed();
  expect(child.exitCode).toBeNull();
});
