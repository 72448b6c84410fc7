// Halves RK4's steps until the error estimate meets the goal, or rounding or the work limit ends it.
import { Best } from "../accuracy.js";
import { double } from "../arithmetic/double.js";
import { chargeHeavyLoss, type Estimate, toNumbers } from "../estimate.js";
import { type Request, startsFor } from "../request.js";
import { solveBySeries } from "../series/solve.js";
import type { Target } from "../target.js";
import { type Contour, planContour } from "./contour.js";
import { type Outcome, Run } from "./run.js";

/** Bounds on the work: steps in one run, and starts tried. */
const MOST_STEPS = 250_000;
const MOST_STARTS = 3;
const USUAL_LOSS = 1e-9;

/** Complex steps turn errors from one part into the other, so a change that is small in one part alone is chance. */
function changes(a: Outcome, b: Outcome): number[] {
  const change = (k: number) => Math.abs(a.values[k >> 1][k % 2] - b.values[k >> 1][k % 2]);
  return a.errors.map((_, k) => Math.max(change(k), change(k ^ 1) / 2));
}

/**
 * The error of the finest of three runs. At fourth order it is a fifteenth of the last change, and a third of that
 * change is reported. The change before it guards against one that is small by chance; if the two do not show
 * the fourth order, nothing is assumed beyond that the changes keep halving.
 */
function stepError(latest: number, earlier: number): number {
  return latest <= earlier / 8 ? Math.max(latest, earlier / 16) / 3 : 2 * latest;
}

function refineAlong(contour: Contour, target: Target, { derivatives }: Request, best: Best): void {
  const run = new Run(contour, derivatives);
  if (run.cells === 0) return;
  const { size } = target.problem;
  const isReal = target.hasRealSolution(contour.site);
  const coarsest = run.integrate(1, false);
  let previous = run.integrate(2, true);
  let earlier = changes(previous, coarsest);
  for (let steps = 4; steps * run.cells <= MOST_STEPS; steps *= 2) {
    const outcome = run.integrate(steps, true);
    const latest = changes(outcome, previous);
    const errors = outcome.errors.map((rounding, k) => rounding + stepError(latest[k], earlier[k]));
    const part = (from: number) =>
      toNumbers(
        double,
        { values: outcome.values.slice(from, from + size), errors: errors.slice(2 * from, 2 * (from + size)) },
        isReal,
      );
    const estimate = {
      functions: part(0),
      derivatives: derivatives ? part(size) : undefined,
      start: contour.site.chart.name,
    };
    chargeHeavyLoss(estimate, target.problem.scales, USUAL_LOSS);
    best.offer(estimate);
    if (best.isGoodEnough || !errors.some((error, k) => error > 1.25 * outcome.errors[k])) return;
    [previous, earlier] = [outcome, latest];
  }
}

export function solveByRungeKutta(target: Target, request: Request): Estimate | undefined {
  const starts = startsFor(target.problem, request);
  const origin = starts.find((site) => site.isUsable && target.isAt(site));
  // At a start there is nothing to integrate: the closed forms are the answer.
  if (origin) return solveBySeries(target, { ...request, start: origin });
  const contours = starts.flatMap((site) => planContour(site, target, request.path) ?? []);
  const best = new Best(request.goal);
  for (const contour of contours.sort((a, b) => a.nodes.length - b.nodes.length).slice(0, MOST_STARTS)) {
    if (!best.isGoodEnough) refineAlong(contour, target, request, best);
  }
  return best.estimate;
}
