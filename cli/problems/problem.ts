// All that the numerical commands know of what they solve, be it three masses, five, or a spec.
import type { Exact, ExactReal } from "../../runtime/exact.js";
import type { Model } from "../../runtime/model.js";
import type { SolveOptions } from "../../runtime/options.js";
import type { Inputs } from "./inputs.js";

/** Numbers by name. */
export type Point = Record<string, Exact>;

/** Doubles, or decimal text if digits were asked for. */
export interface Value {
  readonly re: ExactReal;
  readonly im: ExactReal;
}

export interface Evaluation {
  values: Value[];
  errors: Value[];
  /** Why the accuracy was missed, if it was. */
  reason?: string;
}

export interface Prepared {
  at(point: Exact): Evaluation;
  /** Far faster for many real points. Absent where the library's scan cannot give what is asked. */
  scan?(points: number[]): Evaluation[];
}

/** One point, in full. */
export interface Report {
  /** The point as it was understood. */
  heading: string;
  names: string[];
  evaluation: Evaluation;
  poles?: { titles: string[]; rows: [name: string, coefficients: Value[]][] };
  json: object;
}

export interface ReportRequest {
  poles?: boolean;
  onProgress(fraction: number): void;
}

export interface Marker {
  x: number;
  label: string;
  isThreshold: boolean;
}

export interface MassUnit {
  name: string;
  size: number;
}

/** What a plot shows beside the curves. */
export interface Scenery {
  title: string;
  /** The variable, as the axis names it. */
  variable: string;
  markers: Marker[];
  /** Squared masses that put functions of different dimension on one axis. The size of the variable is added to `wide`. */
  units?: { narrow: MassUnit; wide: MassUnit };
}

export interface Output {
  name: string;
  /** Its place among all the functions, whichever are chosen. */
  index: number;
  /** The power of a squared mass that it is measured in. */
  dimension?: number;
}

/** Each method throws a RangeError for bad numbers. Earlier calls must not change a result, since any thread may get any row. */
export interface Problem {
  variable: string;
  inputs: Inputs;
  /** What an evaluation holds. */
  outputs: Output[];
  prepare(parameters: Point): Prepared;
  report(parameters: Point, point: Exact, request: ReportRequest): Report;
  scenery(parameters: Point): Scenery;
}

/** The sunrise in the paper's convention or in TSIL's, or the whole basis in TSIL's. */
export type MassKind = "paper" | "tsil" | "basis";

export interface Settings {
  options: Omit<SolveOptions, "onProgress">;
  reduced?: boolean;
  /** The parameters that flags give. */
  given: Point;
  /** As the user named them. */
  functions?: string[];
}

export interface SpecSettings extends Settings {
  name: string;
  model: Model;
  /** What the orders are powers of. */
  smallQuantity?: string;
}

/** Plain data, so that it can be sent to a worker. */
export type ProblemDescription = (Settings & { kind: MassKind }) | (SpecSettings & { kind: "spec" });
