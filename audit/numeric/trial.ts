// One start of the generated solver, at one sample.
import type Fraction from "fraction.js";
import type { Derivation, DerivedCase, DerivedChart } from "../../generator/derive/types.js";
import { once } from "../../generator/once.js";
import { createSolver, type Model } from "../../runtime/index.js";
import type { Case, Chart } from "../../runtime/model.js";
import type { Register } from "../../runtime/tape.js";
import { tapeReader } from "../code/tape.js";
import type { Sample } from "../reading/read.js";
import { ClosedForms } from "../reference/closed-forms.js";
import { type Big, big, Complex, type Pair } from "../reference/numbers.js";

/** Of the solver's results. The audit's own numbers have some more. */
export const DIGITS = 40;

/** Values of a chart's variable: within its first series unless a singular point is very close, and past most. */
export const NEAR: Pair = { re: 3 / 2048, im: 1 / 1024 };
export const FAR: Pair = { re: 11 / 128, im: 9 / 128 };

export interface Solution {
  readonly point: Complex;
  readonly values: readonly Complex[];
  readonly derivatives: readonly Complex[];
}

/** One function of the model, as an order of one of the spec's. */
export interface Column {
  readonly index: number;
  readonly order: number;
}

const decimal = ({ re, im }: Complex) => ({ re: re.toString(), im: im.toString() });

export class Trial {
  /** The parameters. */
  readonly sample: Sample;
  readonly columns: readonly Column[];
  readonly code: Case;
  readonly start: Chart;
  readonly register: (register: Register) => Complex;
  readonly far = once(() => this.solve(this.pointAt(FAR)));
  private readonly solver;

  constructor(
    readonly derivation: Derivation,
    readonly owner: DerivedCase,
    readonly chart: DerivedChart,
    sample: Sample,
    model: Model,
  ) {
    const { spec, orders } = derivation;
    const code = model.cases.find(({ name }) => name === owner.spec.name);
    const start = code?.charts.find(({ name }) => name === chart.spec.name);
    if (!code || !start) throw new Error("the code lacks this chart");
    [this.code, this.start] = [code, start];
    this.sample = new Map(spec.parameters.map((name) => [name, sample.get(name) as Fraction]));
    this.columns = model.functions.map((label) => {
      const [name, order = "0"] = label.split(/[[\]]/);
      if (!spec.functions.includes(name) || label.includes("[") !== Boolean(orders))
        throw new Error(`the code has the function ${label}, which the spec does not give`);
      return { index: spec.functions.indexOf(name), order: Number(order) };
    });
    const [treeOf, constants] = [tapeReader(code.tape, spec.parameters), new ClosedForms(this.sample)];
    this.register = (register) => constants.complex(treeOf(register));
    // The orders that the others need and regulated values are wanted here too, and a sample may lie on another case.
    this.solver = createSolver({ ...model, orders: undefined, cases: [{ ...code, conditions: [], divergent: [] }] });
  }

  /** The spec's variable at a value of the chart's. */
  pointAt(t: Pair): Complex {
    const { origin, scale, inverse } = this.start;
    return this.register(origin).add(this.register(scale)[inverse ? "div" : "mul"](Complex.of(t)));
  }

  solve(point: Complex, via: readonly Complex[] = [], name = this.start.name): Solution {
    const parameters = Object.fromEntries([...this.sample].map(([key, value]) => [key, value.toFraction()]));
    const path = via.length > 0 ? { via: via.map(decimal) } : {};
    const options = { digits: DIGITS, derivatives: true, start: name, path };
    const {
      values,
      derivatives = [],
      converged,
      reason,
      start,
    } = this.solver.solve(parameters, decimal(point), options);
    if (!converged) throw new Error(`the series engine does not converge: ${reason}`);
    if (start !== name) throw new Error(`the series engine cannot use the start ${name}`);
    const read = (list: typeof values) => list.map(({ re, im }) => new Complex(big(re), big(im)));
    return { point, values: read(values), derivatives: read(derivatives) };
  }

  /** For each of the spec's functions, its orders summed at a value of the small quantity. */
  summed(byColumn: readonly Complex[], small: Big): Complex[] {
    const sums = this.derivation.spec.functions.map(() => new Complex(big(0)));
    for (const [k, { index, order }] of this.columns.entries())
      sums[index] = sums[index].add(byColumn[k].scale(small.pow(order)));
    return sums;
  }

  /** The parameters, and the variable of an expansion at a value of the small quantity. */
  constantsAt(small: Fraction, around: Fraction | undefined): ClosedForms {
    const { expansion } = this.derivation.spec;
    const own = expansion && around ? [[expansion.variable, around.add(small)] as const] : [];
    return new ClosedForms(new Map([...this.sample, ...own]));
  }
}
