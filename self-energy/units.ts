// The core works with squared masses of order 1. Scaling by a power of two gets there and back without rounding.
import { type Exact, type ExactReal, ratioOf, timesPowerOfTwo } from "../runtime/exact.js";
import type { Numbers } from "../runtime/question.js";

const SMALLEST_NORMAL = 2 ** -1022;

/** About log₂|value|, and −Infinity for 0. */
function logSize(value: ExactReal): number {
  if (typeof value === "number") return Math.log2(Math.abs(value));
  const [numerator, denominator] = ratioOf(value);
  return numerator === 0n ? -Infinity : numerator.toString(2).length - denominator.toString(2).length;
}

/** The unit is 2^exponent. It is even, so that a perfect square stays one. */
export function unitExponent(sizes: readonly ExactReal[], fallback: ExactReal): number {
  let largest = -Infinity;
  for (const size of sizes) largest = Math.max(largest, logSize(size));
  return 2 * Math.floor((largest === -Infinity ? logSize(fallback) : largest) / 2);
}

/** value/2^exponent: a fraction, if no double holds it. */
export function realInUnits(value: ExactReal, exponent: number): ExactReal {
  if (typeof value === "number") {
    const scaled = timesPowerOfTwo(value, -exponent);
    if (value === 0 || (Math.abs(scaled) >= SMALLEST_NORMAL && Number.isFinite(scaled))) return scaled;
  }
  const [numerator, denominator] = ratioOf(value);
  return `${numerator << BigInt(Math.max(-exponent, 0))}/${denominator << BigInt(Math.max(exponent, 0))}`;
}

export const inUnits = (value: Exact, exponent: number): Exact =>
  typeof value === "object"
    ? { re: realInUnits(value.re, exponent), im: realInUnits(value.im, exponent) }
    : realInUnits(value, exponent);

/** Multiplies one part of a value, and its error, by 2^exponent. Returns false if either leaves the range of doubles. */
export function scalePart(
  values: number[] | Float64Array,
  errors: typeof values,
  at: number,
  exponent: number,
): boolean {
  const [value, error] = [values[at], errors[at]];
  if (!Number.isFinite(value)) return true;
  values[at] = timesPowerOfTwo(value, exponent);
  errors[at] = timesPowerOfTwo(error, exponent);
  if (!Number.isFinite(values[at])) errors[at] = Infinity;
  // Scaling down may round the value and the error, each by half of the smallest double.
  else if (errors[at] < SMALLEST_NORMAL && (error > 0 || value !== 0)) errors[at] += Number.MIN_VALUE;
  return errors[at] < Infinity;
}

export function roundTails({ errors, tails }: Numbers): void {
  for (let k = 0; k < errors.length; k++) errors[k] += Math.abs(tails[k]);
}
