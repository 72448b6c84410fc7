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

/** The points of a range, evaluated as they are asked for. Bad arguments throw at construction. */
export class Sweep {
  readonly solver: Solver;
  private readonly evaluate: (position: number) => Evaluation;
  private readonly positionAt: (index: number) => number;
  private unconverged = 0;

  constructor(private readonly flags: SweepFlags) {
    this.solver = solverFor(flags);
    this.evaluate = this.solver.prepare(flags.masses);
    this.positionAt = rangePoints(flags);
  }

  *samples(): Generator<Sample> {
    const { points, output } = this.flags;
    const progress = new Progress(output);
    try {
      for (let index = 0; index < points; index++) {
        progress.update(index, index / points);
        const position = this.positionAt(index);
        const { values, errors, converged } = this.evaluate(position);
        if (!converged) this.unconverged++;
        yield { position, values, errors, converged };
      }
    } finally {
      progress.clear();
    }
  }

  summarise(): void {
    if (this.unconverged > 0) reportUnconverged(count(this.unconverged, "point"));
  }
}
