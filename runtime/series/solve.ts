// Tries routes and precisions, from the cheapest up, until the error bound meets the goal.
import { Best, estimateExcess } from "../accuracy.js";
import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { doubleDouble } from "../arithmetic/double-double.js";
import { highestPrecision, multiprecision } from "../arithmetic/multiprecision.js";
import type { Estimate } from "../estimate.js";
import { type Request, startsFor } from "../request.js";
import type { Target } from "../target.js";
import { travel, travelInDoubles } from "./journey.js";
import { allRoutes, cheapestRoute, directRoute, type Route } from "./route.js";

export type Attempt<E> = <T>(route: Route, m: Arithmetic<T>, tighten: number) => E | undefined;

/** Lengthens the precise heads for as long as that helps. Returns the smallest excess reached. */
export function refine<E extends Estimate, T>(
  best: Best<E>,
  attempt: Attempt<E>,
  route: Route,
  m: Arithmetic<T>,
): number {
  let tighten = 1;
  let excess = best.offer(attempt(route, m, tighten));
  for (let round = 0; round < 4 && !best.isGoodEnough && tighten > m.unit; round++) {
    // A result without a correct digit does not know how far off it is.
    tighten *= excess < 1e8 ? 0.03 / excess : Math.max(Math.sqrt(m.unit), 1e-20);
    const previous = excess;
    excess = best.offer(attempt(route, m, tighten));
    if (excess > previous / 4 && (excess < 1e8 || round > 0)) break;
  }
  return excess;
}

/** A route whose every leg is slow in multiprecision is only worth it if there is no shorter one. */
const LONGEST_SLOW_ROUTE = 4;

export function solveBySeries(target: Target, request: Request): Estimate | undefined {
  const { goal, derivatives } = request;
  const far = request.start ? undefined : target.problem.farSite;
  // A series at infinity needs no closed forms, so where it reaches, the other starts need not even be located.
  const first =
    (far && !far.singularIm && directRoute(far, target)) || cheapestRoute(startsFor(target.problem, request), target);
  if (!first) return undefined;
  const quick = travelInDoubles(target, first, derivatives);
  if (quick && estimateExcess(goal, quick) <= 1) return quick;
  return solvePrecisely(target, request, first, quick);
}

function solvePrecisely(
  target: Target,
  request: Request,
  first: Route,
  quick: Estimate | undefined,
): Estimate | undefined {
  const { goal, derivatives } = request;
  const best = new Best(goal);
  best.offer(quick);
  const attempt: Attempt<Estimate> = (route, m, tighten) => travel(target, route, m, tighten, derivatives);
  refine(best, attempt, first, doubleDouble);
  if (best.isGoodEnough) return best.estimate;

  const others = allRoutes(startsFor(target.problem, request), target)
    .filter(({ start }) => start !== first.start)
    .slice(0, 2);
  for (const route of others) if (!best.isGoodEnough) refine(best, attempt, route, doubleDouble);
  for (const m of [multiprecision, highestPrecision]) {
    for (const route of [first, ...others.filter(({ cost }) => cost < LONGEST_SLOW_ROUTE * (first.cost + 1000))]) {
      if (!best.isGoodEnough) refine(best, attempt, route, m);
    }
  }
  return best.estimate;
}
