// Follows a route: the start's own series, then Taylor steps.
import { type Arithmetic, sizeOf } from "../arithmetic/arithmetic.js";
import { double } from "../arithmetic/double.js";
import { ChartPoint, divided, restore } from "../chart-point.js";
import { chargeHeavyLoss, checked, type Estimate, isDouble, toNumbers, type Vector, zeros } from "../estimate.js";
import { firstLink, propagate } from "../propagation.js";
import type { Target } from "../target.js";
import { type Workspace, workspaceOf } from "../workspace.js";
import { sumChartSeries } from "./chart-series.js";
import { solveAtOrigin } from "./origin.js";
import { sumAtRealPoint } from "./real-point.js";
import type { Route } from "./route.js";
import { type Station, TaylorStep } from "./taylor-step.js";

/** Bounds the work: a leg in multiprecision takes as long as hundreds in doubles. */
function mostLegs({ unit }: Arithmetic<unknown>): number {
  return unit > 1e-40 ? 6000 : unit > 1e-100 ? 150 : 40;
}

/** A solution that has sunk out of the range of doubles would seem to be exactly 0 from there on. */
function isUnderflowing<T>(m: Arithmetic<T>, values: readonly T[]): boolean {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, sizeOf(m, value));
  return largest > 0 && largest < 1e-285;
}

export interface Arrival<T> extends Station<T> {
  /** The derivatives in the variable, if asked for. */
  readonly derivatives: Vector<T> | undefined;
  /** The number of terms of the last series. */
  readonly length: number;
}

/** The solution in doubles, if the route has no steps, the target is real, and the chart is plain enough. */
function sumDirectly(target: Target, { start, corners }: Route): Vector<number> | undefined {
  if (corners.length > 0 || target.im !== 0 || !start.chart.unitFactors || target.isAt(start)) return undefined;
  const t = start.coordinate(double, target.realOffset(start));
  return sumAtRealPoint(workspaceOf(target.problem.model), start, t, start.orientation * target.side);
}

export class Journey<T> {
  readonly workspace: Workspace;
  /** The target's offset in the route's frame. */
  readonly end: T;

  constructor(
    private readonly target: Target,
    private readonly route: Route,
    private readonly m: Arithmetic<T>,
    private readonly tighten: number,
  ) {
    this.workspace = workspaceOf(target.problem.model);
    this.end = target.offsetIn(m, route.frame);
  }

  /** Legs that converge too slowly are split, in the route itself, so that a later attempt need not find out again. */
  arrive(withDerivatives: boolean, continues: boolean): Arrival<T> | undefined {
    const { m, route } = this;
    const { corners } = route;
    const cornerAt = (k: number) => (k < corners.length ? m.of(corners[k], corners[k + 1]) : this.end);
    let arrival: Arrival<T> | undefined;
    for (let tries = 0; !arrival; tries++) {
      arrival = this.leave(cornerAt(0), withDerivatives && corners.length === 0, continues || corners.length > 0);
      if (arrival) break;
      if (tries > 60) return undefined;
      const factor = route.start.chart.inverse ? 2 : 0.5;
      const shift = route.start.origin - route.frame.origin;
      corners.unshift(factor * (m.real(cornerAt(0)) - shift) + shift, factor * m.imag(cornerAt(0)));
    }
    for (let k = 0; k < corners.length; ) {
      if (corners.length > 2 * mostLegs(m) || isUnderflowing(m, arrival.values)) return undefined;
      const isLast = k + 2 === corners.length;
      const centre = cornerAt(k);
      const stride = m.sub(cornerAt(k + 2), centre);
      const step: TaylorStep<T> = this.step(arrival, centre, stride, continues || !isLast);
      if (!step.run()) {
        corners.splice(k + 2, 0, corners[k] + m.real(stride) / 2, corners[k + 1] + m.imag(stride) / 2);
        continue;
      }
      const slope = isLast && withDerivatives ? step.slope() : undefined;
      const { values, link } = step.end();
      arrival = {
        values,
        link,
        derivatives: slope && divided(m, { values: slope.values, errors: propagate(slope.link) }, stride),
        length: step.length,
      };
      k += 2;
    }
    return corners.length > 0 && isUnderflowing(m, arrival.values) ? undefined : arrival;
  }

  /** The quick way to the target, where there is one. */
  arriveQuickly(): Station<T> | undefined {
    const sums = isDouble(this.m) ? sumDirectly(this.target, this.route) : undefined;
    if (!sums) return undefined;
    const values: T[] = [];
    for (let k = 0; k < sums.values.length; k += 2) values.push(this.m.of(sums.values[k], sums.values[k + 1]));
    return { values, link: firstLink(sums.errors) };
  }

  step(from: Station<T>, centre: T, stride: T, continues: boolean): TaylorStep<T> {
    return new TaylorStep(
      this.workspace,
      this.route.frame,
      { m: this.m, tighten: this.tighten, continues },
      from,
      centre,
      stride,
    );
  }

  private leave(exit: T, withDerivatives: boolean, continues: boolean): Arrival<T> | undefined {
    const { m } = this;
    const { start, frame } = this.route;
    const offset = start === frame ? exit : m.add(exit, m.sub(frame.frame(m)[0], start.frame(m)[0]));
    const point = new ChartPoint(m, start.coordinate(m, offset), start.orientation * this.target.side);
    const remainders = sumChartSeries(
      this.workspace,
      start,
      { m, tighten: this.tighten, continues },
      point,
      withDerivatives,
    );
    if (!remainders) return undefined;
    const { value, slope } = restore(start, point, remainders);
    return {
      values: value.values,
      link: firstLink(value.errors),
      derivatives: slope && divided(m, slope, start.chart.inverse ? m.scale(offset, -1) : offset),
      length: remainders.length,
    };
  }
}

/** The solution at the target by one route, in one arithmetic. */
export function travel<T>(
  target: Target,
  route: Route,
  m: Arithmetic<T>,
  tighten: number,
  withDerivatives: boolean,
): Estimate | undefined {
  if (target.isAt(route.start)) return solveAtOrigin(m, route.start, withDerivatives);
  const arrival = new Journey(target, route, m, tighten).arrive(withDerivatives, false);
  if (!arrival) return undefined;
  const isReal = route.corners[1] !== 0 && route.corners.length > 0 && target.hasRealSolution(route.start);
  return {
    functions: toNumbers(m, { values: arrival.values, errors: propagate(arrival.link) }, isReal),
    derivatives: arrival.derivatives && toNumbers(m, arrival.derivatives, isReal),
    start: route.start.chart.name,
  };
}

/** As `travel` in doubles, but quicker where the route has no steps and the target is real. */
export function travelInDoubles(target: Target, route: Route, withDerivatives: boolean): Estimate | undefined {
  const sums = withDerivatives ? undefined : sumDirectly(target, route);
  const estimate = sums
    ? {
        functions: checked(sums.values, zeros(sums.values.length), sums.errors, false),
        derivatives: undefined,
        start: route.start.chart.name,
      }
    : travel(target, route, double, 1, withDerivatives);
  if (estimate) chargeHeavyLoss(estimate, target.problem.scales);
  return estimate;
}
