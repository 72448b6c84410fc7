// The contract between generated code and the engines: a system as data, and right-hand sides for RK4.
import type { Register, Tape } from "./tape.js";

/** The coefficients of a polynomial in the variable, the lowest power first. */
export type Polynomial = readonly Register[];

/** A factor of the denominators. Its roots are singular points. */
export interface Factor {
  /** An index into the case's polynomials. */
  readonly polynomial: number;
  /** All its roots, if they have formulas; or none, and the engine finds them. */
  readonly roots: readonly Register[];
  /** For each of `roots`, or once for all if there are none: whether the wanted solution is analytic there. */
  readonly regular: readonly boolean[];
}

/** A column, and the index of the polynomial that multiplies it. The column `SOURCE` is the constant 1. */
export type Entry = readonly [column: number, polynomial: number];
export const SOURCE = -1;

/** denominator·y′ = Σ entries. The columns are the functions, and after them the quotients. */
export interface Row {
  readonly denominator: number;
  /** The factors that divide the denominator, each once. */
  readonly factors: readonly number[];
  readonly entries: readonly Entry[];
  /** More entries, which multiply the derivatives of earlier functions. Those, and the row's own, are a block each. */
  readonly derivatives?: readonly Entry[];
}

/**
 * g = (Σ entries)/Π factors: the part of one row that comes from earlier blocks, over factors that the row's own block
 * does not have. The sum vanishes at their regular roots, which therefore limit no step.
 */
export interface Quotient {
  /** A factor stands as often as its power. */
  readonly factors: readonly number[];
  readonly entries: readonly Entry[];
}

/** The coefficient of t^(power + order)·log(t)^level in one function. */
export type StartTerm = readonly [index: number, order: number, level: number, coefficient: Register];

/** The part of the solution whose powers of t differ from `power` by whole numbers. */
export interface Branch {
  readonly power: Register;
  /**
   * For each function, the last order that `terms` fix; up to there, a term that is not listed is 0. The recurrence
   * must determine all later orders. So with function[j] = t^through[j]·z[j], each block has at most a simple pole
   * in z, whose residue has no exponent at a later order. Entries that couple different blocks may have any pole.
   */
  readonly through: readonly number[];
  readonly terms: readonly StartTerm[];
}

export type Span = readonly [offset: number, length: number];

/** Where a table holds the polynomials of  denominator[i]·t·y′[i] = Σ matrix[i][j]·y[j] + Σ sources[k][i]·log(t)^k. */
export interface Layout {
  readonly denominators: readonly Span[];
  readonly matrix: readonly (readonly Span[])[];
  readonly sources: readonly (readonly Span[])[];
}

/** What RK4 integrates: the remainders in  function[j] = factors[j]·t^shear[j]·remainder[j] + subtracted terms. */
export interface Remainders {
  readonly path: "rectangle" | "triangle";
  readonly factors: readonly Register[];
  readonly shear: readonly number[];
  /** Their orders are the powers of t. */
  readonly subtracted: readonly StartTerm[];
  readonly table: readonly Register[];
  readonly layout: Layout;
  /** d(remainder)/dt, with real and imaginary parts interleaved. `drive` is 1, or 0 to leave out the sources. */
  rhs(
    table: readonly number[],
    tRe: number,
    tIm: number,
    logRe: number,
    logIm: number,
    drive: number,
    y: Float64Array,
    slope: Float64Array,
  ): void;
}

/** A start: the leading terms of the functions themselves, near t = 0. */
export interface Chart {
  readonly name: string;
  /** The variable is origin + scale/t rather than origin + scale·t. */
  readonly inverse: boolean;
  readonly origin: Register;
  readonly scale: Register;
  /** Whether the equations are singular at a finite origin. If more singular points merge there, the chart is void. */
  readonly singular: boolean;
  /** Whether the solution is analytic at t = 0. */
  readonly regular: boolean;
  /** Whether the solution is real for small t > 0 and real parameters. */
  readonly real: boolean;
  /** The first has the power 0, and is driven by the sources. */
  readonly branches: readonly Branch[];
  /** Absent from a model that was derived in memory, and from a large, complex or expanded one. */
  readonly remainders?: Remainders;
}

/** The system for general or for special values of the parameters. */
export interface Case {
  readonly name: string;
  /** Its inputs are the parameters, then the variable, which only `poles` use. */
  readonly tape: Tape;
  /** The case applies where all of these are 0. */
  readonly conditions: readonly Register[];
  /** By how much each condition of the domain holds. */
  readonly margins: readonly Register[];
  /** For each function, a size that stands in for its modulus in the default goal. */
  readonly scales: readonly Register[];
  /** A function is infinite where its register is 0. What the equations give for it then is a regulated value. */
  readonly divergent: readonly (readonly [index: number, where: Register])[];
  /** By order, the simple pole first, and function. */
  readonly poles: readonly (readonly Register[])[];
  /** Equal polynomials stand once. */
  readonly polynomials: readonly Polynomial[];
  readonly factors: readonly Factor[];
  /** One for each function. */
  readonly rows: readonly Row[];
  readonly quotients: readonly Quotient[];
  readonly charts: readonly Chart[];
}

export interface Model {
  readonly variable: string;
  readonly parameters: readonly string[];
  readonly functions: readonly string[];
  /**
   * If the functions are the orders of an expansion: for each in turn, the spec's function and the power of the small
   * quantity. Functions past the end of this list are higher orders that the others need, and are not to be shown.
   */
  readonly orders?: readonly { readonly function: string; readonly order: number }[];
  /** The side of the real axis on which a real value of the variable lies. */
  readonly side: "above" | "below";
  readonly domain: readonly { readonly text: string; readonly strict: boolean }[];
  /** The most special case first. */
  readonly cases: readonly Case[];
}
