// The commonest case of a chart's series, at a real t and in doubles, without the cost of ball arithmetic.
// It does what `sumChartSeries` and `restore` do together, and counts errors in the same way.
import { DOUBLE_UNIT, type DoubleBall, double } from "../arithmetic/double.js";
import { type Vector, zeros } from "../estimate.js";
import type { Site } from "../site.js";
import type { Workspace } from "../workspace.js";
import { movedBy } from "./branch-response.js";
import { BranchSeries } from "./branch-series.js";
import { decayAt } from "./chart-series.js";
import { startingData } from "./precise-branch.js";

const EFFORT = { m: double, tighten: 1, continues: false };

// The numbers of the point and of the current weight. In an array they are not boxed.
const T = 0;
const T_ERROR = 1;
const LOG_RE = 2;
const LOG_IM = 3;
const LOG_ERROR = 4;
const WEIGHT_RE = 5;
const WEIGHT_IM = 6;
const WEIGHT_SIZE = 7;
const WEIGHT_ERROR = 8;
const at = new Float64Array(9);

/** Makes t^(numerator/denominator)·log(t)^level the current weight. */
function weigh(numerator: number, denominator: number, level: number): void {
  const power = numerator / denominator;
  let re = 1;
  let im = 0;
  let relative = Math.abs(power) * (at[T_ERROR] + DOUBLE_UNIT);
  if (denominator === 1) {
    for (let k = Math.abs(numerator); k > 0; k--) re = numerator > 0 ? re * at[T] : re / at[T];
  } else {
    const size = Math.exp(power * at[LOG_RE]);
    re = size * Math.cos(power * at[LOG_IM]);
    im = size * Math.sin(power * at[LOG_IM]);
    relative = Math.abs(power) * 2 * at[LOG_ERROR] + 6 * DOUBLE_UNIT;
  }
  let size = Math.abs(re) + Math.abs(im);
  let error = relative * size;
  const logSize = Math.sqrt(at[LOG_RE] * at[LOG_RE] + at[LOG_IM] * at[LOG_IM]);
  for (let k = 0; k < level; k++) {
    const next = re * at[LOG_RE] - im * at[LOG_IM];
    im = re * at[LOG_IM] + im * at[LOG_RE];
    re = next;
    error = error * logSize + size * (at[LOG_ERROR] + (im === 0 ? 1 : 2) * DOUBLE_UNIT * logSize);
    size *= logSize;
  }
  at[WEIGHT_RE] = re;
  at[WEIGHT_IM] = im;
  at[WEIGHT_SIZE] = size;
  at[WEIGHT_ERROR] = error + DOUBLE_UNIT * size;
}

/** Adds the current weight times a real coefficient. A real weight leaves the imaginary part exact. */
function add(values: number[], errors: number[], j: number, coefficient: number, error: number): void {
  const added = at[WEIGHT_SIZE] * error + at[WEIGHT_ERROR] * Math.abs(coefficient);
  values[2 * j] += at[WEIGHT_RE] * coefficient;
  errors[2 * j] += added + DOUBLE_UNIT * Math.abs(values[2 * j]);
  if (at[WEIGHT_IM] === 0) return;
  values[2 * j + 1] += at[WEIGHT_IM] * coefficient;
  errors[2 * j + 1] += added + DOUBLE_UNIT * Math.abs(values[2 * j + 1]);
}

function addBranch(workspace: Workspace, series: BranchSeries<DoubleBall>, values: number[], errors: number[]): void {
  const { power, levels, given } = series.branch;
  const response = series.response();
  const size = values.length >> 1;
  for (let level = levels - 1; level >= 0; level--) {
    const { terms, tail, direct, residual } = workspace.tracks[level];
    weigh(power[0], power[1], level);
    for (let j = 0; j < size; j++) {
      let sum = tail.sums[j];
      for (let n = given - 1; n >= 0; n--) sum += terms[size * n + j];
      add(values, errors, j, sum, direct[j] + movedBy(residual, response, given, j));
    }
  }
}

function addSubtracted(site: Site, values: number[], errors: number[]): void {
  const { subtracted, shear } = site.chart;
  const ansatz = site.table("ansatzTable");
  for (let k = 0; k < subtracted.length; k++) {
    const { index, power, level } = subtracted[k];
    if (k === 0 || power !== subtracted[k - 1].power || level !== subtracted[k - 1].level) weigh(power, 1, level);
    add(values, errors, index, ansatz.values[shear.length + k], DOUBLE_UNIT * ansatz.bounds[shear.length + k]);
  }
}

/**
 * The functions at a real t of a chart whose factors are all 1, interleaved. `side` is the sign of Im t on the way
 * there. Undefined if the series converges too slowly.
 */
export function sumAtRealPoint(
  workspace: Workspace,
  site: Site,
  t: DoubleBall,
  side: number,
): Vector<number> | undefined {
  const { branches, subtracted } = site.chart;
  at[T] = t[0];
  at[T_ERROR] = t[2] / Math.abs(t[0]);
  at[LOG_RE] = Math.log(Math.abs(t[0]));
  at[LOG_IM] = t[0] < 0 ? side * Math.PI : 0;
  at[LOG_ERROR] = at[T_ERROR] + DOUBLE_UNIT * (2 * Math.abs(at[LOG_RE]) + Math.abs(at[LOG_IM]));

  const values = zeros(2 * site.problem.size);
  const errors = zeros(values.length);
  const decay = decayAt(site, Math.abs(t[0]));
  for (let index = 0; index < branches.length; index++) {
    const given = startingData(site.chart, index, site.start(double));
    const series = new BranchSeries(workspace, site, EFFORT, branches[index], given, t, decay);
    if (!series.run()) return undefined;
    addBranch(workspace, series, values, errors);
  }
  if (subtracted.length > 0) addSubtracted(site, values, errors);
  return { values, errors };
}
