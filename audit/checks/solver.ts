// Runs both engines from one start, and compares them with the reference solution.
import type { SolveOptions, Solver } from "../../runtime/index.js";
import { Complex, type Pair } from "../reference/numbers.js";
import type { Survey } from "../reference/survey.js";
import { difference, roughly, sizesOf, type Tally } from "./samples.js";

export type Engine = "series" | "rk4";

/** Allowed beyond the code's own error estimate, because the code gets its parameters and points as doubles. */
const ROUNDED_INPUT = 1e-12;
/** An error estimate above this would let anything pass. Only RK4 may give one, as it must for stiff equations. */
const USELESS = 1e-7;

/** An accuracy that doubles cannot reach makes the series engine use its precise recurrences. */
const RUNS: Readonly<Record<Engine, readonly (SolveOptions & { label: string })[]>> = {
  series: [
    { label: "the series engine" },
    { label: "the series engine at its highest accuracy", accuracy: { abs: 1e-18 } },
  ],
  rk4: [{ label: "the RK4 engine", method: "rk4" }],
};

export interface Target {
  readonly point: Pair;
  readonly expected: readonly Complex[];
}

/** Points within the chart's own series, on both sides and off the axis, and points that take real or complex steps. */
export function targetsOf(survey: Survey, index: number): Target[] {
  const start = survey.start(index);
  const own = [start.pointAt(0.1, 0), start.pointAt(0.2, Math.PI), start.pointAt(0.2, 1), start.pointAt(0.75, 0)];
  // Coming in from infinity, the solver may pass a singular point off the axis on the other side.
  const isAmbiguous = start.chart.inverse && survey.ceiling < Infinity;
  return [
    ...own.map((point) => ({ point, expected: start.along([point]) })),
    ...(isAmbiguous ? [] : [{ point: survey.meetingPoint(), expected: survey.arrival(index) }]),
  ];
}

export function doublesOf({ sample }: Survey): Record<string, number> {
  return Object.fromEntries([...sample].map(([name, value]) => [name, value.valueOf()]));
}

const pairsIn = (list: Float64Array, from: number, count: number): Pair[] =>
  Array.from({ length: count }, (_, j) => ({ re: list[2 * (from + j)], im: list[2 * (from + j) + 1] }));

const pointText = ({ re, im }: Pair) =>
  re.toPrecision(4) + (im === 0 ? "" : ` ${im < 0 ? "-" : "+"} ${Math.abs(im).toPrecision(4)}i`);

export function compareEngine(
  survey: Survey,
  index: number,
  solver: Solver,
  engine: Engine,
  targets: readonly Target[],
  tally: Tally,
): void {
  const { functions, variable } = survey.reading.spec;
  const { origin, radius, chart } = survey.start(index);
  const slack = ROUNDED_INPUT * Math.max(1, Math.abs(origin.re) / radius);
  const { name } = chart.reading;
  const isDivergent = survey.reading.divergent.map((where) => survey.constants.complex(where).abs().isZero());

  /** Only the first fault is reported, since a wrong function soon spoils the others. */
  function compare(label: string, { point, expected }: Target, values: readonly Pair[], errors: readonly Pair[]): void {
    if (tally.faults.length > 0) return;
    const results = sizesOf([expected, survey.arrival(index)], 1e-12).map((size, j) => {
      if (isDivergent[j]) return { j, gap: values[j].re === Infinity ? 0 : Infinity, estimate: 0, allowed: slack };
      const gap = difference(Complex.of(values[j]), expected[j], size);
      const estimate = size === 0 ? 0 : Math.hypot(errors[j].re, errors[j].im) / size;
      return { j, gap, estimate, allowed: (engine === "rk4" ? estimate : Math.min(estimate, USELESS)) + slack };
    });
    const { j, gap, estimate, allowed } = results.reduce((a, b) => (b.gap / b.allowed <= a.gap / a.allowed ? a : b));
    const where = `${variable} = ${pointText(point)}`;
    tally.compare(
      gap,
      allowed,
      (by) =>
        `${label} misses the solution of the equation of ${functions[j]} by ${by} at ${where}, and estimates ${roughly(estimate)}`,
    );
    tally.worst = Math.max(tally.worst, ...results.map((result) => result.gap));
  }

  for (const { label, ...options } of RUNS[engine]) {
    const prepared = solver.prepare(doublesOf(survey), { ...options, start: name });
    for (const target of targets) {
      const { values, errors, start } = prepared.at(target.point.im === 0 ? target.point.re : target.point);
      if (engine === "series" && start !== name && tally.faults.length === 0)
        tally.faults.push(`${label} cannot use this start at ${variable} = ${pointText(target.point)}`);
      compare(label, target, values, errors);
    }
  }
  if (engine !== "series") return;
  const onAxis = targets.filter(({ point }) => point.im === 0);
  const { values, errors } = solver
    .prepare(doublesOf(survey), { start: name })
    .scan(onAxis.map(({ point }) => point.re));
  const count = functions.length;
  for (const [k, target] of onAxis.entries())
    compare("a scan", target, pairsIn(values, k * count, count), pairsIn(errors, k * count, count));
}
