// Numbers that are taken exactly as they are written: doubles, decimals and fractions.

/** A double, or text such as "0.1", "-2e-30" or "1/3". */
export type ExactReal = number | string;
export type Exact = ExactReal | { readonly re: ExactReal; readonly im: ExactReal };

export type Ratio = readonly [numerator: bigint, denominator: bigint];

const DECIMAL = /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d{1,4}))?$/i;

function decimalRatio(text: string): Ratio | undefined {
  const [, sign, whole, fraction, exponent = "0"] = DECIMAL.exec(text.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  const power = BigInt(Number(exponent) - fraction.length);
  const digits = BigInt(sign + whole + fraction);
  return power < 0n ? [digits, 10n ** -power] : [digits * 10n ** power, 1n];
}

/** Undefined for text that is no decimal or fraction. The denominator is positive. */
export function parseRatio(text: string): Ratio | undefined {
  const [above, below = [1n, 1n], ...rest] = text.split("/").map((part) => decimalRatio(part) ?? null);
  if (!above || !below || below[0] <= 0n || rest.length > 0) return undefined;
  return [above[0] * below[1], above[1] * below[0]];
}

/** A finite double, or text that `parseRatio` reads. */
export function ratioOf(value: ExactReal): Ratio {
  if (typeof value === "string") return parseRatio(value) as Ratio;
  let [whole, denominator] = [value, 1n];
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  return [BigInt(whole), denominator];
}

export const partsOf = (value: Exact): readonly [re: ExactReal, im: ExactReal] =>
  typeof value === "object" ? [value.re, value.im] : [value, 0];

export const isDouble = (value: Exact): boolean =>
  typeof value === "object" ? typeof value.re === "number" && typeof value.im === "number" : typeof value === "number";

export const SMALLEST_NORMAL = 2 ** -1022;
/** The relative error of one rounding. */
export const DOUBLE_UNIT = 2 ** -53;

export const bitLength = (value: bigint): number => (value < 0n ? -value : value).toString(2).length;

/** `**` costs as much as the rest of a call's arithmetic, so the usual powers are looked up. */
const POWERS_OF_TWO = /* @__PURE__ */ Float64Array.from({ length: 257 }, (_, k) => 2 ** (k - 128));

export function timesPowerOfTwo(value: number, exponent: number): number {
  if (Math.abs(exponent) <= 128) return value * POWERS_OF_TWO[exponent + 128];
  if (Math.abs(exponent) <= 1000) return value * 2 ** exponent;
  const first = Math.sign(exponent) * 1000;
  return timesPowerOfTwo(value * 2 ** first, exponent - first);
}

/** A double within a rounding or two. */
export const roughValue = (value: ExactReal): number =>
  typeof value === "number" ? value : roughRatio(ratioOf(value));

/** The same for a ratio times 2^twos. */
export function roughRatio([numerator, denominator]: Ratio, twos = 0): number {
  const shift = 64 + bitLength(denominator) - bitLength(numerator);
  const quotient = shift < 0 ? numerator / (denominator << BigInt(-shift)) : (numerator << BigInt(shift)) / denominator;
  return timesPowerOfTwo(Number(quotient), twos - shift);
}

/** Text keeps all its digits, and a double does while it stays in range. */
export function scaledExactly(value: ExactReal, exponent: number): ExactReal {
  if (typeof value === "number") return timesPowerOfTwo(value, exponent);
  const [numerator, denominator] = ratioOf(value);
  return `${numerator << BigInt(Math.max(exponent, 0))}/${denominator << BigInt(Math.max(-exponent, 0))}`;
}

/** Within 1 of the binary logarithm of a positive number. */
export function exponentOf(value: ExactReal): number {
  if (typeof value === "number") return Math.floor(Math.log2(value));
  const [numerator, denominator] = ratioOf(value);
  return bitLength(numerator) - bitLength(denominator);
}

/** The sign of a − b. */
export function compare(a: ExactReal, b: ExactReal): number {
  if (typeof a === "number" && typeof b === "number") return Math.sign(a - b);
  const [[aAbove, aBelow], [bAbove, bBelow]] = [ratioOf(a), ratioOf(b)];
  return Math.sign(Number(aAbove * bBelow - bAbove * aBelow));
}
