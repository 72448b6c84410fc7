// A generated right-hand side against the same formulas compiled by mathjs, whose complex numbers are complex.js's.
// Both get the coefficients that depend on the masses alone for free.
import { type Complex, compile, complex } from "mathjs";
import { model } from "../generated/index.js";
import { evaluateOnce } from "../runtime/evaluate.js";
import type { Layout, Remainders, Span } from "../runtime/model.js";
import { bestMicros } from "./timing.js";

export interface RightHandSide {
  chart: string;
  generatedMicros: number;
  mathjsMicros: number;
}

const horner = (coefficients: readonly string[], variable: string) =>
  coefficients.reduceRight((sum, coefficient) => `(${coefficient} + ${variable}*${sum})`);

function formulasOf({ denominators, matrix, sources }: Layout): string[] {
  const polynomial = ([offset, length]: Span) =>
    length === 0
      ? "0"
      : horner(
          Array.from({ length }, (_, k) => `c${offset + k}`),
          "t",
        );
  return denominators.map((denominator, i) => {
    const source = horner(
      sources.map((level) => polynomial(level[i])),
      "L",
    );
    const products = matrix[i].map((span, j) => `${polynomial(span)}*y${j}`);
    return `(${[source, ...products].join(" + ")}) / (t*${polynomial(denominator)})`;
  });
}

const CALLS = { generated: 20_000, mathjs: 20 };

export function measureRightHandSides(rounds: number): RightHandSide[] {
  const t = complex(0.3, 0.2);
  const logarithm = complex(Math.log(Math.hypot(t.re, t.im)), Math.atan2(t.im, t.re));
  const y = Float64Array.from({ length: 8 }, (_, k) => 1 / (k + 2));
  const slope = new Float64Array(8);
  const { tape, charts } = model.cases[model.cases.length - 1];
  return charts.map((chart) => {
    const { table, layout, rhs } = chart.remainders as Remainders;
    const values = evaluateOnce({ tape, results: table }, [0.3, 0.5, 1.1, 0]).map(({ re }) => re);
    const compiled = formulasOf(layout).map((formula) => compile(formula));
    const scope = new Map<string, number | Complex>([
      ["t", t],
      ["L", logarithm],
      ...values.map((value, k) => [`c${k}`, value] as const),
      ...compiled.map((_, j) => [`y${j}`, complex(y[2 * j], y[2 * j + 1])] as const),
    ]);
    let results: Complex[] = [];
    const [generated, mathjs] = bestMicros(
      [
        () => {
          for (let k = 0; k < CALLS.generated; k++) rhs(values, t.re, t.im, logarithm.re, logarithm.im, 1, y, slope);
        },
        () => {
          for (let k = 0; k < CALLS.mathjs; k++) results = compiled.map((formula) => formula.evaluate(scope));
        },
      ],
      rounds,
    );
    const agree = results.every(
      ({ re, im }, j) => Math.hypot(re - slope[2 * j], im - slope[2 * j + 1]) < 1e-9 * Math.hypot(re, im),
    );
    if (!agree) throw new Error(`mathjs and the generated code disagree on the chart "${chart.name}"`);
    return { chart: chart.name, generatedMicros: generated / CALLS.generated, mathjsMicros: mathjs / CALLS.mathjs };
  });
}
