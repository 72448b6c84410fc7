import { model } from "../generated/index.js";
import { OUT_OF_RANGE } from "../runtime/core/reasons.js";
import { Evaluator } from "../runtime/evaluator.js";
import { requirePoint, requirePoints } from "../runtime/input.js";
import { toDecimalResult, toResult } from "../runtime/result.js";
import { withFailures } from "../runtime/scan-result.js";
import { checkArguments } from "./arguments.js";
import { Conversion } from "./conversion.js";
import { recipeFor } from "./recipes.js";
import type { DecimalResult, ExactMasses, ExactMomentum, ExactOptions, ScanResult, SunriseResult } from "./types.js";
import { Units } from "./units.js";

/** The sunrise at given masses and options, in the caller's units. */
export class Sunrise {
  private readonly units: Units;
  private readonly options: ExactOptions;
  private readonly evaluator: Evaluator;
  private readonly conversion: Conversion;

  constructor(masses: ExactMasses, options: ExactOptions = {}) {
    checkArguments(masses, options);
    const { mu, reduced = false } = options;
    const units = new Units(masses, mu);
    this.units = units;
    this.options = units.solverOptions(options);
    this.conversion = new Conversion(units, reduced);
    const recipe = recipeFor(mu !== undefined, reduced);
    this.evaluator = new Evaluator(model, recipe, units.numbers(mu), this.options);
  }

  at(p2: ExactMomentum): SunriseResult | DecimalResult {
    const { units, conversion, options } = this;
    const { digits } = options;
    const point = requirePoint("p2", p2, true);
    const scaled = typeof point === "number" ? units.realMomentum(point, options) : units.momentum(point, options);
    const solution = this.evaluator.at(scaled);
    const { functions, derivatives, reason } = solution;
    const start = units.callerStart(solution.start);
    if (digits !== undefined) {
      const [values, slopes] = [
        conversion.ofLong(functions, false),
        derivatives && conversion.ofLong(derivatives, true),
      ];
      return toDecimalResult({ functions: values, derivatives: slopes, start, reason }, digits);
    }
    let isInRange = conversion.ofPoint(functions, false);
    if (derivatives) isInRange = conversion.ofPoint(derivatives, true) && isInRange;
    return toResult({ functions, derivatives, start, reason: reason ?? (isInRange ? undefined : OUT_OF_RANGE) });
  }

  scan(p2: ArrayLike<number>): ScanResult {
    const scale = (point: number) => this.units.realMomentum(point, this.options) as number;
    const result = this.evaluator.scan(requirePoints("p2", p2, scale));
    return withFailures(result, this.conversion.ofScan(result.values, result.errors), OUT_OF_RANGE);
  }
}
