// One polynomial for each function, with one error, across an interval of the real axis.
import { take, zeroList } from "../arena";
import { DOUBLE_UNIT } from "../numbers/ball";
import { powerOfTwo } from "../numbers/magnitude";
import { lanewise, minus, Pair, pair, plus, re, scaled, zero } from "../numbers/pair";
import { Series } from "../series/series";
import { roughAt } from "../series/shadows";
import { Goal } from "./goal";

/** Functions are summed this many at a time, to keep the processor busy. */
const GROUP = 4;

export class Interval {
  readonly errors: StaticArray<Pair>;
  readonly floors: StaticArray<f64>;
  /** Every point meets the goal, so that none needs a check. */
  isSure: bool = false;
  /** The values of the last point. */
  readonly values: usize;
  private length: i32 = 0;
  private readonly width: i32;
  private readonly coefficients: usize;

  constructor(
    readonly count: i32,
    capacity: i32,
  ) {
    const width = (count + GROUP - 1) & -GROUP;
    this.width = width;
    this.errors = zeroList<Pair>(count);
    this.floors = zeroList<f64>(count);
    this.values = take(16 * width);
    this.coefficients = take(16 * width * capacity);
  }

  /** Takes the functions `columns` of a series whose τ runs from −1 to 1. A column of −1 diverges everywhere. */
  fill(series: Series, columns: i32[], isReal: StaticArray<bool>): void {
    const terms = series.terms;
    const tolerance = powerOfTwo(-terms.unitBits);
    this.length = 1;
    for (let k = 0; k < this.count; k++) {
      if (columns[k] < 0) continue;
      const track = series.track(0, columns[k]);
      const keep = pair(1, isReal[columns[k]] ? 0 : 1);
      let shared = track.tail;
      let sizes = zero();
      for (let n = 0; n <= track.last; n++) {
        const term = series.term(0, columns[k], n);
        if (n <= track.completed) shared += terms.errorOf(term);
        // Horner's rule and τ round the term of order n about 3n + 2 times.
        sizes = plus(sizes, scaled(f64x2.abs(roughAt(term).value), 3 * n + 2));
      }
      const errors = plus(f64x2.splat(shared * tolerance), scaled(sizes, DOUBLE_UNIT));
      let last = track.last;
      for (let dropped = zero(); last > 0; last--) {
        const size = lanewise(keep, f64x2.abs(roughAt(series.term(0, columns[k], last)).value));
        dropped = plus(dropped, size);
        const room = minus(scaled(errors, 0.125), dropped);
        if (re(room) < 0 || f64x2.extract_lane(room, 1) < 0) break;
      }
      this.errors[k] = lanewise(keep, scaled(errors, 1.125));
      this.length = max(this.length, last + 1);
    }
    for (let n = 0; n < this.length; n++) {
      for (let k = 0; k < this.width; k++) {
        const column = k < this.count ? columns[k] : -1;
        let value = n === 0 && column < 0 ? pair(Infinity, 0) : zero();
        if (column >= 0 && n <= series.track(0, column).last) value = roughAt(series.term(0, column, n)).value;
        this.setCoefficient(n, k, column >= 0 && isReal[column] ? pair(re(value), 0) : value);
      }
    }
  }

  /** Sets `values`. */
  @inline
  evaluate(tau: f64): void {
    const factor = f64x2.splat(tau);
    const stride = (<usize>this.width) << 4;
    for (let group: usize = 0; group < stride; group += 16 * GROUP) {
      const first = this.coefficients + group;
      let a = zero();
      let b = zero();
      let c = zero();
      let d = zero();
      for (let at = first + stride * this.length; at > first; ) {
        at -= stride;
        a = plus(lanewise(a, factor), load<v128>(at));
        b = plus(lanewise(b, factor), load<v128>(at, 16));
        c = plus(lanewise(c, factor), load<v128>(at, 32));
        d = plus(lanewise(d, factor), load<v128>(at, 48));
      }
      store<v128>(this.values + group, a);
      store<v128>(this.values + group, b, 16);
      store<v128>(this.values + group, c, 32);
      store<v128>(this.values + group, d, 48);
    }
  }

  /** That of `values`. */
  excess(goal: Goal): f64 {
    let worst: f64 = 0;
    for (let k = 0; k < this.count; k++)
      worst = max(worst, goal.excess(load<v128>(this.values + 16 * k), this.errors[k], this.floors[k]));
    return worst;
  }

  /** Decides `isSure`, and returns the largest excess of the middle and the ends. */
  judge(goal: Goal): f64 {
    for (let k = 0; k < this.count; k++) {
      let least = f64x2.abs(this.coefficient(0, k));
      for (let n = 1; n < this.length; n++) least = minus(least, f64x2.abs(this.coefficient(n, k)));
      store<v128>(this.values + 16 * k, f64x2.pmax(least, zero()));
    }
    this.isSure = this.excess(goal.strict) <= 1;
    let worst: f64 = 0;
    for (let tau: f64 = -1; tau <= 1 && !this.isSure; tau++) {
      this.evaluate(tau);
      worst = max(worst, this.excess(goal));
    }
    return worst;
  }

  private coefficient(order: i32, k: i32): Pair {
    return load<v128>(this.coefficients + 16 * (order * this.width + k));
  }

  private setCoefficient(order: i32, k: i32, value: Pair): void {
    store<v128>(this.coefficients + 16 * (order * this.width + k), value);
  }
}
