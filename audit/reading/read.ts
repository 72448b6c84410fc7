// A spec's formulas with their names resolved. This is all that the checks take from the generator.
import type Fraction from "fraction.js";
import { Scope } from "../../generator/spec/scope.js";
import type { CaseSpec, ChartSpec, Formulas, Spec } from "../../generator/spec/types.js";
import { fractionOf } from "../formula/evaluate.js";
import { number, operation, symbol, type Tree } from "../formula/tree.js";

export { sampleText } from "../../generator/derive/samples.js";

export type Sample = ReadonlyMap<string, Fraction>;

/** The coefficient of t^power·log(t)^level in one remainder. */
export interface Datum {
  readonly index: number;
  readonly power: Fraction;
  readonly level: number;
  readonly value: Tree;
  /** A value or a slope, which also says that no logarithm multiplies that power. */
  readonly isPlain: boolean;
}

export interface ChartReading {
  readonly name: string;
  readonly variable: string;
  readonly change: Tree;
  readonly ansatz: readonly Tree[];
  readonly data: readonly Datum[];
  /** For each remainder, the order through which it must be free of logarithms, or −1. */
  readonly smooth: readonly number[];
}

export interface CaseReading {
  readonly spec: Spec;
  readonly name: string;
  readonly when: ReadonlyMap<string, Tree>;
  /** Each must vanish. They are those of the general case, in the order of the functions that they are named after. */
  readonly equations: readonly Tree[];
  readonly around: Fraction | undefined;
  readonly poles: readonly Tree[];
  /** For each function, what is 0 where the solver gives it as infinite. */
  readonly divergent: readonly Tree[];
  readonly charts: readonly ChartReading[];
  /** What a named constant means in this case. */
  lookUp(name: string): Tree;
}

export const generalScope = (spec: Spec) => Scope.of(spec);

function caseScope(spec: Spec, { when, definitions }: CaseSpec, general = generalScope(spec)): Scope {
  const fixed = [...when].map(([name, formula]) => [name, { formula }] as const);
  return general.with(new Map([...fixed, ...definitions]));
}

const chartScope = ({ remainders }: Spec, outer: Scope, chart: ChartSpec) =>
  outer.with(chart.definitions, [chart.variable, ...remainders]);

/** A datum whose power may be any formula. */
export type GivenTerm = Omit<Datum, "power"> & { readonly power: Tree };

function termsIn({ functions }: Spec, scope: Scope, chart: ChartSpec): GivenTerm[] {
  const data = (formulas: Formulas, power: Tree, level: number, isPlain: boolean) =>
    [...formulas].map(([name, formula]) => ({
      index: functions.indexOf(name),
      power,
      level,
      value: scope.resolve(formula),
      isPlain,
    }));
  return [
    ...data(chart.values, number(0), 0, true),
    ...data(chart.slopes, number(1), 0, true),
    ...chart.terms.flatMap(({ coefficients, power, log }) => data(coefficients, scope.resolve(power), log, false)),
  ];
}

export const givenTerms = (spec: Spec, entry: CaseSpec, chart: ChartSpec) =>
  termsIn(spec, chartScope(spec, caseScope(spec, entry), chart), chart);

function readChart(spec: Spec, outer: Scope, chart: ChartSpec): ChartReading {
  const { functions, remainders } = spec;
  const scope = chartScope(spec, outer, chart);
  const byFunction = (formulas: Formulas, fallback: (index: number) => Tree) =>
    functions.map((name, index) => {
      const formula = formulas.get(name);
      return formula ? scope.resolve(formula) : fallback(index);
    });
  return {
    name: chart.name,
    variable: chart.variable,
    change: scope.resolve(chart.change),
    ansatz: byFunction(chart.ansatz, (index) => symbol(remainders[index])),
    data: termsIn(spec, scope, chart).map((term) => ({ ...term, power: fractionOf(term.power) })),
    smooth: byFunction(chart.smooth, () => number(-1)).map((order) => fractionOf(order).valueOf()),
  };
}

/** Gives each function the equation with the fewest derivatives that has its own. */
function inOrderOf(functions: readonly string[], equations: readonly Tree[]): Tree[] {
  const derivatives = (equation: Tree) => functions.filter((name) => equation.symbols.has(`d${name}`)).length;
  const left = equations.toSorted((a, b) => derivatives(a) - derivatives(b));
  const take = (index: number) => (index < 0 ? undefined : left.splice(index, 1)[0]);
  return functions
    .map((name) => take(left.findIndex(({ symbols }) => symbols.has(`d${name}`))))
    .map((equation) => equation ?? (take(0) as Tree));
}

export function readCase(spec: Spec, entry: CaseSpec): CaseReading {
  const general = generalScope(spec);
  const scope = caseScope(spec, entry, general);
  const when = new Map([...entry.when].map(([name, formula]) => [name, general.resolve(formula)]));
  const equations = spec.equations.map(({ left, right }) =>
    operation(general.resolve(left), "-", general.resolve(right)),
  );
  return {
    spec,
    name: entry.name,
    when,
    equations: inOrderOf(spec.functions, equations),
    around: spec.expansion && fractionOf(general.resolve(spec.expansion.around)),
    poles: spec.functions.map((name) => {
      const formula = spec.expansion?.poles.get(name);
      return formula ? general.resolve(formula) : number(0);
    }),
    divergent: spec.functions.map((name) => {
      const formula = spec.divergent.get(name);
      return formula ? scope.resolve(formula) : number(1);
    }),
    charts: entry.charts.map((chart) => readChart(spec, scope, chart)),
    lookUp: (name) => scope.lookUp(name),
  };
}

export const isConstant = ({ parameters }: Spec, { symbols }: Tree) =>
  [...symbols].every((name) => parameters.includes(name));

/** The power of δ with which a parameter approaches a case. The last condition comes after the others. */
export function approachOrder({ when }: CaseReading, parameter: string): number | undefined {
  if (!when.has(parameter)) return undefined;
  return parameter === [...when.keys()].at(-1) ? 1 : 2;
}
