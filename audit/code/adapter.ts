// The only file of the audit that knows the inside of generated code: its modules, `Model`, `Case` and `Chart`.
import { posix } from "node:path";
import type { Files } from "../../generator/output.js";
import { createSolver, double, type Model, type Solver } from "../../runtime/index.js";
import { Problem } from "../../runtime/problem.js";
import type { Pair } from "../reference/numbers.js";
import { moduleLoader, type ReadFile } from "./load.js";

export { polynomialRoots } from "../../runtime/polynomial-roots.js";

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
  /** By order, the simple pole first, and function, in one list. */
  poles(variable: number): Bounded[];
}

export interface GeneratedCode {
  at(caseName: string, parameters: Readonly<Record<string, number>>): CaseCode;
  formula(name: string, operands: readonly number[]): Bounded;
}

function entriesOf(problem: Problem, name: string, t: Pair, logarithm: Pair): Pair[][] {
  const { size, sites } = problem;
  const site = sites.find(({ chart }) => chart.name === name);
  if (!site) throw new Error("the code lacks this chart");
  const table = site.chart.chartTable(double, problem.constants(double)).map((ball) => double.real(ball));
  // A remainder of 1 + i sends both parts through the code. The last column has none, and the sources instead.
  const columns = Array.from({ length: size + 1 }, (_, column) => {
    const y = new Float64Array(2 * size).fill(1, 2 * column, 2 * column + 2);
    const slope = new Float64Array(2 * size);
    site.chart.rhs(table, t.re, t.im, logarithm.re, logarithm.im, column < size ? 0 : 1, y, slope);
    return slope;
  });
  return Array.from({ length: size }, (_, i) =>
    columns.map((slope, column) => {
      const [re, im] = slope.slice(2 * i);
      return column < size ? { re: (re + im) / 2, im: (im - re) / 2 } : { re, im };
    }),
  );
}

export function loadCode(read: ReadFile): GeneratedCode {
  const load = moduleLoader(read);
  const index = load("index.ts") as unknown as Solver & { model: Model };
  return {
    at(caseName, parameters) {
      const own = index.model.cases.find(({ name }) => name === caseName);
      if (!own) throw new Error("the code lacks this case");
      const values = index.model.parameters.map((name) => parameters[name]);
      // Rounding may move a sample off its case, and a sample may lie on a more special one.
      const isChosen = new Problem(index.model, values).system === own;
      const model = isChosen ? index.model : { ...index.model, cases: [{ ...own, conditions: () => [] }] };
      const problem = new Problem(model, values);
      return {
        solver: isChosen ? index : createSolver(model),
        entries: (chart, t, logarithm) => entriesOf(problem, chart, t, logarithm),
        poles: (variable) => own.poles(double, problem.constants(double), double.of(variable)).map(bounded),
      };
    },
    formula(name, operands) {
      const formula = load("formulas.ts")[name] as ((ops: typeof double, ...operands: Ball[]) => Ball) | undefined;
      if (!formula) throw new Error(`the code lacks the formula ${name}`);
      return bounded(formula(double, ...operands.map((operand) => double.of(operand))));
    },
  };
}

/** The charts that a generated file belongs to, as "case/chart"; or else its case; or else "". */
export function placesOf(files: Files, path: string): string[] {
  const nameIn = (file: string, kind: string) => files.get(file)?.match(`About: The ${kind} "([^"]+)"`)?.[1];
  const folder = posix.dirname(path);
  const owner = nameIn(`${folder}/index.ts`, "case");
  if (owner === undefined) return [""];
  const imported = `"./${posix.basename(path, ".ts")}.js"`;
  const charts = [...files]
    .filter(([file, text]) => file === path || (posix.dirname(file) === folder && text.includes(imported)))
    .flatMap(([file]) => nameIn(file, "chart") ?? []);
  return charts.length > 0 ? charts.map((chart) => `${owner}/${chart}`) : [owner];
}
