// Import this only with import(), so that the bundler leaves it a file of its own for the workers to load.
import { Tinypool } from "tinypool";
import { buildProblem } from "../problems/build.js";
import { type Block, type BlockSetup, type BlockSolver, blockSolver, type SolvedBlock } from "./solve-block.js";

export const WORKER_URL = import.meta.url;

let solver: Promise<BlockSolver> | undefined;

async function startSolver(setup: BlockSetup): Promise<BlockSolver> {
  return blockSolver(setup, await buildProblem(setup.problem));
}

export default async function solveInWorker(block: Block): Promise<SolvedBlock> {
  solver ??= startSolver(Tinypool.workerData);
  return (await solver).solve(block);
}
