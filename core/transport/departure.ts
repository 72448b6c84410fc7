// The series of a start, from its given terms.
import { zeroList } from "../arena";
import { Branch } from "../model/model";
import { realIfNearly } from "../model/polynomials";
import { logFromSide } from "../numbers/elementary";
import { Num } from "../numbers/field";
import { im, modulus, pair, re } from "../numbers/pair";
import { Continuation } from "../series/continuation";
import { LocalSystem } from "../series/local-system";
import { Pace } from "../series/pace";
import { Progress } from "../series/progress";
import { Recurrence } from "../series/recurrence";
import { Series } from "../series/series";
import { longestOf, powersOf, Solution, Summation, writeLimits } from "../series/summation";
import { Terms } from "../series/terms";
import { MOST_ORDERS, SMALLEST_SCALE, STIFFNESS } from "../tuning";
import { Start } from "./ends";
import { Geometry, mostOrders, Node } from "./geometry";

export class Departure {
  /** |t·scale^±1| at τ = 1: a distance from the origin, or its inverse. */
  reach: f64 = 0;
  /** A reach that may work, after `Progress.Diverged`. */
  shorterReach: f64 = 0;
  /** The starting values are not finite, or do not fit the equations at these parameters. */
  isVoid: bool = false;
  /** For each function, whether it has a complex starting value. */
  readonly hasComplexData: StaticArray<bool>;
  private readonly series: Series[] = [];
  private lowestLevel: i32 = 0;
  /** The given terms hold all that is wanted. */
  private isGiven: bool = false;

  /** With `isImaginary`, it gives the imaginary part alone, as a real solution of the equations without sources. */
  constructor(
    private readonly terms: Terms,
    private readonly geometry: Geometry,
    private readonly start: Start,
    private readonly isImaginary: bool,
  ) {
    this.hasComplexData = zeroList<bool>(geometry.problem.size);
  }

  /** Writes the solution at a node, or at the origin for `null`. */
  reachOut(node: Node | null, mostReach: f64, into: Solution, withDerivatives: bool): Progress {
    const m = this.terms.m;
    const wide = this.geometry.problem.m;
    const start = this.start;
    const isInverse = start.chart.inverse;
    const scale = this.geometry.problem.values.value(start.chart.scale);
    const offset = node
      ? wide.add(start.frame.offsetOf(node.frame.origin), wide.add(wide.ofPair(node.offset), wide.one, -start.centre))
      : wide.zero;
    const t = isInverse ? wide.div(scale, offset) : wide.div(offset, scale);
    const distance = modulus(wide.rough(offset));
    const widest = isInverse ? 1 / start.radius : start.radius;
    this.reach = max(
      isInverse ? 1 / distance : distance,
      min(SMALLEST_SCALE * (widest < Infinity ? widest : 1), mostReach),
    );
    // τ = t/unit
    const unit = isInverse ? this.reach * modulus(start.scale) : this.reach / modulus(start.scale);
    if (!(unit > 0 && unit < Infinity)) return Progress.Diverged;
    const step = isInverse ? m.div(scale, m.of(unit)) : m.scale(scale, unit);
    const trusted = isInverse ? this.geometry.trustedAtInfinity() : zeroList<bool>(this.geometry.trusted.length);
    this.isGiven = !node && this.givesLimits(into.hasDerivatives ? 1 : 0);
    start.frame.prepare();
    if (!this.isImaginary) this.geometry.problem.values.prepare(start.chart.schedule);
    const system = new LocalSystem(m, start.frame, pair(start.centre, 0), step, isInverse, trusted);
    if (!system.isResolved && !this.isGiven) return Progress.Imprecise;
    const ratio = this.reach / widest;
    const pace = new Pace(this.terms, ratio, ratio, start.orders);
    for (let k = 0; k < start.chart.branches.length; k++) {
      const progress = this.expand(system, start.chart.branches[k], k === 0, unit, pace);
      if (progress === Progress.Diverged && start.frame.coincident > i32(start.chart.singular) && !isInverse)
        this.isVoid = true;
      if (progress !== Progress.Done) return progress;
    }
    if (!node) {
      writeLimits(this.series, into);
      return Progress.Done;
    }
    const tau = m.div(t, m.of(unit));
    const summation = new Summation(
      this.series,
      tau,
      this.logarithm(t),
      powersOf(this.terms, tau, longestOf(this.series)),
    );
    summation.isImaginary = this.isImaginary;
    summation.writeAll(into, withDerivatives);
    return Progress.Done;
  }

  private givesLimits(order: i32): bool {
    const problem = this.geometry.problem;
    const branches = this.start.chart.branches;
    for (let k = 0; k < branches.length; k++) {
      const power = re(problem.m.rough(problem.values.value(branches[k].power)));
      for (let j = 0; j < problem.size; j++)
        if (problem.wanted[j] && !(power + branches[k].through[j] + 1 > order)) return false;
    }
    return true;
  }

