import type { Arithmetic } from "./arithmetic/arithmetic.js";
import { double } from "./arithmetic/double.js";
import { tailOf } from "./input.js";

/** Functions and their absolute errors. Plain lists of numbers hold real and imaginary parts interleaved. */
export interface Vector<T> {
  readonly values: T[];
  readonly errors: number[];
}

/** A vector in doubles. `errors` are those of values + tails, which together hold about 30 digits. */
export interface Numbers {
  readonly values: number[];
  readonly tails: number[];
  readonly errors: number[];
}

export interface Estimate {
  readonly functions: Numbers;
  readonly derivatives: Numbers | undefined;
  readonly start: string;
}

const TAIL_UNIT = 2 ** -104;

/** A list of doubles that was once given a fraction, which keeps its copies from ever changing their representation. */
const ZEROS = [0.5].fill(0);

export function zeros(length: number): number[] {
  while (ZEROS.length < length) ZEROS.push(0);
  return ZEROS.slice(0, length);
}

export function isDouble(m: object): boolean {
  return m === double;
}

export function toNumbers<T>(m: Arithmetic<T>, vector: Vector<T>, isReal: boolean): Numbers {
  const values = zeros(vector.errors.length);
  const tails = zeros(values.length);
  const { errors } = vector;
  for (let j = 0; j < vector.values.length; j++) {
    values[2 * j] = m.real(vector.values[j]);
    values[2 * j + 1] = m.imag(vector.values[j]);
    if (isDouble(m)) continue;
    const tail = tailOf(m, vector.values[j]);
    tails[2 * j] = m.real(tail);
    tails[2 * j + 1] = m.imag(tail);
  }
  return checked(values, tails, errors, isReal);
}

/** A result that is not a number becomes 0 with an infinite error. So does a value that is infinite but not known to be. */
export function checked(values: number[], tails: number[], errors: number[], isReal: boolean): Numbers {
  for (let k = 0; k < values.length; k++) {
    errors[k] += TAIL_UNIT * Math.abs(values[k]);
    const isImaginaryZero = isReal && k % 2 === 1;
    if (isImaginaryZero || !(errors[k] < Infinity)) {
      values[k] = 0;
      tails[k] = 0;
      errors[k] = isImaginaryZero ? 0 : Infinity;
    }
  }
  return { values, tails, errors };
}

/** What is reported when no digit could be had. */
export function unknownNumbers(size: number): Numbers {
  return { values: zeros(2 * size), tails: zeros(2 * size), errors: zeros(2 * size).fill(Infinity) };
}

/**
 * Errors count one rounding for each of many operations, which is far more than these come to together. But where many
 * digits are lost, one cancellation can outweigh all others, so it is charged with the several roundings that it has.
 */
const LONE_ROUNDINGS = 8;

export function chargeHeavyLoss(
  { functions, derivatives }: Estimate,
  scales: readonly number[],
  usualLoss = 1e-13,
): void {
  charge(functions, scales, usualLoss);
  if (derivatives) charge(derivatives, undefined, usualLoss);
}

function charge({ values, errors }: Numbers, scales: readonly number[] | undefined, usualLoss: number): void {
  for (let k = 0; k < errors.length; k++) {
    const usual = usualLoss * Math.max(Math.abs(values[k]), Math.abs(values[k ^ 1]), scales ? scales[k >> 1] : 0);
    if (errors[k] > usual) errors[k] *= Math.min(errors[k] / usual, LONE_ROUNDINGS);
  }
}
