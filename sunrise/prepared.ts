import { model } from "../generated/index.js";
import { Evaluator } from "../runtime/evaluator.js";
import { requirePoint } from "../runtime/input.js";
import { toResult } from "../runtime/result.js";
import { checkArguments } from "./arguments.js";
import { Conversion } from "./conversion.js";
import type { Masses, Momentum, Options, PreparedSunrise, ScanResult, SunriseResult } from "./types.js";
import { Units } from "./units.js";

/** The sunrise at given masses and options, in the caller's units. */
export class Sunrise implements PreparedSunrise {
  private readonly units: Units;
  private readonly reduced: boolean;
  private readonly evaluator: Evaluator;
  private readonly conversion: Conversion;

  constructor(masses: Masses, options: Options) {
    checkArguments(masses, options);
    const { method, accuracy, start, derivatives, path, mu, reduced = false } = options;
    this.units = new Units(masses, mu);
    this.reduced = reduced;
    this.conversion = new Conversion(this.units, reduced);
    const solverOptions = { method, accuracy, start: this.units.solverStart(start), derivatives, path };
    this.evaluator = new Evaluator(
      model,
      this.units.parameters(mu),
      solverOptions,
      reduced ? this.units.squaredSum : undefined,
    );
  }

  at(p2: Momentum): SunriseResult {
    requirePoint("p2", p2);
    const solution = this.evaluator.at(this.units.momentum(p2, this.reduced));
    const { functions, derivatives } = solution;
    let isInRange = this.conversion.ofPoint(functions, false);
    if (derivatives) isInRange = this.conversion.ofPoint(derivatives, true) && isInRange;
    return toResult({
      functions,
      derivatives,
      converged: solution.converged && isInRange,
      start: this.units.callerStart(solution.start),
    });
  }

  scan(p2: ArrayLike<number>): ScanResult {
    const { values, errors, unconverged } = this.evaluator.scan("p2", p2, (x) =>
      this.units.scaleMomentum(x, this.reduced),
    );
    const failed = new Set([...unconverged, ...this.conversion.ofScan(values, errors)]);
    return { values, errors, converged: failed.size === 0, unconverged: [...failed].sort((a, b) => a - b) };
  }
}
