// Sizes as binary logarithms, which neither overflow nor underflow at any precision.

/** Above log2(x) by at most 0.02. */
export function logOf(x: f64): f64 {
  const bits = reinterpret<i64>(x);
  if (<u64>((bits >> 52) - 1) >= 0x7fe) return x === 0 ? -Infinity : Math.log2(x);
  const fraction = reinterpret<f64>((bits & 0xfffffffffffff) | 0x3ff0000000000000) - 1;
  return <f64>(<i32>(bits >> 52) - 1023) + fraction * (1.3466 - 0.3466 * fraction) + 0.008;
}

/** At least log2(2^a + 2^b). */
export function logSum(a: f64, b: f64): f64 {
  const larger = max(a, b);
  const gap = abs(a - b);
  return gap < 40 ? larger + logOf(1 + powerOfTwo(-gap)) - 0.008 * f64(gap > 8) : larger;
}

/** 2^exponent, exactly for a whole exponent, and otherwise up to 7% more. */
export function powerOfTwo(exponent: f64): f64 {
  if (!(abs(exponent) < 1022)) return Math.pow(2, exponent);
  const whole = Math.floor(exponent);
  return reinterpret<f64>((<i64>(<i32>whole) + 1023) << 52) * (1 + exponent - whole);
}
