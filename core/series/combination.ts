import { take } from "../arena";
import { ballAt } from "../numbers/ball";
import { Num } from "../numbers/field";
import { powerOfTwo } from "../numbers/magnitude";
import { im, Pair, pair, sizeOf } from "../numbers/pair";
import { Terms } from "./terms";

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

/** The coefficient is not copied. */
export function setProduct(product: Product, terms: Terms, coefficient: Num, offset: isize): void {
  product.offset = <i32>offset;
  product.precise = coefficient;
  if (terms.m.isLong) {
    setLongProduct(product, terms);
    return;
  }
  const ball = ballAt(coefficient);
  product.rough = ball.high;
  product.bounds = pair(ball.size, ball.radius * terms.perUnit);
}

function setLongProduct(product: Product, terms: Terms): void {
  product.rough = terms.m.rough(product.precise);
  product.bounds = pair(sizeOf(product.rough), powerOfTwo(terms.m.logRadius(product.precise) + terms.unitBits));
}

/** A linear combination of terms, whose places are counted from a base that moves on with the order. */
export class Combination {
  count: i32 = 0;
  isReal: bool = true;
  private readonly products: usize;

  constructor(
    private readonly terms: Terms,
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

  /** A coefficient that is exactly 0 is left out. */
  add(coefficient: Num, offset: isize): Combination {
    if (!this.terms.m.isZero(coefficient)) this.set(this.count++, coefficient, offset);
    return this;
  }

  @inline
  set(index: i32, coefficient: Num, offset: isize): void {
    const product = changetype<Product>(this.addressOf(index));
    setProduct(product, this.terms, coefficient, offset);
    if (im(product.rough) !== 0) this.isReal = false;
  }
}
