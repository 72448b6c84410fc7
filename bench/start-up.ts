import { execFileSync } from "node:child_process";
import { CLI } from "./built.js";
import { bestMicros } from "./timing.js";

/** The best wall times of a bare Node and of `sunrise eval`, in milliseconds. */
export function measureStartUp(rounds: number): { bare: number; evaluation: number } {
  // An empty environment, because settings such as extra certificates slow every start and would flatter the ratio.
  const run =
    (...args: string[]) =>
    () =>
      execFileSync(process.execPath, args, { env: {} });
  const [bare, evaluation] = bestMicros(
    [run("-e", "0"), run(CLI, "eval", "--masses", "1,9,200", "--p2", "-66150")],
    rounds,
  );
  return { bare: bare / 1e3, evaluation: evaluation / 1e3 };
}
