import type { Complex } from "complex.js";

/** The three masses, not squared. Each is finite and at least 0. */
export type Masses = readonly number[];

/** The Euclidean p². A real value is taken at p² − i0; the threshold is at −(m1+m2+m3)². */
export type Momentum = number | { readonly re: number; readonly im: number };

export const STARTS = ["auto", "zero", "threshold", "pseudo1", "pseudo2", "pseudo3", "infinity"] as const;
export type Start = (typeof STARTS)[number];

export interface Options {
  method?: "series" | "rk4";
  /** Relative accuracy: one number for all, or one each for the real part, the imaginary part and the modulus. */
  accuracy?: number | { re?: number; im?: number; abs?: number };
  /** The point whose closed forms start the integration. */
  start?: Start;
  /** The scale μ; m1+m2+m3 by default. */
  mu?: number;
  /** p² is given, and F0 returned, in units of (m1+m2+m3)². */
  reduced?: boolean;
  /** Also return dFj/dp². */
  derivatives?: boolean;
}

/** Absolute error estimates of the real and the imaginary part. */
export interface ErrorEstimate {
  re: number;
  im: number;
}

export interface SunriseResult {
  /** The finite parts of F0…F3. The Fi of a zero mass diverges, and its `re` is Infinity. */
  values: Complex[];
  errors: ErrorEstimate[];
  /** False when the accuracy was not reached; the values are then the best found. */
  converged: boolean;
  /** The start that the values came from. */
  start: string;
  derivatives?: Complex[];
  derivativeErrors?: ErrorEstimate[];
}

export interface ScanResult {
  /** Eight numbers a point: re and im of F0…F3. */
  values: Float64Array;
  errors: Float64Array;
  /** Whether every point reached the accuracy. */
  converged: boolean;
  /** The indices of the points that did not. */
  unconverged: number[];
}

export interface PreparedSunrise {
  at(p2: Momentum): SunriseResult;
  scan(p2: ArrayLike<number>): ScanResult;
}
