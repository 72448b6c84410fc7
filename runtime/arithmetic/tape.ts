// Runs a table's generated code in plain doubles, by replaying a recording of it.
//
// A JavaScript engine compiles a function of thousands of operations late or never, and interprets it thirty times
// slower. The few loops here are compiled within the first calls, and they serve every table.
import type { Arithmetic } from "./arithmetic.js";
import { Recorder, type Step } from "./recorder.js";

/** A list of rational functions of a list, in any arithmetic. */
export type RationalKernel = <T>(ops: Arithmetic<T>, k: readonly T[]) => T[];

/** A bound is what its value would be if nothing cancelled; rounding errors are in proportion to it. */
export interface Bounded {
  readonly values: readonly number[];
  readonly bounds: readonly number[];
}

const KINDS = ["input", "constant", "product", "quotient", "sum"];
const PRODUCT = KINDS.indexOf("product");
const SUM = KINDS.indexOf("sum");

const arityOf = (step: Step) => ("operands" in step ? step.operands.length : 0);

/** Steps of one depth do not depend on each other, so they run in batches of one kind and one length. */
function batchOrder(a: Step, b: Step): number {
  return a.depth - b.depth || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || arityOf(a) - arityOf(b);
}

export class Tape {
  /** For each step, its value and its bound. */
  private readonly registers: Float64Array;
  /** For each batch: its kind, its number of operands, and the register at which it ends. */
  private readonly batches: Int32Array;
  private readonly operands: Int32Array;
  /** One for each operand; only sums use theirs. */
  private readonly weights: Float64Array;
  private readonly results: Int32Array;
  private readonly firstComputed: number;
  private readonly blank: number[];

  constructor(kernel: RationalKernel, inputs: number) {
    const recorder = new Recorder();
    const results = kernel(
      recorder,
      Array.from({ length: inputs }, () => recorder.input()),
    );
    const steps = recorder.steps.sort(batchOrder);
    const batches: number[] = [];
    const operands: number[] = [];
    const weights: number[] = [];
    this.registers = new Float64Array(2 * steps.length);
    this.firstComputed = 2 * steps.filter(({ depth }) => depth === 0).length;
    steps.forEach((step, k) => {
      step.register = 2 * k;
      if (step.kind === "constant") this.registers.set([step.value, Math.abs(step.value)], step.register);
      if (!("operands" in step)) return;
      for (let n = 0; n < step.operands.length; n++) {
        operands.push(step.operands[n].register);
        weights.push(step.kind === "sum" ? step.weights[n] : 1);
      }
      if (k + 1 === steps.length || batchOrder(step, steps[k + 1]) !== 0)
        batches.push(KINDS.indexOf(step.kind), step.operands.length, step.register + 2);
    });
    this.batches = Int32Array.from(batches);
    this.operands = Int32Array.from(operands);
    this.weights = Float64Array.from(weights);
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
    const { registers, batches, operands, weights } = this;
    let into = this.firstComputed;
    let at = 0;
    for (let batch = 0; batch < batches.length; batch += 3) {
      const kind = batches[batch];
      const arity = batches[batch + 1];
      const end = batches[batch + 2];
      if (kind === SUM) {
        for (; into < end; into += 2) {
          let value = 0;
          let bound = 0;
          for (const last = at + arity; at < last; at++) {
            value += weights[at] * registers[operands[at]];
            bound += Math.abs(weights[at]) * registers[operands[at] + 1];
          }
          registers[into] = value;
          registers[into + 1] = bound;
        }
        continue;
      }
      for (; into < end; into += 2, at += 2) {
        const left = registers[operands[at]];
        const right = registers[operands[at + 1]];
        const size = Math.abs(right);
        // Relative errors of factors add; multiplying the bounds would multiply them.
        const bound = registers[operands[at] + 1] * size + Math.abs(left) * (registers[operands[at + 1] + 1] - size);
        registers[into] = kind === PRODUCT ? left * right : left / right;
        registers[into + 1] = kind === PRODUCT ? bound : bound / size / size;
      }
    }
  }
}

const tapes = new WeakMap<RationalKernel, Tape>();

export function evaluateBounded(kernel: RationalKernel, inputs: Bounded): Bounded {
  let tape = tapes.get(kernel);
  if (!tape) {
    tape = new Tape(kernel, inputs.values.length);
    tapes.set(kernel, tape);
  }
  return tape.run(inputs);
}
