// Balls in doubles and in double-double. Both have one layout, so either can read the other's numbers.
import {
  bothIm,
  bothRe,
  im,
  lanewise,
  minus,
  Pair,
  plus,
  re,
  reciprocal,
  scaled,
  sizeOf,
  times,
  timesI,
  zero,
} from "./pair";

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

  @inline
  copy(from: Ball): void {
    this.high = from.high;
    this.low = from.low;
    store<v128>(changetype<usize>(this), from.bounds, offsetof<Ball>("radius"));
  }

  /** For parts that may overlap. */
  @inline
  setSum(high: Pair, low: Pair, radius: f64): void {
    const sum = plus(high, low);
    this.set(sum, Wide.sumError(high, low, sum), radius);
  }

  /** The radius and the size. */
  @inline
  get bounds(): Pair {
    return load<v128>(changetype<usize>(this), offsetof<Ball>("radius"));
  }

  @inline
  get isZero(): bool {
    return this.size + this.radius === 0;
  }
}

export function ballAt(address: usize): Ball {
  return changetype<Ball>(address);
}

/** Double-double, from what rounding takes from sums and products. A class, since only methods can be marked inline. */
export class Wide {
  /** a + b − sum, exactly (Knuth). */
  @inline
  static sumError(a: Pair, b: Pair, sum: Pair): Pair {
    const share = minus(sum, a);
    return plus(minus(a, minus(sum, share)), minus(b, share));
  }

  /** a·b − product (Dekker). With 26 bits in each half of a, b may be cut by a mask. */
  @inline
  static productError(a: Pair, b: Pair, product: Pair): Pair {
    const spread = scaled(a, 134217729);
    const a1 = minus(spread, minus(spread, a));
    const b1 = v128.and(b, i64x2(-134217728, -134217728));
    const a2 = minus(a, a1);
    const b2 = minus(b, b1);
    return plus(plus(plus(minus(lanewise(a1, b1), product), lanewise(a1, b2)), lanewise(a2, b1)), lanewise(a2, b2));
  }

  /** All that after = before + along leaves out of before + re(a)·b, where along = re(a)·b in doubles. */
  @inline
  static alongError(a: Ball, b: Ball, along: Pair, before: Pair, after: Pair): Pair {
    const factor = bothRe(a.high);
    const cross = plus(lanewise(factor, b.low), lanewise(bothRe(a.low), b.high));
    return plus(plus(Wide.productError(factor, b.high, along), cross), Wide.sumError(before, along, after));
  }

  /** The same for i·im(a)·b. */
  @inline
  static acrossError(a: Ball, b: Ball, across: Pair, before: Pair, after: Pair): Pair {
    const factor = bothIm(a.high);
    const turned = timesI(b.high);
    const cross = plus(lanewise(factor, timesI(b.low)), lanewise(bothIm(a.low), turned));
    return plus(plus(Wide.productError(factor, turned, across), cross), Wide.sumError(before, across, after));
  }

  @inline
  static productRadius(a: Ball, b: Ball, unit: f64): f64 {
    const radius = a.size * (b.radius + unit * b.size) + (b.size + b.radius) * a.radius;
    if (!(radius < SMALLEST_RADIUS)) return radius;
    return a.isZero || b.isZero ? radius : SMALLEST_RADIUS;
  }

  /** A sum of balls with exact weights. Operand k is the ball `indices[k]` of a list. */
  @inline
  static weightedSum(into: Ball, list: usize, indices: usize, weights: usize, count: i32): void {
    let high = zero();
    let low = zero();
    let bounds = zero();
    for (let k = 0; k < count; k++) {
      const b = ballAt(list + offsetof<Ball>() * load<i32>(indices + 4 * k));
      const weight = v128.load64_splat(weights + 8 * k);
      const term = lanewise(weight, b.high);
      const next = plus(high, term);
      low = plus(low, plus(Wide.sumError(high, term, next), lanewise(weight, b.low)));
      if (load<i64>(weights + 8 * k) << 12 !== 0) low = plus(low, Wide.productError(weight, b.high, term));
      bounds = plus(bounds, lanewise(f64x2.abs(weight), b.bounds));
      high = next;
    }
    const radius = re(bounds) + (1 + 0.25 * count) * WIDE_UNIT * im(bounds);
    into.setSum(high, low, radius < SMALLEST_RADIUS && radius + im(bounds) > 0 ? SMALLEST_RADIUS : radius);
  }

  /** into = a·b, for a real a. */
  @inline
  static realProduct(into: Ball, a: Ball, b: Ball): void {
    const factor = v128.load64_splat(changetype<usize>(a), offsetof<Ball>("high"));
    const rest = v128.load64_splat(changetype<usize>(a), offsetof<Ball>("low"));
    const high = lanewise(factor, b.high);
    const low = plus(Wide.productError(factor, b.high, high), plus(lanewise(factor, b.low), lanewise(rest, b.high)));
    const sum = plus(high, low);
    into.set(sum, minus(low, minus(sum, high)), Wide.productRadius(a, b, 2 * WIDE_UNIT));
  }

