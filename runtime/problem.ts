import type { Arithmetic } from "./arithmetic/arithmetic.js";
import { ByArithmetic } from "./arithmetic/by-arithmetic.js";
import { DOUBLE_UNIT, double } from "./arithmetic/double.js";
import type { Bounded } from "./arithmetic/tape.js";
import { zeros } from "./estimate.js";
import { nearestDouble, type Real, valueIn } from "./input.js";
import type { Case, Model } from "./model.js";
import { realPart, Site } from "./site.js";

/** A model at given parameters. It keeps all work that does not depend on the variable. */
export class Problem {
  readonly system: Case;
  readonly size: number;
  /** The case's constants in doubles. */
  readonly k: Bounded;
  readonly scales: number[];
  readonly sites: readonly Site[];
  private readonly known = new ByArithmetic();

  constructor(
    readonly model: Model,
    private readonly parameters: readonly Real[],
  ) {
    const rough = parameters.map(nearestDouble);
    const broken = model
      .margins(rough)
      .findIndex((margin, k) => !(margin > 0 || (margin === 0 && !model.domain[k].strict)));
    if (broken >= 0) throw new RangeError(`the parameters must satisfy ${model.domain[broken].text}`);
    this.system = model.cases.find((entry) => entry.conditions(rough).every((value) => value === 0)) as Case;
    this.size = model.functions.length;
    const constants = this.constants(double);
    const values = zeros(constants.length);
    const bounds = zeros(constants.length);
    for (let k = 0; k < constants.length; k++) {
      values[k] = constants[k][0];
      bounds[k] = Math.max(Math.abs(values[k]), constants[k][2] / DOUBLE_UNIT);
    }
    this.k = { values, bounds };
    this.scales = this.system.scales(values);
    this.sites = this.system.charts.map((chart) => new Site(this, chart));
  }

  parametersIn<T>(m: Arithmetic<T>): T[] {
    return this.parameters.map((parameter) => valueIn(m, parameter));
  }

  constants<T>(m: Arithmetic<T>): T[] {
    const known = this.known.get<T[]>(m);
    if (known) return known;

    return this.known.set(
      m,
      this.system.constants(m, this.parametersIn(m)).map((constant) => realPart(m, constant)),
    );
  }
}
