// Complex balls at one precision. All that is built on this class is written once for every precision.
import { take } from "../arena";
import {
  Ball,
  ballAt,
  DOUBLE_BITS,
  doubleInverse,
  doubleProductSum,
  doubleSum,
  SMALLEST_RADIUS,
  WIDE_BITS,
  wideInverse,
  wideProduct,
  wideProductSum,
  wideSum,
  wideTimesPowerOfTwo,
} from "./ball";
import { Constants } from "./constants";
import { LIMB_BITS, limbsFor, longAt, timesPowerOfTwo } from "./limbs";
import { LongArithmetic } from "./long";
import { logOf, logSum, powerOfTwo } from "./magnitude";
import { im, lanewise, Pair, pair, re, zero } from "./pair";

/** The address of a number, or of the first number of a list. */
export type Num = usize;

export enum Kind {
  Double,
  Wide,
  Long,
}

export class Field {
  readonly kind: Kind;
  /** One operation rounds by at most about 2^−bits. */
  readonly bits: i32;
  readonly bytes: usize;
  readonly long: LongArithmetic;
  zero: Num = 0;
  one: Num = 0;
  minusOne: Num = 0;
  readonly constants: Constants;
  private spare: Num = 0;

  /** The cheapest arithmetic with at least these bits. */
  constructor(bits: i32) {
    const kind = bits <= DOUBLE_BITS ? Kind.Double : bits <= WIDE_BITS ? Kind.Wide : Kind.Long;
    const limbs = limbsFor(bits);
    const longBits = LIMB_BITS * (limbs - 1) - 10;
    const long = new LongArithmetic(limbs, longBits);
    this.kind = kind;
    this.bits = kind === Kind.Long ? longBits : kind === Kind.Wide ? WIDE_BITS : DOUBLE_BITS;
    this.long = long;
    this.bytes = kind === Kind.Long ? long.bytes : offsetof<Ball>();
    this.constants = new Constants();
    this.zero = this.of(0);
    this.one = this.of(1);
    this.minusOne = this.of(-1);
    this.spare = this.zeros(2);
    this.constants.reserve(this);
  }

  @inline
  get isLong(): bool {
    return this.kind === Kind.Long;
  }

  /** Room for numbers that are yet to be set. */
  @inline
  room(count: i32 = 1): Num {
    return take(this.bytes * <usize>count);
  }

  zeros(count: i32): Num {
    const list = this.room(count);
    for (let k = 0; k < count; k++) this.clear(this.at(list, k));
    return list;
  }

  @inline
  at(list: Num, index: i32): Num {
    return list + this.bytes * <usize>index;
  }

  // Operations in place. The target may be one of the operands.

  /** into = value·2^shift, exactly. */
  set(into: Num, value: Pair, shift: i32 = 0): void {
    if (this.isLong) this.long.set(longAt(into), value, shift);
    else ballAt(into).set(shift === 0 ? value : timesPowerOfTwo(value, shift), zero(), 0);
  }

  clear(into: Num): void {
    this.set(into, zero());
  }

  copy(into: Num, a: Num): void {
    if (this.isLong) this.long.copy(longAt(into), longAt(a));
    else ballAt(into).copy(ballAt(a));
  }

  /** into = a + weight·b */
  setSum(into: Num, a: Num, b: Num, weight: f64): void {
    if (this.kind === Kind.Wide) wideSum(ballAt(into), ballAt(a), ballAt(b), weight);
    else if (this.kind === Kind.Double) doubleSum(ballAt(into), ballAt(a), ballAt(b), weight);
    else this.long.sum(longAt(into), longAt(a), longAt(b), weight);
  }

  /** into = a·b + addend */
  @inline
  setProductSum(into: Num, a: Num, b: Num, addend: Num): void {
    if (this.kind === Kind.Double) doubleProductSum(ballAt(into), ballAt(a), ballAt(b), ballAt(addend));
    else if (this.kind === Kind.Wide) wideProductSum(ballAt(into), ballAt(a), ballAt(b), ballAt(addend));
    else this.long.productSum(longAt(into), longAt(a), longAt(b), longAt(addend));
  }

  @inline
  setProduct(into: Num, a: Num, b: Num): void {
    if (this.kind === Kind.Wide) wideProduct(ballAt(into), ballAt(a), ballAt(b), ballAt(this.zero));
    else this.setProductSum(into, a, b, this.zero);
  }

  setInverse(into: Num, a: Num): void {
    if (this.kind === Kind.Double) doubleInverse(ballAt(into), ballAt(a));
    else if (this.isLong) this.long.inverse(longAt(into), longAt(a));
    else wideInverse(ballAt(into), ballAt(a), ballAt(this.spare), ballAt(this.at(this.spare, 1)));
  }

  setLogRadius(a: Num, logRadius: f64): void {
    if (this.isLong) longAt(a).logRadius = logRadius;
    else ballAt(a).radius = logRadius === -Infinity ? 0 : max(powerOfTwo(logRadius), SMALLEST_RADIUS);
  }

  widen(a: Num, logError: f64): void {
    if (this.isLong) this.setLogRadius(a, logSum(this.logRadius(a), logError));
    else if (logError !== -Infinity) ballAt(a).radius += max(powerOfTwo(logError), SMALLEST_RADIUS);
  }

  // Operations that return a new number.

  of(value: f64): Num {
    return this.ofPair(pair(value, 0));
  }