  /** into = a·b + addend */
  @inline
  static productSum(into: Ball, a: Ball, b: Ball, addend: Ball): void {
    const radius = Wide.productRadius(a, b, 2 * WIDE_UNIT) + addend.radius + WIDE_UNIT * addend.size;
    let high = addend.high;
    let low = addend.low;
    if (re(a.high) !== 0) {
      const along = lanewise(bothRe(a.high), b.high);
      const next = plus(high, along);
      low = plus(low, Wide.alongError(a, b, along, high, next));
      high = next;
    }
    if (im(a.high) !== 0) {
      const across = lanewise(bothIm(a.high), timesI(b.high));
      const next = plus(high, across);
      low = plus(low, Wide.acrossError(a, b, across, high, next));
      high = next;
    }
    into.setSum(high, low, radius);
  }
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
  const radius = Wide.productRadius(a, b, 3 * DOUBLE_UNIT) + addend.radius + 2 * DOUBLE_UNIT * addend.size;
  into.set(plus(times(a.high, b.high), addend.high), zero(), radius);
}

/**
 * The coefficients of p(centre + step·x), `stride` bytes apart, given the powers of the step. The same sums of sizes
 * bound what cancels in them.
 */
export function doubleSubstitution(
  into: usize,
  stride: isize,
  from: usize,
  count: i32,
  centre: usize,
  powers: usize,
): void {
  const by = ballAt(centre);
  const last = into + stride * (count - 1);
  for (let k = 0, at = into; k < count; k++, at += stride) {
    store<v128>(at, ballAt(from + offsetof<Ball>() * k).high);
    store<v128>(at, ballAt(from + offsetof<Ball>() * k).bounds, 32);
  }
  const shift = by.high;
  const isShifted = by.size !== 0;
  const size = f64x2.splat(by.size);
  const rounding = (isShifted ? count + 3 : 3) * DOUBLE_UNIT;
  for (let k = 0, done = into; k < count; k++, done += stride) {
    let value = load<v128>(last);
    let bounds = load<v128>(last, 32);
    for (let at = last; isShifted && at !== done; ) {
      at -= stride;
      value = plus(load<v128>(at), times(shift, value));
      bounds = plus(load<v128>(at, 32), lanewise(size, bounds));
      store<v128>(at, value);
      store<v128>(at, bounds, 32);
    }
    const ball = ballAt(done);
    const power = ballAt(powers + offsetof<Ball>() * k);
    const radius = (ball.radius + rounding * ball.size) * power.size + ball.size * power.radius;
    ball.set(times(ball.high, power.high), zero(), radius < SMALLEST_RADIUS && !ball.isZero ? SMALLEST_RADIUS : radius);
  }
}

export function doubleInverse(into: Ball, a: Ball): void {
  const inverse = reciprocal(a.high);
  into.set(inverse, zero(), inverseRadius(a, sizeOf(inverse), 4 * DOUBLE_UNIT));
}

export function wideSum(into: Ball, a: Ball, b: Ball, weight: f64): void {
  const term = scaled(b.high, weight);
  let low = plus(a.low, scaled(b.low, weight));
  if (reinterpret<i64>(weight) << 12 !== 0) low = plus(low, Wide.productError(f64x2.splat(weight), b.high, term));
  const high = plus(a.high, term);
  let radius = a.radius + WIDE_UNIT * a.size + abs(weight) * (b.radius + WIDE_UNIT * b.size);
  if (radius < SMALLEST_RADIUS && weight !== 0 && !b.isZero) radius = SMALLEST_RADIUS;
  into.setSum(high, plus(low, Wide.sumError(a.high, term, high)), radius);
}

/** Exact but for underflow. */
export function wideTimesPowerOfTwo(into: Ball, a: Ball, factor: f64): void {
  const radius = abs(factor) * a.radius + (factor === 0 || a.isZero ? 0 : SMALLEST_RADIUS);
  into.set(scaled(a.high, factor), scaled(a.low, factor), radius);
}

export function wideProduct(into: Ball, a: Ball, b: Ball, nothing: Ball): void {
  if (im(a.high) === 0) Wide.realProduct(into, a, b);
  else wideProductSum(into, a, b, nothing);
}

export function wideProductSum(into: Ball, a: Ball, b: Ball, addend: Ball): void {
  Wide.productSum(into, a, b, addend);
}

/** For k from `count` − 1 down to 0: into[k] = x·into[k + 1] + from[k]. With a `stride` of 0, that is Horner's rule. */
export function wideChain(into: usize, stride: usize, from: usize, count: i32, x: Ball): void {
  for (let k = count - 1; k >= 0; k--)
    Wide.productSum(ballAt(into + stride * k), x, ballAt(into + stride * (k + 1)), ballAt(from + offsetof<Ball>() * k));
}

/** One step of Newton's method from the inverse in doubles. */
export function wideInverse(into: Ball, a: Ball, guess: Ball, defect: Ball): void {
  const inverse = reciprocal(a.high);
  guess.set(inverse, zero(), 0);
  defect.set(f64x2(-1, 0), zero(), 0);
  wideProductSum(defect, a, guess, defect);
  into.setSum(inverse, f64x2.neg(times(inverse, defect.high)), inverseRadius(a, guess.size, 4 * WIDE_UNIT));
}
