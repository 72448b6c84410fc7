// The solver works with ascending masses of order 1. Scaling by a power of two gets there without rounding.
import {
  compare,
  type Exact,
  type ExactReal,
  exponentOf,
  partsOf,
  type Ratio,
  ratioOf,
  roughValue,
  SMALLEST_NORMAL,
  scaledExactly,
  timesPowerOfTwo,
} from "../runtime/exact.js";
import type { ExactMasses, ExactOptions, Start } from "./types.js";

/** The pseudothreshold at which the mass of this index has the opposite sign. */
const PSEUDOTHRESHOLDS: readonly Start[] = ["pseudo3", "pseudo2", "pseudo1"];

/** Below this, squares and quotients of the masses leave the range of doubles. */
export const SMALLEST_RATIO = 1e-290;
export const LARGEST_MOMENTUM = 1e280;
/** A scale within so many powers of two of the unit is passed as one number. */
const MODERATE_EXPONENT = 900;

/** Equal masses keep their order. */
function ascendingOrder(a: ExactReal, b: ExactReal, c: ExactReal): number[] {
  if (compare(a, b) <= 0) return compare(b, c) <= 0 ? [0, 1, 2] : compare(a, c) <= 0 ? [0, 2, 1] : [2, 0, 1];
  return compare(a, c) <= 0 ? [1, 0, 2] : compare(b, c) <= 0 ? [1, 2, 0] : [2, 1, 0];
}

/** scale/2^exponent as a number and a power of two, since the quotient may be out of range. */
export function splitScale(scale: ExactReal, exponent: number): [mantissa: ExactReal, twos: number] {
  const excess = exponentOf(scale) - exponent;
  const twos = Math.abs(excess) > MODERATE_EXPONENT ? excess : 0;
  return [scaledExactly(scale, -exponent - twos), twos];
}

export class Units {
  /** For each of the solver's masses, its index among the caller's. */
  readonly order: readonly number[];
  readonly masses: ExactReal[] = [0, 0, 0];
  readonly zeroCount: number = 0;
  /** A mass of the caller's is the solver's times 2^exponent. */
  readonly exponent: number;

  /** With three zero masses, `fallback` sets the scale. */
  constructor(masses: ExactMasses, fallback: ExactReal = 1) {
    this.order = ascendingOrder(masses[0], masses[1], masses[2]);
    const largest = masses[this.order[2]];
    this.exponent = exponentOf(compare(largest, 0) > 0 ? largest : fallback);
    for (let k = 0; k < 3; k++) {
      const index = this.order[k];
      if (compare(masses[index], 0) === 0) {
        this.zeroCount++;
        continue;
      }
      this.masses[k] = scaledExactly(masses[index], -this.exponent);
      // The largest mass is now above 1/2.
      if (roughValue(this.masses[k]) < SMALLEST_RATIO / 2)
        throw new RangeError(`m${index + 1} is below ${SMALLEST_RATIO} of the largest mass; pass 0 for it`);
    }
  }

  /** (m1+m2+m3)², in the solver's units. */
  get squaredSum(): Ratio {
    const [above, below] = this.masses.map(ratioOf).reduce(([a, b], [c, d]) => [a * d + c * b, b * d]);
    return [above * above, below * below];
  }

  /** The solver's unit of a squared mass, in the caller's units. */
  squaredMass(reduced: boolean): Ratio {
    if (!reduced) return ratioOf(scaledExactly("1", 2 * this.exponent));
    const [above, below] = this.squaredSum;
    return [below, above];
  }

  /** What the recipe takes after the point. */
  numbers(mu: ExactReal | undefined): readonly ExactReal[] {
    return mu === undefined ? this.masses : [...this.masses, ...splitScale(mu, this.exponent)];
  }

  /** p² for the recipe, which multiplies it by `squaredSum` if it is reduced. */
  momentum(p2: Exact, { reduced, digits }: ExactOptions): Exact {
    const [re, im] = partsOf(p2).map((part) => {
      const scaled = reduced ? part : scaledExactly(part, -2 * this.exponent);
      if (typeof scaled === "string" || part === 0 || Math.abs(scaled) >= SMALLEST_NORMAL || reduced) return scaled;
      if (digits !== undefined) return scaledExactly(ratioOf(part).join("/"), -2 * this.exponent);
      // The sign of an imaginary part picks the side of the cut, so it must survive underflow.
      return scaled || Math.sign(part as number) * Number.MIN_VALUE;
    });
    const size = Math.max(Math.abs(roughValue(re)), Math.abs(roughValue(im)));
    // The largest mass is now below 2.
    if (size > 4 * LARGEST_MOMENTUM)
      throw new RangeError(`p2 is beyond ${LARGEST_MOMENTUM} times the largest squared mass`);
    if (this.zeroCount === 3 && size < SMALLEST_NORMAL && (compare(re, 0) || compare(im, 0)))
      throw new RangeError("with three zero masses, p2 must be 0 or at least 1e-307 times mu squared");
    return typeof p2 === "object" ? { re, im } : re;
  }

  /** The same for a real double, and faster. */
  realMomentum(p2: number, options: ExactOptions): Exact {
    const scaled = options.reduced ? p2 : timesPowerOfTwo(p2, -2 * this.exponent);
    const size = Math.abs(scaled);
    return size >= SMALLEST_NORMAL && size <= LARGEST_MOMENTUM ? scaled : this.momentum(p2, options);
  }

  /** The options as the solver needs them. They are copied, since the caller may change the object later. */
  solverOptions(options: ExactOptions): ExactOptions {
    const { method, accuracy, start, derivatives, path, digits, onProgress, reduced } = options;
    const index = start === undefined ? -1 : PSEUDOTHRESHOLDS.indexOf(start);
    return {
      method,
      accuracy,
      start: index < 0 ? start : PSEUDOTHRESHOLDS[this.order.indexOf(index)],
      derivatives,
      path: path && { ...path, via: path.via?.map((point) => this.momentum(point, options)) },
      digits,
      onProgress,
      reduced,
    };
  }

  callerStart(start: string): string {
    const index = PSEUDOTHRESHOLDS.indexOf(start as Start);
    return index < 0 ? start : PSEUDOTHRESHOLDS[this.order[index]];
  }
}
