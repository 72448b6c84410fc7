// Runs a block's recurrence from the given terms until the terms no longer matter.
import { mark, release } from "../arena";
import { Kind, Num } from "../numbers/field";
import { logOf, powerOfTwo } from "../numbers/magnitude";
import { invert, subtractedFrom } from "../numbers/matrix";
import { pair, plus, re, reciprocal, sizeOf } from "../numbers/pair";
import { BOUND_SPREAD, LOUD_BITS, ROUGH_BITS, SIGNIFICANT } from "../tuning";
import { Combination } from "./combination";
import { Equation, Recurrence } from "./recurrence";
import { FILL_AHEAD, Series } from "./series";
import { roughAt } from "./shadows";
import { Term, Terms } from "./terms";

export enum Progress {
  Done,
  /** The terms did not fall, or left the range of the arithmetic. A shorter step may do. */
  Diverged,
  /** The solution is not analytic at a point that the spec calls regular. */
  Mistrusted,
  /** The limit of work is reached. */
  Exhausted,
  /** No local series was found. */
  Irregular,
  /** The path runs into a singular point. */
  Blocked,
}

/** What the series of one step or start have in common. */
export class Pace {
  /** A term that holds 1. */
  readonly one: Term;

  constructor(
    terms: Terms,
    /** By about this factor the terms fall from one order to the next. */
    readonly ratio: f64,
    readonly shadowOrders: i32,
  ) {
    const one = terms.zeros();
    terms.setExact(one, terms.m.one);
    this.one = one;
  }
}

export class Continuation {
  private readonly series: Series;
  private readonly terms: Terms;
  private readonly scratch: Combination;
  /** For each order and equation of a block that is not triangular: its term, from the histories. */
  private readonly solutions: Combination[] = [];
  private readonly leastOrder: i32;

  constructor(
    readonly recurrence: Recurrence,
    private readonly pace: Pace,
  ) {
    const series = recurrence.series;
    this.series = series;
    this.terms = series.terms;
    this.scratch = series.terms.combination(2);
    // A limit at τ = 0, and the derivative there, need the powers up to the first.
    const lowestPower = re(series.terms.m.rough(series.power)) + series.shear[recurrence.block[0]];
    this.leastOrder = <i32>min(max(3, max(recurrence.lastResonance + 2, 3 - lowestPower)), 1e9);
  }

  /** How many levels the earlier blocks and the source bring. */
  get inputLevels(): i32 {
    const recurrence = this.recurrence;
    let levels = 0;
    for (let k = 0; k < recurrence.inputs.length; k++) levels = max(levels, this.series.levels[recurrence.inputs[k]]);
    for (let k = 0; levels === 0 && this.series.isDriven && k < recurrence.equations.length; k++)
      if (recurrence.equations[k].source.length > 0) levels = 1;
    return levels;
  }

  /** Each level needs only the higher ones. Without `isDriven`, neither the source nor earlier blocks act. */
  run(isDriven: bool = true, lowestLevel: i32 = 0): Progress {
    const series = this.series;
    const block = this.recurrence.block;
    let levels = isDriven ? this.inputLevels : 0;
    for (let k = 0; k < block.length; k++) levels = max(levels, series.levels[block[k]]);
    for (let k = 0; k < block.length; k++) {
      const column = block[k];
      series.levels[column] = levels;
      for (let level = lowestLevel; level < levels; level++) {
        series.fill(level, column, 0);
        for (let n = series.first[column]; n <= 0; n++)
          series.reference[column] = max(series.reference[column], this.terms.logSize(series.term(level, column, n)));
      }
    }
    let progress = Progress.Done;
    for (let level = levels - 1; level >= lowestLevel && progress === Progress.Done; level--) {
      progress = this.runLevel(level, level + 1 < levels, isDriven);
      this.terms.withShadows = true;
      this.terms.setPrecise(true);
      if (progress === Progress.Done && this.recurrence.isQuotient) progress = this.divideDownwards(level);
    }
    return progress;
  }

