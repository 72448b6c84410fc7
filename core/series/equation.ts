// One row of a recurrence, as a sum of products of coefficients and earlier terms:
//   Σ products + source = (base + n)·term[n] + the next level's term,   slope[n] = that sum + residue·term[n].
import { take } from "../arena";
import { Ball, ballAt, DOUBLE_UNIT } from "../numbers/ball";
import { Kind, Num } from "../numbers/field";
import { im, Pair, pair, plus, re, scaled, times, zero } from "../numbers/pair";
import { PRODUCT_BYTES, Product, setProduct } from "./combination";
import { ROUGH_BYTES } from "./shadows";
import { Terms } from "./terms";

/** factor·Σ coefficient[l]·term[n − l] of one column. */
@unmanaged
export class Convolution {
  coefficients: Num;
  length: i32;
  factor: Num;
  /** The way to the term of l = 0, and the first order n at which that exists. */
  offset: isize;
  from: i32;
  /** It reads this column of an earlier block, so many orders back. */
  isInput: bool;
  column: i32;
  lag: i32;
  /** The same column, or that of its slopes. */
  stored: i32;
  /** The sum of the sizes of its products' coefficients. */
  size: f64;
}

export const CONVOLUTION_BYTES: usize = (offsetof<Convolution>() + 7) & ~7;

/** Of the products whose terms exist at one order. */
@unmanaged
export class Span {
  first: usize;
  end: usize;
}

const SPAN_BYTES: usize = 8;

@unmanaged
export class Equation {
  /** The size and the radius of `base`, in the units of a product's bounds. */
  baseBounds: Pair;
  roughBase: f64;
  /** base + residue. With a residue, the slope is found from the term, so that it is 0 where it should be. */
  exponent: f64;
  hasResidue: bool;
  base: Num;
  column: i32;
  termOffset: isize;
  /** The same as that of the term for a quotient, which is the plain sum. */
  slopeOffset: isize;
  /** The source's coefficients, the first of which acts at the order `sourceFrom`. */
  source: Num;
  sourceFrom: i32;
  sourceLength: i32;
  /** Its convolutions with earlier blocks. */
  firstInput: usize;
  inputsEnd: usize;
  /** What the tails of those bring to its own, at the level that is being computed. */
  inheritedTail: f64;
  /**
   * The products with the block's own terms, and from `inputs` on those with earlier blocks. They are sorted outwards
   * from there by the order at which their terms begin, so that the first orders need only a part of them.
   */
  first: usize;
  inputs: usize;
  end: usize;
  isReal: bool;
  private spans: usize;
  private spansFrom: i32;
  private lastSpan: i32;

  @inline
  spanAt(order: i32): Span {
    return changetype<Span>(this.spans + SPAN_BYTES * min(max(order - this.spansFrom, 0), this.lastSpan));
  }

  @inline
  hasSourceAt(order: i32): bool {
    return <u32>(order - this.sourceFrom) < <u32>this.sourceLength;
  }

  get productCount(): i32 {
    return <i32>((this.end - this.first) / PRODUCT_BYTES);
  }

  /** Takes the convolutions from `list` to short of `listEnd`. */
  setProducts(terms: Terms, list: usize, listEnd: usize): void {
    this.layOut(list, listEnd);
    this.isReal = true;
    for (let at = list; at < listEnd; at += CONVOLUTION_BYTES) {
      const convolution = changetype<Convolution>(at);
      if (terms.m.kind === Kind.Double) this.addInDoubles(terms, convolution);
      else this.addPrecisely(terms, convolution);
    }
  }

