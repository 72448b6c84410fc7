import { take } from "../arena";
import { Ball, ballAt, DOUBLE_UNIT } from "../numbers/ball";
import { Field, Kind, Num } from "../numbers/field";
import { powerOfTwo } from "../numbers/magnitude";
import { im, Pair, pair, plus, scaled, sizeOf, times, zero } from "../numbers/pair";
import { Polynomial } from "../numbers/polynomial";

/** One product in a sum: a coefficient, and where the term that it multiplies lies. */
@unmanaged
export class Product {
  rough: Pair;
  /** The coefficient's size, and its radius in the shadows' unit. */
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

  constructor(
    private readonly m: Field,
    private readonly unitBits: i32,
    private readonly perUnit: f64,
    capacity: i32,
  ) {
    this.products = take(PRODUCT_BYTES * <usize>capacity);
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

  /** Adds factor·polynomial[l] at `offset` − l·stride, from the highest l down to `from`. */
  addMultiples(factor: Num, polynomial: Polynomial, from: i32, offset: isize, stride: usize): void {
    const m = this.m;
    if (m.kind !== Kind.Double) {
      for (let l = polynomial.length - 1; l >= from; l--)
        this.add(m.mul(m.at(polynomial.coefficients, l), factor), offset - stride * l);
      return;
    }
    const by = ballAt(factor);
    const high = by.high;
    const ofSize = pair(by.size, (by.radius + 3 * DOUBLE_UNIT * by.size) * this.perUnit);
    const ofRadius = pair(0, (by.size + by.radius) * this.perUnit);
    let at = this.addressOf(this.count);
    let imaginary = zero();
    for (let l = polynomial.length - 1; l >= from; l--) {
      const coefficient = ballAt(polynomial.coefficients + offsetof<Ball>() * l);
      if (coefficient.isZero) continue;
      const product = changetype<Product>(at);
      const rough = times(coefficient.high, high);
      product.rough = rough;
      product.bounds = plus(scaled(ofSize, coefficient.size), scaled(ofRadius, coefficient.radius));
      product.offset = <i32>(offset - stride * l);
      imaginary = plus(imaginary, f64x2.abs(rough));
      at += PRODUCT_BYTES;
      this.count++;
    }
    if (im(imaginary) !== 0) this.isReal = false;
  }

  @inline
  set(index: i32, coefficient: Num, offset: isize): void {
    const m = this.m;
    const product = changetype<Product>(this.addressOf(index));
    product.rough = m.rough(coefficient);
    product.bounds = m.isLong
      ? pair(sizeOf(product.rough), powerOfTwo(m.logRadius(coefficient) + this.unitBits))
      : pair(ballAt(coefficient).size, ballAt(coefficient).radius * this.perUnit);
    product.offset = <i32>offset;
    product.precise = coefficient;
    if (im(product.rough) !== 0) this.isReal = false;
  }
}
