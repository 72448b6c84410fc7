// The typed functions that a generated module exports.
import type { Complex } from "complex.js";
import { Evaluator, type ScanResult } from "./evaluator.js";
import { requireFinite, requirePoint } from "./input.js";
import type { Model } from "./model.js";
import { checkOptions, OPTION_NAMES, requireKnownKeys, type SolveOptions } from "./options.js";
import { type Result, toResult } from "./result.js";

export type Variable = number | Pick<Complex, "re" | "im">;

export interface Prepared {
  at(variable: Variable): Result;
  /** Real points, in any order. */
  scan(points: ArrayLike<number>): ScanResult;
}

export interface Solver<Parameter extends string = string, Start extends string = string> {
  solve(parameters: Readonly<Record<Parameter, number>>, variable: Variable, options?: SolveOptions<Start>): Result;
  prepare(parameters: Readonly<Record<Parameter, number>>, options?: SolveOptions<Start>): Prepared;
}

export function createSolver<Parameter extends string = string, Start extends string = string>(
  model: Model,
): Solver<Parameter, Start> {
  const starts = ["auto", ...new Set(model.cases.flatMap(({ charts }) => charts.map(({ name }) => name)))];

  function prepare(parameters: Readonly<Record<string, number>>, options: SolveOptions = {}): Prepared {
    requireKnownKeys("parameters", parameters, model.parameters);
    requireKnownKeys("options", options, OPTION_NAMES);
    checkOptions(options, starts);
    const evaluator = new Evaluator(
      model,
      model.parameters.map((name) => requireFinite(name, parameters[name])),
      { ...options },
    );
    return {
      at(variable) {
        requirePoint(model.variable, variable);
        return toResult(evaluator.at(variable));
      },
      scan: (points) => evaluator.scan(model.variable, points, (x) => x),
    };
  }

  return { prepare, solve: (parameters, variable, options) => prepare(parameters, options).at(variable) };
}
