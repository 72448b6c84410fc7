// Many real points at the same parameters. The axis is halved into intervals that shrink towards the branch points,
// and the first point in one has its polynomials made. The intervals depend on the parameters alone, so no result
// depends on the order of the points.
import { mark, release } from "../arena";
import { Frame } from "../model/frame";
import { Problem } from "../model/problem";
import { DOUBLE_BITS, WIDE_BITS } from "../numbers/ball";
import { logOf } from "../numbers/magnitude";
import { modulus, pair, plus, re, zero } from "../numbers/pair";
import { Ask, Status } from "../protocol";
import { mostOrders } from "../transport/geometry";
import { INTERVAL, LAST_STEP, PAST_OBSTACLE } from "../tuning";
import { Context } from "./context";
import { Goal } from "./goal";
import { Interval } from "./interval";
import { Request } from "./request";
import { Setting } from "./setting";
import { nextBits, PointSolver } from "./solve";
import { Arrivals, Stretch, scanBits } from "./stretch";

/** An interval this narrow, against its distance from 0, is not worth making. */
const NARROWEST: f64 = 1e-12;
const DEEPEST = 48;
/** How often an interval is halved because its series failed. */
const MOST_FAILURES = 6;

export class Scan {
  /** The wanted functions; and the same with −1 for those that diverge everywhere. */
  private readonly wanted: i32[] = [];
  private readonly columns: i32[] = [];
  private readonly stretches: Stretch[] = [];
  private goal: Goal;
  /** The real parts of the branch points in ascending order, in the units of the points. */
  private readonly anchors: f64[] = [];
  private span: f64 = 0;
  private unit: f64 = 1;
  /** Null if every point is solved alone. */
  private arrivals: Arrivals | null = null;

  /** The variable of the request is the unit of the points. */
  constructor(
    private readonly context: Context,
    private readonly request: Request,
    private readonly setting: Setting,
  ) {
    this.goal = Goal.of(request, true);
    for (let j = 0; j < request.model.size; j++) {
      if (!request.wants(j)) continue;
      this.wanted.push(j);
      this.columns.push(setting.isDivergent[j] ? -1 : j);
    }
    if (setting.problem) this.findAnchors(setting.problem as Problem);
  }

  /** Writes both parts of each wanted function, their errors, and a `Status` for each point. */
  run(points: usize, count: i32, values: usize, errors: usize, statuses: usize): void {
    const width = 16 * this.wanted.length;
    let stretch: Stretch | null = null;
    for (let p = 0; p < count; p++) {
      const x = load<f64>(points + 8 * p);
      if (!stretch || !(x >= stretch.low && x < stretch.high)) stretch = this.stretchAt(x);
      const interval = stretch ? stretch.interval : null;
      let status = Status.converged;
      if (stretch && interval) interval.evaluate((x - stretch.middle) / stretch.halfWidth);
      if (interval && (interval.isSure || interval.excess(this.goal) <= 1)) {
        for (let k = 0; k < interval.count; k++) {
          store<v128>(values + width * p + 16 * k, load<v128>(interval.values + 16 * k));
          store<v128>(errors + width * p + 16 * k, interval.errors[k]);
        }
      } else {
        status = this.solveAlone(x, values + width * p, errors + width * p);
      }
      store<i32>(statuses + 4 * p, status);
    }
  }

  private solveAlone(x: f64, values: usize, errors: usize): Status {
    const start = mark();
    const solver = new PointSolver(this.context, this.request, this.setting, pair(x, 0));
    const status = solver.solve();
    for (let k = 0; k < this.wanted.length; k++) {
      const entry = solver.answers.at(this.wanted[k]);
      store<v128>(values + 16 * k, entry.high);
      store<v128>(errors + 16 * k, plus(entry.errors, f64x2.abs(entry.low)));
    }
    release(start);
    return status;
  }

