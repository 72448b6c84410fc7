// What rounding does to an RK4 run. Comparing two runs cannot show it: both use the same rounded coefficients.
import { modulus } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import { zeros } from "../estimate.js";
import type { Chart, Span } from "../model.js";
import type { Link, Transfer } from "../propagation.js";
import type { Workspace } from "../workspace.js";
import { between, distance, type Vertex } from "./contour.js";
import { Stepper } from "./stepper.js";

export const moduli = (vector: ArrayLike<number>) =>
  zeros(vector.length >> 1).map((_, j) => modulus(vector[2 * j], vector[2 * j + 1]));

export class Sensitivity {
  private readonly homogeneous: Stepper;
  private readonly size: number;

  /** The errors of `table` are in proportion to `bounds`. */
  constructor(
    private readonly chart: Chart,
    private readonly table: readonly number[],
    private readonly bounds: readonly number[],
    private readonly workspace: Workspace,
  ) {
    this.homogeneous = new Stepper(chart, table, 1, 0);
    this.size = chart.shear.length;
  }

  /** The fastest rate at which solutions grow or turn at t, by a few rounds of the power method. */
  stiffness(t: Vertex): number {
    const { homogeneous } = this;
    const norms = [];
    homogeneous.reset(zeros(2 * this.size).map((_, k) => 1 / (k + 1.5)));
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

  /** For each equation, the error of the slope at t, given the errors of the functions in units of the rounding. */
  slopeErrors(t: Vertex, sizes: readonly number[], slope: ArrayLike<number>): number[] {
    const { layout } = this.chart.frobenius;
    const { inexact, rows, spare } = this.workspace;
    const reach = modulus(t.re, t.im);
    for (let i = 0; i < this.size; i++) {
      rows[i] = DOUBLE_UNIT / (reach * this.polynomialSize(layout.denominators[i], t));
      spare.sizes[i] = sizes[i];
      spare.slopes[i] = reach * modulus(slope[2 * i], slope[2 * i + 1]);
    }
    inexact.load(layout, this.bounds, reach, rows, 1);
    const errors = spare.sums.fill(0);
    const logarithm = modulus(Math.log(reach), Math.PI);
    for (let level = layout.sources.length - 1; level >= 0; level--) {
      for (let i = 0; i < this.size; i++) errors[i] *= logarithm;
      inexact.addSources(errors, level);
    }
    inexact.addTerms(errors, spare.sizes, spare.slopes);
    return zeros(this.size).map((_, i) => errors[i]);
  }

  /** The link for one cell, given the solution and its slope at the cell's end. */
  link(previous: Link, from: Vertex, to: Vertex, y: ArrayLike<number>, slope: ArrayLike<number>): Link {
    const sizes = moduli(y);
    const length = distance(from, to);
    const before = this.slopeErrors(between(from, to, 0.5), sizes, slope).flatMap((error) => [
      length * error,
      length * error,
    ]);
    return {
      previous,
      transfer: this.transfer(from, to),
      before,
      after: before.map((error, k) => error + (DOUBLE_UNIT * sizes[k >> 1]) / 4),
    };
  }

  private transfer(from: Vertex, to: Vertex): Transfer {
    const { size, homogeneous } = this;
    const transfer = { re: zeros(size * size), im: zeros(size * size) };
    for (let column = 0; column < size; column++) {
      const unit = zeros(2 * size);
      unit[2 * column] = 1;
      homogeneous.reset(unit);
      homogeneous.advance(from, to, 1);
      for (let j = 0; j < size; j++) {
        transfer.re[size * j + column] = homogeneous.y[2 * j];
        transfer.im[size * j + column] = homogeneous.y[2 * j + 1];
      }
    }
    return transfer;
  }

  private polynomialSize([offset, length]: Span, t: Vertex): number {
    let re = 0;
    let im = 0;
    for (let k = offset + length - 1; k >= offset; k--)
      [re, im] = [re * t.re - im * t.im + this.table[k], re * t.im + im * t.re];
    return modulus(re, im);
  }
}
