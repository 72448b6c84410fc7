// One branch of a chart's series: t^power times a power series for each power of log(t).
import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import { isDouble, zeros } from "../estimate.js";
import type { Branch, FrobeniusRecurrence, Layout } from "../model.js";
import { rootBound } from "../polynomial-roots.js";
import type { Transfer } from "../propagation.js";
import type { Site } from "../site.js";
import { MAX_TERMS, type Workspace } from "../workspace.js";
import { type Effort, HeadGauge, roundInto } from "./effort.js";
import { roundCoefficients } from "./majorants.js";
import { PreciseBranch } from "./precise-branch.js";
import { probeTransfer } from "./probe.js";
import {
  type Decay,
  firstLength,
  loadSources,
  longestLength,
  type Magnitudes,
  magnitudes,
  owedSize,
  remainderBound,
  termsToFall,
} from "./terms.js";

/** The power series that goes with one power of the logarithm. Its tail is in the workspace track of that level. */
export interface Level<T> {
  readonly head: T[][];
  /** By equation: what rounding and the errors of the starting data add to it. */
  readonly residual: number[];
  /** By function: the errors that no equation amplifies, of the sum and of Σ n·term. */
  readonly direct: number[];
  readonly directSlope: number[];
}

export class BranchSeries<T> {
  readonly levels: Level<T>[] = [];
  length = 0;
  /** The terms before this order are in `head`, unless all is in doubles. */
  headLength = 0;
  private readonly m: Arithmetic<T>;
  private readonly recurrence: FrobeniusRecurrence;
  private readonly layout: Layout;
  private readonly size: number;
  private readonly power: number;
  /** The order up to which an exponent that depends on the parameters could still make the terms jump. */
  private shortest = 0;

  /** `given` holds the branch's starting data, and `step` is the real unit of t. */
  constructor(
    private readonly workspace: Workspace,
    private readonly site: Site,
    private readonly effort: Effort<T>,
    private readonly branch: Branch,
    private readonly given: readonly T[],
    private readonly step: T,
    private readonly decay: Decay,
  ) {
    this.m = effort.m;
    this.recurrence = site.chart.frobenius;
    this.layout = this.recurrence.layout;
    this.size = site.problem.size;
    this.power = branch.power[0] / branch.power[1];
    for (let level = 0; level < branch.levels; level++) {
      this.levels.push({
        head: [],
        residual: zeros(this.size),
        direct: zeros(this.size),
        directSlope: zeros(this.size),
      });
    }
  }

  /** Sums the series. False if it converges too slowly, and a smaller t should be taken. */
  run(): boolean {
    if (isDouble(this.m)) this.beginInDoubles();
    else this.runHead();
    const tails = this.shortest < MAX_TERMS / 4 ? this.runTail() : undefined;
    if (!tails) return false;
    const { size, workspace, branch } = this;
    for (let level = branch.levels - 1; level >= 0; level--) {
      const { residual, direct, directSlope } = this.levels[level];
      const tail = tails[level];
      const total =
        this.headLength <= branch.given
          ? tail
          : magnitudes(workspace.tracks[level].terms, size, branch.given, this.length);
      // The next logarithm's terms stand in this level's slopes, and its errors are sources here.
      const slopesOf = (own: Magnitudes) =>
        own.slopes.map(
          (slope, j) => slope + Math.abs(this.power) * own.sizes[j] + (level + 1) * (tails[level + 1]?.sizes[j] ?? 0),
        );
      workspace.inexact.addTerms(residual, total.sizes, slopesOf(total));
      if (!isDouble(this.m)) workspace.sizes.addTerms(residual, tail.sizes, slopesOf(tail));
      for (let j = 0; j < size; j++) {
        if (level + 1 < branch.levels)
          residual[j] += ((level + 1) * this.levels[level + 1].residual[j]) / Math.max(branch.given, 1);
        direct[j] += DOUBLE_UNIT * tail.sizes[j] + this.m.unit * total.sizes[j];
        directSlope[j] += DOUBLE_UNIT * tail.slopes[j] + this.m.unit * total.slopes[j];
      }
    }
    return true;
  }

  /** How the sums respond to a unit residual in each equation; with `anyPhase`, at most, anywhere in the disc. */
  response(anyPhase: boolean): Transfer {
    const { layout, recurrence, power, size } = this;
    const { c, probes, noTerms } = this.workspace;
    const { state, terms } = probes[0];
    const first = this.branch.given;
    const decay = this.shortest > 0 ? { own: 1, parasitic: 1 } : this.decay;
    return probeTransfer(
      probes,
      false,
      this.site.problem.scales,
      first,
      this.length,
      decay,
      undefined,
      (column, length) => {
        loadSources(layout, c, state, -1);
        state[layout.accumulators[column][0]] = 1;
        recurrence.run(c, state, terms, noTerms, 0, power, first, length);
        if (anyPhase) for (let k = size * first; k < size * length; k++) terms[k] = Math.abs(terms[k]);
      },
    );
  }

  private sourceLevel(level: number): number {
    return this.power === 0 && level < this.layout.sources.length ? level : -1;
  }

  private noteExponents(tableLength: number): void {
    if (tableLength === this.layout.size) return;
    this.shortest =
      Math.ceil(rootBound([...this.workspace.c.subarray(this.layout.size, tableLength)]) + Math.abs(this.power)) + 2;
  }

