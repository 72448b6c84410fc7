// The kernel of all shadows: a sum of products of coefficients and terms, in doubles.
import { lanewise, minus, Pair, plus, scaled, timesI, zero } from "../numbers/pair";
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
    let turned = zero();
    let bounds = zero();
    let peak = zero();
    let a = zero();
    let b = zero();
    let c = zero();
    let d = zero();
    for (let at = first; at < end; at += PRODUCT_BYTES) {
      const term = roughAt(base + changetype<Product>(at).offset);
      const along = v128.load64_splat(at);
      const rough = term.value;
      value = plus(value, lanewise(along, rough));
      if (isReal) {
        a = plus(a, lanewise(along, term.shadow0));
        b = plus(b, lanewise(along, term.shadow1));
        c = plus(c, lanewise(along, term.shadow2));
        d = plus(d, lanewise(along, term.shadow3));
      } else {
        const across = v128.load64_splat(at, 8);
        turned = plus(turned, lanewise(across, rough));
        let re = term.shadow0;
        let im = term.shadow1;
        a = plus(a, minus(lanewise(along, re), lanewise(across, im)));
        b = plus(b, plus(lanewise(along, im), lanewise(across, re)));
        re = term.shadow2;
        im = term.shadow3;
        c = plus(c, minus(lanewise(along, re), lanewise(across, im)));
        d = plus(d, plus(lanewise(along, im), lanewise(across, re)));
      }
      const share = scaled(changetype<Product>(at).bounds, term.size);
      bounds = plus(bounds, share);
      peak = f64x2.pmax(peak, share);
    }
    this.value = isReal ? value : plus(value, timesI(turned));
    this.shadow0 = a;
    this.shadow1 = b;
    this.shadow2 = c;
    this.shadow3 = d;
    this.bounds = bounds;
    this.peak = peak;
  }
}
