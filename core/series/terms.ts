// The terms of series and the values along a path, with the one tuned kernel: a sum of products.
import { take } from "../arena";
import { ballAt, DOUBLE_BITS, DOUBLE_UNIT, SMALLEST_RADIUS } from "../numbers/ball";
import { Field, Kind, Num } from "../numbers/field";
import { longAt } from "../numbers/limbs";
import { logOf, powerOfTwo } from "../numbers/magnitude";
import { lanewise, Pair, pair, plus, re, sizeOf, timesI, zero } from "../numbers/pair";
import {
  BOUND_SPREAD,
  COEFFICIENT_SPREAD,
  HEAVY_LOSS,
  INDEPENDENT_STEPS,
  LEAST_ROUNDINGS,
  LONG_SAFETY,
  ROUNDING_SPREAD,
  SAFETY,
  WIDE_SHARE,
} from "../tuning";
import { Combination, PRODUCT_BYTES, Product } from "./combination";
import { sumInLong, sumInWide } from "./precise-sums";
import { ShadowedSum } from "./products";
import { amountOf, Noise, ROUGH_BYTES, roughAt } from "./shadows";

/** The address of a term. */
export type Term = usize;

export class Terms {
  readonly stride: usize;
  /** Whether new terms get shadows. Those of late terms are too small to matter. */
  withShadows: bool = true;
  /** Multiply-adds in doubles, or their worth. */
  work: f64 = 0;
  /** Those taken so far, and those of the route. */
  steps: i32 = 0;
  plannedSteps: f64 = 0;
  /** Derivatives are wanted, whose errors begin one order later. */
  hasDerivatives: bool = false;
  /** Of an error's modulus, what is expected in one part. */
  share: f64 = 1;
  /** Until `setPrecise`, a long sum may err by 2 to this power, so that small terms take fewer limbs. */
  negligible: f64 = -Infinity;
  private isPrecise: bool = false;
  /** By which a sum's sizes and radii disturb it. */
  spreads: Pair = f64x2(0, 0);
  /** Room for one sum. */
  readonly shadowed: ShadowedSum = changetype<ShadowedSum>(take(offsetof<ShadowedSum>()));
  private readonly spare: Num;
  private readonly productCost: f64;
  /** Shadows and errors are in units of 2^−unitBits. */
  readonly unitBits: i32;
  readonly perUnit: f64;

  /**
   * The tolerance is 2^−bits, and may be coarser than the arithmetic. The unit of the shadows is `headroom` bits coarser
   * still, which leaves them that much more room to grow within doubles.
   */
  constructor(
    readonly m: Field,
    readonly bits: i32,
    readonly headroom: i32,
    readonly noise: Noise,
  ) {
    this.stride = ROUGH_BYTES + (m.kind === Kind.Double ? 0 : m.bytes);
    this.spare = m.room();
    this.productCost = m.isLong ? 20 + (m.bits * m.bits) / 3000 : 8;
    this.unitBits = bits - headroom;
    this.perUnit = powerOfTwo(bits - headroom);
    noise.restart();
    this.setPrecise(true);
  }

  /** Small terms of a series in double-double need only doubles. */
  setPrecise(isPrecise: bool): void {
    const m = this.m;
    this.isPrecise = m.isLong || (isPrecise && m.kind === Kind.Wide);
    const unit = powerOfTwo(this.unitBits - (this.isPrecise ? m.bits : DOUBLE_BITS));
    this.spreads = pair(ROUNDING_SPREAD * unit, COEFFICIENT_SPREAD);
    this.negligible = -Infinity;
  }

  /** Undoes what the end of a series saves. */
  @inline
  restorePrecision(): void {
    this.withShadows = true;
    if (this.m.kind !== Kind.Double) this.setPrecise(true);
  }

  combination(capacity: i32): Combination {
    return new Combination(this, capacity);
  }

  zeros(count: i32 = 1): Term {
    const list = take(this.stride * <usize>count);
    for (let k = 0; k < count; k++) this.clear(this.at(list, k));
    return list;
  }

