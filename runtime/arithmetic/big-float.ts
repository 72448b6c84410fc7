/** mantissa·2^exponent, with `length` bits of mantissa at most. */
export interface BigFloat {
  readonly mantissa: bigint;
  readonly exponent: number;
  readonly length: number;
}

export const BIG_ZERO: BigFloat = { mantissa: 0n, exponent: 0, length: 0 };

function truncated(mantissa: bigint, exponent: number, bits: number): BigFloat {
  if (mantissa === 0n) return BIG_ZERO;
  const length = 4 * (mantissa < 0n ? -mantissa : mantissa).toString(16).length;
  if (length <= bits) return { mantissa, exponent, length };
  return { mantissa: mantissa >> BigInt(length - bits), exponent: exponent + length - bits, length: bits };
}

const LOWEST_POWER = -1074;
/** `2 ** k` is a call of the general power function, which takes longer than a term of a series. */
const POWERS_OF_TWO = new Float64Array(1024 - LOWEST_POWER);
for (let k = 0, power = Number.MIN_VALUE; k < POWERS_OF_TWO.length; k++, power *= 2) POWERS_OF_TWO[k] = power;

/** x·2^exponent, in two steps if the power alone leaves the range of doubles. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  if (exponent >= LOWEST_POWER && exponent < 1024) return x * POWERS_OF_TWO[exponent - LOWEST_POWER];
  const half = exponent >> 1;
  return x * 2 ** half * 2 ** (exponent - half);
}

/** Exact for every finite double. */
export function fromNumber(x: number): BigFloat {
  if (x === 0) return BIG_ZERO;
  if (Number.isSafeInteger(x)) return truncated(BigInt(x), 0, 64);
  const exponent = Math.floor(Math.log2(Math.abs(x))) - 54;
  return truncated(BigInt(timesPowerOfTwo(x, -exponent)), exponent, 64);
}

export function toNumber({ mantissa, exponent, length }: BigFloat): number {
  const excess = Math.max(0, length - 96);
  return timesPowerOfTwo(Number(mantissa >> BigInt(excess)), exponent + excess);
}

export function negate(a: BigFloat): BigFloat {
  return { mantissa: -a.mantissa, exponent: a.exponent, length: a.length };
}

export function plus(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const top = Math.max(a.exponent + a.length, b.exponent + b.length);
  const exponent = Math.max(Math.min(a.exponent, b.exponent), top - bits - 8);
  const aligned = (x: BigFloat) => x.mantissa << BigInt(x.exponent - exponent);
  return truncated(aligned(a) + aligned(b), exponent, bits);
}

export function times(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  return truncated(a.mantissa * b.mantissa, a.exponent + b.exponent, bits);
}

export function over(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  const shift = bits + 8 + b.length - a.length;
  return truncated((a.mantissa << BigInt(shift)) / b.mantissa, a.exponent - shift - b.exponent, bits);
}
