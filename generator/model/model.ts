// A derivation as the data that the engines read.
import type { Case, Chart, Model, StartTerm } from "../../runtime/model.js";
import { Rational } from "../algebra/rational.js";
import { isSingularSolution, lastGivenOrders, startTerms, type Term } from "../derive/start-terms.js";
import type { Atoms, Derivation, DerivedCase, DerivedChart } from "../derive/types.js";
import { writeRows } from "./rows.js";
import { TapeWriter } from "./tape.js";

export function writeTerms(terms: readonly Term[], atoms: Atoms, writer: TapeWriter): StartTerm[] {
  return terms.map(({ index, order, level, value }) => [index, order, level, writer.write(value, atoms)]);
}

function writeChart(chart: DerivedChart, { factors, system }: DerivedCase, writer: TapeWriter): Chart {
  const { spec, inverse, origin, scale, atoms } = chart;
  return {
    name: spec.name,
    inverse,
    origin: writer.write(origin, atoms),
    scale: writer.write(scale, atoms),
    singular:
      !inverse &&
      factors.some(({ factor }) => new Rational(factor.polynomial).substitute(system.variable, origin).isZero),
    regular: !isSingularSolution(chart),
    real: true,
    branches: chart.branches.map((branch) => {
      const through = lastGivenOrders(chart, branch);
      return {
        power: writer.register(writer.graph.number(branch.power)),
        through,
        terms: writeTerms(startTerms(chart, branch, through), atoms, writer),
      };
    }),
  };
}

export const tapeWriterFor = ({ spec }: Derivation) => new TapeWriter([...spec.parameters, spec.variable]);

/** The case's tape is that of `writer`, which may go on to append to it. */
export function writeCase({ spec, ring, domain }: Derivation, owner: DerivedCase, writer: TapeWriter): Case {
  const write = (value: Rational) => writer.write(value, owner.atoms);
  return {
    name: owner.spec.name,
    tape: writer.tape,
    conditions: [...owner.when].map(([name, value]) => write(Rational.symbol(ring, name).sub(value))),
    margins: domain.map(({ margin }) => write(margin)),
    scales: owner.scales.map(write),
    divergent: [...owner.divergent].map(([name, where]) => [spec.functions.indexOf(name), write(where)]),
    ...writeRows(owner, writer),
    poles: owner.poles.map((order) => order.map(write)),
    charts: owner.charts.map((chart) => writeChart(chart, owner, writer)),
  };
}

export const mostSpecialFirst = ({ cases }: Derivation) => cases.toSorted((a, b) => b.when.size - a.when.size);

export function modelHeader({ spec, domain }: Derivation): Omit<Model, "cases"> {
  const { variable, parameters, functions, side } = spec;
  return { variable, parameters, functions, side, domain: domain.map(({ text, strict }) => ({ text, strict })) };
}

/** All that the series engine needs. RK4 also needs the right-hand sides, which only emitted code has. */
export function buildModel(derivation: Derivation): Model {
  const cases = mostSpecialFirst(derivation).map((owner) => writeCase(derivation, owner, tapeWriterFor(derivation)));
  return { ...modelHeader(derivation), cases };
}
