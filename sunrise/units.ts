// The solver works with ascending masses of order 1. Scaling by a power of two gets there without rounding.
import type { Arithmetic, Exact } from "../runtime/arithmetic/arithmetic.js";
import { timesPowerOfTwo } from "../runtime/arithmetic/big-float.js";
import { logOfTwo } from "../runtime/arithmetic/constants.js";
import { zeros } from "../runtime/estimate.js";
import type { Point, Real } from "../runtime/input.js";
import type { Masses, Momentum, Start } from "./types.js";

/** The pseudothreshold at which the mass of this index has the opposite sign. */
const PSEUDOTHRESHOLDS: readonly Start[] = ["pseudo3", "pseudo2", "pseudo1"];

/** Below this, squares and quotients of the masses leave the range of doubles. */
const SMALLEST_RATIO = 1e-290;
const LARGEST_MOMENTUM = 1e280;

export const exponentOf = (value: number) => Math.floor(Math.log2(value));

/** log(value/2^exponent), even where that quotient is out of range. */
export function scaledLog<T>(m: Arithmetic<T>, value: number, exponent: number): T {
  const own = exponentOf(value);
  return m.combine([1, own - exponent], [m.log(m.of(timesPowerOfTwo(value, -own))), logOfTwo(m)]);
}

/** Equal masses keep their order. */
function ascendingOrder(a: number, b: number, c: number): number[] {
  if (a <= b) return b <= c ? [0, 1, 2] : a <= c ? [0, 2, 1] : [2, 0, 1];
  return a <= c ? [1, 0, 2] : b <= c ? [1, 2, 0] : [2, 1, 0];
}

export class Units {
  /** For each of the solver's masses, its index among the caller's. */
  readonly order: readonly number[];
  readonly masses: number[];
  /** A mass of the caller's is the solver's times 2^exponent. */
  readonly exponent: number;

  /** With three zero masses, `fallback` sets the scale. */
  constructor(masses: Masses, fallback = 1) {
    this.order = ascendingOrder(masses[0], masses[1], masses[2]);
    this.exponent = exponentOf(masses[this.order[2]] || fallback);
    this.masses = zeros(3);
    for (let k = 0; k < 3; k++) {
      const index = this.order[k];
      this.masses[k] = timesPowerOfTwo(masses[index], -this.exponent);
      if (masses[index] > 0 && this.masses[k] < SMALLEST_RATIO)
        throw new RangeError(`m${index + 1} is below ${SMALLEST_RATIO} of the largest mass; pass 0 for it`);
    }
  }

  /** m1+m2+m3 as the spec has it, where it is 1 for three zero masses. */
  sum<T>(m: Arithmetic<T>): T {
    const [a, b, c] = this.masses;
    return c === 0 ? m.of(1) : m.add(m.add(m.of(a), m.of(b)), m.of(c));
  }

  readonly squaredSum: Exact = (m) => m.mul(this.sum(m), this.sum(m));

  /** The solver's parameters: the masses and log(μ²/(m1+m2+m3)²). */
  parameters(mu: number | undefined): Real[] {
    const { masses } = this;
    if (mu === undefined) return [masses[0], masses[1], masses[2], 0];
    return [...masses, (m) => m.combine([2, -2], [scaledLog(m, mu, this.exponent), m.log(this.sum(m))])];
  }

  /** One part of p² for the solver; in reduced units, still to be multiplied by `squaredSum`. */
  scaleMomentum(value: number, reduced: boolean): number {
    const scaled = reduced ? value : timesPowerOfTwo(value, -2 * this.exponent);
    if (Math.abs(scaled) > LARGEST_MOMENTUM)
      throw new RangeError(`p2 is beyond ${LARGEST_MOMENTUM} times the largest squared mass`);
    // The sign of an imaginary part picks the side of the cut, so it must survive underflow.
    return scaled === 0 ? Math.sign(value) * Number.MIN_VALUE : scaled;
  }

  momentum(p2: Momentum, reduced: boolean): Point {
    if (typeof p2 === "number" && !reduced) return this.scaleMomentum(p2, false);
    const re = this.scaleMomentum(typeof p2 === "number" ? p2 : p2.re, reduced);
    const im = typeof p2 === "number" ? 0 : this.scaleMomentum(p2.im, reduced);
    return reduced ? (m) => m.mul(this.squaredSum(m), m.of(re, im)) : { re, im };
  }

  solverStart(start: Start | undefined): Start | undefined {
    const index = start === undefined ? -1 : PSEUDOTHRESHOLDS.indexOf(start);
    return index < 0 ? start : PSEUDOTHRESHOLDS[this.order.indexOf(index)];
  }

  callerStart(start: string): string {
    const index = PSEUDOTHRESHOLDS.indexOf(start as Start);
    return index < 0 ? start : PSEUDOTHRESHOLDS[this.order[index]];
  }
}
