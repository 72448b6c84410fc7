import type { Complex } from "complex.js";
import type { Exact, ExactReal } from "../runtime/exact.js";
import type { SolveOptions } from "../runtime/options.js";
import type { Decimal, ErrorEstimate } from "../runtime/result.js";
import type { ScanResult } from "../runtime/scan-result.js";
import type { BOLD, FunctionName } from "./catalogue.js";

/** The squared masses of M(x,y,z,u,v). Text such as "0.1" or "1/3" is taken exactly. */
export type Squares = readonly [x: ExactReal, y: ExactReal, z: ExactReal, u: ExactReal, v: ExactReal];

export type SelfEnergyOptions = Pick<SolveOptions, "method" | "accuracy" | "derivatives" | "digits" | "onProgress">;

/** What Tbar takes, since it comes in doubles and without a derivative. */
export type TbarOptions = Pick<SolveOptions, "method" | "accuracy">;

export interface Verdict {
  /** False when the accuracy was not reached; the values are then the best found. */
  converged: boolean;
  /** Why not, if it is false. */
  reason?: string;
}

/** One integral. */
export interface Integral<Value = Complex, Error = ErrorEstimate> extends Verdict {
  /** `re` is Infinity where it diverges. Where no digit could be had, both parts are NaN. */
  value: Value;
  error: Error;
  /** In s, if the option `derivatives` is set. */
  derivative?: Value;
  derivativeError?: Error;
}

export interface Integrals<Name extends string, Value = Complex, Error = ErrorEstimate> extends Verdict {
  /** `re` is Infinity where a function diverges. Where no digit could be had, both parts are NaN. */
  values: Record<Name, Value>;
  errors: Record<Name, Error>;
}

export type TName = Extract<FunctionName, `T${string}`>;
export type BoldName = Extract<FunctionName, `${keyof typeof BOLD}${string}`>;

export interface SelfEnergyResult<Value = Complex, Error = ErrorEstimate>
  extends Integrals<FunctionName, Value, Error> {
  /** In s, if the option `derivatives` is set. */
  derivatives?: Record<FunctionName, Value>;
  derivativeErrors?: Record<FunctionName, Error>;
  /** Tbar for each T, under the name of that T. Computed when first read, and always in doubles. */
  readonly Tbar: Integrals<TName>;
  /** The bold functions, whose entry k is the coefficient of 1/ε^k. Computed when first read, and always in doubles. */
  readonly bold: Integrals<BoldName, Complex[], ErrorEstimate[]>;
}

/** With the option `digits`, every number is decimal text. */
export type DecimalSelfEnergyResult = SelfEnergyResult<Decimal, Decimal>;

export interface PreparedSelfEnergy<Answer = SelfEnergyResult> {
  at(s: Exact): Answer;
  /** Real points, in any order. The functions come in the order of `SELF_ENERGY_FUNCTIONS`. */
  scan(s: ArrayLike<number>): ScanResult;
}
