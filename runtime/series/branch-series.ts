// One branch of a chart's series: t^power times a power series for each power of log(t).

import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import { replay } from "../arithmetic/replay.js";
import { isDouble } from "../estimate.js";
import type { Branch, FrobeniusRecurrence, Layout } from "../model.js";
import { rightmostBound } from "../polynomial-roots.js";
import type { Transfer } from "../propagation.js";
import type { Site } from "../site.js";
import { MAX_TERMS, type Track, type Workspace } from "../workspace.js";
import { absorbTerm, scaleTable } from "./beginning.js";
import { firstResponse, movedBy, worstResponse } from "./branch-response.js";
import { type Effort, HeadGauge, roundInto, TAIL_UNIT } from "./effort.js";
import { roundCoefficients } from "./majorants.js";
import { PreciseBranch } from "./precise-branch.js";
import {
  type Decay,
  FINAL_TRUNCATION,
  firstLength,
  loadSources,
  longestLength,
  type Magnitudes,
  measureTerms,
  owedSize,
  remainderBound,
  slownessOf,
  TRUNCATION,
  termsToFall,
  WINDOW,
} from "./terms.js";

/** The power series of each level is in the workspace track of that index, apart from its precise head. */
export class BranchSeries<T> {
  /** By level, order and function; empty if all is in doubles. */
  head: T[][][] = [];
  length = 0;
  headLength = 0;
  private readonly m: Arithmetic<T>;
  private readonly recurrence: FrobeniusRecurrence;
  private readonly layout: Layout;
  private readonly size: number;
  private readonly power: number;
  private readonly truncation: number;
  /** For a chart that is not tame: the order up to which an exponent could still make the terms jump. */
  private shortest = 0;
  private worst: Transfer | undefined = undefined;

  /** `given` holds the branch's starting data, and `step` is the real unit of t. */
  constructor(
    private readonly workspace: Workspace,
    private readonly site: Site,
    private readonly effort: Effort<T>,
    readonly branch: Branch,
    private readonly given: readonly T[],
    private readonly step: T,
    private readonly decay: Decay,
  ) {
    this.m = effort.m;
    this.truncation = effort.continues || !isDouble(effort.m) ? TRUNCATION : FINAL_TRUNCATION;
    this.recurrence = site.chart.frobenius;
    this.layout = this.recurrence.layout;
    this.size = site.problem.size;
    this.power = branch.power[0] / branch.power[1];
    for (let level = 0; level < branch.levels; level++) {
      const { residual, direct, directSlope } = workspace.tracks[level];
      for (let j = 0; j < this.size; j++) {
        residual[j] = 0;
        direct[j] = 0;
        directSlope[j] = 0;
      }
    }
  }

  /** Sums the series. False if it converges too slowly, and a smaller t should be taken. */
  run(): boolean {
    if (isDouble(this.m)) this.beginInDoubles();
    else this.runHead();
    if (!(this.shortest < MAX_TERMS / 4 && this.runTail())) return false;
    if (!this.site.chart.tame) this.worst = worstResponse(this.workspace, this.site, this.branch, this.length);
    for (let level = this.branch.levels - 1; level >= 0; level--) this.addRounding(level);
    return true;
  }

  /** The most that a unit residual in each equation can move the sums. */
  response(): Transfer {
    const { workspace, site, branch, length } = this;
    if (site.chart.tame) return firstResponse(workspace, site, branch, length, this.decay);
    return this.worst ?? worstResponse(workspace, site, branch, length);
  }

  private addRounding(level: number): void {
    const { m, workspace, branch } = this;
    const track = workspace.tracks[level];
    const upper = level + 1 < branch.levels ? workspace.tracks[level + 1] : undefined;
    const { residual, direct, directSlope, tail, rest } = track;
    const total =
      this.headLength <= branch.given ? tail : measureTerms(track.terms, branch.given, this.length, track.total);
    const stepError = m.radius(this.step) / Math.abs(m.real(this.step));
    workspace.inexact.addTerms(residual, total.sizes, this.slopesOf(total, level, upper));
    if (!isDouble(m)) workspace.sizes.addTerms(residual, tail.sizes, this.slopesOf(tail, level, upper));
    for (let j = 0; j < residual.length; j++) {
      // The errors of the next logarithm's terms are sources here.
      if (upper)
        residual[j] +=
          (level + 1) *
          (this.worst
            ? movedBy(upper.residual, this.worst, branch.given, j)
            : upper.residual[j] / Math.max(branch.given, 1));
      direct[j] += DOUBLE_UNIT * tail.sizes[j] + m.unit * total.sizes[j] + stepError * total.slopes[j] + rest[j];
      directSlope[j] += DOUBLE_UNIT * tail.slopes[j] + m.unit * total.slopes[j] + (this.length + 1) * rest[j];
    }
  }

