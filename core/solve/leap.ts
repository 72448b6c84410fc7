// A regular start's series converges up to the nearest branch point, though rounding errors grow with each order beyond
// the nearest obstacle. Where few orders do, double-double costs less than the many short steps around the obstacles.
import { Chart } from "../model/model";
import { Problem } from "../model/problem";
import { WIDE_BITS } from "../numbers/ball";
import { logOf } from "../numbers/magnitude";
import { minus, modulus, Pair, sizeOf } from "../numbers/pair";
import { DIRECT, LEAP, LEAP_MARGIN_BITS, LEAP_ORDER_COST, LEAP_SPARE_BITS, STEP_COST } from "../tuning";

export class Leap {
  constructor(
    /** The index of the chart. */
    readonly start: i32,
    /** The distance to the nearest branch point. */
    readonly radius: f64,
    /** All blocks have so many, since the end of one would be an error that grows in those after it. */
    readonly orders: i32,
    /** As that of a route. */
    readonly cost: f64,
  ) {}
}

/** The cheapest, if any start has the target between its obstacles and its branch points. It needs only doubles. */
export function findLeap(problem: Problem, target: Pair, goalBits: i32): Leap | null {
  let best: Leap | null = null;
  for (let k = 0; k < problem.system.charts.length; k++) {
    const chart = problem.system.charts[k];
    const leap = chart.regular && !chart.inverse ? leapFrom(problem, chart, k, target, goalBits) : null;
    if (leap && (!best || leap.cost < best.cost)) best = leap;
  }
  return best;
}

function leapFrom(problem: Problem, chart: Chart, index: i32, target: Pair, goalBits: i32): Leap | null {
  const m = problem.m;
  const origin = m.rough(problem.values.value(chart.origin));
  const distance = modulus(minus(target, origin));
  const toBranch = distanceToNearest(problem, origin, false);
  if (!(distance <= LEAP * toBranch && toBranch < Infinity)) return null;
  const toAny = min(toBranch, distanceToNearest(problem, origin, true));
  if (!(distance > DIRECT * toAny)) return null;
  const wanted = goalBits + LEAP_MARGIN_BITS;
  const orders = max(Math.ceil(wanted / logOf(toBranch / distance)), problem.table.longest) + 1;
  const lost = orders * max(logOf(distance / toAny), 0);
  if (!(goalBits + lost + LEAP_SPARE_BITS <= WIDE_BITS)) return null;
  return new Leap(index, toBranch, <i32>orders, STEP_COST + LEAP_ORDER_COST * orders + problem.costOf(chart));
}

/** A regular point on the origin itself is left out. */
function distanceToNearest(problem: Problem, origin: Pair, isRegular: bool): f64 {
  const least = isRegular ? 1e-14 * sizeOf(origin) : -1;
  let nearest = Infinity;
  for (let k = 0; k < problem.points.length; k++) {
    if (problem.points[k].regular !== isRegular) continue;
    const gap = modulus(minus(problem.m.rough(problem.points[k].position), origin));
    if (gap < nearest && gap > least) nearest = gap;
  }
  return nearest;
}
