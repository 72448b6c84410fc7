import { Progress } from "../output/progress.js";
import { complexText } from "../output/text.js";
import type { ProblemFlags, RangeFlags } from "../points/flags.js";
import { Misses } from "../points/status.js";
import type { Evaluation, Point, Prepared, Problem } from "../problems/problem.js";
import { type Position, rangePoints } from "./range.js";

export interface SweepFlags extends ProblemFlags, RangeFlags {
  output?: string;
}

export interface Sample extends Evaluation {
  position: Position;
}

/** Few enough points that even the slowest scan leaves the progress line moving. */
const BLOCK = 256;

/** The points of a range, evaluated as they are asked for. */
export class Sweep {
  readonly isComplex: boolean;
  private readonly prepared: Prepared;
  private readonly positionAt: (index: number) => Position;
  private readonly misses = new Misses();

  constructor(
    readonly problem: Problem,
    parameters: Point,
    private readonly flags: SweepFlags,
  ) {
    this.isComplex = flags.from.im !== 0 || flags.to.im !== 0;
    this.prepared = problem.prepare(parameters);
    this.positionAt = rangePoints(flags);
  }

  *samples(): Generator<Sample> {
    const { points, output } = this.flags;
    const scan = this.isComplex ? undefined : this.prepared.scan;
    const block = scan ? BLOCK : 1;
    const progress = new Progress({ output });
    try {
      for (let first = 0; first < points; first += block) {
        progress.update(first, first / points);
        const positions = Array.from({ length: Math.min(block, points - first) }, (_, k) => this.positionAt(first + k));
        const evaluations = scan ? scan(positions.map(({ re }) => re)) : [this.at(positions[0])];
        for (const [k, { values, errors, reason }] of evaluations.entries()) {
          const position = positions[k];
          if (reason !== undefined) this.misses.add(reason, `${this.problem.variable} = ${complexText(position)}`);
          yield { position, values, errors, reason };
        }
      }
    } finally {
      progress.clear();
    }
  }

  summarise(): void {
    this.misses.report("point");
  }

  /** Many digits must belong to the decimal that is printed, and not to the double nearest to it. */
  private at(position: Position): Evaluation {
    const [re, im] = [position.re, position.im].map((part) => (this.flags.digits ? String(part) : part));
    return this.prepared.at(position.im === 0 ? re : { re, im });
  }
}
