import type { Arithmetic } from "./arithmetic/arithmetic.js";
import { ByArithmetic } from "./arithmetic/by-arithmetic.js";
import { DOUBLE_UNIT, double } from "./arithmetic/double.js";
import type { Bounded } from "./arithmetic/tape.js";
import { zeros } from "./estimate.js";
import { nearestDouble, type Real, valueIn } from "./input.js";
import type { Case, Chart, Model } from "./model.js";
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

const isInverse = (chart: Chart) => chart.inverse;
const isZero = (value: number) => value === 0;

/** A model at given parameters. It keeps all work that does not depend on the variable. */
export class Problem {
  readonly system: Case;
  readonly size: number;
  /** The case's constants in doubles. */
  readonly k: Bounded;
  readonly scales: number[];
  /** The start at infinity, if there is one. Most points need no other. */
  readonly farSite: Site | undefined;
  private allSites: readonly Site[] | undefined = undefined;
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
    const far = this.system.charts.find(isInverse);
    this.farSite = far && new Site(this, far);
  }

  get sites(): readonly Site[] {
    const { farSite } = this;
    this.allSites ??= this.system.charts.map((chart) => (chart === farSite?.chart ? farSite : new Site(this, chart)));
    return this.allSites;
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
