// The contract between generated code and the engines.
import type { Arithmetic } from "./arithmetic/arithmetic.js";
import type { ListKernel } from "./arithmetic/recorder.js";

export type Span = readonly [offset: number, length: number];

/**
 * Where a table holds the polynomials of  denominator[i]·(∂y)[i] = Σ matrix[i][j]·y[j] + Σ sources[k][i]·log^k,
 * each with its lowest power first.
 */
export interface Layout {
  readonly denominators: readonly Span[];
  readonly matrix: readonly (readonly Span[])[];
  readonly sources: readonly (readonly Span[])[];
  readonly size: number;
  /** The part of a recurrence's state that holds what each equation still owes to the coming orders. */
  readonly accumulators: readonly Span[];
  readonly stateSize: number;
}

/**
 * The Taylor series at an ordinary point, in units of one step.
 * `shift` moves the polynomials there and divides each row by its denominator's value, which it leaves in place of
 * that denominator's first coefficient. The state begins with the next term. `run` stores terms `from` to `to` − 1.
 */
export interface TaylorRecurrence {
  readonly layout: Layout;
  shift(table: readonly number[], centre: number, step: number, c: Float64Array): void;
  shiftComplex(
    table: readonly number[],
    centreRe: number,
    centreIm: number,
    stepRe: number,
    stepIm: number,
    cRe: Float64Array,
    cIm: Float64Array,
  ): void;
  /** `at` holds the centre and the step. */
  shiftPrecise<T>(ops: Arithmetic<T>, table: readonly T[], at: readonly T[]): T[];
  run(c: Float64Array, state: Float64Array, terms: Float64Array, from: number, to: number): void;
  runComplex(
    cRe: Float64Array,
    cIm: Float64Array,
    stateRe: Float64Array,
    stateIm: Float64Array,
    termsRe: Float64Array,
    termsIm: Float64Array,
    from: number,
    to: number,
  ): void;
  /** The state after one order, which is the one entry of `at`. */
  stepPrecise<T>(ops: Arithmetic<T>, c: readonly T[], state: readonly T[], at: readonly T[]): T[];
}

/**
 * The series t^power·Σ terms[n]·t^n that multiplies log(t)^k at a chart's origin.
 * `upper` holds the terms that go with the next power of the logarithm, and `weight` is that power.
 */
export interface FrobeniusRecurrence {
  readonly layout: Layout;
  /** The one entry of `at` is the step. */
  scalePrecise<T>(ops: Arithmetic<T>, table: readonly T[], at: readonly T[]): T[];
  run(
    c: Float64Array,
    state: Float64Array,
    terms: Float64Array,
    upper: Float64Array,
    weight: number,
    power: number,
    from: number,
    to: number,
  ): void;
  /** The state after a term that is given. `at` holds the weight and the exponent. */
  absorbPrecise<T>(
    ops: Arithmetic<T>,
    c: readonly T[],
    state: readonly T[],
    upper: readonly T[],
    at: readonly T[],
    term: readonly T[],
  ): T[];
  /** The next term, followed by the state after it. */
  stepPrecise<T>(ops: Arithmetic<T>, c: readonly T[], state: readonly T[], upper: readonly T[], at: readonly T[]): T[];
}

/** All that depends on the parameters alone. */
export interface Tables {
  /** The chart's system with ∂ = t·d/dt, followed by the exponents' polynomial unless the chart is tame. */
  readonly chartTable: ListKernel;
  /** The original system, in the distance from the chart's origin. */
  readonly plainTable: ListKernel;
  /** The factor of each remainder, then the coefficient of each subtracted term. */
  readonly ansatzTable: ListKernel;
}

export interface Branch {
  /** As numerator and denominator. */
  readonly power: readonly [number, number];
  /** One more than the highest power of the logarithm. */
  readonly levels: number;
  /** How many orders the starting data give. */
  readonly given: number;
}

/** A start: function[j] = factor[j]·t^shear[j]·remainder[j] + subtracted terms, near t = 0. */
export interface Chart extends Tables {
  readonly name: string;
  /** The variable is origin + scale/t rather than origin + scale·t. */
  readonly inverse: boolean;
  /** The index of the singular point at t = 0, or −1. */
  readonly singularPoint: number;
  /** Whether the solution is analytic at t = 0. */
  readonly regular: boolean;
  readonly path: "rectangle" | "triangle";
  /** Whether all exponents of the system are small numbers, so that no term of a series can jump. */
  readonly tame: boolean;
  /** Whether every factor is 1 and every shear 0. */
  readonly unitFactors: boolean;
  readonly shear: readonly number[];
  /** The function, the power of t and that of log(t) of each subtracted term. Equal powers stand together. */
  readonly subtracted: readonly { readonly index: number; readonly power: number; readonly level: number }[];
  /** The integer powers first. */
  readonly branches: readonly Branch[];
  /** Operations to compute `start`, for the choice between routes. */
  readonly cost: number;
  readonly frobenius: FrobeniusRecurrence;
  readonly taylor: TaylorRecurrence;
  /** Origin, scale, and each singular point less the origin. */
  geometry(k: readonly number[]): number[];
  /** A polynomial in the distance from the origin, whose roots are the singular points that have no formula. */
  readonly otherSingularities?: ListKernel;
  /** Origin and scale. */
  frame<T>(ops: Arithmetic<T>, parameters: readonly T[]): T[];
  /** `chartTable` in doubles, with the bounds of its entries. */
  quickTable?(k: readonly number[], kBounds: readonly number[], values: number[], bounds: number[]): void;
  /** The given terms, by branch, level, order and function. */
  readonly start: ListKernel;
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

/** The system for general or for special values of the parameters. */
export interface Case {
  readonly name: string;
  /** For each singular point, whether the solution is analytic there. */
  readonly regular: readonly boolean[];
  readonly charts: readonly Chart[];
  /** The case applies where all of these are 0. */
  conditions(parameters: readonly number[]): number[];
  /** The `k` of all other functions: the parameters, then the logarithms and roots of them that tables need. */
  constants<T>(ops: Arithmetic<T>, parameters: readonly T[]): T[];
  scales(k: readonly number[]): number[];
  /** By order, the simple pole first, and function. */
  poles<T>(ops: Arithmetic<T>, k: readonly T[], variable: T): T[];
}

export interface Model {
  readonly variable: string;
  readonly parameters: readonly string[];
  readonly functions: readonly string[];
  /** The side of the real axis on which a real value of the variable lies. */
  readonly side: "above" | "below";
  readonly domain: readonly { readonly text: string; readonly strict: boolean }[];
  /** By how much each condition of the domain holds. */
  margins(parameters: readonly number[]): number[];
  /** The most special case first. */
  readonly cases: readonly Case[];
}
