// A derivation as the data that the engines read.
import type { Case, Chart, Model } from "../../runtime/model.js";
import { Rational } from "../algebra/rational.js";
import { checkStarts, verdictOn } from "../check-starts.js";
import { isSingularSolution } from "../derive/start-terms.js";
import { vanishesAt } from "../derive/system.js";
import type { Derivation, DerivedCase, DerivedChart } from "../derive/types.js";
import { located } from "../errors.js";
import { OrderLayout } from "../orders/layout.js";
import { type Layout, plainLayout } from "./layout.js";

export function layoutOf(derivation: Derivation): Layout {
  const { orders, spec } = derivation;
  return orders ? located(spec.cases[0].location, () => new OrderLayout(derivation, orders)) : plainLayout(derivation);
}

function writeChart(derivation: Derivation, layout: Layout, owner: DerivedCase, chart: DerivedChart): Chart {
  const { spec, inverse, origin, scale, atoms } = chart;
  const writer = layout.writerOf(owner);
  return located(spec.location, () => ({
    name: spec.name,
    inverse,
    origin: writer.write(origin, atoms),
    scale: writer.write(scale, atoms),
    singular: !inverse && owner.factors.some(({ factor }) => vanishesAt(factor, owner.system.variable, origin)),
    regular: !isSingularSolution(chart),
    real: verdictOn(derivation, owner, chart).isReal,
    branches: layout.branches(owner, chart),
  }));
}

/** The case's tape is that of the layout's writer, which may go on to append to it. */
export function writeCase(derivation: Derivation, layout: Layout, owner: DerivedCase): Case {
  const { spec, ring, domain } = derivation;
  const writer = layout.writerOf(owner);
  const write = (value: Rational) => writer.write(value, owner.atoms);
  return located(owner.spec.location, () => ({
    name: owner.spec.name,
    tape: writer.tape,
    conditions: [...owner.when].map(([name, value]) => write(Rational.symbol(ring, name).sub(value))),
    margins: domain.map(({ margin }) => write(margin)),
    scales: layout.sources.map((index) => write(owner.scales[index])),
    divergent: [...owner.divergent].flatMap(([name, where]) =>
      layout.sources.flatMap((index, column) =>
        spec.functions[index] === name ? [[column, write(where)] as const] : [],
      ),
    ),
    ...layout.equations(owner),
    poles: owner.poles.map((order) => order.map(write)),
    charts: owner.charts.map((chart) => writeChart(derivation, layout, owner, chart)),
  }));
}

export const mostSpecialFirst = ({ cases }: Derivation) => cases.toSorted((a, b) => b.when.size - a.when.size);

export function modelHeader({ spec, domain }: Derivation, { functions, orders }: Layout): Omit<Model, "cases"> {
  const { variable, parameters, side } = spec;
  const conditions = domain.map(({ text, strict }) => ({ text, strict }));
  return { variable, parameters, functions, ...(orders && { orders }), side, domain: conditions };
}

/**
 * All that the series engine needs. RK4 also needs the right-hand sides, which only emitted code has.
 * Throws a SpecError if starting values break their equations, or do not determine an order.
 */
export function buildModel(derivation: Derivation): Model {
  checkStarts(derivation);
  const layout = layoutOf(derivation);
  const cases = mostSpecialFirst(derivation).map((owner) => writeCase(derivation, layout, owner));
  return { ...modelHeader(derivation, layout), cases };
}