  private findAnchors(problem: Problem): void {
    const m = problem.m;
    // Cuts that come from a complex start, or meet at a chart's origin, cross the axis where no singular point is.
    if (problem.hasComplexStarts) return;
    for (let k = 0; k < problem.system.charts.length; k++) {
      const chart = problem.system.charts[k];
      if (chart.inverse && problem.hasComplexCuts) return;
      // From such a start, a point alone gets even a tiny imaginary part to its own digits.
      if (chart.real && !chart.regular && !chart.inverse) this.goal = this.goal.strict;
    }
    if (this.setting.via.length > 0) return;
    const origin = new Frame(problem, this.setting.variable.times(zero()));
    this.unit = re(m.rough(this.setting.variable.value));
    for (let k = 0; k < problem.points.length; k++) {
      if (problem.points[k].regular) continue;
      this.span = max(this.span, modulus(origin.roughOffsets[k]) / this.unit);
      this.anchors.push(re(origin.roughOffsets[k]) / this.unit);
    }
    if (this.anchors.length === 0) this.anchors.push(0);
    for (let k = 1; k < this.anchors.length; k++) {
      for (let j = k; j > 0 && this.anchors[j] < this.anchors[j - 1]; j--) {
        const anchor = this.anchors[j];
        this.anchors[j] = this.anchors[j - 1];
        this.anchors[j - 1] = anchor;
      }
    }
    if (this.span === 0) this.span = 1;
    if (this.span < 1e300) this.arrivals = new Arrivals(this.context, this.request, this.setting, origin, this.unit);
  }

  private stretchAt(x: f64): Stretch | null {
    if (!this.arrivals || !(abs(x) < 1e300)) return null;
    let stretch = this.outermostAt(x);
    while (true) {
      if (!stretch.isSettled) this.settle(stretch);
      if (!stretch.lower) return stretch;
      stretch = (x < stretch.middle ? stretch.lower : stretch.upper) as Stretch;
    }
  }

  /** Between two anchors, or beyond them all, where the lengths double. */
  private outermostAt(x: f64): Stretch {
    for (let k = 0; k < this.stretches.length; k++)
      if (x >= this.stretches[k].low && x < this.stretches[k].high) return this.stretches[k];
    const anchors = this.anchors;
    let above = 0;
    while (above < anchors.length && anchors[above] <= x) above++;
    let low = anchors[max(above - 1, 0)];
    let high = anchors[min(above, anchors.length - 1)];
    for (let length = this.span; x < low; length *= 2) {
      high = low;
      low = anchors[0] - length;
    }
    for (let length = this.span; x >= high; length *= 2) {
      low = high;
      high = anchors[anchors.length - 1] + length;
    }
    this.stretches.push(new Stretch(low, high));
    return this.stretches[this.stretches.length - 1];
  }

  private settle(stretch: Stretch): void {
    stretch.isSettled = true;
    if (stretch.depth > DEEPEST || stretch.halfWidth < NARROWEST * abs(stretch.middle)) return;
    const arrivals = this.arrivals as Arrivals;
    const geometry = arrivals.geometry;
    arrivals.survey(stretch);
    const reach = stretch.halfWidth * this.unit;
    const pastObstacle = reach / geometry.toObstacle;
    if (
      reach > INTERVAL * geometry.toBranch ||
      (pastObstacle > 1 && (pastObstacle > 4 || (pastObstacle * reach) / geometry.toBranch > PAST_OBSTACLE))
    ) {
      stretch.split(stretch.failures);
      return;
    }
    const interval = new Interval(this.wanted.length, mostOrders(WIDE_BITS, LAST_STEP) + 1);
    // Errors grow by `pastObstacle` with each order.
    const orders = DOUBLE_BITS / -logOf(reach / geometry.toBranch);
    let bits = pastObstacle > 1.1 ? scanBits(DOUBLE_BITS + 1 + <i32>(orders * logOf(pastObstacle))) : DOUBLE_BITS;
    let excess = this.fill(interval, stretch, bits);
    while (excess > 1 && excess < Infinity && bits < WIDE_BITS) {
      bits = scanBits(nextBits(bits, 2 * excess));
      excess = this.fill(interval, stretch, bits);
    }
    const mayGain = excess === Infinity || (excess > 1 && pastObstacle > 1);
    if (mayGain && stretch.failures < MOST_FAILURES) stretch.split(stretch.failures + 1);
    else if (excess < Infinity) stretch.interval = interval;
  }

  /** Returns the excess, which is Infinity if there is no series. */
  private fill(interval: Interval, stretch: Stretch, bits: i32): f64 {
    const arrivals = this.arrivals as Arrivals;
    const arrival = arrivals.at(stretch, bits);
    const start = mark();
    const series = arrivals.seriesOf(stretch, arrival);
    let excess = Infinity;
    if (series) {
      interval.fill(series, this.columns, arrival.isReal);
      for (let k = 0; k < interval.count && this.request.flag(Ask.useScales); k++)
        interval.floors[k] = series.problem.scale(this.wanted[k]);
      excess = min(interval.judge(this.goal), f64.MAX_VALUE);
    }
    release(start);
    return excess;
  }
}
