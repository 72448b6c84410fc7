// The way between the functions and the remainders that RK4 integrates. The core does the arithmetic, in balls.
import { type Recorder, record } from "../arithmetic/recorder.js";
import { type Ball, ball, evaluate } from "../evaluate.js";
import type { Remainders } from "../model.js";
import type { Program, Register } from "../tape.js";
import type { Node } from "./path.js";

/** function = factor·remainder + subtracted, with the derivatives of those two in t. */
type Parts = Record<"factor" | "factorSlope" | "subtracted" | "subtractedSlope", Register>;

type Direction = (m: Recorder, parts: readonly Parts[], given: readonly Register[], jacobian: Register) => Register[];

const toRemainders: Direction = (m, parts, functions) =>
  parts.map(({ factor, subtracted }, j) => m.div(m.sub(functions[j], subtracted), factor));

const toFunctions: Direction = (m, parts, given, jacobian) => [
  ...parts.map(({ factor, subtracted }, j) => m.mulAdd(factor, given[j], subtracted)),
  ...parts.map(({ factor, factorSlope, subtractedSlope }, j) => {
    const slope = m.add(m.dot([factor, factorSlope], [given[parts.length + j], given[j]]), subtractedSlope);
    return m.div(slope, jacobian);
  }),
];

/** Its inputs are those of `Ansatz.apply`. */
function recordDirection({ shear, subtracted }: Remainders, inverse: boolean, direction: Direction): Program {
  const count = shear.length + subtracted.length;
  return record(4 + count + 2 * shear.length, (m, [t, sign, halfTurns, scale, ...others]) => {
    const logarithm = m.mulAdd(m.mul(m.call("i"), m.call("pi")), halfTurns, m.log(m.mul(sign, t)));
    const power = (base: Register, exponent: number): Register =>
      exponent < 0
        ? m.div(m.of(1), power(base, -exponent))
        : exponent
          ? m.mul(base, power(base, exponent - 1))
          : m.of(1);
    const term = (at: number, order: number, level: number) =>
      m.mul(others[at], m.mul(power(t, order), power(logarithm, level)));
    const slope = (at: number, order: number, level: number) =>
      m.combine([order, level], [term(at, order - 1, level), term(at, order - 1, Math.max(level - 1, 0))]);
    const parts = shear.map((order, j) => {
      const sum = (of: typeof term) =>
        subtracted.reduce(
          (total, [index, n, level], k) => (index === j ? m.add(total, of(shear.length + k, n, level)) : total),
          m.of(0),
        );
      return {
        factor: term(j, order, 0),
        factorSlope: slope(j, order, 0),
        subtracted: sum(term),
        subtractedSlope: sum(slope),
      };
    });
    const jacobian = inverse ? m.scale(m.mul(scale, power(t, -2)), -1) : scale;
    return direction(m, parts, others.slice(count), jacobian);
  });
}

const programs = new WeakMap<Remainders, readonly Program[]>();

export class Ansatz {
  private readonly programs: readonly Program[];

  /** `constants` are the chart's scale, the factors, and the coefficients of the subtracted terms. */
  constructor(
    remainders: Remainders,
    inverse: boolean,
    private readonly constants: readonly Ball[],
  ) {
    this.programs =
      programs.get(remainders) ?? [toRemainders, toFunctions].map((way) => recordDirection(remainders, inverse, way));
    programs.set(remainders, this.programs);
  }

  remainders(t: Node, functions: readonly Ball[]): Ball[] {
    return this.apply(this.programs[0], t, 0, functions);
  }

  /** From the remainders and then their slopes in t, the functions and then their derivatives in the variable. */
  functions(t: Node, errorOfT: number, remainders: readonly Ball[]): Ball[] {
    return this.apply(this.programs[1], t, errorOfT, remainders);
  }

  private apply(program: Program, t: Node, errorOfT: number, given: readonly Ball[]): Ball[] {
    // log(t) = log(±t) + iπ·halfTurns, with ±t far from the cut.
    const halfTurns = Math.round(t.angle / Math.PI);
    const inputs = [ball(t.re, t.im, errorOfT), (-1) ** halfTurns, halfTurns, ...this.constants, ...given];
    return evaluate(program, inputs, { floor: Infinity });
  }
}
