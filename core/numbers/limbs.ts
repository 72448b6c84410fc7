// Complex balls of any length. A limb holds 22 bits of both parts as signed doubles, so sums of products are exact
// and need few carries.
import { take } from "../arena";
import { logOf, powerOfTwo } from "./magnitude";
import { bothIm, bothRe, im, lanewise, minus, Pair, plus, re, scaled, sizeOf, timesI, zero } from "./pair";

export const LIMB_BITS = 22;
const BASE: f64 = 4194304;
/** A column stays exact for this many products of complex limbs. */
const PRODUCTS_BETWEEN_CARRIES = 1000;
/** Columns above the largest product, for its carries. */
const HEADROOM = 2;

/** Σ limb[k]·BASE^(exponent − k). The first limb is not 0, and the limbs follow this header. */
@unmanaged
export class Long {
  exponent: i32;
  /** The limbs from here on are 0. */
  used: i32;
  logRadius: f64;

  @inline
  limb(k: i32): Pair {
    return load<v128>(changetype<usize>(this) + ((<usize>k) << 4), 16);
  }

  @inline
  setLimb(k: i32, value: Pair): void {
    store<v128>(changetype<usize>(this) + ((<usize>k) << 4), value, 16);
  }

  /** The value over BASE^exponent. */
  get mantissa(): Pair {
    let sum = zero();
    for (let k = min(this.used, 5) - 1; k >= 0; k--) sum = plus(this.limb(k), scaled(sum, 1 / BASE));
    return sum;
  }

  get logSize(): f64 {
    return this.used === 0 ? -Infinity : logOf(sizeOf(this.mantissa)) + LIMB_BITS * this.exponent;
  }
}

export function longAt(address: usize): Long {
  return changetype<Long>(address);
}

export function timesPowerOfTwo(a: Pair, exponent: f64): Pair {
  const bounded = max(min(exponent, 2040), -2140);
  const half = Math.floor(bounded / 2);
  return scaled(scaled(a, powerOfTwo(half)), powerOfTwo(bounded - half));
}

function isZeroLimb(limb: Pair): bool {
  return re(limb) === 0 && im(limb) === 0;
}

export function limbsFor(bits: i32): i32 {
  return <i32>Math.ceil((bits + 10) / <f64>LIMB_BITS) + 1;
}

/** Sums of products, rounded once. */
export class Accumulator {
  private readonly columns: usize;
  private width: i32 = 0;
  private exponent: i32 = 0;
  private load: i32 = 0;

  constructor(readonly limbs: i32) {
    this.columns = take((<usize>(limbs + HEADROOM + 1)) << 4);
  }

  /** No product may have a sum of exponents above this. The sum may err by 2^negligible. */
  begin(exponent: i32, negligible: f64 = -Infinity): void {
    const enough = exponent + HEADROOM + 1 - Math.floor(negligible / LIMB_BITS);
    this.width = <i32>min(max(enough, 3), <f64>this.limbs) + HEADROOM + 1;
    this.exponent = exponent + HEADROOM;
    this.load = 0;
    for (let k = 0; k < this.width; k++) store<v128>(this.columns + ((<usize>k) << 4), zero());
  }

  addProduct(a: Long, b: Long): void {
    const first = this.exponent - a.exponent - b.exponent;
    const rows = min(a.used, this.width - first);
    if (rows <= 0 || b.used === 0) return;
    if (this.load + rows > PRODUCTS_BETWEEN_CARRIES) this.carry();
    this.load += rows;
    // Two limbs of a at a time, which halves the work of reading b and the columns.
    for (let row = 0; row < rows; row += 2) {
      const upper = a.limb(row);
      const lower = row + 1 < rows ? a.limb(row + 1) : zero();
      const upperAlong = bothRe(upper);
      const upperAcross = bothIm(upper);
      const lowerAlong = bothRe(lower);
      const lowerAcross = bothIm(lower);
      const room = this.width - first - row;
      const count = min(b.used, room);
      let column = this.columns + ((<usize>(first + row)) << 4);
      let carried = zero();
      for (let k = 0; k < count; k++, column += 16) {
        const value = b.limb(k);
        const turned = timesI(value);
        const product = plus(lanewise(upperAlong, value), lanewise(upperAcross, turned));
        store<v128>(column, plus(plus(load<v128>(column), carried), product));
        carried = plus(lanewise(lowerAlong, value), lanewise(lowerAcross, turned));
      }
      if (count < room) store<v128>(column, plus(load<v128>(column), carried));
    }
  }

  /** Leaves the radius as it is. */
  finish(into: Long): void {
    this.carry();
    let first = 0;
    while (first < this.width && isZeroLimb(this.column(first))) first++;
    let used = min(this.width - HEADROOM - 1, this.width - first);
    while (used > 0 && isZeroLimb(this.column(first + used - 1))) used--;
    for (let k = 0; k < used; k++) into.setLimb(k, this.column(first + k));
    into.used = used;
    into.exponent = used === 0 ? 0 : this.exponent - first;
  }

  /** into = value·2^shift. Returns whether that is exact, which it is unless the parts differ widely in size. */
  convert(into: Long, value: Pair, shift: i32): bool {
    const size = max(abs(re(value)), abs(im(value)));
    into.used = 0;
    into.exponent = 0;
    if (!(size > 0 && size < Infinity)) return size === 0;
    const exponent = <i32>Math.floor((logOf(size) + shift) / LIMB_BITS);
    this.begin(exponent);
    let rest = timesPowerOfTwo(value, shift - LIMB_BITS * exponent);
    const isWhole = (re(rest) !== 0 || re(value) === 0) && (im(rest) !== 0 || im(value) === 0);
    for (let k = HEADROOM; k < this.limbs + HEADROOM - 1 && !isZeroLimb(rest); k++) {
      const limb = f64x2.nearest(rest);
      store<v128>(this.columns + ((<usize>k) << 4), limb);
      rest = scaled(minus(rest, limb), BASE);
    }
    this.finish(into);
    return isWhole && isZeroLimb(rest);
  }

  /** into = 1/divisor, by long division, for a real divisor of one limb. */
  invertLimb(into: Long, divisor: Long): void {
    const by = re(divisor.limb(0));
    this.begin(-divisor.exponent);
    let rest: f64 = 1;
    for (let k = HEADROOM; k < this.width; k++) {
      const digit = Math.round(rest / by);
      store<f64>(this.columns + ((<usize>k) << 4), digit);
      rest = (rest - digit * by) * BASE;
    }
    this.finish(into);
  }

  @inline
  private column(k: i32): Pair {
    return load<v128>(this.columns + ((<usize>k) << 4));
  }

  private carry(): void {
    let carry = zero();
    for (let k = this.width - 1; k > 0; k--) {
      const total = plus(this.column(k), carry);
      carry = f64x2.nearest(scaled(total, 1 / BASE));
      store<v128>(this.columns + ((<usize>k) << 4), minus(total, scaled(carry, BASE)));
    }
    store<v128>(this.columns, plus(this.column(0), carry));
    this.load = 1;
  }
}
