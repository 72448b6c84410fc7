// The solution near a chart's origin, from its series with logarithms.
import { type Arithmetic, sizeOf } from "../arithmetic/arithmetic.js";
import { type ChartPoint, type Local, zeroVector } from "../chart-point.js";
import type { Transfer } from "../propagation.js";
import type { Site } from "../site.js";
import type { Track, Workspace } from "../workspace.js";
import { movedBy } from "./branch-response.js";
import { BranchSeries } from "./branch-series.js";
import type { Effort } from "./effort.js";
import { startingData } from "./precise-branch.js";
import type { Decay } from "./terms.js";

export interface Remainders<T> extends Local<T> {
  /** The number of terms of the last branch, which stay in the workspace. */
  readonly length: number;
}

/** Σ term·phase^n, or Σ n·term·phase^n, where no phase means 1. */
function sumLevel<T>(
  m: Arithmetic<T>,
  series: BranchSeries<T>,
  { terms, tail }: Track,
  level: number,
  j: number,
  phase: T | undefined,
  isSlope: boolean,
): T {
  const size = tail.sums.length;
  let re = 0;
  let im = 0;
  if (phase || isSlope) {
    const phaseRe = phase ? m.real(phase) : 1;
    const phaseIm = phase ? m.imag(phase) : 0;
    for (let n = series.length - 1; n >= series.headLength; n--) {
      const next = re * phaseRe - im * phaseIm + (isSlope ? n : 1) * terms[size * n + j];
      im = re * phaseIm + im * phaseRe;
      re = next;
    }
  } else {
    re = tail.sums[j];
    for (let n = series.branch.given - 1; n >= series.headLength; n--) re += terms[size * n + j];
  }
  let sum = m.of(re, im);
  for (let n = series.headLength - 1; n >= 0; n--) {
    const term = isSlope ? m.scale(series.head[level][n][j], n) : series.head[level][n][j];
    sum = phase ? m.mulAdd(sum, phase, term) : m.add(sum, term);
  }
  return sum;
}

/** How fast a chart's terms fall at this |t|. */
export function decayAt(site: Site, reach: number): Decay {
  const { inverse, branches } = site.chart;
  const offset = Math.abs(site.scale) * (inverse ? 1 / reach : reach);
  const parasitic = site.ratio(offset, site.radius);
  // Where the solution is regular, its parts with and without a logarithm need not be.
  return { own: branches[0].levels > 1 && !inverse ? parasitic : site.ratio(offset, site.branchRadius), parasitic };
}

function addLevel<T>(
  local: Local<T>,
  point: ChartPoint<T>,
  phase: T | undefined,
  series: BranchSeries<T>,
  track: Track,
  level: number,
  response: Transfer,
): void {
  const { m } = point;
  const { power, given } = series.branch;
  const { residual, direct, directSlope } = track;
  const size = residual.length;
  const weight = point.weight(power[0], power[1], level);
  for (let j = 0; j < size; j++) {
    const moved = movedBy(residual, response, given, j);
    const sum = sumLevel(m, series, track, level, j, phase, false);
    point.add(local.value, j, weight, sum, direct[j] + moved);
    if (!local.slope) continue;
    point.addSlope(local.slope, j, power[0], power[1], level, sum, direct[j] + moved);
    const slope = sumLevel(m, series, track, level, j, phase, true);
    point.add(local.slope, j, weight, slope, series.length * (moved + directSlope[j]));
  }
}

/** The remainders at a point inside the chart's disc, or undefined if the series converges too slowly there. */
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
  const decay = decayAt(site, reach);
  const local = { value: zeroVector(m, size), slope: withSlope ? zeroVector(m, size) : undefined };
  let length = 0;
  const { branches } = site.chart;
  for (let index = 0; index < branches.length; index++) {
    const branch = branches[index];
    const given = startingData(site.chart, index, site.start(m));
    const series = new BranchSeries(workspace, site, effort, branch, given, step, decay);
    if (!series.run()) return undefined;
    length = series.length;
    const response = series.response();
    for (let level = branch.levels - 1; level >= 0; level--)
      addLevel(local, point, phase, series, workspace.tracks[level], level, response);
  }
  return { value: local.value, slope: local.slope, length };
}
