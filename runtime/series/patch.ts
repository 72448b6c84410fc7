// A polynomial that gives the solution on a whole real interval, with one error bound for all of it.
import { Best, estimateExcess, type Goal } from "../accuracy.js";
import type { Arithmetic, Exact } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT, double } from "../arithmetic/double.js";
import { doubleDouble, type WideBall } from "../arithmetic/double-double.js";
import { chargeHeavyLoss, type Estimate, toNumbers, type Vector, zeros } from "../estimate.js";
import { fromDoubleDouble, timesUnit, valueIn } from "../input.js";
import type { Problem } from "../problem.js";
import { propagate } from "../propagation.js";
import { type Request, startsFor } from "../request.js";
import type { Site } from "../site.js";
import { Target } from "../target.js";
import type { Track } from "../workspace.js";
import { Journey } from "./journey.js";
import { cheapestRoute, type Route } from "./route.js";
import { type Attempt, refine } from "./solve.js";
import { type Decay, FINAL_TRUNCATION, measureTerms } from "./terms.js";
import { parasiticGrowth, runWideStep } from "./wide-step.js";

/** Its `functions` hold a value from within the interval, and the errors for all of it. */
export interface Patch extends Estimate {
  /** The polynomials are in (variable − centre)/step. */
  readonly centre: WideBall;
  readonly step: WideBall;
  /** For the real part and, unless that is all, the imaginary part: the terms by order and function. */
  readonly parts: readonly Float64Array[];
}

/** How much of the way to the next singular point a patch may reach, from an ordinary point and from a start. */
const REACH = 0.5;
const CHART_REACH = 0.7;
/** Beyond this growth of the other solutions, not even double-double leaves the digits of a double. */
const MOST_GROWTH = 1e11;
/** Where in an interval a wide step may have its centre, in half widths from the middle. */
const WIDE_CENTRES = [0, -0.25, 0.25, -0.5, 0.5];

function isNegligible(terms: Float64Array, n: number, dropped: readonly number[], sizes: Float64Array): boolean {
  for (let j = 0; j < sizes.length; j++)
    if (!(dropped[j] + Math.abs(terms[sizes.length * n + j]) <= FINAL_TRUNCATION * sizes[j])) return false;
  return true;
}

function finish<T>(
  m: Arithmetic<T>,
  route: Route,
  vector: Vector<T>,
  tracks: readonly Track[],
  length: number,
  centre: WideBall,
  step: WideBall,
): Patch {
  const size = vector.values.length;
  const functions = toNumbers(m, vector, tracks.length === 1);
  const parts = tracks.map(({ terms, total }, part) => {
    const { sizes, slopes } = measureTerms(terms, 0, length, total);
    const dropped = zeros(size);
    let kept = length;
    while (kept > 1 && isNegligible(terms, kept - 1, dropped, sizes)) {
      kept--;
      for (let j = 0; j < size; j++) dropped[j] += Math.abs(terms[size * kept + j]);
    }
    for (let j = 0; j < size; j++)
      functions.errors[2 * j + part] += dropped[j] + DOUBLE_UNIT * (2 * sizes[j] + 6 * slopes[j]);
    return terms.slice(0, size * kept);
  });
  return { functions, derivatives: undefined, start: route.start.chart.name, centre, step, parts };
}

/** The series of a chart is itself a polynomial where the solution is regular and nothing was subtracted. */
function isPolynomial({ chart, isUsable, radius }: Site): boolean {
  return (
    chart.regular &&
    !chart.inverse &&
    chart.unitFactors &&
    chart.subtracted.length === 0 &&
    isUsable &&
    radius < Infinity
  );
}

function chartAttempt(edge: Target): Attempt<Patch> {
  return (route, m, tighten) => {
    const journey = new Journey(edge, route, m, tighten);
    const arrival = journey.arrive(false, false);
    if (!arrival || route.corners.length > 0) return undefined;
    const vector = { values: arrival.values, errors: propagate(arrival.link) };
    const tracks = journey.workspace.tracks.slice(0, 1);
    return finish(
      m,
      route,
      vector,
      tracks,
      arrival.length,
      route.start.frame(doubleDouble)[0],
      edge.offset(route.start),
    );
  };
}

function wideAttempt(middle: Target, route: Route, centre: WideBall, step: WideBall, decay: Decay): Patch | undefined {
  const m = doubleDouble;
  // The other solutions start from the errors of the arrival, so its series must be precise for that much longer.
  const journey = new Journey(middle, route, m, 0.01 / Math.max(parasiticGrowth(decay), 1));
  const arrival = journey.arrive(false, true);
  if (!arrival) return undefined;
  const { length, errors } = runWideStep(journey.workspace, route.frame, arrival, journey.end, step, decay);
  const tracks = journey.workspace.tracks.slice(0, middle.hasRealSolution(route.start) ? 1 : 2);
  return finish(m, route, { values: arrival.values, errors }, tracks, length, centre, step);
}

