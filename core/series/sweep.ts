// The recurrence in doubles, for a run of orders at a time. Nearly all time is spent here, so the inner loops call nothing.
import { Ball, ballAt } from "../numbers/ball";
import { lanewise, minus, pair, plus, scaled, sizeOf, timesI, zero } from "../numbers/pair";
import { PRODUCT_BYTES, Product } from "./combination";
import { Coupling } from "./coupling";
import { EQUATION_BYTES, Equation } from "./equation";
import { Drive } from "./order";
import { Recurrence } from "./recurrence";
import { amountOf, Rough, roughAt } from "./shadows";
import { Term, Terms } from "./terms";

/** A sweep without shadows takes a multiple of this many orders. */
export const SWEEP = 4;

export class Sweep {
  private readonly terms: Terms;
  private readonly coupling: Coupling | null;
  /** The plain sums are wanted: they are a quotient's terms, or what a `Coupling` starts from. */
  private readonly isSum: bool;

  constructor(
    private readonly recurrence: Recurrence,
    private readonly drive: Drive,
  ) {
    const isTriangular = recurrence.matrix.isTriangular;
    this.terms = recurrence.series.terms;
    this.coupling = isTriangular || !recurrence.isPlain ? null : new Coupling(recurrence);
    this.isSum = recurrence.isQuotient || !isTriangular;
  }

  /** The way to the next level, or 0. */
  private get upperOffset(): isize {
    return this.drive.hasUpper ? this.recurrence.series.levelOffset : 0;
  }

  /** The orders `from` to `to`, with shadows. `firstBase` is the term of column 0 at the first. */
  withShadows(firstBase: Term, from: i32, to: i32): void {
    const recurrence = this.recurrence;
    const coupling = this.coupling;
    const upperOffset = this.upperOffset;
    for (let n = from, base = firstBase; n <= to; n++, base += this.terms.stride) {
      for (let at = recurrence.equations; at < recurrence.equationsEnd; at += EQUATION_BYTES)
        this.shadowedTerm(changetype<Equation>(at), base, n, upperOffset);
      if (coupling) coupling.solveWithShadows(base, n, upperOffset);
    }
  }

  /** The same for the values alone. */
  valuesOnly(firstBase: Term, from: i32, to: i32): void {
    const recurrence = this.recurrence;
    const stride = this.terms.stride;
    const lastBase = firstBase + stride * (to - from);
    for (let at = recurrence.equations; at < recurrence.equationsEnd; at += EQUATION_BYTES) {
      const equation = changetype<Equation>(at);
      sumInputs(equation, this.drive.hasInputs ? equation.end : equation.inputs, firstBase, lastBase, stride);
      const last = this.drive.hasSource ? min(to, equation.sourceFrom + equation.sourceLength - 1) : 0;
      for (let n = max(from, equation.sourceFrom); n <= last; n++) {
        const slope = firstBase + stride * (n - from) + equation.slopeOffset;
        store<v128>(slope, plus(load<v128>(slope), sourceAt(equation, n).high));
      }
    }
    const coupling = this.coupling;
    if (!coupling) this.plainOrders(firstBase, from, lastBase);
    for (let n = from, base = firstBase; coupling && n <= to; n++, base += stride) {
      this.plainOrders(base, n, base);
      coupling.solveValues(base, n, this.upperOffset);
    }
  }

