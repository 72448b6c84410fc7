// Balls in doubles and in double-double. Both have one layout, so either can read the other's numbers.
import { bothIm, bothRe, im, lanewise, minus, Pair, plus, reciprocal, scaled, sizeOf, times, timesI, zero } from "./pair";

export const DOUBLE_BITS = 53;
export const WIDE_BITS = 102;
export const DOUBLE_UNIT: f64 = 1.1102230246251565e-16;
const WIDE_UNIT: f64 = 1.9721522630525295e-31;
/** Below this, the low part of a product underflows. */
export const SMALLEST_RADIUS: f64 = 1e-300;

@unmanaged
export class Ball {
  high: Pair;
  low: Pair;
  radius: f64;
  /** `sizeOf(high)` */
  size: f64;

  @inline
  set(high: Pair, low: Pair, radius: f64): void {
    this.high = high;
    this.low = low;
    this.radius = radius;
    this.size = sizeOf(high);
  }

  /** For parts that may overlap. */
  @inline
  setSum(high: Pair, low: Pair, radius: f64): void {
    const sum = plus(high, low);
    this.set(sum, sumError(high, low, sum), radius);
  }

  @inline
  get isZero(): bool {
    return this.size + this.radius === 0;
  }
}

export function ballAt(address: usize): Ball {
  return changetype<Ball>(address);
}

/** a + b − sum, exactly (Knuth). */
export function sumError(a: Pair, b: Pair, sum: Pair): Pair {
  const share = minus(sum, a);
  return plus(minus(a, minus(sum, share)), minus(b, share));
}

function upperHalf(a: Pair): Pair {
  const spread = scaled(a, 134217729);
  return minus(spread, minus(spread, a));
}

/** a·b − product, part by part and exactly (Dekker). */
export function productError(a: Pair, b: Pair, product: Pair): Pair {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  const a2 = minus(a, a1);
  const b2 = minus(b, b1);
  return plus(plus(plus(minus(lanewise(a1, b1), product), lanewise(a1, b2)), lanewise(a2, b1)), lanewise(a2, b2));
}

function productRadius(a: Ball, b: Ball, unit: f64): f64 {
  const radius = a.size * (b.radius + unit * b.size) + (b.size + b.radius) * a.radius;
  return radius < SMALLEST_RADIUS && !a.isZero && !b.isZero ? SMALLEST_RADIUS : radius;
}

function inverseRadius(a: Ball, size: f64, unit: f64): f64 {
  const relative = a.radius * size;
  return relative < 0.9 ? size * (relative / (1 - relative) + unit) + SMALLEST_RADIUS : Infinity;
}

// The roundings in doubles include that of an operand whose low part is left out.

export function doubleSum(into: Ball, a: Ball, b: Ball, weight: f64): void {
  const radius = a.radius + 2 * DOUBLE_UNIT * a.size + abs(weight) * (b.radius + 2 * DOUBLE_UNIT * b.size);
  into.set(plus(a.high, scaled(b.high, weight)), zero(), radius);
}

export function doubleProductSum(into: Ball, a: Ball, b: Ball, addend: Ball): void {
  const radius = productRadius(a, b, 3 * DOUBLE_UNIT) + addend.radius + 2 * DOUBLE_UNIT * addend.size;
  into.set(plus(times(a.high, b.high), addend.high), zero(), radius);
}

export function doubleInverse(into: Ball, a: Ball): void {
  const inverse = reciprocal(a.high);
  into.set(inverse, zero(), inverseRadius(a, sizeOf(inverse), 4 * DOUBLE_UNIT));
}

export function wideSum(into: Ball, a: Ball, b: Ball, weight: f64): void {
  const term = scaled(b.high, weight);
  let low = plus(a.low, scaled(b.low, weight));
  if (reinterpret<i64>(weight) << 12 !== 0) low = plus(low, productError(f64x2.splat(weight), b.high, term));
  const high = plus(a.high, term);
  let radius = a.radius + WIDE_UNIT * a.size + abs(weight) * (b.radius + WIDE_UNIT * b.size);
  if (radius < SMALLEST_RADIUS && weight !== 0 && !b.isZero) radius = SMALLEST_RADIUS;
  into.setSum(high, plus(low, sumError(a.high, term, high)), radius);
}

/** Adds a·b to the parts of `sum`, and leaves its radius and size as they are. */
export function wideAccumulate(sum: Ball, a: Ball, b: Ball): void {
  const along = lanewise(bothRe(a.high), b.high);
  let high = plus(sum.high, along);
  let low = plus(productError(bothRe(a.high), b.high, along), sumError(sum.high, along, high));
  if (im(a.high) !== 0) {
    const turned = timesI(b.high);
    const across = lanewise(bothIm(a.high), turned);
    const next = plus(high, across);
    low = plus(low, plus(productError(bothIm(a.high), turned, across), sumError(high, across, next)));
    high = next;
  }
  sum.high = high;
  sum.low = plus(sum.low, plus(low, plus(times(a.high, b.low), times(a.low, b.high))));
}

export function wideProductSum(into: Ball, a: Ball, b: Ball, addend: Ball, spare: Ball): void {
  const radius = productRadius(a, b, 2 * WIDE_UNIT) + addend.radius + WIDE_UNIT * addend.size;
  spare.high = addend.high;
  spare.low = addend.low;
  wideAccumulate(spare, a, b);
  into.setSum(spare.high, spare.low, radius);
}

/** One step of Newton's method from the inverse in doubles. */
export function wideInverse(into: Ball, a: Ball, guess: Ball, defect: Ball): void {
  const inverse = reciprocal(a.high);
  guess.set(inverse, zero(), 0);
  defect.high = f64x2(-1, 0);
  defect.low = zero();
  wideAccumulate(defect, a, guess);
  const correction = times(inverse, plus(defect.high, defect.low));
  into.setSum(inverse, f64x2.neg(correction), inverseRadius(a, guess.size, 4 * WIDE_UNIT));
}
