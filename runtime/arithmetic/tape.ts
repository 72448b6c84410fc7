// Runs a table's generated code, which is rational, in plain doubles, by replaying a recording of it.
//
// A JavaScript engine compiles a function of thousands of operations late or never, and interprets it thirty times
// slower. The few loops here are compiled within the first calls, and they serve every table.
import { type Batches, batchesOf, KINDS, type ListKernel, type Recording, tapeStore } from "./recorder.js";

/** A bound is what its value would be if nothing cancelled; rounding errors are in proportion to it. */
export interface Bounded {
  readonly values: readonly number[];
  readonly bounds: readonly number[];
}

const PRODUCT = KINDS.indexOf("product");
const SUM = KINDS.indexOf("sum");

class Tape {
  /** For each step, its value and its bound. */
  private readonly registers: Float64Array;
  private readonly program: Batches;
  private readonly results: Int32Array;
  private readonly blank: number[];

  constructor({ steps, results }: Recording) {
    this.program = batchesOf(steps, 2);
    this.registers = new Float64Array(2 * steps.length);
    for (const { kind, register, weights } of steps)
      if (kind === "constant") this.registers.set([weights[0], Math.abs(weights[0])], register);
    this.results = Int32Array.from(results, ({ register }) => register);
    this.blank = results.map(() => 0.5);
  }

  run(inputs: Bounded): Bounded {
    const { registers, results } = this;
    for (let k = 0; k < inputs.values.length; k++) {
      registers[2 * k] = inputs.values[k];
      registers[2 * k + 1] = inputs.bounds[k];
    }
    this.replay();
    const values = this.blank.slice();
    const bounds = this.blank.slice();
    for (let k = 0; k < results.length; k++) {
      values[k] = registers[results[k]];
      bounds[k] = registers[results[k] + 1];
    }
    return { values, bounds };
  }

  private replay(): void {
    const { registers } = this;
    const { batches, operands, weights } = this.program;
    let from = this.program.first;
    let at = 0;
    for (let batch = 0; batch < batches.length; batch += 3) {
      const kind = batches[batch];
      const to = batches[batch + 2];
      if (kind === SUM) at = replaySums(registers, from, to, operands, weights, at, batches[batch + 1]);
      else at = replayProducts(registers, from, to, operands, at, kind !== PRODUCT);
      from = to;
    }
  }
}

// Both loops fill the registers `from` up to `to`, and return where the next batch's operands begin.
// `| 0` spares the engine its checks for overflow.

function replaySums(
  registers: Float64Array,
  from: number,
  to: number,
  operands: Int32Array,
  weights: Float64Array,
  first: number,
  arity: number,
): number {
  let at = first | 0;
  for (let into = from | 0; into < to; into = (into + 2) | 0) {
    const last = (at + arity) | 0;
    let value = 0;
    let bound = 0;
    if (arity & 1) {
      value = weights[at] * registers[operands[at]];
      bound = Math.abs(weights[at]) * registers[(operands[at] + 1) | 0];
      at = (at + 1) | 0;
    }
    for (; at < last; at = (at + 2) | 0) {
      const a = operands[at];
      const b = operands[(at + 1) | 0];
      const aWeight = weights[at];
      const bWeight = weights[(at + 1) | 0];
      value += aWeight * registers[a] + bWeight * registers[b];
      bound += Math.abs(aWeight) * registers[(a + 1) | 0] + Math.abs(bWeight) * registers[(b + 1) | 0];
    }
    registers[into] = value;
    registers[(into + 1) | 0] = bound;
  }
  return at;
}

function replayProducts(
  registers: Float64Array,
  from: number,
  to: number,
  operands: Int32Array,
  first: number,
  divides: boolean,
): number {
  let at = first | 0;
  for (let into = from | 0; into < to; into = (into + 2) | 0, at = (at + 2) | 0) {
    const a = operands[at];
    const b = operands[(at + 1) | 0];
    const left = registers[a];
    const right = registers[b];
    const size = Math.abs(right);
    // Relative errors of factors add; multiplying the bounds would multiply them.
    const bound = registers[(a + 1) | 0] * size + Math.abs(left) * (registers[(b + 1) | 0] - size);
    registers[into] = divides ? left / right : left * right;
    registers[(into + 1) | 0] = divides ? bound / size / size : bound;
  }
  return at;
}

const tapeOf = tapeStore((recording) => new Tape(recording));

export function evaluateBounded(kernel: ListKernel, inputs: Bounded): Bounded {
  return tapeOf(kernel, [inputs.values]).run(inputs);
}
