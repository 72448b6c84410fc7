// Long results as decimal text.
import type { LongNumber } from "./core/numbers.js";
import { bitLength, type Ratio, ratioOf } from "./exact.js";

export interface Decimal {
  re: string;
  im: string;
}

const magnitude = (value: bigint) => (value < 0n ? -value : value);

/** numerator/denominator·2^twos/10^tens, with `round` deciding on the rest. */
function scaled(numerator: bigint, denominator: bigint, twos: number, tens: number, round: "nearest" | "up"): bigint {
  const power = (base: bigint, exponent: number) => base ** BigInt(Math.max(exponent, 0));
  const above = magnitude(numerator) * power(2n, twos) * power(10n, -tens);
  const below = denominator * power(2n, -twos) * power(10n, tens);
  const size = (above + (round === "up" ? below - 1n : below / 2n)) / below;
  return numerator < 0n ? -size : size;
}

/** whole·10^tens, in the form that JavaScript prints numbers in. */
function text(whole: bigint, tens: number): string {
  if (whole === 0n) return "0";
  const sign = whole < 0n ? "-" : "";
  const digits = magnitude(whole).toString();
  const point = digits.length + tens;
  if (point > 0 && tens <= 0) return sign + digits.slice(0, point) + (tens < 0 ? `.${digits.slice(point)}` : "");
  if (point > -6 && tens < 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  return `${sign}${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${point > 0 ? "+" : ""}${point - 1}`;
}

/** The power of ten just above numerator/denominator·2^twos. */
function decade(numerator: bigint, denominator: bigint, twos: number): number {
  const guess = Math.floor((bitLength(numerator) - bitLength(denominator) + twos) * Math.log10(2)) - 20;
  return guess + scaled(numerator, denominator, twos, guess, "nearest").toString().length;
}

/**
 * The larger part gets `digits` digits, or as many as are known, and the other ends at the same place.
 * `errors` are in units of 2^−shift, and the ratio multiplies all. Those returned include the rounding, and are rounded up.
 */
export function toDecimal(
  { re, im, exponent }: LongNumber,
  errors: readonly [re: number, im: number],
  shift: number,
  digits: number,
  [above, below]: Ratio = [1n, 1n],
): { value: Decimal; error: Decimal } {
  const size = magnitude(magnitude(re) > magnitude(im) ? re : im);
  const largest = Math.max(...errors);
  const [errorAbove, errorBelow] = ratioOf(largest);
  const known = largest === 0 ? -Infinity : decade(errorAbove * above, errorBelow * below, -shift) - 1;
  const last = Math.max(size === 0n ? -Infinity : decade(size * above, below, exponent) - digits, known);
  if (last === -Infinity) return { value: { re: "0", im: "0" }, error: { re: "0", im: "0" } };
  const [real, imaginary] = [re, im].map((part, k) => {
    const whole = scaled(part * above, below, exponent, last, "nearest");
    if (part === 0n && errors[k] === 0) return { value: "0", error: "0" };
    // In hundredths of the last place. One more covers the rounding of this sum, and the limbs that were cut off.
    const rounding = magnitude(scaled(part * above, below, exponent, last - 2, "nearest") - 100n * whole);
    const [numerator, denominator] = ratioOf(errors[k]);
    const error = scaled(numerator * above, denominator * below, -shift, last - 2, "up") + rounding + 1n;
    return { value: text(whole, last), error: text(error, last - 2) };
  });
  return { value: { re: real.value, im: imaginary.value }, error: { re: real.error, im: imaginary.error } };
}
