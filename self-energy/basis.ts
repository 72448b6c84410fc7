// Some functions of the basis, at given masses and options.
import { model } from "../generated/self-energy/index.js";
import { OUT_OF_RANGE } from "../runtime/core/reasons.js";
import { Evaluator } from "../runtime/evaluator.js";
import type { Exact, ExactReal } from "../runtime/exact.js";
import { requirePoints } from "../runtime/input.js";
import type { Goal, Numbers, Solution } from "../runtime/question.js";
import { type ScanResult, withFailures } from "../runtime/scan-result.js";
import { plainRecipe } from "../runtime/solver.js";
import { DEFAULT_ACCURACY, DIMENSIONS, FUNCTIONS, kindOf } from "./catalogue.js";
import { inDecimals, inDoubles, type Presented, rescale } from "./presentation.js";
import type { SelfEnergyOptions } from "./types.js";

export const DEFAULT_GOAL: Goal = { abs: DEFAULT_ACCURACY, re: Infinity, im: Infinity, isDefault: true };
export const ALL_FUNCTIONS = [...FUNCTIONS.keys()];

const RECIPE = plainRecipe(model);
const POWERS = FUNCTIONS.map((name) => DIMENSIONS[kindOf(name)]);

/** The five squared masses and Q², in units of 2^exponent. */
export interface Parameters {
  readonly squares: readonly ExactReal[];
  readonly qq: ExactReal;
  readonly exponent: number;
}

export class Basis {
  readonly options: SelfEnergyOptions;
  private readonly evaluator: Evaluator;

  /** `wanted` are indices into `FUNCTIONS`. With `regulated`, the T of a zero mass is Tbar. */
  constructor(
    readonly parameters: Parameters,
    options: SelfEnergyOptions,
    private readonly wanted: readonly number[],
    regulated = false,
  ) {
    // The caller may change the object later.
    this.options = { ...options };
    const numbers = [...parameters.squares, parameters.qq];
    this.evaluator = new Evaluator(model, RECIPE, numbers, this.options, { goal: DEFAULT_GOAL, wanted, regulated });
  }

  /** The point and the solution are in the core's units. */
  solve(point: Exact, goal?: Goal): Solution {
    return this.evaluator.at(point, goal);
  }

  /** The power of two that takes a function to the caller's units. */
  unitOf(index: number): number {
    return this.parameters.exponent * POWERS[index];
  }

  /** The wanted functions or their derivatives, in the caller's units. */
  present(numbers: Numbers, isDerivative = false): Presented<unknown, unknown> {
    const { digits } = this.options;
    const unitOf = (index: number) => this.unitOf(index) - (isDerivative ? this.parameters.exponent : 0);
    return digits === undefined
      ? inDoubles(numbers, this.wanted, unitOf)
      : inDecimals(numbers, this.wanted, unitOf, digits);
  }

  /** The points and the results are in the caller's units. */
  scan(s: ArrayLike<number>, toCore: (point: number) => number): ScanResult {
    const result = this.evaluator.scan(requirePoints("s", s, toCore));
    const { values, errors } = result;
    const width = 2 * this.wanted.length;
    const lost: number[] = [];
    this.wanted.forEach((index, column) => {
      const exponent = this.unitOf(index);
      for (let k = 0; exponent !== 0 && k < s.length; k++)
        if (!rescale(values, errors, width * k + 2 * column, exponent)) lost.push(k);
    });
    return withFailures(result, lost, OUT_OF_RANGE);
  }
}
