// What rounding does to an RK4 run. Comparing two runs cannot show it: both use the same rounded coefficients.
import type { Ball } from "../evaluate.js";
import { DOUBLE_UNIT } from "../exact.js";
import type { Remainders, Span } from "../model.js";
import type { Node } from "./path.js";
import { between, distance, moduli, modulus, type Point } from "./plane.js";
import type { Stretch } from "./propagation.js";
import { Stepper } from "./stepper.js";

function polynomialSize(table: readonly number[], [offset, length]: Span, tRe: number, tIm: number): number {
  let re = 0;
  let im = 0;
  for (let k = offset + length - 1; k >= offset; k--) {
    const next = re * tRe - im * tIm + table[k];
    im = re * tIm + im * tRe;
    re = next;
  }
  return modulus(re, im);
}

export class Sensitivity {
  private readonly homogeneous: Stepper;
  private readonly table: readonly number[];
  /** The errors of the table's entries, in units of one rounding. */
  private readonly bounds: readonly number[];

  constructor(
    private readonly remainders: Remainders,
    table: readonly Ball[],
  ) {
    this.table = table.map(({ re }) => re);
    this.bounds = table.map(({ re, radius }) => Math.abs(re) + radius / DOUBLE_UNIT);
    this.homogeneous = new Stepper(remainders, this.table, 0);
  }

  /** The fastest rate at which solutions grow or turn at t, by a few rounds of the power method. */
  stiffness(t: Node): number {
    const { homogeneous } = this;
    const norms = [];
    homogeneous.reset(homogeneous.y.map((_, k) => 1 / (k + 1.5)));
    for (let round = 0; round < 6; round++) {
      const slope = homogeneous.slopeAt(t);
      let norm = 0;
      for (const entry of slope) norm += Math.abs(entry);
      if (!(norm > 0 && norm < Infinity)) return 0;
      for (let k = 0; k < slope.length; k++) homogeneous.y[k] = slope[k] / norm;
      norms.push(norm);
    }
    return Math.sqrt(norms[4]) * Math.sqrt(norms[5]);
  }

  /** For each equation, the error of the slope at t, given the errors of the functions in units of one rounding. */
  slopeErrors(t: Point, angle: number, sizes: readonly number[], slope: ArrayLike<number>): number[] {
    const { denominators, matrix, sources } = this.remainders.layout;
    const reach = distance(t);
    const bound = (span: Span) => (span[1] === 0 ? 0 : polynomialSize(this.bounds, span, reach, 0));
    const logarithm = modulus(Math.log(reach), Math.max(Math.PI, Math.abs(angle)));
    return moduli(slope).map((rate, i) => {
      let sum = sources.reduceRight((higher, level) => higher * logarithm + bound(level[i]), 0);
      sum += bound(denominators[i]) * reach * rate;
      for (let j = 0; j < sizes.length; j++) sum += bound(matrix[i][j]) * sizes[j];
      return (DOUBLE_UNIT * sum) / (reach * polynomialSize(this.table, denominators[i], t.re, t.im));
    });
  }

  /** Given the solution and its slope at the stretch's end. */
  stretch(from: Node, to: Node, y: ArrayLike<number>, slope: ArrayLike<number>): Stretch {
    const { homogeneous } = this;
    const sizes = moduli(y);
    const length = distance(from, to);
    const before = this.slopeErrors(between(from, to, 0.5), to.angle, sizes, slope).map((error) => length * error);
    const transfer = sizes.map((_, j) => {
      const column = new Float64Array(y.length).fill(1, 2 * j, 2 * j + 1);
      homogeneous.reset(column);
      homogeneous.advance(from, to, 1);
      column.set(homogeneous.y);
      return column;
    });
    return { transfer, before, after: before.map((error, j) => error + (DOUBLE_UNIT * sizes[j]) / 4) };
  }
}
