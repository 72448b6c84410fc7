// Exact sums of results, for combinations that cancel by more digits than two doubles hold.
import type { LongNumber } from "./core/numbers.js";
import { bitLength, type Ratio, ratioOf, roughRatio } from "./exact.js";

export type { LongNumber };

export const times = ({ re, im, exponent }: LongNumber, factor: number, twos = 0): LongNumber => {
  const [numerator, denominator] = ratioOf(factor);
  return { re: re * numerator, im: im * numerator, exponent: exponent + twos + 1 - bitLength(denominator) };
};

export function sumOf(terms: readonly LongNumber[]): LongNumber {
  const exponent = Math.min(...terms.map((term) => term.exponent));
  const sum = (part: "re" | "im") =>
    terms.reduce((total, term) => total + (term[part] << BigInt(term.exponent - exponent)), 0n);
  return { re: sum("re"), im: sum("im"), exponent };
}

/** Of finite doubles. */
export const longOf = (re: number, im: number): LongNumber =>
  sumOf([times({ re: 1n, im: 0n, exponent: 0 }, re), times({ re: 0n, im: 1n, exponent: 0 }, im)]);

/** Within 1 of the binary logarithm of the larger part. */
export const logSize = ({ re, im, exponent }: LongNumber): number => Math.max(bitLength(re), bitLength(im)) + exponent;

/** The number times 2^twos times a ratio, each part within little more than one rounding. */
export function roughParts({ re, im, exponent }: LongNumber, twos: number, [above, below]: Ratio = [1n, 1n]) {
  return { re: roughRatio([re * above, below], exponent + twos), im: roughRatio([im * above, below], exponent + twos) };
}
