import type { Complex } from "complex.js";
import { complex } from "./complex.js";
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

function valuesOf({ values }: Numbers): Complex[] {
  const numbers: Complex[] = [];
  // Adding 0 turns −0 into 0.
  for (let k = 0; k < values.length; k += 2) numbers.push(complex(values[k] + 0, values[k + 1] + 0));
  return numbers;
}

function errorsOf({ tails, errors }: Numbers): ErrorEstimate[] {
  const estimates: ErrorEstimate[] = [];
  for (let k = 0; k < errors.length; k += 2)
    estimates.push({ re: errors[k] + Math.abs(tails[k]), im: errors[k + 1] + Math.abs(tails[k + 1]) });
  return estimates;
}

export function toResult({ functions, derivatives, converged, start }: Solution): Result {
  const result = { values: valuesOf(functions), errors: errorsOf(functions), converged, start };
  return derivatives
    ? { ...result, derivatives: valuesOf(derivatives), derivativeErrors: errorsOf(derivatives) }
    : result;
}
