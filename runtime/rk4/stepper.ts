import type { Remainders } from "../model.js";
import type { Node } from "./path.js";
import { angleNear, modulus } from "./plane.js";

/** The classical Runge–Kutta method for a chart's system. Vectors hold real and imaginary parts interleaved. */
export class Stepper {
  readonly y: Float64Array;
  /** What the additions to y have rounded away, so that many steps lose no more than few. */
  private readonly carry: Float64Array;
  private readonly trial: Float64Array;
  private readonly slope: Float64Array;
  private readonly total: Float64Array;
  private readonly hasLogarithms: boolean;
  /** The current t and log(t). */
  private readonly at = new Float64Array(4);

  /** `drive` is 1, or 0 for the homogeneous system. */
  constructor(
    private readonly remainders: Remainders,
    private readonly table: readonly number[],
    private readonly drive: number,
  ) {
    const width = 2 * remainders.shear.length;
    const buffer = new Float64Array(5 * width);
    [this.y, this.carry, this.trial, this.slope, this.total] = [0, 1, 2, 3, 4].map((k) =>
      buffer.subarray(k * width, (k + 1) * width),
    );
    this.hasLogarithms = drive !== 0 && remainders.layout.sources.length > 1;
  }

  reset(values: ArrayLike<number>): void {
    for (let k = 0; k < this.y.length; k++) {
      this.y[k] = values[k];
      this.carry[k] = 0;
    }
  }

  /** dy/dt at a point. The result is overwritten by the next call. */
  slopeAt({ re, im, angle }: Node): Float64Array {
    this.moveTo(re, im, angle);
    this.evaluate(this.y);
    return this.slope;
  }

  /** Advances y along a straight line in equal steps. */
  advance(from: Node, to: Node, steps: number): void {
    const { y, carry, trial, total, slope } = this;
    const hRe = (to.re - from.re) / steps;
    const hIm = (to.im - from.im) / steps;
    this.moveTo(from.re, from.im, from.angle);
    for (let n = 0; n < steps; n++) {
      for (let stage = 0; stage < 4; stage++) {
        const done = n + (stage + 1) / 4;
        if (stage % 2 === 1) this.moveTo(from.re + done * hRe, from.im + done * hIm, from.angle);
        this.evaluate(stage === 0 ? y : trial);
        const weight = stage === 0 || stage === 3 ? 1 : 2;
        const reach = stage < 2 ? 0.5 : 1;
        for (let k = 0; k < y.length; k += 2) {
          const re = hRe * slope[k] - hIm * slope[k + 1];
          const im = hRe * slope[k + 1] + hIm * slope[k];
          total[k] = (stage === 0 ? 0 : total[k]) + weight * re;
          total[k + 1] = (stage === 0 ? 0 : total[k + 1]) + weight * im;
          trial[k] = y[k] + reach * re;
          trial[k + 1] = y[k + 1] + reach * im;
        }
      }
      for (let k = 0; k < y.length; k++) {
        const change = total[k] / 6 + carry[k];
        const next = y[k] + change;
        carry[k] = change - (next - y[k]);
        y[k] = next;
      }
    }
  }

  private moveTo(re: number, im: number, near: number): void {
    const { at } = this;
    at[0] = re;
    at[1] = im;
    if (!this.hasLogarithms) return;
    at[2] = Math.log(modulus(re, im));
    at[3] = angleNear(re, im, near);
  }

  private evaluate(y: Float64Array): void {
    const { at } = this;
    this.remainders.rhs(this.table, at[0], at[1], at[2], at[3], this.drive, y, this.slope);
  }
}
