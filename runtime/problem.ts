import type { Arithmetic } from "./arithmetic/arithmetic.js";
import { ByArithmetic } from "./arithmetic/by-arithmetic.js";
import { DOUBLE_UNIT, double } from "./arithmetic/double.js";
import type { Bounded } from "./arithmetic/tape.js";
import { zeros } from "./estimate.js";
import { nearestDouble, type Real, valueIn } from "./input.js";
import type { Case, Model } from "./model.js";
import { realParts, Site } from "./site.js";

function caseFor({ domain, margins, cases }: Model, parameters: readonly number[]): Case {
  const found = margins(parameters);
  for (let k = 0; k < found.length; k++) {
    if (!(found[k] > 0 || (found[k] === 0 && !domain[k].strict)))
      throw new RangeError(`the parameters must satisfy ${domain[k].text}`);
  }
  let index = 0;
  while (!cases[index].conditions(parameters).every(isZero)) index++;
  return cases[index];
}

const isZero = (value: number) => value === 0;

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
    const rough = zeros(parameters.length);
    for (let k = 0; k < rough.length; k++) rough[k] = nearestDouble(parameters[k]);
    this.system = caseFor(model, rough);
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
    const sites: Site[] = [];
    for (let k = 0; k < this.system.charts.length; k++) sites.push(new Site(this, this.system.charts[k]));
    this.sites = sites;
  }

  parametersIn<T>(m: Arithmetic<T>): T[] {
    const values: T[] = [];
    for (let k = 0; k < this.parameters.length; k++) values.push(valueIn(m, this.parameters[k]));
    return values;
  }

  constants<T>(m: Arithmetic<T>): T[] {
    return this.known.get(m) ?? this.known.set(m, realParts(m, this.system.constants(m, this.parametersIn(m))));
  }
}
