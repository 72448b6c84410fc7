// What generated code imports, and what a program needs to call a spec's plain formulas.
export { type Arithmetic, ratio } from "./arithmetic/arithmetic.js";
export { abs, atan, cos, exp, im, Li2, log, pi, re, sign, sin, sqrt, xlogx } from "./arithmetic/calls.js";
export { double } from "./arithmetic/double.js";
export { doubleDouble } from "./arithmetic/double-double.js";
export type { ScanResult } from "./evaluator.js";
export type { Case, Chart, FrobeniusRecurrence, Model, TaylorRecurrence } from "./model.js";
export type { SolveOptions } from "./options.js";
export type { ErrorEstimate, Result } from "./result.js";
export { createSolver, type Prepared, type Solver, type Variable } from "./solver.js";
