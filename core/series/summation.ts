// From series to values: at a point, or in the limit τ → 0.
import { mark, release, zeroList } from "../arena";
import { exp } from "../numbers/elementary";
import { Num } from "../numbers/field";
import { logOf, powerOfTwo } from "../numbers/magnitude";
import { im, modulus, re } from "../numbers/pair";
import { BOUND_SPREAD, SIGNIFICANT } from "../tuning";
import { Combination } from "./combination";
import { Series } from "./series";
import { Term, Terms } from "./terms";

/** The functions at one point and, if asked for, their derivatives after them. */
export class Solution {
  readonly values: Term;
  readonly isDivergent: StaticArray<bool>;

  constructor(
    private readonly terms: Terms,
    readonly size: i32,
    readonly hasDerivatives: bool,
  ) {
    const count = hasDerivatives ? 2 * size : size;
    this.values = terms.zeros(count);
    this.isDivergent = zeroList<bool>(count);
  }

  @inline
  at(index: i32): Term {
    return this.terms.at(this.values, index);
  }

  /** Gives one function all that another has. */
  copy(into: i32, from: i32): void {
    for (let k = 0; k < this.isDivergent.length; k += this.size) {
      this.terms.copy(this.at(k + into), this.at(k + from));
      this.isDivergent[k + into] = this.isDivergent[k + from];
    }
  }
}

/** 1, τ, τ², …, the highest first, so that the smallest products are added first. */
export function powersOf(terms: Terms, tau: Num, count: i32): Combination {
  const m = terms.m;
  const powers = terms.combination(count);
  powers.count = count;
  for (let n = 0, power = m.one; n < count; n++) {
    powers.set(count - 1 - n, power, terms.stride * n);
    if (tau !== m.one) power = m.mul(power, tau);
  }
  return powers;
}

/** A value of τ other than 0. The logarithm is that of τ times a constant, which the series has taken out. */
export class Summation {
  /** Only the imaginary part is wanted, of series whose terms are real. */
  isImaginary: bool = false;
  private readonly terms: Terms;
  private readonly weights: Num[] = [];
  private readonly logTau: f64;

  /** `powers` is from `powersOf`, and as long as any of the series. */
  constructor(
    private readonly series: Series[],
    private readonly tau: Num,
    private readonly logarithm: Num,
    private readonly powers: Combination,
  ) {
    const terms = series[0].terms;
    const m = terms.m;
    this.terms = terms;
    this.logTau = tau === m.one ? 0 : logOf(modulus(m.rough(tau)));
    for (let k = 0; k < series.length; k++)
      this.weights.push(m.isZero(series[k].power) ? m.one : exp(m, m.mul(series[k].power, logarithm)));
  }

  /** The values, and the derivatives with respect to the variable. */
  writeAll(into: Solution, withDerivatives: bool): void {
    const series = this.series[0];
    const m = this.terms.m;
    const system = series.system;
    // τ·d(offset)/dτ
    const rate: Num = !withDerivatives
      ? 0
      : system.inverse
        ? m.scale(m.div(system.step, this.tau), -1)
        : m.mul(system.step, this.tau);
    for (let j = 0; j < into.size; j++) {
      if (!series.problem.needed[j]) continue;
      this.write(into.at(j), j);
      if (withDerivatives) this.write(into.at(into.size + j), j, m.inverse(rate));
    }
  }

  /** The value of a column; or with a `perRate`, its slope times that. */
  write(into: Term, column: i32, perRate: Num = 0): void {
    const terms = this.terms;
    const m = terms.m;
    const only = this.series[0];
    if (
      !perRate &&
      only.levelCount === 1 &&
      only.shear[column] === 0 &&
      only.first[column] === 0 &&
      m.isZero(this.logarithm) &&
      !this.isImaginary
    ) {
      this.sumTrack(into, only, 0, column, false);
      terms.guardUnderflow(into);
      return;
    }
    const start = mark();
    let capacity = 0;
    for (let k = 0; k < this.series.length; k++) capacity += 2 * this.series[k].levels[column];
    const total = terms.combination(capacity);
    for (let k = 0; k < this.series.length; k++) {
      const series = this.series[k];
      if (series.levels[column] === 0) continue;
      const lowest = m.power(this.tau, series.shear[column] + series.firstStored(column));
      let weight = m.mul(this.weights[k], perRate ? m.mul(lowest, perRate) : lowest);
      for (let level = 0, lower = m.zero; level < series.levels[column]; level++) {
        this.addTrack(total, weight, series, level, column, perRate !== 0);
        if (perRate) this.addTrack(total, lower, series, level, column, false);
        lower = weight;
        weight = m.mul(weight, level === 0 ? this.logarithm : m.div(this.logarithm, m.of(level + 1)));
      }
    }
    terms.combine(into, total);
    terms.guardUnderflow(into);
    release(start);
  }