  /** The negative axis of t is reached from the side that the path is on. */
  private logarithm(t: Num): Num {
    const m = this.terms.m;
    const series = this.series;
    if (series.length === 1 && series[0].levelCount === 1) return m.zero;
    const scale = this.start.scale;
    const orientation: f64 = im(scale) !== 0 ? this.geometry.side : re(scale) > 0 === this.start.chart.inverse ? -1 : 1;
    return logFromSide(m, t, orientation * this.geometry.side);
  }

  private expand(system: LocalSystem, branch: Branch, isDriven: bool, unit: f64, pace: Pace): Progress {
    const terms = this.terms;
    const problem = this.geometry.problem;
    const series = new Series(terms, system, problem.values.value(branch.power), isDriven);
    this.series.push(series);
    this.lowestLevel = this.isImaginary && isDriven ? 1 : 0;
    const levels = this.arrange(series, branch);
    const orders = mostOrders(terms.bits, pace.ratio);
    series.allocate(levels, orders);
    if (this.isGiven) {
      this.setGivenTerms(series, branch, unit);
      return this.isVoid ? Progress.Diverged : Progress.Done;
    }
    let recurrences = this.recurrencesOf(series);
    let lastResonance: f64 = 0;
    let stiffness: f64 = 0;
    for (let k = 0; k < recurrences.length; k++) {
      lastResonance = max(lastResonance, recurrences[k].lastResonance);
      stiffness = max(stiffness, recurrences[k].matrix.stiffness);
      if (!recurrences[k].matrix.isValid) this.isVoid = true;
    }
    if (!(lastResonance < MOST_ORDERS)) this.isVoid = true;
    // Past an obstacle, the recurrence is stiff by design.
    const isLeap = this.start.orders > 0;
    const isStiff = !isLeap && stiffness > 2 * STIFFNESS;
    this.shorterReach = isLeap ? 0 : this.reach * (isStiff ? STIFFNESS / stiffness : 0.25);
    if (this.isVoid || isStiff) return Progress.Diverged;
    if (lastResonance > 20) {
      series.allocate(levels, orders + <i32>lastResonance);
      recurrences = this.recurrencesOf(series);
    }
    this.setGivenTerms(series, branch, unit);
    if (this.isVoid) return Progress.Diverged;
    for (let k = 0; k < recurrences.length; k++) {
      const progress = new Continuation(recurrences[k], pace).run(true, this.lowestLevel);
      if (progress !== Progress.Done) return progress;
    }
    return Progress.Done;
  }

  private recurrencesOf(series: Series): Recurrence[] {
    const problem = series.problem;
    const recurrences: Recurrence[] = [];
    for (let b = 0; b < problem.system.blocks.length; b++)
      if (problem.needed[problem.system.blocks[b][0]])
        recurrences.push(new Recurrence(series, problem.system.blocks[b]));
    return recurrences;
  }

  /** Sets the shears and the first terms, and returns the number of levels. */
  private arrange(series: Series, branch: Branch): i32 {
    let levels = 1;
    for (let j = 0; j < series.problem.size; j++) {
      series.shear[j] = branch.through[j];
      series.first[j] = 1;
    }
    for (let k = 0; k < branch.terms.length; k += 4) {
      const column = branch.terms[k];
      series.first[column] = min(series.first[column], branch.terms[k + 1] - branch.through[column]);
      levels = max(levels, branch.terms[k + 2] + 1);
    }
    return levels;
  }

  private setGivenTerms(series: Series, branch: Branch, unit: f64): void {
    const m = this.terms.m;
    const step = m.of(unit);
    for (let k = 0; k < branch.terms.length; k += 4) {
      const column = branch.terms[k];
      const order = branch.terms[k + 1];
      const level = branch.terms[k + 2];
      if (!series.problem.needed[column] || level < this.lowestLevel) continue;
      let value = series.problem.values.value(branch.terms[k + 3]);
      if (this.start.chart.real) value = realIfNearly(series.problem.m, value);
      if (!m.isFinite(value)) this.isVoid = true;
      if (!m.isReal(value) || !m.isReal(series.power)) this.hasComplexData[column] = true;
      if (m.isZero(value)) continue;
      const scaled = order === 0 ? value : m.mul(value, m.power(step, order));
      this.addGiven(series, column, order, level, scaled);
      if (this.start.centre === 0 || order === series.shear[column]) continue;
      // t = t′/(1 + κ·t′) for the variable t′ about the centre, which adds to the next order.
      const shift = m.mul(
        scaled,
        m.div(m.scale(step, -this.start.centre), series.problem.values.value(this.start.chart.scale)),
      );
      this.addGiven(
        series,
        column,
        order + 1,
        level,
        m.mul(shift, m.isZero(series.power) ? m.of(order) : m.add(series.power, m.one, order)),
      );
      if (level > this.lowestLevel) this.addGiven(series, column, order + 1, level - 1, m.scale(shift, level));
    }
  }

  /** The series keeps the coefficient of log^level/level!. */
  private addGiven(series: Series, column: i32, order: i32, level: i32, coefficient: Num): void {
    if (this.terms.m.isZero(coefficient)) return;
    let value = coefficient;
    for (let factor = 2; factor <= level; factor++) value = this.terms.m.scale(value, factor);
    this.terms.add(series.given(level, column, order - series.shear[column]), value);
  }
}
