// Ball arithmetic at any length.
import { take } from "../arena";
import { Accumulator, LIMB_BITS, Long, longAt } from "./limbs";
import { logOf, logSum, powerOfTwo } from "./magnitude";
import { im, Pair, pair, reciprocal } from "./pair";

/** The exponent of a product that is 0. */
export const NO_EXPONENT = -0x20000000;

export function productExponent(a: Long, b: Long): i32 {
  return a.used === 0 || b.used === 0 ? NO_EXPONENT : a.exponent + b.exponent;
}

export class LongArithmetic {
  readonly accumulator: Accumulator;
  readonly bytes: usize;
  private readonly one: Long;
  private readonly weight: Long;
  private readonly guess: Long;
  private readonly defect: Long;

  constructor(
    limbs: i32,
    private readonly bits: i32,
  ) {
    const bytes = (<usize>(limbs + 1)) << 4;
    this.accumulator = new Accumulator(limbs);
    this.bytes = bytes;
    this.one = longAt(take(bytes));
    this.weight = longAt(take(bytes));
    this.guess = longAt(take(bytes));
    this.defect = longAt(take(bytes));
    this.set(this.one, pair(1, 0), 0);
  }

  /** into = value·2^shift */
  set(into: Long, value: Pair, shift: i32): void {
    if (this.accumulator.convert(into, value, shift)) into.logRadius = -Infinity;
    else into.logRadius = into.used === 0 ? Infinity : into.logSize - this.bits + LIMB_BITS;
  }

  copy(into: Long, a: Long): void {
    into.exponent = a.exponent;
    into.used = a.used;
    into.logRadius = a.logRadius;
    for (let k = 0; k < a.used; k++) into.setLimb(k, a.limb(k));
  }

  sum(into: Long, a: Long, b: Long, weight: f64): void {
    this.set(this.weight, pair(weight, 0), 0);
    this.productSum(into, this.weight, b, a);
  }

  productSum(into: Long, a: Long, b: Long, addend: Long): void {
    const sizeA = a.logSize;
    const sizeB = b.logSize;
    const inherited = logSum(sizeA + b.logRadius, logSum(sizeB, b.logRadius) + a.logRadius);
    const rounding = max(sizeA + sizeB, addend.logSize) - this.bits;
    const logRadius = logSum(logSum(inherited, addend.logRadius), rounding);
    const sum = this.accumulator;
    sum.begin(max(productExponent(a, b), productExponent(this.one, addend)));
    sum.addProduct(a, b);
    sum.addProduct(this.one, addend);
    sum.finish(into);
    into.logRadius = isNaN(logRadius) ? Infinity : logRadius;
  }

  inverse(into: Long, a: Long): void {
    const relative = a.logRadius - a.logSize;
    if (!(relative < -1)) {
      this.set(into, pair(NaN, 0), 0);
      return;
    }
    if (a.used === 1 && im(a.limb(0)) === 0) this.accumulator.invertLimb(into, a);
    else this.invertByNewton(into, a);
    into.logRadius = into.logSize + logSum(relative + 0.2 - logOf(1 - 1.1 * powerOfTwo(relative)), 2 - this.bits);
  }

  private invertByNewton(into: Long, a: Long): void {
    const guess = this.guess;
    this.set(guess, reciprocal(a.mantissa), -LIMB_BITS * a.exponent);
    for (let known = 48; known < this.bits + 4; known *= 2) {
      this.set(this.defect, pair(-1, 0), 0);
      this.productSum(this.defect, a, guess, this.defect);
      for (let k = 0; k < this.defect.used; k++) this.defect.setLimb(k, f64x2.neg(this.defect.limb(k)));
      this.productSum(guess, this.defect, guess, guess);
    }
    this.copy(into, guess);
  }
}
