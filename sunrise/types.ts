import type {
  DecimalResult,
  ErrorEstimate,
  Exact,
  ExactReal,
  Result,
  ScanResult,
  SolveOptions,
} from "../runtime/index.js";

/** The three masses, not squared. Each is finite and at least 0. */
export type Masses = readonly number[];

/** Any mass may be text such as "0.1" or "1/3", which is taken exactly. */
export type ExactMasses = readonly ExactReal[];

/** The Euclidean p². A real value is taken at p² − i0; the threshold is at −(m1+m2+m3)². */
export type Momentum = number | { readonly re: number; readonly im: number };

/** Either part may be exact text. */
export type ExactMomentum = Exact;

export const STARTS = ["auto", "zero", "threshold", "pseudo1", "pseudo2", "pseudo3", "infinity"] as const;
export type Start = (typeof STARTS)[number];

export interface Options extends SolveOptions<Start> {
  /** The scale μ; m1+m2+m3 by default. */
  mu?: number;
  /** p² is given, and F0 returned, in units of (m1+m2+m3)². */
  reduced?: boolean;
}

/** The scale too may be exact text. */
export interface ExactOptions extends Omit<Options, "mu"> {
  mu?: ExactReal;
}

/** `values` are the finite parts of F0…F3. The Fi of a zero mass diverges, and its `re` is Infinity. */
export type SunriseResult = Result;

export type { DecimalResult, ErrorEstimate, ScanResult };

export interface PreparedSunrise<Answer = SunriseResult> {
  at(p2: ExactMomentum): Answer;
  /** Real points in any order. The results hold eight numbers a point: re and im of F0…F3. */
  scan(p2: ArrayLike<number>): ScanResult;
}