  /** The next logarithm's terms stand in this level's slopes. */
  private slopesOf({ sizes, slopes }: Magnitudes, level: number, upper: Track | undefined): Float64Array {
    const into = this.workspace.spare.slopes;
    for (let j = 0; j < into.length; j++)
      into[j] = slopes[j] + Math.abs(this.power) * sizes[j] + (upper ? (level + 1) * upper.tail.sizes[j] : 0);
    return into;
  }

  private sourceLevel(level: number): number {
    return this.power === 0 && level < this.layout.sources.length ? level : -1;
  }

  private noteExponents(tableLength: number): void {
    if (this.site.chart.tame) return;
    const lower = [...this.workspace.c.subarray(this.layout.size, tableLength)];
    this.shortest = Math.ceil(rightmostBound(lower) + Math.abs(this.power)) + 2;
  }

  private beginInDoubles(): void {
    const { m, layout, size, branch } = this;
    const { c, tracks, inexact, rows } = this.workspace;
    const { values, bounds } = this.site.table("chartTable");
    const step = m.real(this.step);
    scaleTable(layout, values, step, c);
    this.noteExponents(values.length);
    for (let i = 0; i < size; i++) rows[i] = DOUBLE_UNIT / Math.abs(c[layout.denominators[i][0]]);

    // A given term counts only where it meets coefficients of high enough powers to reach the recurrence.
    // At infinity little is gained by that, and the calls are too many to spend the time.
    const skips = !this.site.chart.inverse;
    if (!skips) inexact.load(layout, bounds, Math.abs(step), rows, 1);
    for (let n = 0, unit = 1; n < Math.max(branch.given, 1); n++, unit *= step) {
      if (skips) inexact.load(layout, bounds, Math.abs(step), rows, 1, branch.given - n);
      for (let level = 0; level < branch.levels; level++) {
        if (n === 0 && this.sourceLevel(level) >= 0) inexact.addSources(tracks[level].residual, level);
        if (n < branch.given) this.takeGiven(level, n, unit);
      }
    }
    for (let level = 0; level < branch.levels; level++) this.absorbGiven(level);
    if (skips) inexact.load(layout, bounds, Math.abs(step), rows, 1);
  }

  private absorbGiven(level: number): void {
    const { layout, size, branch } = this;
    const { c, tracks, noTerms, spare } = this.workspace;
    const { state, terms } = tracks[level];
    const upper = level + 1 < branch.levels ? tracks[level + 1].terms : noTerms;
    loadSources(layout, c, state, this.sourceLevel(level));
    for (let n = 0; n < branch.given; n++) {
      for (let j = 0; j < size; j++)
        spare.slopes[j] = (level + 1) * upper[size * n + j] + (n + this.power) * terms[size * n + j];
      absorbTerm(layout, c, state, terms, n, spare.slopes);
    }
  }

  private takeGiven(level: number, n: number, unit: number): void {
    const { m, size } = this;
    const { tracks, inexact, spare } = this.workspace;
    const { terms, residual, direct, directSlope } = tracks[level];
    for (let j = 0; j < size; j++) {
      const value = this.given[size * (this.branch.given * level + n) + j];
      const error = Math.abs(unit) * (m.radius(value) + (n + 1) * DOUBLE_UNIT * Math.abs(m.real(value)));
      terms[size * n + j] = unit * m.real(value);
      spare.sizes[j] = error / DOUBLE_UNIT;
      spare.slopes[j] = spare.sizes[j] * (Math.abs(n + this.power) + level);
      direct[j] += error + n * Math.abs(terms[size * n + j] / m.real(this.step)) * m.radius(this.step);
      directSlope[j] += n * error;
    }
    inexact.addTerms(residual, spare.sizes, spare.slopes);
  }

