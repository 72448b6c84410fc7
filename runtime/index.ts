// What generated code imports, and what a program needs to call a spec's plain formulas.
export type { Arithmetic } from "./arithmetic/arithmetic.js";
export { double, doubleDouble } from "./arithmetic/balls.js";
export * from "./arithmetic/calls.js";
export type { Exact, ExactReal } from "./exact.js";
export type { Case, Chart, Model } from "./model.js";
export type { SolveOptions } from "./options.js";
export type { FrobeniusRecurrence, TaylorRecurrence } from "./released/types.js";
export type { Decimal, DecimalResult, ErrorEstimate, Result } from "./result.js";
export type { ScanResult } from "./scan-result.js";
export { createSolver, type Prepared, type Solver, type Variable } from "./solver.js";
export type { Tape } from "./tape.js";
