// The sum of the products from `first` to short of `end`, beyond doubles. `base` is moved to the terms' precise parts.
import { ballAt, Wide } from "../numbers/ball";
import { Field, Num } from "../numbers/field";
import { longAt } from "../numbers/limbs";
import { NO_EXPONENT, productExponent } from "../numbers/long";
import { bothIm, bothRe, im, lanewise, plus, timesI, zero } from "../numbers/pair";
import { PRODUCT_BYTES, Product } from "./combination";

export function sumInWide(into: Num, first: usize, end: usize, base: usize): void {
  let high = zero();
  let low = zero();
  for (let at = first; at < end; at += PRODUCT_BYTES) {
    const a = ballAt(changetype<Product>(at).precise);
    const b = ballAt(base + changetype<Product>(at).offset);
    const along = lanewise(bothRe(a.high), b.high);
    const middle = plus(high, along);
    low = plus(low, Wide.alongError(a, b, along, high, middle));
    high = middle;
    if (im(a.high) === 0) continue;
    const across = lanewise(bothIm(a.high), timesI(b.high));
    high = plus(middle, across);
    low = plus(low, Wide.acrossError(a, b, across, middle, high));
  }
  ballAt(into).setSum(high, low, 0);
}

/** It may err by 2 to the power `negligible`. */
export function sumInLong(m: Field, into: Num, first: usize, end: usize, base: usize, negligible: f64): void {
  const accumulator = m.long.accumulator;
  let exponent = NO_EXPONENT;
  for (let at = first; at < end; at += PRODUCT_BYTES) {
    const product = changetype<Product>(at);
    exponent = max(exponent, productExponent(longAt(product.precise), longAt(base + product.offset)));
  }
  accumulator.begin(exponent, negligible);
  for (let at = first; at < end; at += PRODUCT_BYTES) {
    const product = changetype<Product>(at);
    accumulator.addProduct(longAt(product.precise), longAt(base + product.offset));
  }
  accumulator.finish(longAt(into));
  longAt(into).logRadius = -Infinity;
}
