import { modulus } from "./arithmetic/arithmetic.js";
import type { Estimate, Numbers } from "./estimate.js";

/** Relative accuracy: one number for all, or one each for the real part, the imaginary part and the modulus. */
export type Accuracy = number | { readonly re?: number; readonly im?: number; readonly abs?: number };

/** Relative errors allowed; Infinity where there is no demand. */
export interface Goal {
  readonly re: number;
  readonly im: number;
  readonly abs: number;
  /** For each function, a size that stands in for its modulus when that is smaller. */
  readonly floors?: readonly number[];
}

/** Doubles cannot show more, so no more is worked for unless a goal is given with floors. */
const FINEST = 1e-19;
/** An error this far below a function's size counts as none, so that a part that is exactly 0 can be accepted. */
const NEGLIGIBLE = 1e-60;

export function goalOf(accuracy: Accuracy): Goal {
  if (typeof accuracy === "number") return { re: accuracy, im: accuracy, abs: accuracy, floors: undefined };
  const { re = Infinity, im = Infinity, abs = Infinity } = accuracy;
  return { re, im, abs, floors: undefined };
}

function overshoot(error: number, relative: number, size: number, least: number): number {
  return error <= least || relative === Infinity ? 0 : error / Math.max(relative * size, least);
}

/** By what factor the worst error exceeds its allowance. With `rounded`, for the values without their tails. */
export function excessOf(
  goal: Goal,
  { values, tails, errors }: Numbers,
  floors: readonly number[] | undefined,
  rounded: boolean,
): number {
  const finest = rounded || floors ? 0 : FINEST;
  let worst = 0;
  for (let k = 0; k < values.length; k += 2) {
    const errorRe = errors[k] + (rounded ? Math.abs(tails[k]) : 0);
    const errorIm = errors[k + 1] + (rounded ? Math.abs(tails[k + 1]) : 0);
    const size = Math.max(modulus(values[k], values[k + 1]), floors ? floors[k >> 1] : 0);
    const error = modulus(errorRe, errorIm);
    if (error === 0 || size === Infinity) continue;
    const least = NEGLIGIBLE * size;
    worst = Math.max(
      worst,
      overshoot(error, Math.max(goal.abs, finest), size, least),
      overshoot(errorRe, Math.max(goal.re, finest), Math.abs(values[k]), least),
      overshoot(errorIm, Math.max(goal.im, finest), Math.abs(values[k + 1]), least),
    );
  }
  return Number.isNaN(worst) ? Infinity : worst;
}

export function estimateExcess(goal: Goal, { functions, derivatives }: Estimate, rounded = false): number {
  const excess = excessOf(goal, functions, goal.floors, rounded);
  return derivatives ? Math.max(excess, excessOf(goal, derivatives, undefined, rounded)) : excess;
}

/** Keeps the best estimate so far. Where none meets the goal, that is the one with the smallest errors. */
export class Best<E extends Estimate = Estimate> {
  estimate: E | undefined;
  excess = Infinity;

  constructor(private readonly goal: Goal) {}

  get isGoodEnough(): boolean {
    return this.excess <= 1;
  }

  /** Returns the excess of the candidate. */
  offer(candidate: E | undefined): number {
    if (!candidate) return Infinity;
    const excess = estimateExcess(this.goal, candidate);
    if (!this.estimate || excess <= 1 || (!this.isGoodEnough && errorRatio(candidate, this.estimate) < 1)) {
      this.estimate = candidate;
      this.excess = excess;
    }
    return excess;
  }
}

/** The product of the ratios of all errors. Relative errors would favour values that are large because they are wrong. */
function errorRatio(a: Estimate, b: Estimate): number {
  const logs = ({ functions, derivatives }: Estimate) =>
    [...functions.errors, ...(derivatives?.errors ?? [])].reduce(
      (sum, error) => sum + Math.log(Math.min(Math.max(error, 1e-300), 1e300)),
      0,
    );
  return Math.exp(logs(a) - logs(b));
}