  private addTrack(total: Combination, weight: Num, series: Series, level: i32, column: i32, isSlope: bool): void {
    const m = this.terms.m;
    const used = this.isImaginary ? m.imaginaryPart(weight) : weight;
    if (m.isZero(used)) return;
    const sum = this.terms.zeros();
    this.sumTrack(sum, series, level, column, isSlope);
    total.add(used, sum);
  }

  /** Σ term·τ^n from the first term on, with each term times its exponent if `isSlope`. */
  private sumTrack(into: Term, series: Series, level: i32, column: i32, isSlope: bool): void {
    const terms = this.terms;
    const m = terms.m;
    const track = series.track(level, column);
    const first = series.firstStored(column);
    const count = max(track.last - first + 1, 0);
    let powers = this.powers;
    let tail = track.tail * powerOfTwo(count * this.logTau);
    if (isSlope) {
      const lowest = m.add(series.power, m.one, series.shear[column] + first);
      const isWhole = m.isZero(series.power);
      powers = terms.combination(count);
      powers.count = count;
      for (let n = 0; n < count; n++) {
        const exponent = isWhole ? m.of(series.shear[column] + first + n) : m.add(lowest, m.one, n);
        powers.set(
          count - 1 - n,
          m.mul(exponent, this.powers.coefficient(this.powers.count - 1 - n)),
          terms.stride * n,
        );
      }
      tail *= 2 * (count + modulus(m.rough(lowest)));
    }
    const completed = max(min(track.completed - first + 1, count), 0);
    if (completed === count) terms.sum(into, powers, powers.count - count, powers.count, terms.at(track.origin, first));
    else terms.sumWithTail(into, powers, powers.count - count, powers.count - completed, terms.at(track.origin, first));
    if (tail !== 0) terms.disturb(into, BOUND_SPREAD * Math.sqrt(max(terms.plannedSteps, 1)) * tail);
  }
}

/** The most terms that any track of these series holds. */
export function longestOf(all: Series[]): i32 {
  let longest = 1;
  for (let k = 0; k < all.length; k++) {
    const series = all[k];
    for (let j = 0; j < series.problem.size; j++)
      for (let level = 0; level < series.levels[j]; level++)
        longest = max(longest, series.track(level, j).last - series.firstStored(j) + 1);
  }
  return longest;
}

/**
 * The limit of each function and derivative at τ = 0. A term that would diverge, but cannot be told from 0, counts as
 * an error of the limit, so that the precision rises until it is known to be negligible.
 */
export function writeLimits(all: Series[], into: Solution): void {
  const terms = all[0].terms;
  const m = terms.m;
  for (let index = 0; index < into.isDivergent.length; index++) {
    const column = index % into.size;
    const wanted = index < into.size ? 0 : 1;
    if (!all[0].problem.needed[column]) continue;
    let doubt: f64 = 0;
    terms.clear(into.at(index));
    for (let k = 0; k < all.length; k++) {
      const series = all[k];
      const power = m.rough(series.power);
      const isWhole = re(power) === Math.round(re(power)) && im(power) === 0;
      for (let level = 0; level < series.levels[column]; level++) {
        const last = min(series.track(level, column).last, <i32>Math.floor(wanted - re(power)) - series.shear[column]);
        for (let n = series.first[column]; n <= last; n++) {
          series.complete(level, column, n);
          const term = series.term(level, column, n);
          const order = re(power) + series.shear[column] + n;
          if (isWhole && level === 0 && order >= 0) {
            if (order === wanted)
              terms.combine(into.at(index), terms.combination(2).add(m.one, term).add(m.one, into.at(index)));
          } else if (isSignificant(series, level, column, n)) {
            into.isDivergent[index] = true;
          } else {
            doubt += terms.spreadOf(term) + BOUND_SPREAD * powerOfTwo(terms.logSize(term) + terms.unitBits);
          }
        }
      }
    }
    terms.disturb(into.at(index), doubt);
    if (wanted === 1)
      terms.combine(into.at(index), terms.combination(1).add(m.inverse(all[0].system.step), into.at(index)));
  }
}

/**
 * The errors of the lower levels count too. An earlier block may have dropped a level that it could not tell from 0,
 * and which would have cancelled this term; the doubt about that went to its lowest level.
 */
function isSignificant(series: Series, level: i32, column: i32, order: i32): bool {
  const terms = series.terms;
  const size = terms.logSize(series.term(level, column, order)) + terms.unitBits;
  let significance = series.significance(series.term(level, column, order));
  for (let lower = 0; lower < level; lower++) {
    series.complete(lower, column, order);
    significance = min(significance, size - logOf(terms.errorOf(series.term(lower, column, order))));
  }
  return significance > logOf(SIGNIFICANT);
}
