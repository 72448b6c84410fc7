// The only file of the audit that knows the inside of generated code: its modules, `Model`, `Case` and `Chart`.
import { posix } from "node:path";
import type { Files } from "../../generator/output.js";
import { createSolver, double, type Model, type Solver } from "../../runtime/index.js";
import { type Case, type Entry, type Row, SOURCE } from "../../runtime/model.js";
import type { Register } from "../../runtime/tape.js";
import { ClosedForms } from "../reference/closed-forms.js";
import { type Complex, type Pair, real } from "../reference/numbers.js";
import { moduleLoader, type ReadFile } from "./load.js";
import { exactly, tapeReader } from "./tape.js";

type Ball = ReturnType<typeof double.of>;

/** A value, and the bound on its error that the code claims. */
export interface Bounded extends Pair {
  readonly radius: number;
}

const bounded = (ball: Ball): Bounded => ({
  re: double.real(ball),
  im: double.imag(ball),
  radius: double.radius(ball),
});

/** One case of the generated code, at given parameters. */
export interface CaseCode {
  readonly solver: Solver;
  /** For each equation of a chart's right-hand side: the matrix's row, then the source. */
  entries(chart: string, t: Pair, logarithm: Pair): Pair[][];
  /** The same for the rows that the series engine reads, at a value of the spec's variable. */
  rows(variable: Complex): Complex[][];
  /** By order, the simple pole first, and function. */
  poles(variable: number): Complex[][];
}

export interface GeneratedCode {
  at(caseName: string, parameters: Readonly<Record<string, number>>): CaseCode;
  formula(name: string, operands: readonly number[]): Bounded;
}

type Values = (register: Register) => Complex;

/** The registers of a case's tape, in high precision. */
function valuesOf(model: Model, { tape }: Case, inputs: Readonly<Record<string, number>>): Values {
  const treeOf = tapeReader(tape, [...model.parameters, model.variable]);
  const constants = new ClosedForms(new Map(Object.entries(inputs).map(([name, value]) => [name, exactly(value)])));
  return (register) => constants.complex(treeOf(register));
}

function rowsOf({ polynomials, factors, rows, quotients }: Case, value: Values, variable: Complex): Complex[][] {
  const at = (polynomial: number) =>
    polynomials[polynomial].reduceRight((sum, register) => sum.mul(variable).add(value(register)), real(0));
  const expand = (entries: readonly Entry[], weight: Complex): [number, Complex][] =>
    entries.flatMap(([column, polynomial]) => {
      const product = weight.mul(at(polynomial));
      if (column < rows.length) return [[column, product]];
      const quotient = quotients[column - rows.length];
      return expand(
        quotient.entries,
        quotient.factors.reduce((rest, k) => rest.div(at(factors[k].polynomial)), product),
      );
    });
  const termsOf = ({ denominator, entries, derivatives = [] }: Row, weight: Complex): [number, Complex][] => [
    ...expand(entries, weight.div(at(denominator))),
    ...derivatives.flatMap(([column, polynomial]) =>
      termsOf(rows[column], weight.mul(at(polynomial)).div(at(denominator))),
    ),
  ];
  return rows.map((row) => {
    const terms = termsOf(row, real(1));
    return [...rows.keys(), SOURCE].map((column) =>
      terms.reduce((sum, term) => (term[0] === column ? sum.add(term[1]) : sum), real(0)),
    );
  });
}

function entriesOf({ rows, charts }: Case, value: Values, name: string, t: Pair, logarithm: Pair): Pair[][] {
  const size = rows.length;
  const remainders = charts.find((chart) => chart.name === name)?.remainders;
  if (!remainders) throw new Error("the code lacks this chart");
  const table = remainders.table.map((register) => value(register).re.toNumber());
  // A remainder of 1 + i sends both parts through the code. The last column has none, and the sources instead.
  const columns = Array.from({ length: size + 1 }, (_, column) => {
    const y = new Float64Array(2 * size).fill(1, 2 * column, 2 * column + 2);
    const slope = new Float64Array(2 * size);
    remainders.rhs(table, t.re, t.im, logarithm.re, logarithm.im, column < size ? 0 : 1, y, slope);
    return slope;
  });
  return Array.from({ length: size }, (_, i) =>
    columns.map((slope, column) => {
      const [re, im] = slope.slice(2 * i);
      return column < size ? { re: (re + im) / 2, im: (im - re) / 2 } : { re, im };
    }),
  );
}

export const loadModel = (read: ReadFile) => moduleLoader(read)("index.ts").model as Model;

export function loadCode(read: ReadFile): GeneratedCode {
  const load = moduleLoader(read);
  const index = load("index.ts") as unknown as Solver & { model: Model };
  return {
    at(caseName, parameters) {
      const own = index.model.cases.find(({ name }) => name === caseName);
      if (!own) throw new Error("the code lacks this case");
      const { model } = index;
      const value = valuesOf(model, own, parameters);
      // Rounding may move a sample off its case, and a sample may lie on a more special one.
      const chosen = model.cases.find((candidate) =>
        candidate.conditions.map(valuesOf(model, candidate, parameters)).every(({ re }) => re.isZero()),
      );
      return {
        solver: chosen === own ? index : createSolver({ ...model, cases: [{ ...own, conditions: [] }] }),
        entries: (chart, t, logarithm) => entriesOf(own, value, chart, t, logarithm),
        rows: (variable) => rowsOf(own, value, variable),
        poles: (variable) =>
          own.poles.map((order) => order.map(valuesOf(model, own, { ...parameters, [model.variable]: variable }))),
      };
    },
    formula(name, operands) {
      const formula = load("formulas.ts")[name] as ((ops: typeof double, ...operands: Ball[]) => Ball) | undefined;
      if (!formula) throw new Error(`the code lacks the formula ${name}`);
      return bounded(formula(double, ...operands.map((operand) => double.of(operand))));
    },
  };
}

/** The chart that a generated file belongs to, as "case/chart"; or else its case; or else "". */
export function placeOfFile(files: Files, path: string): string {
  const nameIn = (file: string, kind: string) => files.get(file)?.match(`About: The ${kind} "([^"]+)"`)?.[1];
  const folder = posix.dirname(path);
  const owner = nameIn(`${folder}/index.ts`, "case");
  if (owner === undefined) return "";
  const chart = nameIn(path, "chart");
  return chart === undefined ? owner : `${owner}/${chart}`;
}
