// The recurrence in doubles, for a run of orders at a time. Nearly all time is spent here, so the inner loops call nothing.
import { Ball, ballAt } from "../numbers/ball";
import { lanewise, minus, Pair, pair, plus, scaled, sizeOf, timesI, zero } from "../numbers/pair";
import { PRODUCT_BYTES, Product } from "./combination";
import { Coupling } from "./coupling";
import { ShadowedSum } from "./products";
import { amountOf, Noise, roughAt } from "./shadows";
import { Term } from "./terms";

/** One equation:  slope = Σ products + source + residue·term,   term = (Σ products + source − upper)/(base + n). */
@unmanaged
export class Plan {
  /** The size and the radius of `base`, in the units of a product's bounds. */
  baseBounds: Pair;
  base: f64;
  residue: f64;
  /** The products with earlier blocks, and from `own` on those with the block's own terms. */
  first: usize;
  own: usize;
  end: usize;
  termOffset: isize;
  /** The same as that of the term where the plain sum is wanted: for a quotient, or for a `Coupling`. */
  slopeOffset: isize;
  /** Balls, the first of which acts at the order `sourceFrom`. */
  source: usize;
  sourceFrom: i32;
  sourceLength: i32;
  isReal: bool;
}

export const PLAN_BYTES: usize = 80;

/** A sweep without shadows takes a multiple of this many orders. */
export const SWEEP = 4;

export class Sweep {
  plans: usize = 0;
  plansEnd: usize = 0;
  stride: usize = 0;
  /** The way to the next level, or 0. */
  upperOffset: isize = 0;
  spreads: Pair = f64x2(0, 0);
  perUnit: f64 = 0;
  /** Room for one sum. */
  sum: ShadowedSum = changetype<ShadowedSum>(0);
  coupling: Coupling | null = null;

  /** The orders `from` to `to`, with shadows. `firstBase` is the term of column 0 at the first. */
  withShadows(firstBase: Term, from: i32, to: i32, noise: Noise): void {
    const coupling = this.coupling;
    if (!coupling) {
      this.shadowedOrders(firstBase, from, to, noise);
      return;
    }
    for (let n = from, base = firstBase; n <= to; n++, base += this.stride) {
      this.shadowedOrders(base, n, n, noise);
      coupling.solveValues(base, n, this.upperOffset);
      coupling.solveShadows(base, n, this.upperOffset, noise, this.spreads, this.perUnit);
    }
  }

  /** The same for the values alone. */
  valuesOnly(firstBase: Term, from: i32, to: i32): void {
    const stride = this.stride;
    const lastBase = firstBase + stride * (to - from);
    for (let at = this.plans; at < this.plansEnd; at += PLAN_BYTES) {
      const plan = changetype<Plan>(at);
      sumInputs(plan, firstBase, lastBase, stride);
      for (let n = max(from, plan.sourceFrom); n <= to && n < plan.sourceFrom + plan.sourceLength; n++) {
        const slope = firstBase + stride * (n - from) + plan.slopeOffset;
        store<v128>(
          slope,
          plus(load<v128>(slope), ballAt(plan.source + offsetof<Ball>() * (n - plan.sourceFrom)).high),
        );
      }
    }
    const coupling = this.coupling;
    if (!coupling) this.plainOrders(firstBase, from, lastBase);
    for (let n = from, base = firstBase; coupling && n <= to; n++, base += stride) {
      this.plainOrders(base, n, base);
      coupling.solveValues(base, n, this.upperOffset);
    }
  }

  private shadowedOrders(firstBase: Term, from: i32, to: i32, noise: Noise): void {
    for (let n = from, base = firstBase; n <= to; n++, base += this.stride)
      for (let at = this.plans; at < this.plansEnd; at += PLAN_BYTES)
        this.shadowedTerm(changetype<Plan>(at), base, n, noise);
  }

  private plainOrders(firstBase: Term, from: i32, lastBase: Term): void {
    const stride = this.stride;
    const upperOffset = this.upperOffset;
    const plans = this.plans;
    const plansEnd = this.plansEnd;
    for (let n = <f64>from, base = firstBase; base <= lastBase; n++, base += stride) {
      for (let at = plans; at < plansEnd; at += PLAN_BYTES) {
        const plan = changetype<Plan>(at);
        const slope = base + plan.slopeOffset;
        const term = base + plan.termOffset;
        const end = plan.end;
        let sum = load<v128>(slope);
        if (plan.isReal) {
          for (let p = plan.own; p < end; p += PRODUCT_BYTES)
            sum = plus(sum, lanewise(v128.load64_splat(p), load<v128>(base + changetype<Product>(p).offset)));
        } else {
          let across = zero();
          for (let p = plan.own; p < end; p += PRODUCT_BYTES) {
            const coefficient = load<v128>(p);
            const value = load<v128>(base + changetype<Product>(p).offset);
            sum = plus(sum, lanewise(v128.shuffle<f64>(coefficient, coefficient, 0, 0), value));
            across = plus(across, lanewise(v128.shuffle<f64>(coefficient, coefficient, 1, 1), value));
          }
          sum = plus(sum, timesI(across));
        }
        if (slope !== term) {
          const value = scaled(upperOffset ? minus(sum, load<v128>(term + upperOffset)) : sum, 1 / (plan.base + n));
          store<v128>(term, value);
          if (plan.residue !== 0) sum = plus(sum, scaled(value, plan.residue));
        }
        store<v128>(slope, sum);
      }
    }
  }