  private beginInDoubles(): void {
    const { m, layout, size, branch, recurrence, given } = this;
    const { c, tracks, noTerms, inexact } = this.workspace;
    const { values: chart, bounds: chartBounds } = this.site.table("chartTable");
    const step = m.real(this.step);
    const reach = Math.abs(step);
    recurrence.scale(chart, step, c);
    this.noteExponents(chart.length);
    const rows = zeros(size);
    for (let i = 0; i < size; i++) rows[i] = DOUBLE_UNIT / Math.abs(c[layout.denominators[i][0]]);

    // A given term counts only where it meets coefficients of high enough powers to reach the recurrence.
    for (let n = 0, unit = 1; n < Math.max(branch.given, 1); n++, unit *= step) {
      inexact.load(layout, chartBounds, reach, rows, 1, branch.given - n);
      for (let level = 0; level < branch.levels; level++) {
        const { residual, direct, directSlope } = this.levels[level];
        if (n === 0 && this.sourceLevel(level) >= 0) inexact.addSources(residual, level);
        if (n === branch.given) continue;
        const sizes = zeros(size);
        for (let j = 0; j < size; j++) {
          const value = given[size * (branch.given * level + n) + j];
          tracks[level].terms[size * n + j] = unit * m.real(value);
          const error = Math.abs(unit) * (m.radius(value) + (n + 1) * DOUBLE_UNIT * Math.abs(m.real(value)));
          sizes[j] = error / DOUBLE_UNIT;
          direct[j] += error;
          directSlope[j] += n * error;
        }
        inexact.addTerms(
          residual,
          sizes,
          sizes.map((value) => value * (Math.abs(n + this.power) + level)),
        );
      }
    }
    for (let level = branch.levels - 1; level >= 0; level--) {
      const { state, terms } = tracks[level];
      loadSources(layout, c, state, this.sourceLevel(level));
      recurrence.absorb(
        c,
        state,
        terms,
        level + 1 < branch.levels ? tracks[level + 1].terms : noTerms,
        level + 1,
        this.power,
        0,
        branch.given,
      );
    }
    inexact.load(layout, chartBounds, reach, rows, 1);
  }

  private runHead(): void {
    const { m, layout, size, workspace, levels } = this;
    const c = this.recurrence.scalePrecise(m, this.site.preciseTable(m, "chartTable"), this.step);
    const { sizes, radii } = roundCoefficients(m, layout, c, workspace.c, workspace.cIm);
    this.noteExponents(c.length);
    workspace.inexact.load(layout, radii, 1, zeros(size).fill(1), 1);
    workspace.sizes.load(layout, sizes, 1, zeros(size).fill(DOUBLE_UNIT), 1);

    const series = new PreciseBranch(m, this.recurrence, this.branch, c, this.given, this.step);
    // Up to here the radii are tight. Through the recurrence they would grow far faster than the errors do.
    for (const [level, { residual, direct, directSlope }] of levels.entries()) {
      for (const [i, [offset, depth]] of layout.accumulators.entries()) {
        for (let k = offset; k < offset + depth; k++) residual[i] += m.radius(series.states[level][k]);
        for (const [n, term] of series.terms[level].entries()) {
          direct[i] += m.radius(term[i]);
          directSlope[i] += n * m.radius(term[i]);
        }
      }
    }

    this.length = Math.min(this.branch.given + firstLength(this.decay) + this.shortest, MAX_TERMS);
    const gauge = new HeadGauge(this.effort, layout, this.response(true), this.site.problem.scales, this.decay);
    while (
      !gauge.isEnough(
        series.length,
        series.states.reduce((sum, state) => sum + gauge.measure(m, state), 0),
      )
    )
      series.advance();

    this.headLength = series.length;
    for (const [level, { head, residual }] of levels.entries()) {
      const track = workspace.tracks[level];
      head.push(...series.terms[level]);
      for (const [n, term] of head.entries()) roundInto(m, term, size, "terms", size * n, track);
      roundInto(m, series.states[level], layout.stateSize, "state", 0, track);
      for (let i = 0; i < size; i++) residual[i] += DOUBLE_UNIT * owedSize(layout, track.state, i);
    }
  }

  /** The magnitudes of each level's tail, if it converges. */
  private runTail(): Magnitudes[] | undefined {
    const { size, decay, layout, branch } = this;
    const { c, tracks, noTerms } = this.workspace;
    const first = Math.max(this.headLength, branch.given);
    const longest = Math.min(first + longestLength(decay) + this.shortest, MAX_TERMS);
    const rests = zeros(size * branch.levels);
    let done = first;
    this.length = Math.max(first + firstLength(decay), this.shortest);
    for (;;) {
      const tails: Magnitudes[] = [];
      let shortfall = 0;
      for (let level = branch.levels - 1; level >= 0; level--) {
        const { state, terms } = tracks[level];
        const upper = level + 1 < branch.levels ? tracks[level + 1].terms : noTerms;
        this.recurrence.run(c, state, terms, upper, level + 1, this.power, done, this.length);
        const tail = magnitudes(terms, size, first, this.length);
        tails.unshift(tail);
        for (let i = 0; i < size; i++) {
          const latest = decay.parasitic * Math.abs(terms[size * (this.length - 1) + i]);
          const rest = remainderBound(latest, owedSize(layout, state, i), this.length, decay);
          const allowed = Math.max(DOUBLE_UNIT * tail.sizes[i], this.levels[level].direct[i] / 4);
          rests[size * level + i] = rest;
          if (rest > shortfall * allowed) shortfall = rest / allowed;
        }
      }
      done = this.length;
      if (shortfall > 1 && done < longest) {
        this.length = Math.min(longest, done + 1 + termsToFall(1 / shortfall, Math.max(decay.own, 0.1)));
        continue;
      }
      for (let k = 0; k < rests.length; k++) {
        const { direct, directSlope } = this.levels[Math.floor(k / size)];
        direct[k % size] += rests[k];
        directSlope[k % size] += (done + 1) * rests[k];
      }
      return shortfall < 100 ? tails : undefined;
    }
  }
}