  /** Writes the zeros of the earlier blocks that an order reads. */
  fillInputs(level: i32, order: i32): void {
    const recurrence = this.recurrence;
    for (let k = 0; k < recurrence.inputs.length; k++) this.series.fill(level, recurrence.inputs[k], order - recurrence.lags[k]);
  }

  /** Writes the slopes of the given orders from `from` to `to`, and zeros before the first. */
  setSlopes(level: i32, hasUpper: bool, from: i32, to: i32): void {
    const series = this.series;
    const m = this.terms.m;
    const equations = this.recurrence.equations;
    for (let k = 0; k < equations.length; k++) {
      const equation = equations[k];
      for (let n = from - series.system.row(equation.column).feedback.length; n <= to; n++) {
        const base = series.term(level, 0, n);
        const isConstant = !hasUpper && m.isZero(series.power) && series.shear[equation.column] + n === 0;
        if (n < series.first[equation.column] || isConstant) this.terms.clear(base + equation.slopeOffset);
        else this.writeSlope(equation, base, n, hasUpper);
      }
    }
  }

  /** Writes the slopes of one given order. */
  setSlope(level: i32, hasUpper: bool, order: i32): void {
    const equations = this.recurrence.equations;
    for (let k = 0; k < equations.length; k++) this.writeSlope(equations[k], this.series.term(level, 0, order), order, hasUpper);
  }

  private writeSlope(equation: Equation, base: Term, order: i32, hasUpper: bool): void {
    const series = this.series;
    const m = this.terms.m;
    const start = mark();
    const slope = this.scratch.clear().add(m.add(series.power, m.one, series.shear[equation.column] + order), equation.termOffset);
    if (hasUpper) slope.add(m.one, equation.termOffset + series.levelOffset);
    this.terms.sum(base + equation.slopeOffset, slope, 0, slope.count, base);
    release(start);
  }

  /** The order before which the series may not end, because more is still to come from outside. */
  private lastInput(level: i32, hasUpper: bool, isDriven: bool): i32 {
    const series = this.series;
    const recurrence = this.recurrence;
    let last = this.leastOrder;
    for (let k = 0; isDriven && k < recurrence.inputs.length; k++) {
      const column = recurrence.inputs[k];
      const owed = recurrence.isQuotient ? series.track(level, column).last : series.track(level, column).lastLoud;
      if (owed >= series.first[column]) last = max(last, owed + recurrence.lags[k] + 1);
    }
    for (let k = 0; k < recurrence.equations.length; k++) {
      const equation = recurrence.equations[k];
      const row = series.system.row(equation.column);
      if (isDriven && level === 0 && series.isDriven) last = max(last, equation.sourceFrom + equation.source.length);
      for (let e = 0; isDriven && e < row.count; e++)
        last = max(last, series.lag(equation.column, row.columns[e], row.entries[e].valuation) + row.entries[e].length);
      if (hasUpper) last = max(last, series.track(level + 1, equation.column).lastLoud + 1);
    }
    return min(last, max(this.leastOrder, series.mostOrders - 8));
  }

