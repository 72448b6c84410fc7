// A model at given parameters and options: picks the engine and the starts, and judges the results.
import { estimateExcess, type Goal, goalOf } from "./accuracy.js";
import type { Arithmetic } from "./arithmetic/arithmetic.js";
import { doubleDouble } from "./arithmetic/double-double.js";
import { type Estimate, unknownNumbers } from "./estimate.js";
import { type Point, type Real, requireFinite, timesUnit } from "./input.js";
import type { Model } from "./model.js";
import type { SolveOptions } from "./options.js";
import { Problem } from "./problem.js";
import type { Request } from "./request.js";
import { solveByRungeKutta } from "./rk4/solve.js";
import type { Batch } from "./series/cell.js";
import type { Unit } from "./series/patch.js";
import { Intervals } from "./series/scan.js";
import { solveBySeries } from "./series/solve.js";
import { Target } from "./target.js";

export interface Solution extends Estimate {
  readonly converged: boolean;
}

export interface ScanResult {
  /** For each point, the real and the imaginary part of each function. */
  values: Float64Array;
  errors: Float64Array;
  /** Whether every point reached the accuracy. */
  converged: boolean;
  /** The indices of the points that did not. */
  unconverged: number[];
}

/** Of the modulus, or of the spec's scale where that is larger; and for the series, of an imaginary part on a cut. */
export const DEFAULT_ACCURACY = { series: 1e-13, rk4: 1e-10, imaginary: 1e-10 };

/** A scan takes this many points at a time, so that it needs no memory beyond its output. */
const BATCH_LENGTH = 1024;

export class Evaluator {
  readonly problem: Problem;
  private readonly request: Request;
  private intervals: Intervals | undefined;

  /** The options must have passed `checkOptions`. The points of a scan are in units of `unit`. */
  constructor(
    model: Model,
    parameters: readonly Real[],
    private readonly options: SolveOptions,
    private readonly unit?: Unit,
  ) {
    this.problem = new Problem(model, parameters);
    const { method = "series", accuracy, start, derivatives = false, path } = options;
    const { scales } = this.problem;
    const chosen = start === undefined ? undefined : this.problem.sites.find(({ chart }) => chart.name === start);
    const im = method === "series" ? DEFAULT_ACCURACY.imaginary : Infinity;
    const goal =
      accuracy === undefined ? { re: Infinity, im, abs: DEFAULT_ACCURACY[method], floors: scales } : goalOf(accuracy);
    this.request = { goal, derivatives, start: chosen, path };
  }

  /** `goal` replaces that of the options. */
  at(point: Point, goal?: Goal): Solution {
    const { problem } = this;
    const target = new Target(problem, point, this.options.path?.side);
    let { request } = this;
    // Off the axis, the default makes no demand on the imaginary part alone.
    if (goal || (target.im !== 0 && this.options.accuracy === undefined))
      request = { ...request, goal: goal ?? { ...request.goal, im: Infinity } };
    const solve = this.options.method === "rk4" ? solveByRungeKutta : solveBySeries;
    let estimate = solve(target, request);
    if (!estimate || !hasDigits(estimate)) {
      if (request.start) estimate = solve(target, { ...request, start: undefined });
      if (!estimate || !hasDigits(estimate)) estimate = this.failure(target, estimate);
    }
    const { functions, derivatives, start } = estimate;
    return { functions, derivatives, start, converged: estimateExcess(request.goal, estimate, true) <= 1 };
  }

  /** `name` is what messages call the list, and `prescale` is applied to each point first. */
  scan(name: string, points: ArrayLike<number>, prescale: (x: number) => number): ScanResult {
    if (typeof points !== "object" || !Number.isSafeInteger(points?.length))
      throw new TypeError(`${name} must be an array of numbers`);
    if (this.request.derivatives) throw new RangeError('a scan gives no derivatives; use "at" for them');
    const width = 2 * this.problem.size;
    const values = new Float64Array(width * points.length);
    const errors = new Float64Array(values.length);
    const unconverged: number[] = [];
    const batch = { points: new Float64Array(Math.min(points.length, BATCH_LENGTH)), values, errors };
    if (this.options.method !== "rk4") this.intervals ??= new Intervals(this.problem, this.request, this.unit);
    for (let first = 0; first < points.length; first += BATCH_LENGTH) {
      const count = Math.min(BATCH_LENGTH, points.length - first);
      for (let k = 0; k < count; k++) {
        const point = points[first + k];
        batch.points[k] = prescale(Number.isFinite(point) ? point : requireFinite(`${name}[${first + k}]`, point));
      }
      for (const k of this.intervals?.evaluate(batch, first, count) ?? Array(count).keys())
        if (!this.solveInto(batch, first + k, batch.points[k])) unconverged.push(first + k);
    }
    return { values, errors, converged: unconverged.length === 0, unconverged };
  }

  /** Whether the point converged. */
  private solveInto({ values, errors }: Batch, index: number, x: number): boolean {
    const { functions, converged } = this.at(timesUnit(this.unit, x));
    const width = functions.values.length;
    for (let k = 0; k < width; k++) {
      values[width * index + k] = functions.values[k];
      errors[width * index + k] = functions.errors[k] + Math.abs(functions.tails[k]);
    }
    return converged;
  }

  /** Throws if the question has no answer. If only the work or the precision ran out, the errors are infinite. */
  private failure(target: Target, estimate: Estimate | undefined): Estimate {
    const { sites, size, model } = this.problem;
    const areFinite = <T>(m: Arithmetic<T>, values: readonly T[]) =>
      values.every((value) => Number.isFinite(m.real(value)));
    if (
      !sites.some(
        (site) =>
          site.isUsable &&
          areFinite(doubleDouble, [...site.start(doubleDouble), ...site.preciseTable(doubleDouble, "chartTable")]),
      )
    ) {
      throw new RangeError(
        "no start works for these parameters: a closed form is not finite and real, or singular points merge",
      );
    }
    if (
      !sites.some((site) => target.isAt(site) && site.isUsable) &&
      sites.every((site) => site.clearance(target.roughOffset(site), target.im, true) === 0)
    ) {
      throw new RangeError(
        `${model.variable} is at a singular point of the equations, for which the spec has no chart`,
      );
    }
    return (
      estimate ?? {
        functions: unknownNumbers(size),
        derivatives: this.request.derivatives ? unknownNumbers(size) : undefined,
        start: "none",
      }
    );
  }
}

function hasDigits({ functions: { errors } }: Estimate): boolean {
  for (let k = 0; k < errors.length; k++) if (!(errors[k] < Infinity)) return false;
  return true;
}