  ofPair(value: Pair, shift: i32 = 0): Num {
    const result = this.room();
    this.set(result, value, shift);
    return result;
  }

  ofBall(ball: Ball): Num {
    const result = this.ofPair(ball.high);
    if (!this.isLong) ballAt(result).set(ball.high, ball.low, ball.radius);
    else if (re(ball.low) !== 0 || im(ball.low) !== 0) this.setSum(result, result, this.ofPair(ball.low), 1);
    if (this.isLong && ball.radius !== 0) this.widen(result, logOf(ball.radius));
    return result;
  }

  clone(a: Num): Num {
    const result = this.room();
    this.copy(result, a);
    return result;
  }

  /** The centre, taken as exact. */
  centre(a: Num): Num {
    const result = this.clone(a);
    this.setLogRadius(result, -Infinity);
    return result;
  }

  /** a + weight·b */
  add(a: Num, b: Num, weight: f64 = 1): Num {
    const result = this.room();
    this.setSum(result, a, b, weight);
    return result;
  }

  sub(a: Num, b: Num): Num {
    return this.add(a, b, -1);
  }

  scale(a: Num, factor: f64): Num {
    if (this.kind !== Kind.Wide || reinterpret<i64>(factor) << 12 !== 0) return this.add(this.zero, a, factor);
    const result = this.room();
    wideTimesPowerOfTwo(ballAt(result), ballAt(a), factor);
    return result;
  }

  negated(a: Num): Num {
    if (this.isLong) return this.scale(a, -1);
    const result = this.room();
    ballAt(result).set(f64x2.neg(ballAt(a).high), f64x2.neg(ballAt(a).low), ballAt(a).radius);
    return result;
  }

  mul(a: Num, b: Num): Num {
    const result = this.room();
    this.setProduct(result, a, b);
    return result;
  }

  inverse(a: Num): Num {
    const result = this.room();
    this.setInverse(result, a);
    return result;
  }

  div(a: Num, b: Num): Num {
    return this.mul(a, this.inverse(b));
  }

  power(base: Num, exponent: i32): Num {
    if (exponent < 0) return this.power(this.inverse(base), -exponent);
    if (exponent < 2) return exponent === 0 ? this.one : base;
    const half = this.power(base, exponent >> 1);
    return exponent & 1 ? this.mul(this.mul(half, half), base) : this.mul(half, half);
  }

  realPart(a: Num): Num {
    const result = this.clone(a);
    const keep = pair(1, 0);
    if (!this.isLong) {
      ballAt(result).set(lanewise(ballAt(a).high, keep), lanewise(ballAt(a).low, keep), ballAt(a).radius);
      return result;
    }
    const long = longAt(result);
    for (let k = 0; k < long.used; k++) long.setLimb(k, lanewise(long.limb(k), keep));
    // The first limbs may have become 0, and a sum removes them.
    return this.add(result, this.zero);
  }

  imaginaryPart(a: Num): Num {
    if (this.isReal(a)) return this.zero;
    if (this.isLong) return this.realPart(this.mul(a, this.ofPair(pair(0, -1))));
    const result = this.room();
    ballAt(result).set(pair(im(ballAt(a).high), 0), pair(im(ballAt(a).low), 0), ballAt(a).radius);
    return result;
  }

  // Questions

  /** The centre in doubles, times 2^shift. */
  @inline
  rough(a: Num, shift: i32 = 0): Pair {
    if (this.isLong) return timesPowerOfTwo(longAt(a).mantissa, LIMB_BITS * longAt(a).exponent + shift);
    return shift === 0 ? ballAt(a).high : timesPowerOfTwo(ballAt(a).high, shift);
  }

  logSize(a: Num): f64 {
    return this.isLong ? longAt(a).logSize : logOf(ballAt(a).size);
  }

  logRadius(a: Num): f64 {
    return this.isLong ? longAt(a).logRadius : logOf(ballAt(a).radius);
  }

  /** Exactly. */
  @inline
  isZero(a: Num): bool {
    return this.isLong ? longAt(a).used === 0 && longAt(a).logRadius === -Infinity : ballAt(a).isZero;
  }

  isExactly(a: Num, value: f64): bool {
    return this.logRadius(a) === -Infinity && this.logSize(this.add(a, this.one, -value)) === -Infinity;
  }

  @inline
  mayBeZero(a: Num): bool {
    return this.isLong ? !(longAt(a).logSize > longAt(a).logRadius + 1) : !(ballAt(a).size > 2 * ballAt(a).radius);
  }

  isFinite(a: Num): bool {
    return this.isLong ? longAt(a).logRadius < Infinity : ballAt(a).size + ballAt(a).radius < Infinity;
  }

  /** Whether the centre is real. */
  isReal(a: Num): bool {
    if (!this.isLong) return im(ballAt(a).high) === 0;
    for (let k = 0; k < longAt(a).used; k++) if (im(longAt(a).limb(k)) !== 0) return false;
    return true;
  }

  /** The sign of the centre's real part, however small that is. */
  realSign(a: Num): f64 {
    return Math.sign(re(this.isLong ? longAt(this.realPart(a)).mantissa : ballAt(a).high));
  }

  imaginarySign(a: Num): f64 {
    return this.isLong ? this.realSign(this.imaginaryPart(a)) : Math.sign(im(ballAt(a).high));
  }
}
