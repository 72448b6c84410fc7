import type { Complex } from "complex.js";
import { complex } from "../runtime/complex.js";
import { OUT_OF_RANGE } from "../runtime/core/reasons.js";
import { type Decimal, toDecimal } from "../runtime/decimal.js";
import { compare, DOUBLE_UNIT, type Ratio, SMALLEST_NORMAL } from "../runtime/exact.js";
import { DEFAULT_ACCURACY, excessOf, goalOf } from "../runtime/goal.js";
import { requirePoint } from "../runtime/input.js";
import { logSize, longOf, roughParts, times } from "../runtime/long.js";
import type { WithDigits } from "../runtime/options.js";
import type { Goal } from "../runtime/question.js";
import { checkArguments } from "./arguments.js";
import { combinationOf, type Known, type Sum } from "./t123n-terms.js";
import type { ErrorEstimate, ExactMasses, ExactMomentum, ExactOptions } from "./types.js";
import { Units } from "./units.js";

export interface T123nResult<Value = Complex, Error = ErrorEstimate> {
  /** Where no digit could be had, both parts are NaN. */
  value: Value;
  error: Error;
  converged: boolean;
  /** Why not, if it is false. */
  reason?: string;
}

/** Of each term in the first, rough pass, which tells by how much they cancel. */
const FIRST_BITS = 26;
/** Enough for the cancellation between two masses at the smallest ratio. */
const MOST_EXTRA_BITS = 4200;
/** No more is worked for when the result is a double. */
const FINEST = 1e-19;
/** Of `roughParts`, which cuts a quotient off at 64 bits and then rounds it. */
const ROUNDING = 1.01 * DOUBLE_UNIT;
const SHORT_OF_GOAL = "the accuracy was not reached: the terms cancel too much, or a double cannot hold it";

/** `rounding` is a relative error of each part, which is added to the others. */
function excessOfSum(goal: Goal, { value, errors }: Known, rounding = 0): number {
  const twos = -logSize(value);
  const parts = roughParts(value, twos);
  const { re, im } = roughParts(errors, twos + (goal.shift ?? 0));
  return excessOf(goal, parts, { re: re + rounding * Math.abs(parts.re), im: im + rounding * Math.abs(parts.im) });
}

/** Raises the precision of the terms until their sum meets the goal, or they cannot follow. */
function refine(sumAt: (bits: number) => Sum, goal: Goal): Sum {
  const { shift = 0 } = goal;
  const aim = {
    ...goal,
    re: Math.max(goal.re, FINEST),
    im: Math.max(goal.im, FINEST),
    abs: Math.max(goal.abs, FINEST),
  };
  let best: Sum = {};
  for (let bits = FIRST_BITS + shift; ; ) {
    const sum = sumAt(bits);
    if (!sum.known) return best.known ? { ...best, reason: sum.reason } : sum;
    best = sum;
    // Half of the allowance is left for the rounding.
    const excess = 2 * excessOfSum(aim, sum.known);
    if (excess <= 1 || sum.reason || bits >= shift + MOST_EXTRA_BITS) return sum;
    const { value, errors, logLargest } = sum.known;
    // The terms may be far better than was asked for, and it is their errors that have to fall.
    const reached = Math.max(bits, logLargest - logSize(errors));
    const hasDigits = logSize(errors) < logSize(value) - 2 && excess < Infinity;
    bits = Math.min(hasDigits ? reached + Math.ceil(Math.log2(excess)) + 2 : 2 * reached, shift + MOST_EXTRA_BITS);
  }
}

function inDoubles({ known, reason }: Sum, goal: Goal, unit: Ratio): T123nResult {
  if (!known) return { value: complex(NaN, NaN), error: { re: Infinity, im: Infinity }, converged: false, reason };
  const [value, errors] = [known.value, known.errors].map((number) => roughParts(number, 0, unit));
  const errorOf = (part: "re" | "im") =>
    known.errors[part] === 0n && known.value[part] === 0n
      ? 0
      : errors[part] + ROUNDING * (errors[part] + Math.abs(value[part])) + 2 * Number.MIN_VALUE;
  const result = { value: complex(value.re, value.im), error: { re: errorOf("re"), im: errorOf("im") } };
  const size = result.value.abs();
  const isZero = known.value.re === 0n && known.value.im === 0n;
  if (excessOfSum(goal, known, ROUNDING) > 1) return { ...result, converged: false, reason: reason ?? SHORT_OF_GOAL };
  if (!isZero && !(size >= SMALLEST_NORMAL && size < Infinity))
    return { ...result, converged: false, reason: OUT_OF_RANGE };
  return { ...result, converged: true };
}

function inDecimals({ known, reason }: Sum, goal: Goal, unit: Ratio, digits: number): T123nResult<Decimal, Decimal> {
  if (!known)
    return { value: { re: "NaN", im: "NaN" }, error: { re: "Infinity", im: "Infinity" }, converged: false, reason };
  const shift = -logSize(known.errors);
  const { re, im } = roughParts(times(known.errors, 1 + 4 * DOUBLE_UNIT), shift);
  const result = toDecimal(known.value, [re, im], shift, digits, unit);
  return excessOfSum(goal, known) <= 1
    ? { ...result, converged: true }
    : { ...result, converged: false, reason: reason ?? SHORT_OF_GOAL };
}

/** The paper's combination of F0 with m1, m2 or both set to 0, which has no poles and does not depend on μ. */
export function t123n(
  masses: ExactMasses,
  p2: ExactMomentum,
  options: WithDigits<ExactOptions>,
): T123nResult<Decimal, Decimal>;
export function t123n(masses: ExactMasses, p2: ExactMomentum, options?: ExactOptions): T123nResult;
export function t123n(
  masses: ExactMasses,
  p2: ExactMomentum,
  options: ExactOptions = {},
): T123nResult<unknown, unknown> {
  checkArguments(masses, { mu: 1, ...options });
  const point = requirePoint("p2", p2, true);
  if (options.derivatives) throw new RangeError("t123n gives no derivatives");
  const { method = "series", accuracy = { abs: DEFAULT_ACCURACY[method] }, digits, reduced = false } = options;
  const goal = goalOf({ accuracy, digits });
  const common = new Units(masses);
  const vanishes = compare(masses[0], 0) === 0 || compare(masses[1], 0) === 0;
  const sum = vanishes
    ? { known: { value: longOf(0, 0), errors: longOf(0, 0), logLargest: 0 } }
    : refine(combinationOf(masses, common, point, options), goal);
  const unit = common.squaredMass(reduced && !vanishes);
  return digits === undefined ? inDoubles(sum, goal, unit) : inDecimals(sum, goal, unit, digits);
}
