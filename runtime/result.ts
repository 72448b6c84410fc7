import { Complex } from "complex.js";
import type { Numbers } from "./estimate.js";
import type { Solution } from "./evaluator.js";

/** Absolute error estimates of the real and the imaginary part. */
export interface ErrorEstimate {
  re: number;
  im: number;
}

export interface Result {
  values: Complex[];
  errors: ErrorEstimate[];
  /** False when the accuracy was not reached; the values are then the best found. */
  converged: boolean;
  /** The start that the values came from. */
  start: string;
  derivatives?: Complex[];
  derivativeErrors?: ErrorEstimate[];
}

function present({ values, tails, errors }: Numbers): [Complex[], ErrorEstimate[]] {
  const complex: Complex[] = [];
  const estimates: ErrorEstimate[] = [];
  for (let k = 0; k < values.length; k += 2) {
    // Adding 0 turns −0 into 0.
    complex.push(new Complex(values[k] + 0, values[k + 1] + 0));
    estimates.push({ re: errors[k] + Math.abs(tails[k]), im: errors[k + 1] + Math.abs(tails[k + 1]) });
  }
  return [complex, estimates];
}

export function toResult({ functions, derivatives, converged, start }: Solution): Result {
  const [values, errors] = present(functions);
  if (!derivatives) return { values, errors, converged, start };
  const [slopes, derivativeErrors] = present(derivatives);
  return { values, errors, converged, start, derivatives: slopes, derivativeErrors };
}
