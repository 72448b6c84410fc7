// The kernel of all shadows: a sum of products of coefficients and terms, in doubles.
import { lanewise, Pair, plus, scaled, zero } from "../numbers/pair";
import { PRODUCT_BYTES, Product } from "./combination";
import { roughAt } from "./shadows";

@unmanaged
export class ShadowedSum {
  value: Pair;
  shadow0: Pair;
  shadow1: Pair;
  shadow2: Pair;
  shadow3: Pair;
  /** The sum, and the largest, of the products' sizes and of their radii. */
  bounds: Pair;
  peak: Pair;

  /** The products from `first` to short of `end`, whose terms are counted from `base`. */
  @inline
  set(first: usize, end: usize, base: usize, isReal: bool): void {
    // With a constant for an argument, each call becomes a loop of its own.
    if (isReal) this.accumulate(first, end, base, true);
    else this.accumulate(first, end, base, false);
  }

  @inline
  private accumulate(first: usize, end: usize, base: usize, isReal: bool): void {
    let value = zero();
    let bounds = zero();
    let peak = zero();
    let a = zero();
    let b = zero();
    let c = zero();
    let d = zero();
    for (let at = first; at < end; at += PRODUCT_BYTES) {
      const term = roughAt(base + changetype<Product>(at).offset);
      const along = v128.load64_splat(at);
      const across = isReal ? zero() : lanewise(v128.load64_splat(at, 8), f64x2(-1, 1));
      value = plus(value, ShadowedSum.product(along, across, term.value, isReal));
      a = plus(a, ShadowedSum.product(along, across, term.shadow0, isReal));
      b = plus(b, ShadowedSum.product(along, across, term.shadow1, isReal));
      c = plus(c, ShadowedSum.product(along, across, term.shadow2, isReal));
      d = plus(d, ShadowedSum.product(along, across, term.shadow3, isReal));
      const share = scaled(changetype<Product>(at).bounds, term.size);
      bounds = plus(bounds, share);
      peak = f64x2.pmax(peak, share);
    }
    this.value = value;
    this.shadow0 = a;
    this.shadow1 = b;
    this.shadow2 = c;
    this.shadow3 = d;
    this.bounds = bounds;
    this.peak = peak;
  }

  /** Given (re, re) and (−im, im) of the coefficient. */
  @inline
  private static product(along: Pair, across: Pair, a: Pair, isReal: bool): Pair {
    return isReal ? lanewise(along, a) : plus(lanewise(along, a), lanewise(across, v128.shuffle<f64>(a, a, 1, 0)));
  }
}
