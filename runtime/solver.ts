// The typed functions that a generated module exports.
import { Evaluator } from "./evaluator.js";
import type { Exact } from "./exact.js";
import { requirePoint, requirePoints } from "./input.js";
import type { Model } from "./model.js";
import { checkOptions, OPTION_NAMES, requireKnownKeys, type SolveOptions, type WithDigits } from "./options.js";
import { type Binding, plainRecipe } from "./question.js";
import { bindReleased } from "./released/bind.js";
import type { AnyModel, ReleasedModel } from "./released/types.js";
import { type DecimalResult, type Result, toDecimalResult, toResult } from "./result.js";
import type { ScanResult } from "./scan-result.js";

export { plainRecipe };

/** A number, `{ re, im }`, or exact text such as "0.1" or "1/3". */
export type Variable = Exact;

export interface Prepared<Answer = Result> {
  at(variable: Variable): Answer;
  /** Real points, in any order. */
  scan(points: ArrayLike<number>): ScanResult;
}

type Parameters<Name extends string> = Readonly<Record<Name, Exact>>;

export interface Solver<Parameter extends string = string, Start extends string = string> {
  solve(parameters: Parameters<Parameter>, variable: Variable, options: WithDigits<SolveOptions<Start>>): DecimalResult;
  solve(parameters: Parameters<Parameter>, variable: Variable, options?: SolveOptions<Start>): Result;
  prepare(parameters: Parameters<Parameter>, options: WithDigits<SolveOptions<Start>>): Prepared<DecimalResult>;
  prepare(parameters: Parameters<Parameter>, options?: SolveOptions<Start>): Prepared;
}

function bindCurrent(model: Model): Binding {
  const recipe = plainRecipe(model);
  return (parameters) => [model, recipe, model.parameters.map((name) => requirePoint(name, parameters[name], true))];
}

export function createSolver<Parameter extends string = string, Start extends string = string>(
  model: AnyModel,
): Solver<Parameter, Start> {
  const starts = ["auto", ...new Set(model.cases.flatMap(({ charts }) => charts.map(({ name }) => name)))];
  // One generator writes a whole module, so the top of a model says what all its parts are.
  const bind = model.margins ? bindReleased(model as ReleasedModel) : bindCurrent(model as Model);

  function prepare(parameters: Parameters<string>, options: SolveOptions = {}): Prepared<Result | DecimalResult> {
    requireKnownKeys("parameters", parameters, model.parameters);
    requireKnownKeys("options", options, OPTION_NAMES);
    checkOptions(options, starts);
    const { digits } = options;
    const evaluator = new Evaluator(...bind(parameters), { ...options });
    return {
      at(variable) {
        const solution = evaluator.at(requirePoint(model.variable, variable, true));
        return digits === undefined ? toResult(solution) : toDecimalResult(solution, digits);
      },
      scan: (points) => evaluator.scan(requirePoints(model.variable, points)),
    };
  }

  const solve = (parameters: Parameters<string>, variable: Variable, options?: SolveOptions) =>
    prepare(parameters, options).at(variable);
  return { prepare, solve } as Solver<Parameter, Start>;
}