  @inline
  at(list: Term, index: i32): Term {
    return list + <usize>(<isize>this.stride * index);
  }

  @inline
  clear(term: Term): void {
    roughAt(term).value = zero();
    roughAt(term).size = 0;
    roughAt(term).setShadows(zero(), zero(), zero(), zero());
    if (this.m.kind !== Kind.Double) this.m.clear(term + ROUGH_BYTES);
  }

  copy(into: Term, from: Term): void {
    for (let at: usize = 0; at < ROUGH_BYTES; at += 16) store<v128>(into + at, load<v128>(from + at));
    if (this.m.kind !== Kind.Double) this.m.copy(into + ROUGH_BYTES, from + ROUGH_BYTES);
  }

  /** The centre, without shadows. */
  setExact(into: Term, value: Num): void {
    const m = this.m;
    this.clear(into);
    if (m.kind !== Kind.Double) m.copy(into + ROUGH_BYTES, m.centre(value));
    this.setRough(into, m.rough(value));
  }

  /** into += value, whose radius goes to the shadows. */
  add(into: Term, value: Num): void {
    const m = this.m;
    const before = roughAt(into).size;
    if (m.kind === Kind.Double) {
      this.setRough(into, plus(roughAt(into).value, m.rough(value)));
    } else {
      m.setSum(into + ROUGH_BYTES, into + ROUGH_BYTES, value, 1);
      m.setLogRadius(into + ROUGH_BYTES, -Infinity);
      this.setRough(into, m.rough(into + ROUGH_BYTES));
    }
    const radius = m.isLong ? powerOfTwo(m.logRadius(value) + this.unitBits) : ballAt(value).radius * this.perUnit;
    this.disturb(into, re(this.spreads) * (before + roughAt(into).size) + BOUND_SPREAD * radius);
  }

  /** The centre, as an exact number. */
  valueOf(term: Term): Num {
    return this.m.kind === Kind.Double ? this.m.ofPair(roughAt(term).value) : this.m.centre(term + ROUGH_BYTES);
  }

  @inline
  logSize(term: Term): f64 {
    return this.m.isLong ? longAt(term + ROUGH_BYTES).logSize : logOf(roughAt(term).size);
  }

  /** Gives a term that has only its value in doubles all else, with no shadows. */
  @inline
  complete(term: Term): void {
    const rough = roughAt(term);
    rough.size = sizeOf(rough.value);
    rough.setShadows(zero(), zero(), zero(), zero());
    if (this.m.kind !== Kind.Double) this.m.set(term + ROUGH_BYTES, rough.value, 0);
  }

  spreadOf(term: Term): f64 {
    return roughAt(term).spread;
  }

  /** A bound on the error of each part, in the shadows' unit. */
  errorOf(term: Term): f64 {
    const spread = roughAt(term).spread;
    const safety = this.m.isLong
      ? LONG_SAFETY
      : spread > HEAVY_LOSS * roughAt(term).size
        ? 2 * SAFETY
        : SAFETY * (this.m.kind === Kind.Wide ? WIDE_SHARE : this.share);
    const least = this.m.kind === Kind.Double ? LEAST_ROUNDINGS * roughAt(term).size : 0;
    return least + safety * spread * (this.steps > INDEPENDENT_STEPS ? Math.sqrt(this.steps / INDEPENDENT_STEPS) : 1);
  }

  /** By how many bits the term exceeds its error. */
  significance(term: Term): f64 {
    const size = this.logSize(term);
    return size === -Infinity ? size : size + this.unitBits - logOf(this.errorOf(term));
  }

  /** `amount` is in the shadows' unit. */
  disturb(term: Term, amount: f64): void {
    const rough = roughAt(term);
    this.noise.apply(rough, amount, rough.shadow0, rough.shadow1, rough.shadow2, rough.shadow3);
  }