  private runLevel(level: i32, hasUpper: bool, isDriven: bool): Progress {
    const series = this.series;
    const terms = this.terms;
    const recurrence = this.recurrence;
    const equations = recurrence.equations;
    const one = isDriven && series.isDriven && level === 0 ? this.pace.one : 0;
    const upperOffset = hasUpper ? series.levelOffset : 0;
    const isWide = terms.m.kind === Kind.Wide;
    const shadowOrders = isWide ? series.mostOrders : this.pace.shadowOrders + <i32>(2 * recurrence.stiffness) + this.leastOrder;
    const lastInput = this.lastInput(level, hasUpper, isDriven);
    let lookahead = 0;
    let products = 0;
    for (let k = 0; k < equations.length; k++) {
      lookahead = max(lookahead, series.lookahead[equations[k].column]);
      products += equations[k].products.count + 8;
    }
    if (!recurrence.isQuotient) this.setSlopes(level, hasUpper, 1, 0);
    let lastLoud = 0;
    let lastPrecise = 0;
    let end = -1;
    let n = 0;
    for (let base = series.term(level, 0, 1), filled = 0; n !== end; base += terms.stride) {
      if (++n > series.mostOrders) return Progress.Diverged;
      if (n > filled) {
        filled += FILL_AHEAD;
        if (isDriven) this.fillInputs(level, filled);
        for (let k = 0; hasUpper && k < equations.length; k++) series.fill(level + 1, equations[k].column, filled);
      }
      terms.withShadows = n <= shadowOrders;
      if (recurrence.isTriangular) this.advance(base, n, upperOffset, isDriven, one);
      else this.advanceTogether(base, n, upperOffset, isDriven, one);
      const loudness = this.loudness(base);
      if (!(loudness < Infinity)) return Progress.Diverged;
      if (loudness > LOUD_BITS) {
        lastLoud = n;
        end = -1;
      }
      if (isWide) {
        if (loudness > ROUGH_BITS) lastPrecise = n;
        terms.setPrecise(n < lastPrecise + 2 + lookahead || n < 3);
      }
      if (end < 0 && loudness <= 0 && n >= lastLoud + recurrence.depth && n >= lastInput) end = n + lookahead;
    }
    terms.charge(n * products);
    terms.withShadows = n <= shadowOrders;
    for (let k = 0; k < equations.length; k++) this.close(level, equations[k].column, n, lastLoud);
    return Progress.Done;
  }

  @inline
  private advance(base: Term, order: i32, upperOffset: isize, isDriven: bool, one: Term): void {
    const recurrence = this.recurrence;
    const terms = this.terms;
    const m = terms.m;
    const equations = recurrence.equations;
    for (let k = 0; k < equations.length; k++) {
      const equation = equations[k];
      const slope = base + equation.slopeOffset;
      recurrence.sumHistory(equation, slope, base, order, isDriven ? 1 : equation.ownFrom, one, true);
      if (recurrence.isQuotient) continue;
      if (!terms.worksInDoubles) {
        this.dividePrecisely(equation, base, order, upperOffset);
        continue;
      }
      const term = base + equation.termOffset;
      const inverse = reciprocal(plus(m.rough(equation.base), pair(order, 0)));
      const uncertainty = terms.withShadows ? terms.uncertaintyOf(equation.base, sizeOf(inverse)) : inverse;
      terms.divide(term, slope, upperOffset ? term + upperOffset : 0, inverse, m.rough(equation.residue), uncertainty);
    }
  }

  private dividePrecisely(equation: Equation, base: Term, order: i32, upperOffset: isize): void {
    const terms = this.terms;
    const m = terms.m;
    const start = mark();
    const inverse = m.inverse(m.isZero(equation.base) ? m.of(order) : m.add(equation.base, m.one, order));
    const term = this.scratch.clear().add(inverse, equation.slopeOffset);
    if (upperOffset) term.add(m.scale(inverse, -1), equation.termOffset + upperOffset);
    terms.sum(base + equation.termOffset, term, 0, term.count, base);
    if (!m.isZero(equation.residue)) {
      const slope = this.scratch.clear().add(m.one, equation.slopeOffset).add(equation.residue, equation.termOffset);
      terms.sum(base + equation.slopeOffset, slope, 0, 2, base);
    }
    release(start);
  }

