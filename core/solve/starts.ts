// The choice of a start.
import { Frame, Place } from "../model/frame";
import { im, modulus, re } from "../numbers/pair";
import { Terms } from "../series/terms";
import { Destination, Route, Start } from "../transport/route";
import { planRoute } from "../transport/transport";
import { CLOSED_FORM_COST, DENSE_COST, DIRECT_ENOUGH } from "../tuning";

export class Starts {
  /** A start might be usable at a higher precision. */
  isUnresolved: bool = false;
  private readonly located: StaticArray<Start | null>;
  private readonly isKnown: StaticArray<bool>;

  /** `chosen` is the index of a chart's name, or −1. */
  constructor(
    private readonly destination: Destination,
    private chosen: i32,
  ) {
    const count = destination.geometry.problem.system.charts.length;
    this.located = new StaticArray<Start | null>(count);
    this.isKnown = new StaticArray<bool>(count);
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

  discard(start: Start): void {
    for (let k = 0; k < this.count; k++) if (this.located[k] === start) this.located[k] = null;
  }

  /** The chosen start if it is usable. Otherwise the cheapest; or the first, where each has its own cuts. */
  bestRoute(terms: Terms): Route | null {
    const destination = this.destination;
    const charts = destination.geometry.problem.system.charts;
    for (let k = 0; k < this.count; k++) {
      const start = charts[k].name === this.chosen ? this.at(k) : null;
      if (start) return this.plan(terms, start);
    }
    let best: Route | null = null;
    for (let k = 0; !destination.isStraight && k < this.count; k++) {
      const start = charts[k].inverse ? this.at(k) : null;
      if (!start || start.ratio(modulus(start.toTarget)) > DIRECT_ENOUGH) continue;
      const route = this.plan(terms, start);
      if (!destination.isStraight) return route;
    }
    for (let k = 0; k < this.count; k++) {
      const start = this.at(k);
      if (!start) continue;
      if (destination.isStraight) return this.plan(terms, start);
      if (best && this.leastCost(start) >= best.cost) continue;
      const route = this.plan(terms, start);
      if (!best || (route.isValid && (!best.isValid || route.cost < best.cost))) best = route;
    }
    return best;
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

  private leastCost(start: Start): f64 {
    return (CLOSED_FORM_COST * start.chart.cost) / max(this.destination.geometry.problem.productCount, 1);
  }

  private plan(terms: Terms, start: Start): Route {
    const route = planRoute(terms, start, this.destination);
    if (start.chart.singular && !start.chart.inverse) route.cost += (DENSE_COST - 1) * route.startCost;
    // On the start itself, the closed forms are the answer.
    route.cost = route.nodes.length === 0 ? 0 : route.cost + this.leastCost(start);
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
    if (!chart.inverse && frame.coincident > i32(chart.singular)) return null;
    if (!m.isReal(origin.value) || im(m.rough(scale)) !== 0) destination.isStraight = true;
    const radius = chart.inverse ? geometry.farthestFrom(frame) : geometry.radiusAbout(frame);
    return new Start(chart, frame, radius, m.rough(toTarget), m.rough(scale));
  }
}
