import type { Arithmetic } from "./arithmetic/arithmetic.js";
import { DOUBLE_UNIT, double } from "./arithmetic/double.js";
import { nearestDouble, type Real, valueIn } from "./input.js";
import type { Case, Model } from "./model.js";
import { ByArithmetic, realPart, Site } from "./site.js";

/** A model at given parameters. It keeps all work that does not depend on the variable. */
export class Problem {
  readonly system: Case;
  readonly size: number;
  /** The case's constants in doubles, and the bounds that their errors are in proportion to. */
  readonly k: number[] = [];
  readonly kBounds: number[] = [];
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
    for (const constant of this.constants(double)) {
      this.k.push(constant[0]);
      this.kBounds.push(Math.max(Math.abs(constant[0]), constant[2] / DOUBLE_UNIT));
    }
    this.scales = this.system.scales(this.k);
    this.sites = this.system.charts.map((chart) => new Site(this, chart));
  }

  constants<T>(m: Arithmetic<T>): T[] {
    const known = this.known.get<T[]>(m);
    if (known) return known;
    const parameters = this.parameters.map((parameter) => valueIn(m, parameter));
    return this.known.set(
      m,
      this.system.constants(m, parameters).map((constant) => realPart(m, constant)),
    );
  }
}