  private runHead(): void {
    const { m, layout, size, workspace, branch } = this;
    const c = replay(this.recurrence.scalePrecise, m, this.site.preciseTable(m, "chartTable"), [this.step]);
    const { sizes, radii } = roundCoefficients(m, layout, c, workspace.c, workspace.cIm);
    this.noteExponents(c.length);
    workspace.inexact.load(layout, radii, 1, workspace.rows.fill(1), 1);
    workspace.sizes.load(layout, sizes, 1, workspace.rows.fill(TAIL_UNIT), 1);

    const series = new PreciseBranch(m, this.recurrence, this.branch, c, this.given, this.step);
    // Up to here the radii are tight. Through the recurrence they would grow far faster than the errors do.
    for (let level = 0; level < branch.levels; level++) {
      const { residual, direct, directSlope } = workspace.tracks[level];
      for (let i = 0; i < size; i++) {
        const [offset, depth] = layout.accumulators[i];
        for (let k = offset; k < offset + depth; k++) residual[i] += m.radius(series.states[level][k]);
        for (let n = 0; n < branch.given; n++) {
          direct[i] += m.radius(series.terms[level][n][i]);
          directSlope[i] += n * m.radius(series.terms[level][n][i]);
        }
      }
    }

    this.length = Math.min(this.branch.given + firstLength(this.decay) + this.shortest, MAX_TERMS);
    const gauge = new HeadGauge(this.effort, layout, this.response(), this.site.problem.scales, this.decay);
    while (
      !gauge.isEnough(
        series.length,
        series.states.reduce((sum, state) => sum + gauge.measure(m, state), 0),
      )
    )
      series.advance();

    this.headLength = series.length;
    this.head = series.terms;
    for (let level = 0; level < branch.levels; level++) {
      const track = workspace.tracks[level];
      for (let n = 0; n < series.length; n++) roundInto(m, series.terms[level][n], size, "terms", size * n, track);
      roundInto(m, series.states[level], layout.stateSize, "state", 0, track);
      for (let i = 0; i < size; i++) track.residual[i] += TAIL_UNIT * owedSize(layout, track.state, i);
    }
  }

  /** False if it does not converge. */
  private runTail(): boolean {
    const { decay, branch } = this;
    const first = Math.max(this.headLength, branch.given);
    let done = first;
    this.length = Math.max(
      first + firstLength(decay, this.truncation),
      this.shortest && Math.max(first, this.shortest) + 2 * WINDOW,
    );
    for (;;) {
      let shortfall = 0;
      for (let level = branch.levels - 1; level >= 0; level--)
        shortfall = Math.max(shortfall, this.extend(level, first, done));
      if (!(shortfall > 1)) return true;
      done = this.length;
      const longest = Math.min(first + longestLength(decay) + 3 * this.shortest, MAX_TERMS);
      if (done >= longest) return shortfall < 100;
      this.length = Math.min(longest, done + 1 + termsToFall(1 / shortfall, Math.max(decay.own, 0.1)));
    }
  }

  /** Computes one level's terms from the order `done` on. Returns by what factor its rest is still too large. */
  private extend(level: number, first: number, done: number): number {
    const { size, decay, layout, length } = this;
    const { c, tracks, noTerms } = this.workspace;
    const { state, terms, tail, direct, rest } = tracks[level];
    const upper = level + 1 < this.branch.levels ? tracks[level + 1].terms : noTerms;
    this.recurrence.run(c, state, terms, upper, level + 1, this.power, done, length);
    measureTerms(terms, first, length, tail);
    const slowness = this.site.chart.tame ? 1 : slownessOf(terms, size, first, length, decay);
    let shortfall = 0;
    for (let i = 0; i < size; i++) {
      const latest = decay.parasitic * Math.abs(terms[size * (length - 1) + i]);
      rest[i] = slowness * remainderBound(latest, owedSize(layout, state, i), length, decay);
      const allowed = Math.max(this.truncation * tail.sizes[i], direct[i] / 4);
      if (rest[i] > shortfall * allowed) shortfall = rest[i] / allowed;
    }
    return shortfall;
  }
}
