// The derived systems as the report prints them. The checks test these very formulas.
import type Fraction from "fraction.js";
import type { CaseSpec, ChartSpec } from "../../generator/spec/types.js";
import type { Tree } from "../formula/tree.js";
import type { Datum, Sample } from "../reading/read.js";

/** d(unknowns)/d(variable) = matrix·unknowns + source */
export interface PrintedSystem {
  readonly variable: string;
  readonly unknowns: readonly string[];
  readonly matrix: readonly (readonly Tree[])[];
  readonly source: readonly Tree[];
}

export interface PrintedExponents {
  readonly roots: readonly Tree[];
  /** The polynomial whose roots are the others, lowest power first. Empty if there are none. */
  readonly rest: readonly Tree[];
}

export interface PrintedPoint {
  readonly name: string;
  /** The point is a root of this polynomial, lowest power first. Empty for infinity. */
  readonly polynomial: readonly Tree[];
  /** Where the root is rational in the parameters. */
  readonly at: Tree | "infinity" | undefined;
  /** Whether the wanted solution is analytic there, if that is known. */
  readonly regular: boolean | undefined;
  readonly hasChart?: boolean;
  /** Those of the functions. Undefined where no rescaling of them makes the pole simple. */
  readonly exponents: PrintedExponents | undefined;
}

/** The coefficients of t^power·log(t)^level in the remainders. */
export interface PrintedTerm {
  readonly power: Fraction;
  readonly level: number;
  readonly coefficients: readonly Tree[];
}

export interface PrintedChart {
  readonly name: string;
  readonly spec: ChartSpec;
  readonly change: Tree;
  readonly origin: Tree;
  readonly inverse: boolean;
  readonly ansatz: readonly Tree[];
  readonly system: PrintedSystem;
  /** Where each singular point of the case lies in the chart's variable. */
  readonly positions: readonly PrintedPoint["at"][];
  /** Those of the remainders at t = 0. */
  readonly exponents: PrintedExponents;
  readonly startingValues: readonly Datum[];
  readonly series: readonly PrintedTerm[];
  /** For each function of the generated code. */
  readonly operations: Readonly<Record<string, string>>;
}

export interface PrintedCase {
  readonly name: string;
  readonly spec: CaseSpec;
  readonly when: ReadonlyMap<string, Tree>;
  /** The constants that the case defines anew. */
  readonly overrides: readonly Tree[];
  /** The spec's samples, moved onto this case. */
  readonly samples: readonly Sample[];
  readonly system: PrintedSystem;
  /** By order, the simple pole first, and function. */
  readonly poles: readonly (readonly Tree[])[];
  readonly singularPoints: readonly PrintedPoint[];
  readonly charts: readonly PrintedChart[];
}