  /** A counting sort. It leaves each span where the one before it will end, and adding the products moves it on. */
  private layOut(list: usize, listEnd: usize): void {
    let from = list < listEnd ? i32.MAX_VALUE : 0;
    let to = list < listEnd ? i32.MIN_VALUE : 0;
    let ownCount = 0;
    let count = 0;
    for (let at = list; at < listEnd; at += CONVOLUTION_BYTES) {
      const convolution = changetype<Convolution>(at);
      from = min(from, convolution.from);
      to = max(to, convolution.from + convolution.length);
      count += convolution.length;
      if (!convolution.isInput) ownCount += convolution.length;
    }
    const spans = take(SPAN_BYTES * (to - from + 2));
    const spansEnd = spans + SPAN_BYTES * (to - from + 2);
    for (let at = spans; at < spansEnd; at += SPAN_BYTES) store<u64>(at, 0);
    this.spans = spans;
    this.spansFrom = from - 1;
    this.lastSpan = to - from;
    this.first = take(PRODUCT_BYTES * count);
    this.inputs = this.first + PRODUCT_BYTES * ownCount;
    this.end = this.first + PRODUCT_BYTES * count;
    for (let at = list; at < listEnd; at += CONVOLUTION_BYTES) {
      const convolution = changetype<Convolution>(at);
      const begins = this.cursorOf(convolution);
      const ends = begins + SPAN_BYTES * convolution.length;
      store<usize>(begins, load<usize>(begins) + PRODUCT_BYTES);
      store<usize>(ends, load<usize>(ends) - PRODUCT_BYTES);
    }
    let ownBytes: usize = 0;
    let inputBytes: usize = 0;
    for (let at = spans, first = this.inputs, end = first; at < spansEnd; at += SPAN_BYTES) {
      const span = changetype<Span>(at);
      ownBytes += span.first;
      inputBytes += span.end;
      span.first = first;
      span.end = end;
      first -= ownBytes;
      end += inputBytes;
    }
  }

  /** The address of that end of a span which the convolution's first product moves. */
  @inline
  private cursorOf(convolution: Convolution): usize {
    const span = this.spans + SPAN_BYTES * (convolution.from - this.spansFrom);
    return span + (convolution.isInput ? offsetof<Span>("end") : offsetof<Span>("first"));
  }

  @inline
  private static nextProduct(cursor: usize, isInput: bool): Product {
    const at = load<usize>(cursor);
    const moved = isInput ? at + PRODUCT_BYTES : at - PRODUCT_BYTES;
    store<usize>(cursor, moved);
    return changetype<Product>(isInput ? at : moved);
  }

  private addPrecisely(terms: Terms, convolution: Convolution): void {
    const m = terms.m;
    convolution.size = 0;
    for (let l = 0, cursor = this.cursorOf(convolution); l < convolution.length; l++, cursor += SPAN_BYTES) {
      const product = Equation.nextProduct(cursor, convolution.isInput);
      const coefficient = m.mul(convolution.factor, m.at(convolution.coefficients, l));
      setProduct(product, terms, coefficient, convolution.offset - terms.stride * l);
      convolution.size += re(product.bounds);
      if (im(product.rough) !== 0) this.isReal = false;
    }
  }

  @inline
  private addInDoubles(terms: Terms, convolution: Convolution): void {
    const factor = ballAt(convolution.factor);
    const high = factor.high;
    const ofSize = pair(factor.size, (factor.radius + 3 * DOUBLE_UNIT * factor.size) * terms.perUnit);
    const ofRadius = pair(0, (factor.size + factor.radius) * terms.perUnit);
    const isInput = convolution.isInput;
    const end = convolution.coefficients + offsetof<Ball>() * convolution.length;
    let cursor = this.cursorOf(convolution);
    let offset = convolution.offset;
    let parts = zero();
    for (let at = convolution.coefficients; at < end; at += offsetof<Ball>(), cursor += SPAN_BYTES) {
      const coefficient = ballAt(at);
      const product = Equation.nextProduct(cursor, isInput);
      const rough = times(high, coefficient.high);
      product.rough = rough;
      product.bounds = plus(scaled(ofSize, coefficient.size), scaled(ofRadius, coefficient.radius));
      product.offset = <i32>offset;
      offset -= ROUGH_BYTES;
      parts = plus(parts, f64x2.abs(rough));
    }
    convolution.size = re(parts) + im(parts);
    if (im(parts) !== 0) this.isReal = false;
  }
}

export const EQUATION_BYTES: usize = (offsetof<Equation>() + 15) & ~15;