  private plainOrders(firstBase: Term, from: i32, lastBase: Term): void {
    const stride = this.terms.stride;
    const upperOffset = this.upperOffset;
    const isSum = this.isSum;
    const equations = this.recurrence.equations;
    const equationsEnd = this.recurrence.equationsEnd;
    for (let n = <f64>from, base = firstBase; base <= lastBase; n++, base += stride) {
      for (let at = equations; at < equationsEnd; at += EQUATION_BYTES) {
        const equation = changetype<Equation>(at);
        const slope = base + equation.slopeOffset;
        const end = equation.inputs;
        let sum = load<v128>(slope);
        if (equation.isReal) {
          for (let p = equation.first; p < end; p += PRODUCT_BYTES)
            sum = plus(sum, lanewise(v128.load64_splat(p), load<v128>(base + changetype<Product>(p).offset)));
        } else {
          let across = zero();
          for (let p = equation.first; p < end; p += PRODUCT_BYTES) {
            const value = load<v128>(base + changetype<Product>(p).offset);
            sum = plus(sum, lanewise(v128.load64_splat(p), value));
            across = plus(across, lanewise(v128.load64_splat(p, 8), value));
          }
          sum = plus(sum, timesI(across));
        }
        if (!isSum) {
          const term = base + equation.termOffset;
          const upper = upperOffset ? load<v128>(term + upperOffset) : zero();
          const value = scaled(minus(sum, upper), 1 / (equation.roughBase + n));
          store<v128>(term, value);
          if (equation.hasResidue) sum = plus(scaled(value, equation.exponent + n), upper);
        }
        store<v128>(slope, sum);
      }
    }
  }

  @inline
  private shadowedTerm(equation: Equation, base: Term, n: i32, upperOffset: isize): void {
    const terms = this.terms;
    const sum = terms.shadowed;
    const span = equation.spanAt(n);
    sum.set(span.first, this.drive.hasInputs ? span.end : equation.inputs, base, equation.isReal);
    let value = sum.value;
    let bounds = sum.bounds;
    let peak = sum.peak;
    if (this.drive.hasSource && equation.hasSourceAt(n)) {
      const source = sourceAt(equation, n);
      value = plus(value, source.high);
      const share = pair(source.size, source.radius * terms.perUnit);
      bounds = plus(bounds, share);
      peak = f64x2.pmax(peak, share);
    }
    const slope = roughAt(base + equation.slopeOffset);
    if (this.isSum) {
      const amount = amountOf(bounds, peak, terms.spreads);
      terms.noise.apply(slope, amount, sum.shadow0, sum.shadow1, sum.shadow2, sum.shadow3);
      slope.value = value;
      slope.size = sizeOf(value);
      return;
    }
    const term = roughAt(base + equation.termOffset);
    const upper = roughAt(changetype<usize>(term) + upperOffset);
    const inverse = 1 / (equation.roughBase + n);
    const quotient = scaled(upperOffset ? minus(value, upper.value) : value, inverse);
    const size = sizeOf(quotient);
    // An error in the base acts like one in the sum.
    const ofBase = scaled(equation.baseBounds, size);
    const amount = amountOf(plus(bounds, ofBase), f64x2.pmax(peak, ofBase), terms.spreads);
    terms.noise.apply(slope, amount, sum.shadow0, sum.shadow1, sum.shadow2, sum.shadow3);
    const factor = f64x2.splat(inverse);
    if (upperOffset) {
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
    slope.value = value;
    for (let lane: usize = 0; equation.hasResidue && lane < offsetof<Rough>("size"); lane += 16) {
      const own = scaled(load<v128>(changetype<usize>(term) + lane), equation.exponent + n);
      const above = upperOffset ? load<v128>(changetype<usize>(upper) + lane) : zero();
      store<v128>(changetype<usize>(slope) + lane, plus(own, above));
    }
    slope.size = sizeOf(slope.value);
  }
}

function sourceAt(equation: Equation, order: i32): Ball {
  return ballAt(equation.source + offsetof<Ball>() * (order - equation.sourceFrom));
}

/** What the earlier blocks bring is known in advance, so several orders share the work of reading each product. */
function sumInputs(equation: Equation, end: usize, firstBase: Term, lastBase: Term, stride: usize): void {
  for (let base = firstBase; base <= lastBase; base += SWEEP * stride) {
    let a = zero();
    let b = zero();
    let c = zero();
    let d = zero();
    if (equation.isReal) {
      for (let p = equation.inputs; p < end; p += PRODUCT_BYTES) {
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
      for (let p = equation.inputs; p < end; p += PRODUCT_BYTES) {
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
    const slope = base + equation.slopeOffset;
    store<v128>(slope, a);
    store<v128>(slope + stride, b);
    store<v128>(slope + 2 * stride, c);
    store<v128>(slope + 3 * stride, d);
  }
}
