// Halves RK4's steps again and again, and estimates the error of each run from those before it.
import type { Ball } from "../evaluate.js";
import { distance, type Point } from "./plane.js";
import type { Run } from "./run.js";

const MOST_STEPS = 250_000;

/**
 * Errors count one rounding for each of many operations, which is far more than these come to together. But where more
 * than the usual digits are lost, one cancellation can outweigh all others, so it is charged with its several roundings.
 */
const USUAL_LOSS = 1e-9;
const LONE_ROUNDINGS = 8;

/** One function, or one derivative. */
export interface Estimate {
  readonly value: Ball;
  /** Of each part with its tail. */
  readonly errors: Point;
}

/** Complex steps turn errors from one part into the other, so a change that is small in one part alone is chance. */
function changes(a: readonly Ball[], b: readonly Ball[]): Point[] {
  return a.map((value, j) => {
    const re = Math.abs(value.re - b[j].re + (value.reTail - b[j].reTail));
    const im = Math.abs(value.im - b[j].im + (value.imTail - b[j].imTail));
    return { re: Math.max(re, im / 2), im: Math.max(im, re / 2) };
  });
}

/**
 * The error of the finest of three runs. At fourth order it is a fifteenth of the last change, and a third of that
 * change is reported. The change before it guards against one that is small by chance; if the two do not show
 * the fourth order, nothing is assumed beyond that the changes keep halving.
 */
function stepError(latest: number, earlier: number): number {
  return latest <= earlier / 8 ? Math.max(latest, earlier / 16) / 3 : 2 * latest;
}

/** Better and better estimates, until rounding dominates in all that are `judged`, or the work runs out. */
export function* refine(run: Run, scales: readonly number[], judged: readonly number[]): Generator<Estimate[]> {
  if (run.nodes.length === 0) return;
  const coarsest = run.integrate(1, false);
  let previous = run.integrate(2, true);
  let earlier = changes(previous, coarsest);
  for (let steps = 4; steps * run.nodes.length <= MOST_STEPS; steps *= 2) {
    const outcome = run.integrate(steps, true);
    const latest = changes(outcome, previous);
    const ofSteps = latest.map(({ re, im }, j) => ({
      re: stepError(re, earlier[j].re),
      im: stepError(im, earlier[j].im),
    }));
    yield outcome.map((value, j) => {
      const usual = USUAL_LOSS * Math.max(distance(value), scales[j] ?? 0);
      const charged = (error: number) => (error > usual ? error * Math.min(error / usual, LONE_ROUNDINGS) : error);
      return {
        value,
        errors: { re: charged(value.radius + ofSteps[j].re), im: charged(value.radius + ofSteps[j].im) },
      };
    });
    if (!judged.some((j) => Math.max(ofSteps[j].re, ofSteps[j].im) > outcome[j].radius / 4)) return;
    [previous, earlier] = [outcome, latest];
  }
}
