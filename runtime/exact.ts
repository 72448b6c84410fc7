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

export function timesPowerOfTwo(value: number, exponent: number): number {
  if (Math.abs(exponent) <= 1000) return value * 2 ** exponent;
  const first = Math.sign(exponent) * 1000;
  return timesPowerOfTwo(value * 2 ** first, exponent - first);
}

/** A double within a rounding or two. */
export function roughValue(value: ExactReal): number {
  if (typeof value === "number") return value;
  const [numerator, denominator] = ratioOf(value);
  const shift = 64 + denominator.toString(2).length - numerator.toString(2).length;
  const quotient = shift < 0 ? numerator / (denominator << BigInt(-shift)) : (numerator << BigInt(shift)) / denominator;
  return timesPowerOfTwo(Number(quotient), -shift);
}
