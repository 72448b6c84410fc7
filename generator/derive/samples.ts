// Closed forms at the spec's samples, to 75 digits. Exact algebra cannot see inside them.
import type Fraction from "fraction.js";
import { type Ball, evaluateOnce } from "../../runtime/evaluate.js";
import type { Operation } from "../../runtime/tape.js";
import type { Rational } from "../algebra/rational.js";
import { TapeWriter } from "../model/tape.js";
import type { Atoms } from "./types.js";

export type Sample = ReadonlyMap<string, Fraction>;

export function sampleText(sample: Sample): string {
  return [...sample].map(([name, value]) => `${name} = ${value.toFraction()}`).join(", ");
}

/** One pass at this precision, whatever cancels. */
const PRECISION = { bits: 250, floor: Infinity };

export class SamplePoint {
  private readonly writer: TapeWriter;

  constructor(
    private readonly sample: Sample,
    private readonly atoms: Atoms,
  ) {
    this.writer = new TapeWriter([...sample.keys()]);
  }

  vanishes(value: Rational): boolean {
    const { re, im, radius } = this.evaluate(value);
    return radius < Infinity && Math.hypot(re, im) <= 2 * radius;
  }

  /** What keeps the value from being a real number, if anything does. */
  fault(value: Rational): string | undefined {
    const { re, im, radius } = this.evaluate(value);
    if (!(Math.hypot(re, im) + radius < Infinity)) return "is not finite";
    return Math.abs(im) > radius ? "is complex, which is not supported" : undefined;
  }

  private evaluate(value: Rational): Ball {
    const results = [this.writer.write(value, this.atoms)];
    const numbers = [...this.sample.values()];
    const tape = this.writer.tape.map(
      (operation): Operation => (operation[0] === "input" ? ["number", numbers[operation[1]].toFraction()] : operation),
    );
    return evaluateOnce({ tape, results }, [], PRECISION)[0];
  }
}

/** Tells whether a value is 0: exactly, or at all samples if it holds closed forms. */
export function zeroTest(samples: readonly Sample[], atoms: Atoms): (value: Rational) => boolean {
  const points = samples.map((sample) => new SamplePoint(sample, atoms));
  return (value) =>
    value.isZero || (value.symbols.some((name) => atoms.has(name)) && points.every((point) => point.vanishes(value)));
}
