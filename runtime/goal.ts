import { NEGLIGIBLE_PART } from "../core/protocol.js";
import type { SolveOptions } from "./options.js";
import type { Goal } from "./question.js";

/** Of the modulus, or of the spec's scale where that is larger; and for the series, of an imaginary part on a cut. */
export const DEFAULT_ACCURACY = { series: 1e-13, rk4: 1e-10, imaginary: 1e-10 };

const DEFAULT_GOALS = {
  series: { re: Infinity, im: DEFAULT_ACCURACY.imaginary, abs: DEFAULT_ACCURACY.series, isDefault: true },
  rk4: { re: Infinity, im: Infinity, abs: DEFAULT_ACCURACY.rk4, isDefault: true },
};

/** `byDefault` replaces the series' default. */
export function goalOf({ method = "series", accuracy, digits }: SolveOptions, byDefault?: Goal): Goal {
  // A tenth of the last digit's unit, so that rounding to decimals leaves the error below that unit.
  if (digits !== undefined)
    return { re: Infinity, im: Infinity, abs: 1, shift: Math.ceil((digits + 1) * Math.log2(10)) };
  if (accuracy === undefined) return (method === "series" && byDefault) || DEFAULT_GOALS[method];
  if (typeof accuracy === "number") return { re: accuracy, im: accuracy, abs: accuracy };
  const { re = Infinity, im = Infinity, abs = Infinity } = accuracy;
  return { re, im, abs };
}

type Parts = { readonly re: number; readonly im: number };

/** By what factor the errors exceed their allowance. `floor` stands in for a smaller modulus. */
export function excessOf(goal: Goal, value: Parts, errors: Parts, floor = 0): number {
  const size = Math.max(Math.hypot(value.re, value.im), floor);
  const overshoot = (error: number, relative: number, of: number, least: number) =>
    error === 0 || relative === Infinity ? 0 : error / Math.max(relative * Math.abs(of), least);
  const worst = Math.max(
    overshoot(Math.hypot(errors.re, errors.im), goal.abs, size, 0),
    overshoot(errors.re, goal.re, value.re, NEGLIGIBLE_PART * size),
    overshoot(errors.im, goal.im, value.im, NEGLIGIBLE_PART * size),
  );
  return Number.isNaN(worst) ? Infinity : worst;
}
