// Complex numbers in doubles, each in one vector: the real part, then the imaginary part.

export type Pair = v128;

export function pair(re: f64, im: f64): Pair {
  return f64x2.replace_lane(f64x2.splat(re), 1, im);
}

export function re(a: Pair): f64 {
  return f64x2.extract_lane(a, 0);
}

export function im(a: Pair): f64 {
  return f64x2.extract_lane(a, 1);
}

export function zero(): Pair {
  return f64x2(0, 0);
}

export function plus(a: Pair, b: Pair): Pair {
  return f64x2.add(a, b);
}

export function minus(a: Pair, b: Pair): Pair {
  return f64x2.sub(a, b);
}

/** Part by part. */
export function lanewise(a: Pair, b: Pair): Pair {
  return f64x2.mul(a, b);
}

export function scaled(a: Pair, factor: f64): Pair {
  return f64x2.mul(a, f64x2.splat(factor));
}

export function timesI(a: Pair): Pair {
  return f64x2.mul(v128.shuffle<f64>(a, a, 1, 0), f64x2(-1, 1));
}

export function conjugate(a: Pair): Pair {
  return f64x2.mul(a, f64x2(1, -1));
}

export function bothRe(a: Pair): Pair {
  return v128.shuffle<f64>(a, a, 0, 0);
}

export function bothIm(a: Pair): Pair {
  return v128.shuffle<f64>(a, a, 1, 1);
}

export function times(a: Pair, b: Pair): Pair {
  return plus(lanewise(bothRe(a), b), lanewise(bothIm(a), timesI(b)));
}

/** At least the modulus, and at most 9% more. It needs no root, and no square that could overflow. */
export function sizeOf(a: Pair): f64 {
  const parts = f64x2.abs(a);
  const weighted = plus(parts, scaled(v128.shuffle<f64>(parts, parts, 1, 0), Math.SQRT2 - 1));
  return re(f64x2.pmax(weighted, bothIm(weighted)));
}

export function modulus(a: Pair): f64 {
  const square = re(a) * re(a) + im(a) * im(a);
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re(a), im(a));
}

export function reciprocal(a: Pair): Pair {
  if (im(a) === 0) return pair(1 / re(a), 0);
  const inverse = 1 / modulus(a);
  return scaled(scaled(conjugate(a), inverse), inverse);
}

/** a over its modulus. */
export function direction(a: Pair): Pair {
  return f64x2.div(a, f64x2.splat(modulus(a)));
}

/** The principal root. The negative axis lies above the cut. */
export function squareRoot(a: Pair): Pair {
  const larger = Math.sqrt((modulus(a) + abs(re(a))) / 2);
  const smaller = larger === 0 ? 0 : abs(im(a)) / (2 * larger);
  const sign: f64 = im(a) < 0 ? -1 : 1;
  return re(a) >= 0 ? pair(larger, sign * smaller) : pair(smaller, sign * larger);
}
