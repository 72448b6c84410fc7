// Closed forms at the spec's samples, to 75 digits. Exact algebra cannot see inside them.
import type Fraction from "fraction.js";
import { ratio, sizeOf } from "../../runtime/arithmetic/arithmetic.js";
import { type BigBall, multiprecision as m } from "../../runtime/arithmetic/multiprecision.js";
import type { Rational } from "../algebra/rational.js";
import { Graph } from "../optimise/graph.js";
import { interpreter } from "../optimise/interpret.js";
import { Lowering } from "../optimise/lower.js";
import type { Atoms } from "./types.js";

export type Sample = ReadonlyMap<string, Fraction>;

export function sampleText(sample: Sample): string {
  return [...sample].map(([name, value]) => `${name} = ${value.toFraction()}`).join(", ");
}

export class SamplePoint {
  private readonly evaluate: (value: Rational) => BigBall;

  constructor(sample: Sample, atoms: Atoms) {
    const graph = new Graph();
    const lowering = new Lowering(graph, new Map([...sample.keys()].map((name) => [name, graph.input(name)])), atoms);
    const interpret = interpreter(m, new Map([...sample].map(([name, { s, n, d }]) => [name, ratio(m, s * n, d)])));
    this.evaluate = (value) => interpret(lowering.rational(value));
  }

  vanishes(value: Rational): boolean {
    const ball = this.evaluate(value);
    return m.radius(ball) < Infinity && sizeOf(m, ball) <= 2 * m.radius(ball);
  }

  /** What keeps the value from being a real number, if anything does. */
  fault(value: Rational): string | undefined {
    const ball = this.evaluate(value);
    if (!(sizeOf(m, ball) + m.radius(ball) < Infinity)) return "is not finite";
    return Math.abs(m.imag(ball)) > m.radius(ball) ? "is complex, which is not supported" : undefined;
  }
}

/** Tells whether a value is 0: exactly, or at all samples if it holds closed forms. */
export function zeroTest(samples: readonly Sample[], atoms: Atoms): (value: Rational) => boolean {
  const points = samples.map((sample) => new SamplePoint(sample, atoms));
  return (value) =>
    value.isZero || (value.symbols.some((name) => atoms.has(name)) && points.every((point) => point.vanishes(value)));
}
