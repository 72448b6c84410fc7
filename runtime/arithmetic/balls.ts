// Ball arithmetic for calling a spec's plain formulas. The core does each operation.
import { type Ball, ball, evaluate, evaluateOnce } from "../evaluate.js";
import type { Program } from "../tape.js";
import { DerivedOperations, type FunctionName } from "./arithmetic.js";
import { type Computation, record } from "./recorder.js";

const programs = new Map<string, Program>();

function apply(key: string, compute: Computation, operands: readonly Ball[]): Ball {
  const program = programs.get(key) ?? record(operands.length, compute);
  programs.set(key, program);
  return evaluate(program, operands, { floor: Infinity })[0];
}

/** A value is a centre and a radius that bounds its error, so a closed form reports how many digits it has lost. */
class BallArithmetic extends DerivedOperations<Ball> {
  /** `unit` is the relative rounding error of one operation. */
  constructor(
    readonly unit: number,
    private readonly rounded: (a: Ball) => Ball,
  ) {
    super();
  }

  of(re: number, im = 0): Ball {
    return ball(re, im, 0);
  }

  fraction(numerator: bigint, denominator: bigint): Ball {
    return this.rounded(evaluateOnce(record(0, (m) => [m.fraction(numerator, denominator)]))[0]);
  }

  combine(weights: readonly number[], terms: readonly Ball[]): Ball {
    const { length } = terms;
    const dot: Computation = (m, inputs) => [m.dot(inputs.slice(0, length), inputs.slice(length))];
    return this.rounded(apply(`${length}`, dot, [...weights.map((weight) => this.of(weight)), ...terms]));
  }

  call(name: FunctionName, ...operands: Ball[]): Ball {
    return this.rounded(apply(name, (m, inputs) => [m.call(name, ...inputs)], operands));
  }

  /** The centre's parts, rounded to doubles. */
  real(a: Ball): number {
    return a.re;
  }

  imag(a: Ball): number {
    return a.im;
  }

  radius(a: Ball): number {
    return a.radius;
  }

  withRadius(a: Ball, radius: number): Ball {
    return { ...a, radius };
  }
}

export const double = /* @__PURE__ */ new BallArithmetic(2 ** -53, ({ re, im, reTail, imTail, radius }) =>
  ball(re, im, radius + Math.abs(reTail) + Math.abs(imTail)),
);

export const doubleDouble = /* @__PURE__ */ new BallArithmetic(2 ** -102, (a) => a);
