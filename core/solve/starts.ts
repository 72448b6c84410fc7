// The choice of a start.
import { unsetList, zeroList } from "../arena";
import { Frame, Place } from "../model/frame";
import { Chart } from "../model/model";
import { logOf } from "../numbers/magnitude";
import { minus, modulus, pair, re } from "../numbers/pair";
import { Terms } from "../series/terms";
import { Destination, Start } from "../transport/ends";
import { Route } from "../transport/route";
import { planRoute } from "../transport/transport";
import { DIRECT, DIRECT_ENOUGH, MOST_STEPS, RECENTRE, STEP_COST } from "../tuning";
import { Leap } from "./leap";

export class Starts {
  /** A start might be usable at a higher precision. */
  isUnresolved: bool = false;
  private readonly located: StaticArray<Start | null>;
  private readonly isKnown: StaticArray<bool>;

  /** `chosen` is the index of a chart's name, or −1. */
  constructor(
    private readonly destination: Destination,
    private readonly chosen: i32,
  ) {
    const count = destination.geometry.problem.system.charts.length;
    this.located = zeroList<Start | null>(count);
    this.isKnown = zeroList<bool>(count);
  }

  get count(): i32 {
    return this.located.length;
  }

  /** Null if the start cannot be used. */
  at(index: i32): Start | null {
    if (!this.isKnown[index]) this.located[index] = this.locate(index);
    this.isKnown[index] = true;
    return this.located[index];
  }

  of(chart: Chart): Start | null {
    return this.at(this.destination.geometry.problem.system.charts.indexOf(chart));
  }

  discard(chart: Chart): void {
    this.located[this.destination.geometry.problem.system.charts.indexOf(chart)] = null;
  }

  /** The chosen start if it is usable. Otherwise the cheapest; or the first, where each has its own cuts. */
  bestRoute(terms: Terms): Route | null {
    const charts = this.destination.geometry.problem.system.charts;
    for (let k = 0; k < this.count; k++) {
      const start = charts[k].name === this.chosen ? this.at(k) : null;
      if (start) return this.plan(terms, start);
    }
    for (let k = 0; k < this.count; k++) {
      const start = this.destination.isStraight || charts[k].inverse ? this.at(k) : null;
      if (start && (this.destination.isStraight || this.isWellInReach(start))) return this.plan(terms, start);
    }
    return this.cheapestRoute(terms);
  }

  private isWellInReach(start: Start): bool {
    const destination = this.destination;
    return start.ratio(modulus(start.toTarget)) <= DIRECT_ENOUGH && !destination.geometry.isBranch(destination.target);
  }

  /** Planning takes time too, so the starts are tried in the order of a bound on their cost. */
  private cheapestRoute(terms: Terms): Route | null {
    const bounds = unsetList<f64>(this.count);
    for (let k = 0; k < this.count; k++) bounds[k] = this.leastCost(k);
    let best: Route | null = null;
    for (let tries = 0; tries < this.count; tries++) {
      let next = 0;
      for (let k = 1; k < this.count; k++) if (bounds[k] < bounds[next]) next = k;
      if (best && best.isValid && bounds[next] >= best.cost) break;
      bounds[next] = Infinity;
      const start = this.at(next);
      const route = start ? this.plan(terms, start) : null;
      if (route && (!best || (route.isValid && (!best.isValid || route.cost < best.cost)))) best = route;
    }
    return best;
  }

  /** Null if its start cannot be used. */
  leapRoute(terms: Terms, leap: Leap): Route | null {
    const start = this.at(leap.start);
    if (!start) return null;
    return this.plan(
      terms,
      new Start(start.chart, start.frame, leap.radius, start.toTarget, start.scale, 0, leap.orders),
    );
  }

  /** A route along the axis from a start at which the solution turns complex, if there is one. */
  imaginaryRoute(terms: Terms): Route | null {
    let best: Route | null = null;
    for (let k = 0; k < this.count && !this.destination.isStraight; k++) {
      const start = this.at(k);
      if (!start || !start.chart.real || start.chart.regular || !(re(start.toTarget) * re(start.scale) < 0)) continue;
      const route = this.plan(terms, start);
      // Away from its branch point the imaginary part grows, so that it keeps its digits.
      if (start.chart.inverse) route.cost += 1e6;
      if (route.isValid && route.isOnAxis && (!best || route.cost < best.cost)) best = route;
    }
    return best;
  }

  /** A finite bound, found in doubles alone. Each step takes the path at most twice as far. */
  private leastCost(index: i32): f64 {
    const problem = this.destination.geometry.problem;
    const chart = problem.system.charts[index];
    if (chart.inverse) return problem.costOf(chart) + STEP_COST;
    const m = problem.m;
    const target = this.destination.target;
    const origin = m.rough(m.sub(problem.values.value(chart.origin), target.origin.value));
    const distance = modulus(origin);
    let radius = Infinity;
    for (let k = 0; k < target.roughOffsets.length; k++) {
      const gap = modulus(minus(target.roughOffsets[k], origin));
      if (gap > 1e-14 * distance) radius = min(radius, gap);
    }
    const isOnIt = !(distance > 1e-14 * modulus(m.rough(target.origin.value)));
    const steps = distance > DIRECT * radius ? min(2 + logOf(distance / radius), MOST_STEPS) : 0;
    return isOnIt ? 0 : problem.costOf(chart) + STEP_COST * steps;
  }

  private plan(terms: Terms, start: Start): Route {
    const route = planRoute(terms, start, this.destination);
    // On the start itself, the closed forms are the answer.
    route.cost = route.nodes.length === 0 ? 0 : route.cost + this.destination.geometry.problem.costOf(start.chart);
    return route;
  }

  private locate(index: i32): Start | null {
    const destination = this.destination;
    const geometry = destination.geometry;
    const problem = geometry.problem;
    const m = problem.m;
    const chart = problem.system.charts[index];
    const origin = new Place(problem.values, chart.origin);
    const scale = problem.values.value(chart.scale);
    if (!m.isFinite(origin.value) || m.mayBeZero(scale)) return null;
    const frame = new Frame(problem, origin);
    const toTarget = frame.offsetOf(destination.target.origin);
    const isUnclear = m.mayBeZero(toTarget) && !m.isZero(toTarget);
    if (!chart.inverse && (!frame.isResolved || isUnclear)) {
      this.isUnresolved = true;
      return null;
    }
    // An analytic solution is still fixed by its first terms where only regular points merge, if the recurrence works.
    if (!chart.inverse && frame.coincident > i32(chart.singular) && (!chart.regular || geometry.isBranch(frame)))
      return null;
    const offset = m.rough(toTarget);
    if (!chart.inverse) return new Start(chart, frame, geometry.radiusAbout(frame), offset, m.rough(scale), 0);
    let mayMove: bool = !destination.isStraight && geometry.farthestFrom(frame, 0) > RECENTRE * modulus(offset);
    for (let k = 0; mayMove && k < chart.branches.length; k++) mayMove = chart.branches[k].isShallow;
    const centre = mayMove ? geometry.middleFrom(frame) : 0;
    return new Start(
      chart,
      frame,
      geometry.farthestFrom(frame, centre),
      minus(offset, pair(centre, 0)),
      m.rough(scale),
      centre,
    );
  }
}
