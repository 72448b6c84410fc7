// The part of a chart's consistency that involves closed forms, confirmed at the spec's samples to 75 digits.
import type Fraction from "fraction.js";
import { ratio, sizeOf } from "../runtime/arithmetic/arithmetic.js";
import { type BigBall, multiprecision as m } from "../runtime/arithmetic/multiprecision.js";
import type { Rational } from "./algebra/rational.js";
import type { Atoms, Derivation, DerivedChart } from "./derive/types.js";
import { SpecError } from "./errors.js";
import { Graph } from "./optimise/graph.js";
import { interpreter } from "./optimise/interpret.js";
import { Lowering } from "./optimise/lower.js";

type Sample = ReadonlyMap<string, Fraction>;

function evaluatorAt(sample: Sample, atoms: Atoms): (value: Rational) => BigBall {
  const graph = new Graph();
  const lowering = new Lowering(graph, new Map([...sample.keys()].map((name) => [name, graph.input(name)])), atoms);
  const evaluate = interpreter(m, new Map([...sample].map(([name, { s, n, d }]) => [name, ratio(m, s * n, d)])));
  return (value) => evaluate(lowering.rational(value));
}

function faultAt(sample: Sample, chart: DerivedChart, remainders: readonly string[]): string | undefined {
  const evaluate = evaluatorAt(sample, chart.atoms);
  for (const values of chart.branches.flatMap(({ leading }) => leading.flat())) {
    for (const [j, value] of values.map(evaluate).entries()) {
      if (!(sizeOf(m, value) + m.radius(value) < Infinity)) return `a starting value of ${remainders[j]} is not finite`;
      if (Math.abs(m.imag(value)) > m.radius(value))
        return `a starting value of ${remainders[j]} is complex, which is not supported`;
    }
  }
  return chart.constraints.find(({ mustVanish }) => {
    const value = evaluate(mustVanish);
    return !(sizeOf(m, value) <= 2 * m.radius(value));
  })?.failure;
}

/** Throws for the first chart whose starting data do not satisfy its equations. */
export function checkStarts({ spec, cases, domain }: Derivation): void {
  for (const { charts, samples } of cases) {
    for (const sample of samples) {
      const where = [...sample].map(([name, value]) => `${name} = ${value.toFraction()}`).join(", ");
      const broken = domain.find(({ margin }) => m.real(evaluatorAt(sample, new Map())(margin)) < -1e-60);
      for (const chart of charts) {
        const fault = broken ? `"samples" must satisfy ${broken.text}` : faultAt(sample, chart, spec.remainders);
        if (fault) throw new SpecError(chart.spec.location, where === "" ? fault : `${fault} (at the sample ${where})`);
      }
    }
  }
}