  private advanceTogether(base: Term, order: i32, upperOffset: isize, isDriven: bool, one: Term): void {
    const terms = this.terms;
    const m = terms.m;
    const equations = this.recurrence.equations;
    const size = equations.length;
    const start = mark();
    for (let k = 0; k < size; k++) {
      const equation = equations[k];
      const slope = base + equation.slopeOffset;
      this.recurrence.sumHistory(equation, slope, base, order, isDriven ? 1 : equation.ownFrom, one, false);
      if (!upperOffset) continue;
      const rest = this.scratch.clear().add(m.one, equation.slopeOffset).add(m.minusOne, equation.termOffset + upperOffset);
      terms.sum(slope, rest, 0, 2, base);
    }
    // Long numbers would fill the memory with inverses.
    const first = m.isLong ? 0 : size * (order - 1);
    if (m.isLong) this.solutions.length = 0;
    if (this.solutions.length === first) this.addSolutions(order);
    for (let k = 0; k < size; k++) {
      const solution = this.solutions[first + k];
      terms.sum(base + equations[k].termOffset, solution, 0, solution.count, base);
    }
    for (let k = 0; k < size; k++) this.writeSlope(equations[k], base, order, upperOffset !== 0);
    if (m.isLong && order > 1) release(start);
  }

  private addSolutions(order: i32): void {
    const m = this.terms.m;
    const equations = this.recurrence.equations;
    const size = equations.length;
    const inverse: Num = subtractedFrom(m, size, m.of(order), this.recurrence.exponentMatrix());
    invert(m, size, inverse);
    for (let i = 0; i < size; i++) {
      const solution = this.terms.combination(size);
      for (let j = 0; j < size; j++) solution.add(m.at(inverse, size * i + j), equations[j].slopeOffset);
      this.solutions.push(solution);
    }
  }

  /** By how many bits the new terms exceed both the tolerance and their own rounding errors. */
  @inline
  private loudness(base: Term): f64 {
    const terms = this.terms;
    const equations = this.recurrence.equations;
    const reference = this.series.reference;
    let loudest = -Infinity;
    for (let k = 0; k < equations.length; k++) {
      const equation = equations[k];
      const term = base + equation.termOffset;
      const size = terms.logSize(term);
      if (size === -Infinity) continue;
      let level = reference[equation.column];
      if (size > level) reference[equation.column] = level = size;
      if (terms.withShadows) level = max(level, logOf(roughAt(term).roughSpread) + 1);
      if (!(size - level <= loudest)) loudest = size - level;
      if (!(level < Infinity) || isNaN(size)) return NaN;
    }
    return loudest + terms.bits;
  }

  /** Bounds what follows the last term by the terms before it. */
  private close(level: i32, column: i32, last: i32, lastLoud: i32): void {
    const terms = this.terms;
    const track = this.series.track(level, column);
    const ratio = max(this.pace.ratio, 0.5);
    let largest = -Infinity;
    for (let k = 0; k < this.recurrence.depth && k < last; k++)
      largest = max(largest, terms.logSize(terms.at(track.origin, last - k)) + min(LOUD_BITS, k) * logOf(ratio));
    track.last = track.filled = last;
    track.lastLoud = lastLoud;
    track.tail = largest === -Infinity ? 0 : (powerOfTwo(largest + terms.bits) * ratio) / (1 - ratio);
    // Later blocks feel the end of this one as a source.
    if (terms.withShadows) terms.disturb(terms.at(track.origin, last), BOUND_SPREAD * track.tail);
  }

  /** Going downwards is stable for a root within the disc, and what remains at the bottom tests the spec's promise. */
  private divideDownwards(level: i32): Progress {
    const terms = this.terms;
    const m = terms.m;
    const column = this.recurrence.block[0];
    const row = this.series.system.row(column);
    const track = this.series.track(level, column);
    for (let k = 0; k < row.rootCount; k++) {
      const step = this.scratch.clear().add(m.one, 0).add(m.at(row.roots, k), terms.stride);
      for (let n = track.last - 1; n > k; n--) terms.sum(terms.at(track.origin, n), step, 0, step.count, terms.at(track.origin, n));
      const remainder = terms.at(track.origin, k + 1);
      terms.disturb(remainder, track.tail);
      if (terms.significance(remainder) > 2 * logOf(SIGNIFICANT)) return Progress.Mistrusted;
      terms.clear(remainder);
    }
    return Progress.Done;
  }
}
