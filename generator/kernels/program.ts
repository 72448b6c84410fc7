// Everything that a back end has to print, in no particular language.
import type { Case, Chart, Model, Remainders } from "../../runtime/model.js";
import { shearOf, subtractedTerms } from "../derive/start-terms.js";
import type { Derivation, DerivedCase, DerivedChart, ExportedFormula } from "../derive/types.js";
import { LIMITS } from "../limits.js";
import { type Layout, writeTerms } from "../model/layout.js";
import { layoutOf, modelHeader, mostSpecialFirst, writeCase } from "../model/model.js";
import type { TapeWriter } from "../model/tape.js";
import { Graph } from "../optimise/graph.js";
import { Lowering } from "../optimise/lower.js";
import { withShortestAtoms } from "../optimise/shift-atoms.js";
import type { Spec } from "../spec/types.js";
import type { Kernel } from "./kernel.js";
import { arrange } from "./layout.js";
import { rhsKernel } from "./rhs.js";

export interface ChartProgram {
  readonly description: string;
  readonly data: Chart;
  readonly rk4?: Rk4Program;
}

export interface Rk4Program {
  readonly remainders: Omit<Remainders, "rhs">;
  readonly rhs: Kernel;
}

export interface CaseProgram {
  readonly description: string;
  readonly data: Omit<Case, "charts">;
  readonly charts: readonly ChartProgram[];
}

export interface Program {
  readonly spec: Spec;
  readonly header: Omit<Model, "cases">;
  /** The most special case first. */
  readonly cases: readonly CaseProgram[];
  readonly formulas: readonly Kernel[];
}

function rk4Program(spec: Spec, chart: DerivedChart, writer: TapeWriter): Rk4Program {
  const arrangement = arrange(chart.form());
  const table = withShortestAtoms(
    arrangement.entries.map(({ value }) => value),
    chart.atoms,
  );
  return {
    remainders: {
      path: chart.spec.path,
      factors: chart.ansatz.map(({ factor }) => writer.write(factor, chart.atoms)),
      shear: shearOf(chart),
      subtracted: writeTerms(subtractedTerms(chart), chart.atoms, writer),
      table: table.values.map((value) => writer.write(value, table.atoms)),
      layout: arrangement.layout,
    },
    rhs: rhsKernel(arrangement, spec.remainders),
  };
}

function caseProgram(derivation: Derivation, layout: Layout, owner: DerivedCase): CaseProgram {
  const { spec, orders } = derivation;
  const { charts, ...data } = writeCase(derivation, layout, owner);
  // RK4's right-hand sides are straight-line code in real coefficients, which grows with the square of the size.
  const hasRk4 = !orders && spec.functions.length <= LIMITS.rk4Functions && charts.every(({ real }) => real);
  return {
    description: owner.spec.description,
    data,
    charts: owner.charts.map((chart, k) => ({
      description: chart.spec.description,
      data: charts[k],
      rk4: hasRk4 ? rk4Program(spec, chart, layout.writerOf(owner)) : undefined,
    })),
  };
}

function formulaKernel({ name, parameters, body }: ExportedFormula): Kernel {
  const graph = new Graph();
  const returns = new Lowering(
    graph,
    new Map(parameters.map((parameter) => [parameter, graph.input(parameter)])),
  ).expression(body);
  const kinds = Object.fromEntries(parameters.map((parameter) => [parameter, "value"] as const));
  return { name, doc: `The spec's formula ${name}.`, graph, precise: true, parameters: kinds, returns };
}

export function buildProgram(derivation: Derivation): Program {
  const layout = layoutOf(derivation);
  return {
    spec: derivation.spec,
    header: modelHeader(derivation, layout),
    cases: mostSpecialFirst(derivation).map((owner) => caseProgram(derivation, layout, owner)),
    formulas: derivation.formulas.map(formulaKernel),
  };
}
