// Closed forms at the spec's samples, to 75 digits. Exact algebra cannot see inside them.
import type Fraction from "fraction.js";
import { type Ball, evaluateOnce } from "../../runtime/evaluate.js";
import type { Operation } from "../../runtime/tape.js";
import type { Rational } from "../algebra/rational.js";
import { LIMITS } from "../limits.js";
import { TapeWriter } from "../model/tape.js";
import type { Node } from "../optimise/graph.js";
import type { Lowering } from "../optimise/lower.js";
import { SeriesExpander } from "../orders/expander.js";
import type { Atoms, Orders } from "./types.js";

export type Sample = ReadonlyMap<string, Fraction>;

export function sampleText(sample: Sample): string {
  return [...sample].map(([name, value]) => `${name} = ${value.toFraction()}`).join(", ");
}

/** Begins the name of a symbol that may be anything up to 1 in size. */
export const NOISE = "±";
const UNIT_BALL: Ball = { re: 0, im: 0, reTail: 0, imTail: 0, radius: 1 };

/** One pass at this precision, whatever cancels. */
const PRECISION = { bits: 250, floor: Infinity };

export const isBounded = ({ re, im, radius }: Ball) => Math.hypot(re, im) + radius < Infinity;

export class SamplePoint {
  private readonly inputs: readonly string[];
  private readonly lowering: Lowering;
  private readonly expander: SeriesExpander | undefined;

  /** With `orders`, a value is a series, and stands for those of its coefficients that are known and may be used. */
  constructor(
    private readonly sample: Sample,
    atoms: Atoms,
    private readonly orders?: Orders,
  ) {
    const noises = [...atoms.values()].flatMap(({ symbols }) => [...symbols].filter((name) => name.startsWith(NOISE)));
    this.inputs = [...new Set(noises), ...sample.keys()];
    this.lowering = new TapeWriter(this.inputs).lowering(atoms);
    this.expander = orders && new SeriesExpander(orders, this.lowering, atoms);
  }

  vanishes(value: Rational): boolean {
    const nodes = this.nodesOf(value, LIMITS.helperOrders);
    return this.run(nodes).every((ball) => isBounded(ball) && Math.hypot(ball.re, ball.im) <= ball.radius * (1 + 1e-9));
  }

  /** For each value, its ball or those of its orders. */
  evaluate(values: readonly Rational[]): Ball[][] {
    const groups = values.map((value) => this.nodesOf(value, 0));
    const balls = this.run(groups.flat());
    return groups.map(({ length }) => balls.splice(0, length));
  }

  private nodesOf(value: Rational, extraOrders: number): Node[] {
    const { expander, orders } = this;
    if (!expander || !orders) return [this.lowering.rational(value)];
    const series = expander.rational(value);
    const nodes: Node[] = [];
    for (let order = series.first; order <= orders.through + extraOrders; order++) {
      if (expander.coefficients.unknownIn(series.at(order))) break;
      nodes.push(series.at(order));
    }
    return nodes;
  }

  private run(nodes: readonly Node[]): Ball[] {
    if (nodes.length === 0) return [];
    const writer = new TapeWriter(this.inputs, this.lowering.graph);
    const results = nodes.map((node) => writer.register(node));
    const tape = writer.tape.map((operation): Operation => {
      const number = operation[0] === "input" && this.sample.get(this.inputs[operation[1]]);
      return number ? ["number", number.toFraction()] : operation;
    });
    const noises = this.inputs.slice(0, this.inputs.length - this.sample.size).map(() => UNIT_BALL);
    return evaluateOnce({ tape, results }, noises, PRECISION);
  }
}

/** Tells whether a value is 0: exactly, or at all samples if it holds closed forms or is a series. */
export function zeroTest(samples: readonly Sample[], atoms: Atoms, orders?: Orders): (value: Rational) => boolean {
  const points = samples.map((sample) => new SamplePoint(sample, atoms, orders));
  const isOpaque = ({ symbols }: Rational) => orders !== undefined || symbols.some((name) => atoms.has(name));
  return (value) => value.isZero || (isOpaque(value) && points.every((point) => point.vanishes(value)));
}
