// Shares blocks of rows among threads. The main one counts as a job, and solves whenever the workers have enough.
import { availableParallelism } from "node:os";
import type { Tinypool } from "tinypool";
import { inBlocks, mapInOrder } from "./pipeline.js";
import type { Block, BlockSetup, BlockSolver, SolvedBlock } from "./solve-block.js";

/** A table that is done sooner than this would be done before workers had started and warmed up. */
const LONG_RUN_MS = 250;
/** Long enough to outweigh a message, and short enough for all threads to end together. */
const BLOCK_MS = 10;
const MAX_BLOCK_ROWS = 256;
/** A worker must not run dry while the main thread solves a block of its own. */
const BLOCKS_PER_WORKER = 4;
/** How far solving may run ahead of the output. This bounds the memory. */
const BLOCKS_AHEAD_PER_JOB = 16;

async function startWorkers(count: number, setup: BlockSetup): Promise<Tinypool> {
  const [{ Tinypool }, { WORKER_URL }] = await Promise.all([import("tinypool"), import("./worker.js")]);
  return new Tinypool({
    filename: WORKER_URL,
    workerData: setup,
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker: BLOCKS_PER_WORKER,
    // With atomics a worker answers only when all its blocks are done, and then waits.
    useAtomics: false,
  });
}

/** Gives the blocks in the order of the rows. Without `jobs`, a run takes all cores once it has proved long. */
export async function* solveRows(
  rows: AsyncIterable<Block[number]>,
  solver: BlockSolver,
  setup: BlockSetup,
  jobs: number | undefined,
): AsyncGenerator<SolvedBlock> {
  // tsx does not reach into the workers of Node 20, so the unbuilt source stays on one thread.
  const workers = import.meta.url.endsWith(".ts") ? 0 : (jobs ?? availableParallelism()) - 1;
  let pool: Promise<Tinypool> | undefined;
  let blocksWithWorkers = 0;
  let millisecondsSpent = 0;
  let blockRows = 1;

  async function solveSomewhere(block: Block): Promise<SolvedBlock> {
    const mayShare = jobs !== undefined || millisecondsSpent > LONG_RUN_MS;
    if (!mayShare || blocksWithWorkers >= workers * BLOCKS_PER_WORKER) return solver.solve(block);
    blocksWithWorkers++;
    pool ??= startWorkers(workers, setup);
    const solved: SolvedBlock = await (await pool).run(block);
    blocksWithWorkers--;
    return solved;
  }

  async function solveAndAdapt(block: Block): Promise<SolvedBlock> {
    const solved = await solveSomewhere(block);
    millisecondsSpent += solved.milliseconds;
    const fittingRows = Math.ceil((BLOCK_MS * block.length) / solved.milliseconds);
    blockRows = Math.min(fittingRows, 2 * blockRows, MAX_BLOCK_ROWS);
    return solved;
  }

  try {
    const blocks = inBlocks(rows, () => blockRows);
    yield* mapInOrder(blocks, solveAndAdapt, (workers + 1) * BLOCKS_AHEAD_PER_JOB);
  } finally {
    await (await pool)?.destroy();
  }
}
