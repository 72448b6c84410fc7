import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Progress } from "../../cli/output/progress.js";
import { sunrise } from "../../sunrise/index.js";
import { CLI, runCli, scratchDirectory } from "../support/cli.js";

const HEADER = "m1,m2,m3,p2\n";
const ROW = "1,2,3,-50.5\n";
const batch = (input, ...args) => runCli(["batch", ...args], { input });

function start(args, cwd?) {
  const child = spawn(process.execPath, [CLI, "batch", ...args], { cwd });
  child.stdin.on("error", () => {});
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** A directory with points.csv and an older results.csv. */
function workspace(points = HEADER + ROW) {
  const cwd = scratchDirectory();
  const path = (name) => join(cwd, name);
  writeFileSync(path("points.csv"), points);
  writeFileSync(path("results.csv"), "older");
  const run = (args, options?) => runCli(["batch", ...args.split(" ")], { cwd, ...options });
  return { cwd, path, run, read: (name) => readFileSync(path(name), "utf8") };
}

describe("columns", () => {
  test("hold the library's values, errors and flag, to the last bit", () => {
    const { values, errors } = sunrise([1, 2, 3], -50.5);
    const numbers = [...values, ...errors].flatMap(({ re, im }) => [re, im]);
    const [header, row] = batch(HEADER + ROW).stdout.split("\n");
    expect(header).toMatch(/^m1,m2,m3,p2,F0_re,F0_im,F1_re,.*,F3_im,F0_re_err,.*,F3_im_err,converged$/);
    expect(row).toBe(`1,2,3,-50.5,${numbers},true`);
    expect(batch(HEADER + ROW, "--format", "tsv").stdout).toContain(row.replaceAll(",", "\t"));
    expect(batch(HEADER + ROW, "--format", "semicolon").stdout).toContain(
      row.replaceAll(",", ";").replaceAll(".", ","),
    );
  });

  test("of the user's are kept, as text that a spreadsheet will not run", () => {
    const kept = ["007", "-1.5e3", "a, b", 'say "x"', "a;b"];
    const guarded = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\tx"];
    const cells = [...kept, ...guarded].map((cell) => `"${cell.replaceAll('"', '""')}",${ROW}`);
    const table = parse(batch(`=title,${HEADER}${cells.join("")}`).stdout);
    expect(table.map(([first]) => first)).toEqual(["'=title", ...kept, ...guarded.map((cell) => `'${cell}`)]);
  });

  test("of an earlier run are kept under another name", () => {
    const earlier = batch(HEADER + ROW).stdout;
    const [row] = parse(batch(earlier, "--mu", "1").stdout, { columns: true, cast: true });
    expect([row.input_F0_re, row.F0_re]).toEqual([6, 1].map((mu) => sunrise([1, 2, 3], -50.5, { mu }).values[0].re));
  });

  test("of JSON Lines keep their source text, and a divergent value is not null", () => {
    const members = '"id":12345678901234567890,"tags":{"a":[1, "},"]},"note":"=1","m1":0,"m2":2,"m3":3,"p2":4';
    const { stdout } = batch(`{${members}}\n`);
    expect(stdout.startsWith(`{${members},"F0_re":`)).toBe(true);
    expect(JSON.parse(stdout)).toMatchObject({ F1_re: "Infinity", converged: true });
  });

  test("that CSV has no room for are reported, not dropped", () => {
    const input = '{"m1":1,"m2":2,"m3":3,"p2":4}\n{"m1":1,"m2":2,"m3":3,"p2":4,"late":1}\n';
    expect(batch(input, "--format", "csv")).toMatchObject({ status: 2, stderr: expect.stringContaining('2: "late"') });
    expect(batch(input).stdout).toContain('"late":1');
  });
});

test("rows that miss the accuracy are flagged and counted, and bad rows outrank them", () => {
  const { stdout, stderr, status } = batch(HEADER + ROW, "--accuracy", "1e-30");
  expect([status, stdout.endsWith(",false\n")]).toEqual([3, true]);
  expect(stderr).toContain("1 row did not converge: the accuracy asked for is finer than a double can hold");
  expect(batch(`${HEADER}${ROW}x\n`, "--accuracy", "1e-30").status).toBe(2);
});

test("a reason has a key in JSON Lines, and a column on request", () => {
  const reason = expect.stringContaining("finer than a double can hold");
  const missed = (...args) => batch(HEADER + ROW, "--accuracy", "1e-30", ...args).stdout;
  expect(JSON.parse(missed("--format", "jsonl"))).toMatchObject({ converged: false, reason });
  expect(parse(missed("--reasons"), { columns: true })).toMatchObject([{ converged: "false", reason }]);
  expect(JSON.parse(batch(HEADER + ROW, "--format", "jsonl").stdout)).not.toHaveProperty("reason");
});

describe("an output file", () => {
  test("gets the good rows, through a link too", () => {
    const { run, read, path } = workspace(`${HEADER}bad\n${ROW}`);
    symlinkSync("results.csv", path("link.csv"));
    expect(run("points.csv -o link.csv")).toMatchObject({ status: 2, stdout: "" });
    expect(read("results.csv")).toBe(batch(HEADER + ROW).stdout);
    expect(lstatSync(path("link.csv")).isSymbolicLink()).toBe(true);
  });

  test("stays as it was when the run fails midway", () => {
    const { run, read, cwd } = workspace(`${HEADER}${ROW.repeat(1000)}p2,m1,m2,m3\n`);
    expect(run("points.csv -o results.csv").status).toBe(1);
    expect([read("results.csv"), readdirSync(cwd).length]).toEqual(["older", 2]);
  });

  test.each(["SIGINT", "SIGTERM"])("stays as it was after %s", async (signal) => {
    const { read, cwd } = workspace();
    const child = start(["-o", "results.csv"], cwd);
    child.stdin.write(HEADER + ROW);
    const draft = () => readdirSync(cwd).find((name) => name.endsWith(".part"));
    await vi.waitFor(() => expect(read(draft())).toContain("true"), { timeout: 60_000 });
    child.kill(signal);
    expect(await once(child, "close")).toEqual([null, signal]);
    expect([read("results.csv"), readdirSync(cwd).length]).toEqual(["older", 2]);
  });

  test("is never the input, under any name", () => {
    const { run, read, path } = workspace();
    symlinkSync("points.csv", path("soft.csv"));
    linkSync(path("points.csv"), path("hard.csv"));
    const descriptor = openSync(path("points.csv"), "a+");
    const runs = [
      ...["./points.csv", "soft.csv", "hard.csv"].map((name) => run(`points.csv -o ${name}`)),
      run("-o points.csv", { stdio: [descriptor, "pipe", "pipe"] }),
      run("points.csv", { stdio: ["pipe", descriptor, "pipe"] }),
    ];
    closeSync(descriptor);
    for (const result of runs)
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("same file") });
    expect(read("points.csv")).toBe(HEADER + ROW);
  });

  test("that cannot be written is named, as is an input that cannot be read", () => {
    const { run } = workspace();
    expect(run("points.csv -o no/out.csv").stderr).toBe("error: cannot write no/out.csv: no such file or directory\n");
    expect(run("none.csv").stderr).toBe("error: cannot read none.csv: no such file or directory\n");
  });
});