  @inline
  private shadowedTerm(plan: Plan, base: Term, n: i32, noise: Noise): void {
    const sum = this.sum;
    sum.set(plan.first, plan.end, base, plan.isReal);
    let value = sum.value;
    let bounds = sum.bounds;
    let peak = sum.peak;
    if (<u32>(n - plan.sourceFrom) < <u32>plan.sourceLength) {
      const source = ballAt(plan.source + offsetof<Ball>() * (n - plan.sourceFrom));
      value = plus(value, source.high);
      const share = pair(source.size, source.radius * this.perUnit);
      bounds = plus(bounds, share);
      peak = f64x2.pmax(peak, share);
    }
    const slope = roughAt(base + plan.slopeOffset);
    const term = roughAt(base + plan.termOffset);
    const isSum = plan.slopeOffset === plan.termOffset;
    const inverse = isSum ? 1 : 1 / (plan.base + n);
    const upper = roughAt(changetype<usize>(term) + this.upperOffset);
    const hasUpper = this.upperOffset !== 0 && !isSum;
    const quotient = scaled(hasUpper ? minus(value, upper.value) : value, inverse);
    const size = sizeOf(quotient);
    // An error in the base acts like one in the sum.
    const ofBase = scaled(plan.baseBounds, size);
    const amount = amountOf(plus(bounds, ofBase), f64x2.pmax(peak, ofBase), this.spreads);
    noise.apply(slope, amount, sum.shadow0, sum.shadow1, sum.shadow2, sum.shadow3);
    const factor = f64x2.splat(inverse);
    if (hasUpper) {
      term.setShadows(
        lanewise(factor, minus(slope.shadow0, upper.shadow0)),
        lanewise(factor, minus(slope.shadow1, upper.shadow1)),
        lanewise(factor, minus(slope.shadow2, upper.shadow2)),
        lanewise(factor, minus(slope.shadow3, upper.shadow3)),
      );
    } else {
      term.setShadows(
        lanewise(factor, slope.shadow0),
        lanewise(factor, slope.shadow1),
        lanewise(factor, slope.shadow2),
        lanewise(factor, slope.shadow3),
      );
    }
    term.value = quotient;
    term.size = size;
    if (plan.residue !== 0) {
      const residue = f64x2.splat(plan.residue);
      value = plus(value, lanewise(residue, quotient));
      slope.setShadows(
        plus(slope.shadow0, lanewise(residue, term.shadow0)),
        plus(slope.shadow1, lanewise(residue, term.shadow1)),
        plus(slope.shadow2, lanewise(residue, term.shadow2)),
        plus(slope.shadow3, lanewise(residue, term.shadow3)),
      );
    }
    slope.value = value;
    slope.size = sizeOf(value);
  }
}

/** What the earlier blocks bring is known in advance, so several orders share the work of reading each product. */
function sumInputs(plan: Plan, firstBase: Term, lastBase: Term, stride: usize): void {
  const end = plan.own;
  for (let base = firstBase; base <= lastBase; base += SWEEP * stride) {
    let a = zero();
    let b = zero();
    let c = zero();
    let d = zero();
    if (plan.isReal) {
      for (let p = plan.first; p < end; p += PRODUCT_BYTES) {
        const term = base + changetype<Product>(p).offset;
        const along = v128.load64_splat(p);
        a = plus(a, lanewise(along, load<v128>(term)));
        b = plus(b, lanewise(along, load<v128>(term + stride)));
        c = plus(c, lanewise(along, load<v128>(term + 2 * stride)));
        d = plus(d, lanewise(along, load<v128>(term + 3 * stride)));
      }
    } else {
      let e = zero();
      let f = zero();
      let g = zero();
      let h = zero();
      for (let p = plan.first; p < end; p += PRODUCT_BYTES) {
        const term = base + changetype<Product>(p).offset;
        const along = v128.load64_splat(p);
        const across = v128.load64_splat(p, 8);
        let value = load<v128>(term);
        a = plus(a, lanewise(along, value));
        e = plus(e, lanewise(across, value));
        value = load<v128>(term + stride);
        b = plus(b, lanewise(along, value));
        f = plus(f, lanewise(across, value));
        value = load<v128>(term + 2 * stride);
        c = plus(c, lanewise(along, value));
        g = plus(g, lanewise(across, value));
        value = load<v128>(term + 3 * stride);
        d = plus(d, lanewise(along, value));
        h = plus(h, lanewise(across, value));
      }
      a = plus(a, timesI(e));
      b = plus(b, timesI(f));
      c = plus(c, timesI(g));
      d = plus(d, timesI(h));
    }
    const slope = base + plan.slopeOffset;
    store<v128>(slope, a);
    store<v128>(slope + stride, b);
    store<v128>(slope + 2 * stride, c);
    store<v128>(slope + 3 * stride, d);
  }
}
