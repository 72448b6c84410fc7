import { Progress } from "../output/progress.js";
import type { RangeFlags, SolverFlags } from "../points/flags.js";
import { type Evaluation, type Solver, solverFor } from "../points/solver.js";
import { count, reportUnconverged } from "../points/status.js";
import { rangePoints } from "./range.js";

export interface SweepFlags extends SolverFlags, RangeFlags {
  masses: number[];
  output?: string;
}

export interface Sample extends Evaluation {
  /** p² or s. */
  position: number;
}

/** Few enough points that even the slowest leave the progress line moving. */
const BLOCK = 256;

/** The points of a range, evaluated as they are asked for. Bad arguments throw at construction. */
export class Sweep {
  readonly solver: Solver;
  private readonly evaluate: (positions: number[]) => Evaluation[];
  private readonly positionAt: (index: number) => number;
  private unconverged = 0;

  constructor(private readonly flags: SweepFlags) {
    this.solver = solverFor(flags);
    this.evaluate = this.solver.prepareScan(flags.masses);
    this.positionAt = rangePoints(flags);
  }

  *samples(): Generator<Sample> {
    const { points, output } = this.flags;
    const progress = new Progress(output);
    try {
      for (let first = 0; first < points; first += BLOCK) {
        progress.update(first, first / points);
        const positions = Array.from({ length: Math.min(BLOCK, points - first) }, (_, k) => this.positionAt(first + k));
        for (const [k, { values, errors, converged }] of this.evaluate(positions).entries()) {
          if (!converged) this.unconverged++;
          yield { position: positions[k], values, errors, converged };
        }
      }
    } finally {
      progress.clear();
    }
  }

  summarise(): void {
    if (this.unconverged > 0) reportUnconverged(count(this.unconverged, "point"));
  }
}