  /** Keeps a value that underflows from passing for an exact 0. */
  guardUnderflow(term: Term): void {
    const floor = SMALLEST_RADIUS * (this.m.isLong ? 1 : this.perUnit);
    const spread = roughAt(term).roughSpread;
    if (spread < floor && (spread > 0 || this.logSize(term) > -Infinity)) this.disturb(term, floor);
  }

  /** into = the whole combination, whose offsets are addresses. */
  combine(into: Term, combination: Combination): void {
    this.sum(into, combination, 0, combination.count, 0);
  }

  /** into = the products `from` to `to` − 1. It may be one of the terms. */
  sum(into: Term, combination: Combination, from: i32, to: i32, base: usize): void {
    this.sumProducts(into, combination.addressOf(from), combination.addressOf(to), base, combination.isReal);
  }

  /** The same for the products at the addresses from `first` to short of `end`. */
  sumProducts(into: Term, first: usize, end: usize, base: usize, isReal: bool): void {
    if (this.m.isLong) sumInLong(this.m, this.spare, first, end, base + ROUGH_BYTES, this.negligible);
    else if (this.isPrecise) sumInWide(this.spare, first, end, base + ROUGH_BYTES);
    if (!this.withShadows) this.sumValues(into, first, end, base, isReal);
    else this.sumWithShadows(into, first, end, base, isReal);
    if (this.m.kind !== Kind.Double) this.settle(into);
  }

  /** The same to the last product, where the terms before the product `split` have only their values in doubles. */
  sumWithTail(into: Term, combination: Combination, from: i32, split: i32, base: usize): void {
    this.sumValues(into, combination.addressOf(from), combination.addressOf(split), base, combination.isReal);
    const tail = roughAt(into).value;
    this.sum(into, combination, split, combination.count, base);
    if (this.m.kind === Kind.Wide) {
      this.m.set(this.spare, tail, 0);
      this.m.setSum(into + ROUGH_BYTES, into + ROUGH_BYTES, this.spare, 1);
    }
    this.setRough(into, plus(roughAt(into).value, tail));
    this.disturb(into, DOUBLE_UNIT * this.perUnit * sizeOf(tail));
  }

  charge(products: i32): void {
    this.work += products * (this.m.kind === Kind.Double ? 1 : this.productCost);
  }

  /** 1/n */
  inverseOf(n: i32): Num {
    return this.m.constants.inverseOf(this.m, n);
  }

  @inline
  private setRough(term: Term, value: Pair): void {
    roughAt(term).value = value;
    roughAt(term).size = sizeOf(value);
  }

  /** Makes the rough and the precise value of a new term agree. */
  settle(term: Term): void {
    if (!this.isPrecise) {
      ballAt(term + ROUGH_BYTES).set(roughAt(term).value, zero(), 0);
      return;
    }
    this.m.copy(term + ROUGH_BYTES, this.spare);
    this.setRough(term, this.m.rough(this.spare));
  }

  @inline
  private sumValues(into: Term, first: usize, end: usize, base: usize, isReal: bool): void {
    let along = zero();
    if (isReal) {
      for (let at = first; at < end; at += PRODUCT_BYTES)
        along = plus(along, lanewise(v128.load64_splat(at), load<v128>(base + changetype<Product>(at).offset)));
    } else {
      let across = zero();
      for (let at = first; at < end; at += PRODUCT_BYTES) {
        const value = load<v128>(base + changetype<Product>(at).offset);
        along = plus(along, lanewise(v128.load64_splat(at), value));
        across = plus(across, lanewise(v128.load64_splat(at, 8), value));
      }
      along = plus(along, timesI(across));
    }
    this.setRough(into, along);
    roughAt(into).setShadows(zero(), zero(), zero(), zero());
  }

  private sumWithShadows(into: Term, first: usize, end: usize, base: usize, isReal: bool): void {
    const sum = this.shadowed;
    sum.set(first, end, base, isReal);
    this.setRough(into, sum.value);
    const amount = amountOf(sum.bounds, sum.peak, this.spreads);
    this.noise.apply(roughAt(into), amount, sum.shadow0, sum.shadow1, sum.shadow2, sum.shadow3);
  }
}
