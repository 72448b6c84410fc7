import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { inBlocks, mapInOrder } from "../../cli/batch/pipeline.js";
import { CLI, runCli } from "../support/cli.js";
import { DILOGARITHM } from "./support.js";

const HEADER = "m1,m2,m3,p2\n";
/** Reports each worker. With SLOW_CLOCK, every block seems to take a second. */
const PRELOAD = `process.on("worker", () => console.error("worker"));
  let now = 0;
  if (process.env.SLOW_CLOCK) performance.now = () => (now += 1000);`;

function batch(input, args = [], variables = {}) {
  const env = {
    ...process.env,
    ...variables,
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(PRELOAD)}`,
  };
  const { stdout, stderr, status } = runCli(["batch", ...args], { input, env });
  const workers = stderr.match(/^worker$/gm)?.length ?? 0;
  return { workers, outcome: { stdout, stderr: stderr.replaceAll("worker\n", ""), status } };
}

function start(...args) {
  const child = spawn(process.execPath, [CLI, "batch", ...args]);
  child.stdin.on("error", () => {});
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** Runs of equal masses, with rows among them that are bad for the reader, bad for the solver, or skipped. */
function delimitedRow(k) {
  const masses = `${1 + (k >> 3) / 64};${k % 97 === 0 ? -2 : 2};${k % 89 === 0 ? "x" : 3}`;
  return `${k % 83 === 0 ? "#" : ""}row ${k};${masses};${(k % 50) * -3.5}${k % 5 === 0 ? "-0.5i" : ""}\n`;
}
const jsonRow = (k) => `${JSON.stringify({ x: k % 7, y: 4, z: 9, s: k, ...(k % 11 === 5 && { Q: k }) })}\n`;
const rows = (count, row) => Array.from({ length: count }, (_, k) => row(k)).join("");
const DELIMITED = `label;m1;m2;m3;p2\n${rows(2000, delimitedRow).replaceAll(".", ",")}`;

test.each([
  ["a delimited table", DELIMITED, ["--derivatives", "--mu", "3"], 2],
  ["JSON Lines", rows(600, jsonRow), ["--convention", "tsil", "--qq", "7"], 0],
  ["five masses", `x,y,z,u,v,s,qq\n${rows(60, (k) => `${k % 7},2,3,4,5,${k}-0.5i,1\n`)}`, [], 0],
  ["a spec", `m,s\n${rows(200, (k) => `${1 + (k >> 3)},${k}/3\n`)}`, ["--spec", DILOGARITHM, "--digits", "20"], 0],
  ["rows that miss the accuracy", HEADER + rows(30, (k) => `1,2,3,${k}\n`), ["--accuracy", "1e-30"], 3],
  ["a table that fails midway", `${DELIMITED}p2;m1;m2;m3\n1;2;3;4\n`, [], 1],
])("%s: the output, the messages and the status do not depend on --jobs", (_, input, args, status) => {
  const [one, three] = ["1", "3"].map((jobs) => batch(input, [...args, "--jobs", jobs]));
  expect([one.workers, three.workers, one.outcome.status]).toEqual([0, 2, status]);
  expect(one.outcome.stdout).toMatch(/(true|false)[,}]?\n$/);
  expect(three.outcome).toEqual(one.outcome);
});

test("a short table starts no worker", () => {
  expect(batch(`${HEADER}1,2,3,4\n`)).toMatchObject({ workers: 0, outcome: { status: 0 } });
});

test("a long run takes all cores", () => {
  const { workers, outcome } = batch(HEADER + "1,2,3,4\n".repeat(20), [], { SLOW_CLOCK: "1" });
  expect([workers + 1, outcome.status]).toEqual([availableParallelism(), 0]);
});

test.each(["0", "1.5", "1000"])("--jobs %s is refused", (jobs) => {
  expect(batch(HEADER, ["--jobs", jobs]).outcome).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/jobs must/),
  });
});

test("with workers, a program may wait for each answer before it asks again", async () => {
  const child = start("--jobs", "2", "--format", "jsonl");
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  child.stdin.write(HEADER);
  for (let p2 = 0; p2 < 20; p2++) {
    child.stdin.write(`1,2,3,${p2}\n\n`);
    expect(JSON.parse((await answers.next()).value)).toMatchObject({ p2 });
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test("with workers, a closed pipe ends the run quietly", async () => {
  const child = start("--jobs", "3");
  child.stdin.write(HEADER + "1,2,3,4\n".repeat(20_000));
  let length = 0;
  for await (const chunk of child.stdout) {
    length += chunk.length;
    if (length > 100_000) break;
  }
  expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
});

test("a slow block holds the reading back, so that memory stays flat", async () => {
  let read = 0;
  async function* endless() {
    for (;;) yield read++;
  }
  let finishFirst: (block: number[]) => void;
  const slow = new Promise((resolve) => (finishFirst = resolve));
  const blocks = inBlocks(endless(), () => 2);
  const results = mapInOrder(blocks, async (block) => (block[0] === 0 ? slow : block), 5);
  const first = results.next();
  for (let turn = 0; turn < 100; turn++) await setImmediate();
  // Five blocks at work, one that waits, and the first row of the next.
  expect(read).toBe(13);
  finishFirst([0, 1]);
  expect([(await first).value, (await results.next()).value].flat()).toEqual([0, 1, 2, 3]);
});

test("a failure of the work comes after the results before it", async () => {
  async function* numbers() {
    yield* [1, 2, 3];
  }
  const results = mapInOrder(
    numbers(),
    async (k) => (k === 1 ? setImmediate(k) : Promise.reject(new Error(`${k}`))),
    5,
  );
  expect((await results.next()).value).toBe(1);
  await expect(results.next()).rejects.toThrow("2");
});
