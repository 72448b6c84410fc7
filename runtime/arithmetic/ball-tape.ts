// Runs the closed forms of a start in double balls, by replaying a recording of their generated code.
// Most operations in them are real sums and products, which need no allocation here.
import { ball, DOUBLE_UNIT, type DoubleBall, double } from "./double.js";
import { type Batches, batchesOf, KINDS, type ListKernel, type Recording, type Step, tapeStore } from "./recorder.js";

const SUM = KINDS.indexOf("sum");
const PRODUCT = KINDS.indexOf("product");
const WIDTH = 3;

class BallTape {
  /** For each step, the three numbers of its ball. */
  private readonly registers: Float64Array;
  private readonly steps: readonly Step[];
  private readonly program: Batches;
  private readonly results: readonly Step[];

  constructor({ steps, results }: Recording) {
    this.steps = steps;
    this.results = results;
    this.program = batchesOf(this.steps, WIDTH);
    this.registers = new Float64Array(WIDTH * this.steps.length);
    for (const { kind, register, weights } of this.steps)
      if (kind === "constant") this.registers.set(weights, register);
  }

  run(inputs: readonly DoubleBall[]): DoubleBall[] {
    const { registers, results } = this;
    const { batches, operands, weights, first } = this.program;
    for (let k = 0; k < inputs.length; k++) this.store(WIDTH * k, inputs[k]);
    for (let batch = 0, into = first, at = 0; batch < batches.length; batch += 3) {
      const kind = batches[batch];
      const arity = batches[batch + 1];
      const end = batches[batch + 2];
      // The real loops stop at a step with a complex operand.
      while (into < end) {
        const from = into;
        if (kind === SUM) into = replayRealSums(registers, from, end, operands, weights, at, arity);
        if (kind === PRODUCT) into = replayRealProducts(registers, from, end, operands, at);
        if (into < end) {
          this.store(into, this.compute(this.steps[into / WIDTH]));
          into += WIDTH;
        }
        at += (arity * (into - from)) / WIDTH;
      }
    }
    const values = new Array<DoubleBall>(results.length);
    for (let k = 0; k < results.length; k++) values[k] = this.load(results[k]);
    return values;
  }

  private compute({ kind, operands, weights, apply }: Step): DoubleBall {
    if (kind === "sum")
      return double.combine(
        weights,
        operands.map((operand) => this.load(operand)),
      );
    const first = this.load(operands[0]);
    if (apply) return apply(double, first);
    return kind === "product" ? double.mul(first, this.load(operands[1])) : double.div(first, this.load(operands[1]));
  }

  private load({ register }: Step): DoubleBall {
    return ball(this.registers[register], this.registers[register + 1], this.registers[register + 2]);
  }

  private store(register: number, value: DoubleBall): void {
    this.registers[register] = value[0];
    this.registers[register + 1] = value[1];
    this.registers[register + 2] = value[2];
  }
}

// Both loops fill the registers from `from` on, and return the one at which they stopped.

function replayRealSums(
  r: Float64Array,
  from: number,
  to: number,
  operands: Int32Array,
  weights: Float64Array,
  first: number,
  arity: number,
): number {
  for (let into = from, at = first; into < to; into += WIDTH) {
    let sum = 0;
    let inherited = 0;
    let rounded = 0;
    for (let n = 0; n < arity; n++, at++) {
      const operand = operands[at];
      if (r[operand + 1] !== 0) return into;
      const size = Math.abs(weights[at]);
      const term = weights[at] * r[operand];
      sum += term;
      inherited += size * r[operand + 2];
      if (n > 0) rounded += Math.abs(sum);
      if (size !== 1) rounded += Math.abs(term);
    }
    r[into] = sum;
    r[into + 1] = 0;
    r[into + 2] = inherited + DOUBLE_UNIT * rounded;
  }
  return to;
}

function replayRealProducts(r: Float64Array, from: number, to: number, operands: Int32Array, first: number): number {
  for (let into = from, at = first; into < to; into += WIDTH, at += 2) {
    const a = operands[at];
    const b = operands[at + 1];
    if (r[a + 1] !== 0 || r[b + 1] !== 0) return into;
    const product = r[a] * r[b];
    const inherited = Math.abs(r[a]) * r[b + 2] + (Math.abs(r[b]) + r[b + 2]) * r[a + 2];
    r[into] = product;
    r[into + 1] = 0;
    r[into + 2] = inherited + DOUBLE_UNIT * Math.abs(product);
  }
  return to;
}

const tapeOf = tapeStore((recording) => new BallTape(recording));

/** The same as `kernel(double, inputs)`. */
export function evaluateInDoubles(kernel: ListKernel, inputs: readonly DoubleBall[]): DoubleBall[] {
  return tapeOf(kernel, [inputs]).run(inputs);
}
