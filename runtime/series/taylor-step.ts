// One Taylor step of the original system, with a bound on the errors that it adds.

import { type Arithmetic, modulus, sizeOf } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import { replay } from "../arithmetic/replay.js";
import { isDouble, zeros } from "../estimate.js";
import type { Layout, TaylorRecurrence } from "../model.js";
import type { Link, Transfer } from "../propagation.js";
import type { Site } from "../site.js";
import type { Workspace } from "../workspace.js";
import { type Effort, HeadGauge, preciseState, roundInto, TAIL_UNIT } from "./effort.js";
import { roundCoefficients } from "./majorants.js";
import { probeTransfer } from "./probe.js";
import {
  type Decay,
  denominatorSize,
  firstLength,
  isLanding,
  loadSources,
  longestLength,
  measureTerms,
  NO_DECAY,
  owedSize,
  remainderBound,
  TRUNCATION,
  termsToFall,
  weighTerms,
} from "./terms.js";

/** The solution at a point of a path, and the link that led there. */
export interface Station<T> {
  readonly values: T[];
  readonly link: Link;
}

/** Where a denominator vanishes near the end of a step, its value in the middle understates what it amplifies. */
const LANDING_GAIN = 3;

export class TaylorStep<T> {
  /** The number of terms, and how many of them are precise. The terms stay in the workspace until the next step. */
  length = 0;
  private headLength = 0;
  private readonly head: T[][] = [];
  private readonly m: Arithmetic<T>;
  private readonly taylor: TaylorRecurrence;
  private readonly layout: Layout;
  private readonly size: number;
  private readonly isComplex: boolean;
  /** 2 if there is an imaginary part. On the real axis it is a separate solution, with its own errors. */
  readonly parts: number;
  private readonly decay: Decay;
  /** Interleaved: what rounding adds to the equations, integrated over the step. */
  private readonly injected: number[];
  private transfer: Transfer | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly frame: Site,
    private readonly effort: Effort<T>,
    private readonly from: Station<T>,
    private readonly centre: T,
    private readonly step: T,
  ) {
    const { m } = effort;
    this.m = m;
    this.taylor = frame.chart.taylor;
    this.layout = this.taylor.layout;
    this.size = from.values.length;
    this.isComplex = m.imag(centre) !== 0 || m.imag(step) !== 0;
    this.parts = this.isComplex || from.values.some((value) => m.imag(value) !== 0) ? 2 : 1;
    const reach = sizeOf(m, step);
    this.decay = {
      own: reach / frame.clearance(m.real(centre), m.imag(centre), true),
      parasitic: reach / frame.clearance(m.real(centre), m.imag(centre), false),
    };
    this.injected = zeros(2 * this.size);
  }

  /** Sums the series. False if it converges too slowly, and the step should be split. */
  run(): boolean {
    const { size, workspace } = this;
    if (isDouble(this.m)) this.beginInDoubles();
    else this.runHead();
    if (!this.runTail()) return false;
    for (let part = 0; part < this.parts; part++) {
      const { terms, tail, total, residual } = workspace.tracks[part];
      const all = this.headLength === 0 ? tail : measureTerms(terms, 0, this.length, total);
      for (let i = 0; i < size; i++) residual[i] = 0;
      workspace.inexact.addTerms(residual, all.sizes, all.slopes);
      if (part === 0) workspace.inexact.addSources(residual, 0);
      if (!isDouble(this.m)) workspace.sizes.addTerms(residual, tail.sizes, tail.slopes);
      for (let i = 0; i < size; i++) this.injected[2 * i + part] += residual[i];
    }
    for (let i = 0; i < size; i++) {
      const middle = denominatorSize(this.layout, i, workspace.c, this.isComplex ? workspace.cIm : undefined, 0.5);
      const gain = (isLanding(this.decay) ? LANDING_GAIN : 1) / Math.min(middle, 1);
      this.injected[2 * i] *= gain;
      this.injected[2 * i + 1] *= gain;
    }
    this.mix(this.injected);
    return true;
  }

  /** The solution at the end of the step. */
  end(): Station<T> {
    const transfer = this.transfer && !this.probesFully ? this.transfer : this.probe(undefined);
    return { values: this.sum(undefined), link: this.link(transfer, 0) };
  }

  /** The step times the derivative at its end. */
  slope(): Station<T> {
    const order = (n: number) => n;
    return { values: this.sum(order), link: this.link(this.probe(order), this.length) };
  }

  /** The most that the errors can be anywhere within the step's length of its centre. */
  discLink(): Link {
    return this.link(this.probe(undefined, true), 0);
  }

  private beginInDoubles(): void {
    const { m, layout, size, taylor, centre, step } = this;
    const { c, cIm, tracks, inexact, rows } = this.workspace;
    const { values: plain, bounds: plainBounds } = this.frame.table("plainTable");
    if (this.isComplex) taylor.shiftComplex(plain, m.real(centre), m.imag(centre), m.real(step), m.imag(step), c, cIm);
    else taylor.shift(plain, m.real(centre), m.real(step), c);
    loadSources(layout, c, tracks[0].state, 0);
    loadSources(layout, cIm, tracks[1].state, this.isComplex ? 0 : -1);
    roundInto(m, this.from.values, size, "state", 0, tracks[0], tracks[1]);
    for (let i = 0; i < size; i++) {
      const leading = layout.denominators[i][0];
      rows[i] = DOUBLE_UNIT / modulus(c[leading], this.isComplex ? cIm[leading] : 0);
    }
    const reach = sizeOf(m, step);
    inexact.load(layout, plainBounds, sizeOf(m, centre) + reach, rows, reach);
  }

  private runHead(): void {
    const { m, layout, size, taylor, workspace } = this;
    const [re, im] = workspace.tracks;
    const c = replay(taylor.shiftPrecise, m, this.frame.preciseTable(m, "plainTable"), [this.centre, this.step]);
    const { sizes, radii } = roundCoefficients(m, layout, c, workspace.c, workspace.cIm);
    workspace.inexact.load(layout, radii, 1, workspace.rows.fill(1), 1);
    workspace.sizes.load(layout, sizes, 1, workspace.rows.fill(TAIL_UNIT), 1);
    this.length = firstLength(this.decay);
    this.transfer = this.probe(undefined);

    const gauge = new HeadGauge(this.effort, layout, this.transfer, this.frame.problem.scales, this.decay);
    let state = preciseState(m, layout, c, this.from.values, 0);
    do {
      this.head.push(state.slice(0, size));
      roundInto(m, state, size, "terms", size * this.headLength, re, im);
      state = replay(taylor.stepPrecise, m, c, state, [m.of(this.headLength++)]);
    } while (!gauge.isEnough(this.headLength, gauge.measure(m, state)));

    roundInto(m, state, layout.stateSize, "state", 0, re, im);
    for (let k = 0; k < 2 * size; k++) this.injected[k] = TAIL_UNIT * owedSize(layout, (k % 2 ? im : re).state, k >> 1);
  }

  private runTail(): boolean {
    const { size, decay, headLength, layout } = this;
    const { c, cIm, tracks } = this.workspace;
    const [re, im] = tracks;
    const longest = headLength + longestLength(decay);
    let done = headLength;
    this.length = headLength + firstLength(decay);
    for (;;) {
      if (this.isComplex) this.taylor.runComplex(c, cIm, re.state, im.state, re.terms, im.terms, done, this.length);
      else
        for (let part = 0; part < this.parts; part++)
          this.taylor.run(c, tracks[part].state, tracks[part].terms, done, this.length);
      done = this.length;

      let shortfall = 0;
      for (let part = 0; part < this.parts; part++)
        measureTerms(tracks[part].terms, headLength, done, tracks[part].tail);
      for (let part = 0; part < this.parts; part++) {
        const { state, tail, rest } = tracks[part];
        for (let i = 0; i < size; i++) {
          const allowed = TRUNCATION * (tail.sizes[i] + (this.isComplex ? tracks[1 - part].tail.sizes[i] : 0));
          rest[i] = remainderBound(Math.abs(state[i]), owedSize(layout, state, i), done, decay);
          if (rest[i] > shortfall * allowed) shortfall = rest[i] / allowed;
        }
      }
      if (shortfall <= 1 || (isLanding(decay) && shortfall < 1e8)) return true;
      if (done >= longest) return isLanding(decay) || shortfall < 100;
      this.length = Math.min(longest, done + 1 + termsToFall(1 / shortfall, Math.max(decay.own, 0.1)));
    }
  }

  /** Where other solutions may grow fast, a short probe falls short in every step, and the shortfalls multiply. */
  private get probesFully(): boolean {
    return !this.frame.chart.tame || isLanding(this.decay);
  }

  private probe(weight: ((n: number) => number) | undefined, sumsSizes = false): Transfer {
    const { taylor, layout, isComplex } = this;
    const { c, cIm, probes } = this.workspace;
    const [re, im] = probes;
    return probeTransfer(
      probes,
      isComplex,
      this.frame.problem.scales,
      0,
      this.length,
      this.probesFully ? NO_DECAY : this.decay,
      weight,
      sumsSizes,
      (column, length) => {
        loadSources(layout, c, re.state, -1);
        re.state[column] = 1;
        if (!isComplex) return taylor.run(c, re.state, re.terms, 0, length);
        loadSources(layout, c, im.state, -1);
        taylor.runComplex(c, cIm, re.state, im.state, re.terms, im.terms, 0, length);
      },
    );
  }

  private sum(weight: ((n: number) => number) | undefined): T[] {
    const { m, size, headLength } = this;
    const values: T[] = [];
    for (let j = 0; j < size; j++) {
      let value = m.of(this.sumTail(0, j, weight), this.parts > 1 ? this.sumTail(1, j, weight) : 0);
      for (let n = headLength - 1; n >= 0; n--)
        value = m.add(value, weight ? m.scale(this.head[n][j], weight(n)) : this.head[n][j]);
      // The link accounts for the errors; radii would only grow without bound.
      values.push(headLength > 0 ? m.withRadius(value, 0) : value);
    }
    return values;
  }

  private sumTail(part: number, j: number, weight: ((n: number) => number) | undefined): number {
    const { terms, tail } = this.workspace.tracks[part];
    return weight ? weighTerms(terms, this.size, j, this.headLength, this.length, weight) : tail.sums[j];
  }

  /** `order` is 0 for the value, and for the slope the factor by which differentiating can raise an error. */
  private link(transfer: Transfer, order: number): Link {
    const after = zeros(2 * this.size);
    for (let part = 0; part < this.parts; part++) {
      const { tail, total, rest } = this.workspace.tracks[part];
      const all = this.headLength === 0 ? tail : total;
      const rounded = order > 0 ? tail.slopes : tail.sizes;
      const summed = order > 0 ? all.slopes : all.sizes;
      for (let i = 0; i < this.size; i++)
        after[2 * i + part] = DOUBLE_UNIT * rounded[i] + this.m.unit * summed[i] + (order + 1) * rest[i];
    }
    this.mix(after);
    for (let k = 0; k < after.length; k++) after[k] += (order + 0.5) * this.injected[k];
    return { previous: this.from.link, transfer, before: this.injected.map((error) => 0.5 * error), after };
  }

  /** Off the real axis, an error in one part moves both. */
  private mix(errors: number[]): void {
    if (!this.isComplex) return;
    for (let k = 0; k < errors.length; k += 2) {
      errors[k] = modulus(errors[k], errors[k + 1]);
      errors[k + 1] = errors[k];
    }
  }
}