function taylorAttempt(middle: Target, centre: WideBall, step: WideBall): Attempt<Patch> {
  return (route, m, tighten) => {
    const journey = new Journey(middle, route, m, tighten);
    const arrival = journey.arriveQuickly() ?? journey.arrive(false, true);
    if (!arrival) return undefined;
    const last = journey.step(arrival, journey.end, fromDoubleDouble(m, step), false);
    if (!last.run()) return undefined;
    const errors = propagate(last.discLink());
    const tracks = journey.workspace.tracks.slice(0, middle.hasRealSolution(route.start) ? 1 : last.parts);
    return finish(m, route, { values: arrival.values, errors }, tracks, last.length, centre, step);
  };
}

/** "narrower" if an interval comes too close to a singular point, "never" if no patch there would be accurate enough. */
type Outcome = Patch | "narrower" | "never";

/** Makes patches for intervals that are given in units of `unit`. */
export class Patches {
  private readonly starts: readonly Site[];
  private readonly ofCharts = new Map<Site, Outcome>();

  constructor(
    private readonly problem: Problem,
    private readonly request: Request,
    private readonly unit: Unit,
  ) {
    this.starts = startsFor(problem, request);
  }

  covering(centre: number, step: number): Outcome {
    const middle = this.targetAt(centre);
    const reach = this.wide(step)[0];
    for (const site of this.starts) {
      if (!(isPolynomial(site) && Math.abs(middle.roughOffset(site)) + reach < 0.999 * CHART_REACH * site.radius))
        continue;
      const patch = this.ofChart(site);
      if (typeof patch !== "string") return patch;
    }
    if (this.decayAt(middle, reach).parasitic > REACH) return this.widePatch(centre, step);
    const route = cheapestRoute(this.starts, middle);
    if (!route || middle.isAt(route.start)) return route ? "narrower" : "never";
    return this.refined(route, taylorAttempt(middle, this.wide(centre), this.wide(step)));
  }

  private wide(x: number): WideBall {
    return valueIn(doubleDouble, timesUnit(this.unit, x));
  }

  private targetAt(x: number): Target {
    return new Target(this.problem, timesUnit(this.unit, x), this.request.path?.side);
  }

  private decayAt(centre: Target, reach: number): Decay {
    const frame = this.problem.sites[0];
    const offset = centre.roughOffset(frame);
    return { own: reach / frame.clearance(offset, 0, true), parasitic: reach / frame.clearance(offset, 0, false) };
  }

  private ofChart(site: Site): Outcome {
    let patch = this.ofCharts.get(site);
    if (!patch) {
      const edge = new Target(this.problem, (m) => m.add(site.frame(m)[0], m.of(CHART_REACH * site.radius)));
      patch = this.refined({ start: site, frame: site, corners: [], cost: 0 }, chartAttempt(edge));
      this.ofCharts.set(site, patch);
    }
    return patch;
  }

  private refined(route: Route, attempt: Attempt<Patch>): Outcome {
    const best = new Best<Patch>(withMargin(this.request.goal));
    const quick = attempt(route, double, 1);
    if (!quick) return "narrower";
    chargeHeavyLoss(quick, this.problem.scales);
    if (best.offer(quick) > 1) refine(best, attempt, route, doubleDouble);
    return best.excess <= MARGIN ? (best.estimate as Patch) : "never";
  }

  private widePatch(middle: number, halfWidth: number): Outcome {
    // Only the terms of a tame chart are sure to fall as the nearest branch point says.
    if (!this.problem.sites.every(({ chart }) => chart.tame)) return "narrower";
    const [choice] = WIDE_CENTRES.map((shift) => {
      const centre = middle + shift * halfWidth;
      const step = (1 + Math.abs(shift)) * halfWidth;
      const target = this.targetAt(centre);
      const decay = this.decayAt(target, this.wide(step)[0]);
      return {
        centre,
        step,
        target,
        decay,
        growth: decay.own > 0.01 && decay.own < REACH ? parasiticGrowth(decay) : Infinity,
      };
    }).sort((a, b) => Math.max(a.growth, 1e3) - Math.max(b.growth, 1e3));
    const route = choice.growth <= MOST_GROWTH && cheapestRoute(this.starts, choice.target);
    if (!route) return "narrower";
    const patch = wideAttempt(choice.target, route, this.wide(choice.centre), this.wide(choice.step), choice.decay);
    return patch && estimateExcess(withMargin(this.request.goal), patch) <= 1 ? patch : "narrower";
  }
}

export type Unit = Exact | undefined;

/** The functions are smaller in parts of the interval than where the patch is judged. */
const MARGIN = 1.5;

function withMargin({ re, im, abs, floors }: Goal): Goal {
  return { re: re / MARGIN, im: im / MARGIN, abs: abs / MARGIN, floors };
}
