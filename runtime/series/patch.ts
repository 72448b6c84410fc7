// A polynomial that gives the solution on a whole real interval, with one error bound for all of it.
import { Best, type Goal } from "../accuracy.js";
import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT, double } from "../arithmetic/double.js";
import { doubleDouble, type WideBall } from "../arithmetic/double-double.js";
import { type Estimate, toNumbers, type Vector, zeros } from "../estimate.js";
import { fromDoubleDouble, valueIn } from "../input.js";
import type { Problem } from "../problem.js";
import { propagate } from "../propagation.js";
import type { Request } from "../request.js";
import type { Site } from "../site.js";
import { Target } from "../target.js";
import type { Track } from "../workspace.js";
import { Journey } from "./journey.js";
import { cheapestRoute, type Route } from "./route.js";
import { type Attempt, refine } from "./solve.js";
import { measureTerms } from "./terms.js";

/** Its `functions` hold a value from within the interval, and the errors for all of it. */
export interface Patch extends Estimate {
  /** The polynomials are in (variable − centre)/step. */
  readonly centre: WideBall;
  readonly step: WideBall;
  /** For the real part and, unless that is all, the imaginary part: the terms by order and function. */
  readonly parts: readonly Float64Array[];
}

/** How much of the way to the next singular point a patch may reach. */
const REACH = 0.5;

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
    const isNegligible = (n: number) =>
      sizes.every((sum, j) => dropped[j] + Math.abs(terms[size * n + j]) <= 4 * DOUBLE_UNIT * sum);
    while (kept > 1 && isNegligible(kept - 1)) {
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
function coveringSite(sites: readonly Site[], ends: readonly Target[]): Site | undefined {
  return sites.find((site) => {
    const { regular, inverse, unitFactors, subtracted } = site.chart;
    const isPlain = regular && !inverse && unitFactors && subtracted.length === 0;
    return isPlain && site.isUsable && ends.every((end) => Math.abs(end.roughOffset(site)) <= REACH * site.radius);
  });
}

function chartAttempt(site: Site, ends: readonly Target[]): [Route, Attempt<Patch>] {
  const far = Math.abs(ends[0].roughOffset(site)) > Math.abs(ends[1].roughOffset(site)) ? ends[0] : ends[1];
  const attempt: Attempt<Patch> = (route, m, tighten) => {
    const journey = new Journey(far, route, m, tighten);
    const arrival = journey.arrive(false, false);
    if (!arrival || route.corners.length > 0) return undefined;
    const vector = { values: arrival.values, errors: propagate(arrival.link) };
    return finish(
      m,
      route,
      vector,
      journey.workspace.tracks.slice(0, 1),
      arrival.length,
      site.frame(doubleDouble)[0],
      far.offset(site),
    );
  };
  return [{ start: site, frame: site, corners: [], cost: 0 }, attempt];
}

function taylorAttempt(middle: Target, centre: WideBall, step: WideBall): Attempt<Patch> {
  return (route, m, tighten) => {
    const journey = new Journey(middle, route, m, tighten);
    const arrival = journey.arrive(false, true);
    if (!arrival) return undefined;
    const last = journey.step(arrival, journey.end, fromDoubleDouble(m, step), false);
    if (!last.run()) return undefined;
    const bounds = [last.end().link, last.mirroredLink(), arrival.link].map(propagate);
    // Between the three points, the transfer is nearly a parabola, which exceeds its samples by a quarter at most.
    const errors = bounds[0].map((_, k) => 1.25 * Math.max(bounds[0][k], bounds[1][k], bounds[2][k]));
    const tracks = journey.workspace.tracks.slice(0, middle.hasRealSolution(route.start) ? 1 : last.parts);
    return finish(m, route, { values: arrival.values, errors }, tracks, last.length, centre, step);
  };
}

/**
 * The patch for `centre` ± `step`, both in units of `unit`.
 * "narrower" if the interval comes too close to a singular point, "never" if no patch there would be accurate enough.
 */
export function buildPatch(
  problem: Problem,
  request: Request,
  centre: number,
  step: number,
  unit: Unit,
): Patch | "narrower" | "never" {
  const pointAt = (x: number) => (unit ? <T>(m: Arithmetic<T>) => m.scale(unit(m), x) : x);
  const [low, middle, high] = [centre - step, centre, centre + step].map(
    (x) => new Target(problem, pointAt(x), request.path?.side),
  );
  const site = coveringSite(request.sites, [low, high]);
  let plan = site && chartAttempt(site, [low, high]);
  if (!plan) {
    const [anyFrame] = problem.sites;
    const wideStep = valueIn(doubleDouble, pointAt(step));
    if (wideStep[0] > REACH * anyFrame.clearance(middle.roughOffset(anyFrame), 0, false)) return "narrower";
    const route = cheapestRoute(request.sites, middle);
    if (!route || middle.isAt(route.start)) return route ? "narrower" : "never";
    plan = [route, taylorAttempt(middle, valueIn(doubleDouble, pointAt(centre)), wideStep)];
  }
  const [route, attempt] = plan;
  const best = new Best<Patch>(withMargin(request.goal));
  const quick = attempt(route, double, 1);
  if (!quick) return "narrower";
  if (best.offer(quick) > 1) refine(best, attempt, route, doubleDouble);
  return best.excess <= MARGIN ? (best.estimate as Patch) : "never";
}

export type Unit = (<T>(m: Arithmetic<T>) => T) | undefined;

/** The functions are smaller in parts of the interval than where the patch is judged. */
const MARGIN = 1.5;

function withMargin({ re, im, abs, floors }: Goal): Goal {
  return { re: re / MARGIN, im: im / MARGIN, abs: abs / MARGIN, floors };
}
