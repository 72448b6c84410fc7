// The typed functions that a generated module exports.
import { startNames } from "./core/encode-model.js";
import { Evaluator } from "./evaluator.js";
import type { Exact } from "./exact.js";
import { requirePoint, requirePoints } from "./input.js";
import type { Model } from "./model.js";
import { checkOptions, OPTION_NAMES, requireKnownKeys, type SolveOptions, type WithDigits } from "./options.js";
import { Recipe, type ScanResult } from "./question.js";
import { type DecimalResult, type Result, toDecimalResult, toResult } from "./result.js";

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

/** The numbers are the model's own inputs. */
export function plainRecipe({ parameters: { length } }: Model): Recipe {
  return new Recipe((_, [point, ...others]) => [...others.slice(0, length), point, ...others.slice(length)]);
}

export function createSolver<Parameter extends string = string, Start extends string = string>(
  model: Model,
): Solver<Parameter, Start> {
  const starts = ["auto", ...startNames(model)];
  const recipe = plainRecipe(model);

  function prepare(parameters: Parameters<string>, options: SolveOptions = {}): Prepared<Result | DecimalResult> {
    requireKnownKeys("parameters", parameters, model.parameters);
    requireKnownKeys("options", options, OPTION_NAMES);
    checkOptions(options, starts);
    const { digits } = options;
    const numbers = model.parameters.map((name) => requirePoint(name, parameters[name], true));
    const evaluator = new Evaluator(model, recipe, numbers, { ...options });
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
