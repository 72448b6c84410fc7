// `sunrise batch`: its peak memory for a short and a long table, and what a second job gains.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { CLI } from "./built.js";

export interface BatchRun {
  rows: number;
  peakMegabytes: number;
  seconds: number;
}

export interface BatchMemory {
  short: BatchRun;
  long: BatchRun;
  /** Of the peaks, long over short. */
  ratio: number;
}

/** Loaded into the measured process, which then reports its peak resident size in kB. */
const REPORT_PEAK = `import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** The masses change with every row, so that anything kept for each set of masses would show. */
function* table(rows: number): Generator<string> {
  const spread = (row: number, prime: number) => (row * Math.sqrt(prime)) % 1;
  let block = "label,m1,m2,m3,p2\n";
  for (let row = 0; row < rows; row++) {
    const masses = [2, 3, 5].map((prime) => (1 + 9 * spread(row, prime)).toFixed(6));
    block += `point ${row},${masses},${(2000 * spread(row, 7) - 1500).toFixed(6)}\n`;
    if (row % 1000 === 0) {
      yield block;
      block = "";
    }
  }
  yield block;
}

async function measure(input: string, rows: number, jobs: number): Promise<BatchRun> {
  const started = performance.now();
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const child = spawn(process.execPath, ["--import", preload, CLI, "batch", input, "--jobs", String(jobs)], {
    stdio: ["ignore", "pipe", "inherit", "pipe"],
  });
  let lines = 0;
  child.stdout?.on("data", (chunk: Buffer) => {
    for (let at = chunk.indexOf("\n"); at >= 0; at = chunk.indexOf("\n", at + 1)) lines++;
  });
  const [peak] = await Promise.all([text(child.stdio[3] as Readable), once(child, "close")]);
  if (lines !== rows + 1) throw new Error(`sunrise batch wrote ${lines} lines for a table of ${rows} rows`);
  return { rows, peakMegabytes: Number(peak) / 1024, seconds: (performance.now() - started) / 1000 };
}

/** One run for each number of jobs, on the same table. */
async function measureTable(rows: number, jobCounts: number[]): Promise<BatchRun[]> {
  const directory = await mkdtemp(join(tmpdir(), "sunrise-bench-"));
  try {
    const input = join(directory, "points.csv");
    await writeFile(input, table(rows));
    const runs: BatchRun[] = [];
    for (const jobs of jobCounts) runs.push(await measure(input, rows, jobs));
    return runs;
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

export async function measureBatchMemory(shortRows = 100_000, longRows = 1_000_000): Promise<BatchMemory> {
  const [short] = await measureTable(shortRows, [2]);
  const [long] = await measureTable(longRows, [2]);
  return { short, long, ratio: long.peakMegabytes / short.peakMegabytes };
}

/** `ratio` is the speed of two jobs over that of one. */
export async function measureBatchJobs(rows = 200_000): Promise<{ one: BatchRun; two: BatchRun; ratio: number }> {
  const [one, two] = await measureTable(rows, [1, 2]);
  return { one, two, ratio: one.seconds / two.seconds };
}
