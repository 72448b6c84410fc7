// All that `batch` knows of what it solves.
import type { Momentum } from "../../sunrise/types.js";
import type { SolverFlags } from "../points/flags.js";
import type { Evaluation } from "../points/solver.js";
import { sunriseProblem } from "./sunrise-problem.js";

export interface InputColumn {
  /** A title that is exactly this always means the column. */
  name: string;
  /** Its other titles, in the form that `simplify` gives them. */
  spellings?: RegExp;
  /** The power of mass that it is measured in, if that is known. */
  dimension?: 1 | 2;
  optional?: boolean;
  complex?: boolean;
  /** The name of the complex column that this one completes. It then has no entry of its own in a point. */
  imaginaryPartOf?: string;
}

/** Titles that a user may expect to be read, and that are not. */
export interface Lookalike {
  spellings: RegExp;
  /** Follows the title in a message. */
  advice: string;
}

export interface Inputs {
  columns: InputColumn[];
  /** What the required columns hold, for a user who is about to name them. */
  meaning: string;
  lookalikes: Lookalike[];
  /** The columns that other flags would read. */
  alternatives: { flags: string; columns: InputColumn[] }[];
}

/** By column name. An optional column that is absent or empty has no entry. */
export type Point = Record<string, Momentum>;

export interface TableProblem {
  inputs: Inputs;
  /** The names of an evaluation's values. */
  functions: string[];
  /** Throws a RangeError for a bad point. Any thread may get any row, so earlier calls must not change the result. */
  solve(point: Point): Evaluation;
}

/** Plain data, so that it can be sent to a worker. */
export type ProblemDescription = SolverFlags;

export function buildProblem(description: ProblemDescription): TableProblem {
  return sunriseProblem(description);
}
