// The whole basis at given masses and options, in the caller's units.

import { Status } from "../core/protocol.js";
import { model } from "../generated/self-energy/index.js";
import { complex } from "../runtime/complex.js";
import { REASONS } from "../runtime/core/reasons.js";
import { toDecimal } from "../runtime/decimal.js";
import { Evaluator } from "../runtime/evaluator.js";
import { type Exact, type ExactReal, timesPowerOfTwo } from "../runtime/exact.js";
import { goalOf } from "../runtime/goal.js";
import { requirePoint, requirePoints } from "../runtime/input.js";
import type { Numbers, ScanResult } from "../runtime/question.js";
import { plainRecipe } from "../runtime/solver.js";
import { checkScale, checkSelfEnergyOptions, checkSquares } from "./arguments.js";
import { DEFAULT_ACCURACY, DIMENSIONS, FUNCTIONS, type FunctionName, kindOf } from "./catalogue.js";
import type { SelfEnergyOptions, SelfEnergyResult, Squares } from "./types.js";
import { inUnits, realInUnits, roundTails, scalePart, unitExponent } from "./units.js";

const recipe = plainRecipe(model);
const EXTRAS = {
  goal: { abs: DEFAULT_ACCURACY, re: Infinity, im: Infinity, isDefault: true },
  wanted: [...FUNCTIONS.keys()],
};
const POWERS = FUNCTIONS.map((name) => DIMENSIONS[kindOf(name)]);

export class Basis {
  private readonly exponent: number;
  private readonly evaluator: Evaluator;
  private readonly digits: number | undefined;

  constructor(squares: Squares, qq: ExactReal, options: SelfEnergyOptions) {
    checkSquares(squares);
    checkScale(qq);
    checkSelfEnergyOptions(options);
    this.digits = options.digits;
    this.exponent = unitExponent(squares, qq);
    const numbers = [...squares, qq].map((value) => realInUnits(value, this.exponent));
    this.evaluator = new Evaluator(model, recipe, numbers, { ...options }, EXTRAS);
  }

  at(s: Exact): SelfEnergyResult<unknown, unknown> {
    const solution = this.evaluator.at(inUnits(requirePoint("s", s, true), this.exponent));
    const { values, errors, isInRange } = this.present(solution.functions, 0);
    const result: SelfEnergyResult<unknown, unknown> = { values, errors, converged: true };
    let reason = solution.reason ?? (isInRange ? undefined : REASONS[Status.overflow]);
    if (solution.derivatives) {
      const slopes = this.present(solution.derivatives, -1);
      result.derivatives = slopes.values;
      result.derivativeErrors = slopes.errors;
      if (!slopes.isInRange) reason ??= REASONS[Status.overflow];
    }
    return reason === undefined ? result : { ...result, converged: false, reason };
  }

  scan(s: ArrayLike<number>): ScanResult {
    const result = this.evaluator.scan(requirePoints("s", s, (point) => timesPowerOfTwo(point, -this.exponent)));
    for (let at = 0; at < result.values.length; at++)
      scalePart(result.values, result.errors, at, this.exponent * POWERS[(at >> 1) % POWERS.length]);
    return result;
  }

  private present(numbers: Numbers, extraPower: number) {
    const values = {} as Record<FunctionName, unknown>;
    const errors = {} as Record<FunctionName, unknown>;
    const { digits } = this;
    let isInRange = true;
    if (digits === undefined) roundTails(numbers);
    FUNCTIONS.forEach((name, j) => {
      const exponent = this.exponent * (POWERS[j] + extraPower);
      const [re, im] = [2 * j, 2 * j + 1];
      const long = numbers.long?.[j];
      if (digits === undefined) {
        for (const at of [re, im]) isInRange = scalePart(numbers.values, numbers.errors, at, exponent) && isInRange;
        values[name] = complex(numbers.values[re] + 0, numbers.values[im] + 0);
        errors[name] = { re: numbers.errors[re], im: numbers.errors[im] };
      } else if (long) {
        const { shift = 0 } = goalOf({ digits });
        const scaled = { ...long, exponent: long.exponent + exponent };
        const decimal = toDecimal(scaled, [numbers.errors[re], numbers.errors[im]], shift - exponent, digits);
        [values[name], errors[name]] = [decimal.value, decimal.error];
      } else {
        values[name] = { re: `${numbers.values[re]}`, im: `${numbers.values[im]}` };
        errors[name] = { re: `${numbers.errors[re]}`, im: `${numbers.errors[im]}` };
      }
    });
    return { values, errors, isInRange };
  }
}
