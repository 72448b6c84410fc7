// The solution near a chart's origin, from its series with logarithms.
import { type Arithmetic, sizeOf } from "../arithmetic/arithmetic.js";
import { type ChartPoint, type Local, zeroVector } from "../chart-point.js";
import { zeros } from "../estimate.js";
import type { Transfer } from "../propagation.js";
import type { Site } from "../site.js";
import type { Workspace } from "../workspace.js";
import { BranchSeries } from "./branch-series.js";
import type { Effort } from "./effort.js";
import { withStartingData } from "./precise-branch.js";
import { sumTerms } from "./terms.js";

export interface Remainders<T> extends Local<T> {
  /** Errors of the equations that `value.errors` leaves out, and how they move the remainders. */
  readonly pending: { readonly response: Transfer; readonly residual: number[] } | undefined;
  /** The number of terms of the last branch, which stay in the workspace. */
  readonly length: number;
}

/** Σ term·phase^n, or Σ n·term·phase^n, where no phase means 1. */
function sumLevel<T>(
  m: Arithmetic<T>,
  series: BranchSeries<T>,
  terms: Float64Array,
  level: number,
  j: number,
  phase: T | undefined,
  isSlope: boolean,
): T {
  const { head, direct } = series.levels[level];
  const size = direct.length;
  let re = 0;
  let im = 0;
  if (phase || isSlope) {
    const [phaseRe, phaseIm] = phase ? [m.real(phase), m.imag(phase)] : [1, 0];
    for (let n = series.length - 1; n >= head.length; n--) {
      const next = re * phaseRe - im * phaseIm + (isSlope ? n : 1) * terms[size * n + j];
      im = re * phaseIm + im * phaseRe;
      re = next;
    }
  } else {
    re = sumTerms(terms, size, j, head.length, series.length);
  }
  let sum = m.of(re, im);
  for (let n = head.length - 1; n >= 0; n--) {
    const term = isSlope ? m.scale(head[n][j], n) : head[n][j];
    sum = phase ? m.mulAdd(sum, phase, term) : m.add(sum, term);
  }
  return sum;
}

/**
 * The remainders at a point inside the chart's disc, or undefined if the series converges too slowly there.
 * If real steps follow, the larger errors are left `pending`: they have a direction, which those steps may damp.
 */
export function sumChartSeries<T>(
  workspace: Workspace,
  site: Site,
  effort: Effort<T>,
  point: ChartPoint<T>,
  withSlope: boolean,
): Remainders<T> | undefined {
  const { m } = effort;
  const { size } = site.problem;
  const reach = sizeOf(m, point.t);
  const step = point.isComplex ? m.of(reach) : point.t;
  const phase = point.isComplex ? m.div(point.t, step) : undefined;
  const offset = Math.abs(site.scale) * (site.chart.inverse ? 1 / reach : reach);
  const decay = { own: site.ratio(offset, site.branchRadius), parasitic: site.ratio(offset, site.radius) };
  if (site.chart.branches[0].levels > 1) decay.own = Math.max(decay.own, site.chart.inverse ? 0 : decay.parasitic);

  const local = { value: zeroVector(m, size), slope: withSlope ? zeroVector(m, size) : undefined };
  let pending: Remainders<T>["pending"];
  let length = 0;
  for (const [branch, given] of withStartingData(site.chart, site.start(m))) {
    const series = new BranchSeries(workspace, site, effort, branch, given, step, decay);
    if (!series.run()) return undefined;
    length = series.length;
    const [numerator, denominator] = branch.power;
    const isPending = effort.continues && !point.isComplex && numerator === 0;
    const response = series.response(!isPending);
    if (isPending) pending = { response, residual: zeros(2 * size) };

    for (let level = branch.levels - 1; level >= 0; level--) {
      const { residual, direct, directSlope } = series.levels[level];
      const { terms } = workspace.tracks[level];
      const weight = point.weight(numerator, denominator, level);
      for (let j = 0; j < size; j++) {
        // A residual at a later order than the probe's moves its own function by about 1/order of itself.
        let moved = residual[j] / (branch.given + 2);
        if (!isPending) for (let i = 0; i < size; i++) moved += response.re[size * j + i] * residual[i];
        if (pending && isPending) {
          pending.residual[2 * j] += sizeOf(m, weight) * residual[j];
          if (m.imag(weight) !== 0) pending.residual[2 * j + 1] += sizeOf(m, weight) * residual[j];
        }
        const error = direct[j] + moved;
        point.addTerm(
          local,
          j,
          numerator,
          denominator,
          level,
          sumLevel(m, series, terms, level, j, phase, false),
          error,
        );
        if (local.slope)
          point.add(
            local.slope,
            j,
            weight,
            sumLevel(m, series, terms, level, j, phase, true),
            length * (moved + directSlope[j]),
          );
      }
    }
  }
  return { value: local.value, slope: local.slope, pending, length };
}
