// The core's numbers in the caller's units.
import type { Complex } from "complex.js";
import { complex } from "../runtime/complex.js";
import { OUT_OF_RANGE } from "../runtime/core/reasons.js";
import { type Ratio, SMALLEST_NORMAL, timesPowerOfTwo } from "../runtime/exact.js";
import type { Numbers } from "../runtime/question.js";
import { type Decimal, type ErrorEstimate, toDecimalResult } from "../runtime/result.js";
import type { Verdict } from "./types.js";

export interface Presented<Value = Complex, Error = ErrorEstimate> {
  values: Value[];
  errors: Error[];
  /** Why the values are not as good as they were, if they are not. */
  reason?: string;
}

type Parts = { [index: number]: number };

/** Multiplies the value whose real part is at `at` by 2^exponent, in place. False if it leaves the range of doubles. */
export function rescale(values: Parts, errors: Parts, at: number, exponent: number): boolean {
  const size = Math.max(Math.abs(values[at]), Math.abs(values[at + 1]));
  if (exponent === 0 || !(size < Infinity)) return true;
  const scaledSize = timesPowerOfTwo(size, exponent);
  const overflows = scaledSize === Infinity;
  for (let k = at; k < at + 2; k++) {
    const isZero = values[k] === 0 && errors[k] === 0;
    // Infinity would be taken for a divergence.
    values[k] = overflows ? NaN : timesPowerOfTwo(values[k], exponent);
    errors[k] = overflows ? Infinity : timesPowerOfTwo(errors[k], exponent);
    // Scaling down may round the value and its error, each by half of the smallest double.
    if (errors[k] < SMALLEST_NORMAL && !isZero) errors[k] += Number.MIN_VALUE;
  }
  return !overflows && (scaledSize >= SMALLEST_NORMAL || size === 0);
}

const value = new Float64Array(2);
const error = new Float64Array(2);

/** The numbers at `indices`, each times 2^exponentOf(its index). */
export function inDoubles(
  { values, tails, errors }: Numbers,
  indices: readonly number[],
  exponentOf: (index: number) => number,
): Presented {
  const presented: Presented = { values: [], errors: [], reason: undefined };
  for (const index of indices) {
    for (let part = 0; part < 2; part++) {
      value[part] = values[2 * index + part];
      error[part] = errors[2 * index + part] + Math.abs(tails[2 * index + part]);
    }
    if (!rescale(value, error, 0, exponentOf(index))) presented.reason = OUT_OF_RANGE;
    // Adding 0 turns −0 into 0.
    presented.values.push(complex(value[0] + 0, value[1] + 0));
    presented.errors.push({ re: error[0], im: error[1] });
  }
  return presented;
}

const powerOfTwo = (exponent: number): Ratio =>
  exponent < 0 ? [1n, 1n << BigInt(-exponent)] : [1n << BigInt(exponent), 1n];

/** The same for long numbers, whose range has no end. */
export function inDecimals(
  numbers: Numbers,
  indices: readonly number[],
  exponentOf: (index: number) => number,
  digits: number,
): Presented<Decimal, Decimal> {
  const units = numbers.long?.map((_, index) => powerOfTwo(indices.includes(index) ? exponentOf(index) : 0));
  const solution = { functions: { ...numbers, units }, derivatives: undefined, start: "", reason: undefined };
  const { values, errors } = toDecimalResult(solution, digits);
  return { values: indices.map((index) => values[index]), errors: indices.map((index) => errors[index]) };
}

export const verdictOf = (reason: string | undefined): Verdict =>
  reason === undefined ? { converged: true } : { converged: false, reason };

export function byName<Name extends string, Item>(names: readonly Name[], items: readonly Item[]): Record<Name, Item> {
  const record = {} as Record<Name, Item>;
  for (let k = 0; k < names.length; k++) record[names[k]] = items[k];
  return record;
}
