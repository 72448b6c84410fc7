// Everything that a back end has to print, in no particular language.
import type { Chart, Layout } from "../../runtime/model.js";
import { Rational } from "../algebra/rational.js";
import { isSingularSolution } from "../derive/chart.js";
import type { Derivation, DerivedCase, DerivedChart, ExportedFormula } from "../derive/types.js";
import { Graph } from "../optimise/graph.js";
import { Lowering } from "../optimise/lower.js";
import type { Spec } from "../spec/types.js";
import { type ChartTables, chartTables, parameterKernels } from "./chart.js";
import { Constants } from "./constants.js";
import { frobeniusKernels } from "./frobenius.js";
import { countOperations, type Kernel, outputs } from "./kernel.js";
import { rhsKernel } from "./rhs.js";
import { hasTameExponents, hasTameOrigin } from "./tameness.js";
import { taylorKernels } from "./taylor.js";

export interface RecurrenceProgram {
  readonly layout: Layout;
  readonly kernels: readonly Kernel[];
}

export interface ChartProgram {
  readonly description: string;
  readonly facts: Pick<
    Chart,
    | "name"
    | "inverse"
    | "singularPoint"
    | "regular"
    | "path"
    | "tame"
    | "unitFactors"
    | "shear"
    | "subtracted"
    | "branches"
    | "cost"
  >;
  readonly kernels: readonly Kernel[];
  readonly frobenius: RecurrenceProgram;
  readonly taylor: RecurrenceProgram;
}

export interface CaseProgram {
  readonly name: string;
  readonly description: string;
  readonly conditionCount: number;
  readonly regular: readonly boolean[];
  readonly kernels: readonly Kernel[];
  readonly charts: readonly ChartProgram[];
}

export interface Program {
  readonly spec: Spec;
  readonly domain: readonly { readonly text: string; readonly strict: boolean }[];
  readonly margins: Kernel;
  readonly cases: readonly CaseProgram[];
  readonly formulas: readonly Kernel[];
}

/** About how many operations a logarithm or a dilogarithm takes. */
const CALL_COST = 30;

function costOf(kernel: Kernel): number {
  const { additions, multiplications, divisions, calls } = countOperations(kernel);
  return additions + multiplications + divisions + CALL_COST * calls;
}

function chartProgram(
  spec: Spec,
  owner: DerivedCase,
  chart: DerivedChart,
  tables: ChartTables,
  constants: Constants,
): ChartProgram {
  const { functions, remainders } = spec;
  const kernels = parameterKernels(chart, tables, constants, remainders);
  return {
    description: chart.spec.description,
    facts: {
      name: chart.spec.name,
      inverse: chart.inverse,
      singularPoint: chart.inverse ? -1 : owner.singularPoints.findIndex(({ at }) => at.equals(chart.origin)),
      regular: !isSingularSolution(chart),
      path: chart.spec.path,
      tame: tables.tame,
      unitFactors: chart.ansatz.every(({ factor, shear }) => factor.constant?.equals(1) && shear === 0),
      shear: chart.ansatz.map(({ shear }) => shear),
      subtracted: tables.subtracted,
      branches: chart.branches.map(({ power, leading }) => ({
        power: [Number(power.s * power.n), Number(power.d)],
        levels: leading.length,
        given: leading[0].length,
      })),
      cost: kernels.filter(({ name }) => name === "start").reduce((sum, kernel) => sum + costOf(kernel), 0),
    },
    kernels: [...kernels, rhsKernel(tables.frobenius, remainders)],
    frobenius: {
      layout: tables.frobenius.layout,
      kernels: frobeniusKernels({
        arrangement: tables.frobenius,
        remainders,
        annihilator: chart.annihilator,
        tame: tables.tame,
      }),
    },
    taylor: { layout: tables.taylor.layout, kernels: taylorKernels(tables.taylor, functions) },
  };
}

function polesKernel(spec: Spec, owner: DerivedCase, constants: Constants): Kernel {
  const lowering = constants.lowering(owner.atoms, "k", { [spec.variable]: "variable" });
  const returns = outputs(owner.poles.flat().map((pole) => lowering.rational(pole)));
  const doc = "The coefficients of the poles, the simple one first.";
  return {
    name: "poles",
    doc,
    graph: lowering.graph,
    precise: true,
    parameters: { k: "list", variable: "value" },
    returns,
  };
}

function caseProgram({ spec, ring }: Derivation, owner: DerivedCase): CaseProgram {
  const constants = new Constants(spec.parameters);
  constants.include(owner.scales, owner.atoms);
  const tame = hasTameExponents(owner);
  const tables = owner.charts.map((chart) => {
    const result = chartTables(chart, owner, spec.functions, tame && hasTameOrigin(chart));
    for (const { entries, atoms } of [
      { entries: [...result.geometry, ...result.otherSingularities], atoms: chart.atoms },
      ...result.tables.values(),
    ])
      constants.include(
        entries.map(({ value }) => value),
        atoms,
      );
    return result;
  });
  const conditions = [...owner.when].map(([name, value]) => Rational.symbol(ring, name).sub(value));
  return {
    name: owner.spec.name,
    description: owner.spec.description,
    conditionCount: conditions.length,
    regular: owner.singularPoints.map(({ regular }) => regular),
    kernels: [
      constants.listKernel("conditions", "The case applies where all of these are 0.", false, new Map(), conditions),
      constants.kernel(),
      constants.listKernel("scales", "The typical size of each function.", false, owner.atoms, owner.scales),
      polesKernel(spec, owner, constants),
    ],
    charts: owner.charts.map((chart, k) => chartProgram(spec, owner, chart, tables[k], constants)),
  };
}

function formulaKernel({ name, parameters, body }: ExportedFormula): Kernel {
  const graph = new Graph();
  const node = new Lowering(
    graph,
    new Map(parameters.map((parameter) => [parameter, graph.input(parameter)])),
  ).expression(body);
  const kinds = Object.fromEntries(parameters.map((parameter) => [parameter, "value"] as const));
  return { name, doc: `The spec's formula ${name}.`, graph, precise: true, parameters: kinds, returns: { node } };
}

export function buildProgram(derivation: Derivation): Program {
  const { spec, domain } = derivation;
  const margins = domain.map(({ margin, text }) => [margin, text] as const);
  return {
    spec,
    domain: domain.map(({ text, strict }) => ({ text, strict })),
    margins: new Constants(spec.parameters).listKernel(
      "margins",
      "By how much each condition of the domain holds.",
      false,
      new Map(),
      margins,
    ),
    cases: derivation.cases.map((owner) => caseProgram(derivation, owner)),
    formulas: derivation.formulas.map(formulaKernel),
  };
}
