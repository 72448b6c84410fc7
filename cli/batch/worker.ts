// Import this only with import(), so that the bundler leaves it a file of its own for the workers to load.
import { Tinypool } from "tinypool";
import { type Block, type BlockSolver, blockSolver, type SolvedBlock } from "./solve-block.js";

export const WORKER_URL = import.meta.url;

let solver: BlockSolver | undefined;

export default function solveInWorker(block: Block): SolvedBlock {
  solver ??= blockSolver(Tinypool.workerData);
  return solver.solve(block);
}