describe("a pipe", () => {
  test("gets a row before the input ends", async () => {
    const child = start(["--format", "jsonl"]);
    child.stdin.write(HEADER + ROW);
    const [chunk] = await once(child.stdout, "data");
    expect(JSON.parse(chunk)).toMatchObject({ p2: -50.5, converged: true });
  });

  test("that closes ends the run quietly, though the input goes on", async () => {
    const child = start([]);
    child.stdin.write(HEADER + ROW.repeat(20_000));
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
  });
});

test("shards in order make up the whole, and each reports its own bad rows", () => {
  const rows = [1, 2, "bad", 4, 5].map((p2) => `"a\nb",1,2,3,${p2}\n`);
  const { run } = workspace(`# points\nlabel,${HEADER}${rows.join("")}`);
  const shards = [1, 2, 3, 4, 5, 6, 7].map((index) => run(`points.csv --shard ${index}/7`));
  expect(shards.map(({ stdout }) => stdout).join("")).toBe(run("points.csv").stdout);
  expect(shards.filter(({ stderr }) => stderr !== "")).toMatchObject([
    { status: 2, stderr: expect.stringContaining("line 7: p2") },
  ]);
  expect(run("points.csv --shard 0/7").stderr).toContain("K must be at least 1");
  expect(batch(HEADER, "--shard", "1/2").stderr).toContain("needs a file");
});

test.each([
  [true, ["\r\x1b[K500 points, 250 a second, 25%, 6 s left", "\r\x1b[K"]],
  [false, []],
])("progress shows after a second, and only on a terminal (%s)", (isTTY, expected) => {
  const written = [];
  vi.useFakeTimers();
  vi.stubGlobal("process", { ...process, stdout: {}, stderr: { isTTY, write: (text) => written.push(text) } });
  try {
    const progress = new Progress({ output: "results.csv" });
    progress.update(1, 0.01);
    vi.advanceTimersByTime(2000);
    progress.update(500, 0.25);
    progress.update(501, 0.25);
    progress.clear();
  } finally {
    vi.unstubAllGlobals();
    vi.useRealTimers();
  }
  expect(written).toEqual(expected);
});
