import { take } from "../arena";
import { ballAt } from "../numbers/ball";
import { Field, Num } from "../numbers/field";
import { powerOfTwo } from "../numbers/magnitude";
import { im, Pair, pair, sizeOf } from "../numbers/pair";

/** One product in a sum: a coefficient, and where the term that it multiplies lies. */
@unmanaged
export class Product {
  rough: Pair;
  /** The coefficient's size, and its radius in units of the tolerance. */
  bounds: Pair;
  offset: i32;
  precise: Num;
}

export const PRODUCT_BYTES: usize = 48;

/** A linear combination of terms, whose places are counted from a base that moves on with the order. */
export class Combination {
  count: i32 = 0;
  isReal: bool = true;
  private readonly products: usize;
  private readonly perTolerance: f64;

  constructor(
    private readonly m: Field,
    private readonly bits: i32,
    capacity: i32,
  ) {
    this.products = take(PRODUCT_BYTES * <usize>capacity);
    this.perTolerance = powerOfTwo(bits);
  }

  @inline
  addressOf(index: i32): usize {
    return this.products + PRODUCT_BYTES * <usize>index;
  }

  coefficient(index: i32): Num {
    return changetype<Product>(this.addressOf(index)).precise;
  }

  clear(): Combination {
    this.count = 0;
    this.isReal = true;
    return this;
  }

  /** The coefficient is not copied. One that is exactly 0 is left out. */
  add(coefficient: Num, offset: isize): Combination {
    if (!this.m.isZero(coefficient)) this.set(this.count++, coefficient, offset);
    return this;
  }

  @inline
  set(index: i32, coefficient: Num, offset: isize): void {
    const m = this.m;
    const product = changetype<Product>(this.addressOf(index));
    product.rough = m.rough(coefficient);
    product.bounds = m.isLong
      ? pair(sizeOf(product.rough), powerOfTwo(m.logRadius(coefficient) + this.bits))
      : pair(ballAt(coefficient).size, ballAt(coefficient).radius * this.perTolerance);
    product.offset = <i32>offset;
    product.precise = coefficient;
    if (im(product.rough) !== 0) this.isReal = false;
  }
}
