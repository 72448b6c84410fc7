import type { Arithmetic } from "./arithmetic.js";

/** Generated code that lists functions of a list, in any arithmetic. */
export type ListKernel = <T>(ops: Arithmetic<T>, k: readonly T[]) => T[];

/** The same for several lists, each of a fixed length. */
export type Kernel = <T>(ops: Arithmetic<T>, ...lists: (readonly T[])[]) => T[];

export type UnaryFunction = <T>(m: Arithmetic<T>, a: T) => T;

export const KINDS = ["input", "constant", "product", "quotient", "sum", "call"] as const;

/** A number in a recording. All steps have one shape, which keeps the code that replays them fast. */
export interface Step {
  readonly kind: (typeof KINDS)[number];
  readonly operands: readonly Step[];
  /** Of a sum; for a constant, its real and its imaginary part. */
  readonly weights: readonly number[];
  /** Of a call. */
  readonly apply: UnaryFunction | undefined;
  /** 0 without operands, and else more than that of each. */
  readonly depth: number;
  /** Where a tape keeps the step's result. */
  register: number;
}

function unsupported(): never {
  throw new Error("a recording has no values, and holds functions only as calls");
}

/** An arithmetic that computes nothing, and notes the operations that are asked of it. */
export class Recorder implements Arithmetic<Step> {
  readonly unit = 0;
  readonly steps: Step[] = [];

  input(): Step {
    return this.note("input", []);
  }

  call(apply: UnaryFunction, a: Step): Step {
    return this.note("call", [a], [], apply);
  }

  of(re: number, im = 0): Step {
    return this.note("constant", [], [re, im]);
  }

  add(a: Step, b: Step): Step {
    return this.combine([1, 1], [a, b]);
  }

  sub(a: Step, b: Step): Step {
    return this.combine([1, -1], [a, b]);
  }

  scale(a: Step, factor: number): Step {
    return this.combine([factor], [a]);
  }

  mul(a: Step, b: Step): Step {
    return this.note("product", [a, b]);
  }

  div(a: Step, b: Step): Step {
    return this.note("quotient", [a, b]);
  }

  mulAdd(a: Step, b: Step, c: Step): Step {
    return this.add(this.mul(a, b), c);
  }

  combine(weights: readonly number[], operands: readonly Step[]): Step {
    return this.note("sum", operands, weights);
  }

  dot(left: readonly Step[], right: readonly Step[]): Step {
    const isOne = ({ kind, weights }: Step) => kind === "constant" && weights[0] === 1 && weights[1] === 0;
    return this.combine(
      left.map(() => 1),
      left.map((factor, k) => (isOne(right[k]) ? factor : this.mul(factor, right[k]))),
    );
  }

  polynomial = unsupported;
  sqrt = unsupported;
  log = unsupported;
  exp = unsupported;
  re = unsupported;
  im = unsupported;
  real = unsupported;
  imag = unsupported;
  radius = unsupported;
  withRadius = unsupported;

  private note(
    kind: Step["kind"],
    operands: readonly Step[],
    weights: readonly number[] = [],
    apply?: UnaryFunction,
  ): Step {
    let depth = 0;
    for (const operand of operands) depth = Math.max(depth, operand.depth + 1);
    const step = { kind, operands, weights, apply, depth, register: 0 };
    this.steps.push(step);
    return step;
  }
}

/** Steps of one depth do not depend on each other, so they run in batches of one kind and one length. */
function batchOrder(a: Step, b: Step): number {
  return a.depth - b.depth || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.operands.length - b.operands.length;
}

export interface Recording {
  /** In batches, and the inputs first. */
  readonly steps: readonly Step[];
  readonly results: readonly Step[];
}

/** Only the lengths of the lists matter. */
function record(kernel: Kernel, lists: readonly (readonly unknown[])[]): Recording {
  const recorder = new Recorder();
  const results = kernel(recorder, ...lists.map((list) => list.map(() => recorder.input())));
  return { steps: recorder.steps.sort(batchOrder), results };
}

/** Recorded steps in flat form. */
export interface Batches {
  /** The first register that is computed. */
  readonly first: number;
  /** For each batch: its kind, its number of operands, and the register at which it ends. */
  readonly batches: Int32Array;
  readonly operands: Int32Array;
  /** One for each operand; only sums use theirs. */
  readonly weights: Float64Array;
}

/** Gives each step `width` registers, in their order. */
export function batchesOf(steps: readonly Step[], width: number): Batches {
  const batches: number[] = [];
  const operands: number[] = [];
  const weights: number[] = [];
  let first = 0;
  steps.forEach((step, k) => {
    step.register = width * k;
    if (step.depth === 0) first += width;
    for (let n = 0; n < step.operands.length; n++) {
      operands.push(step.operands[n].register);
      weights.push(step.kind === "sum" ? step.weights[n] : 1);
    }
    if (step.depth > 0 && (k + 1 === steps.length || batchOrder(step, steps[k + 1]) !== 0))
      batches.push(KINDS.indexOf(step.kind), step.operands.length, step.register + width);
  });
  return {
    first,
    batches: Int32Array.from(batches),
    operands: Int32Array.from(operands),
    weights: Float64Array.from(weights),
  };
}

/** Gives each kernel's tape, which is made at its first use. */
export function tapeStore<Tape>(
  make: (recording: Recording) => Tape,
): (kernel: Kernel, lists: readonly (readonly unknown[])[]) => Tape {
  const tapes = new WeakMap<Kernel, Tape>();
  return (kernel, lists) => {
    let tape = tapes.get(kernel);
    if (!tape) {
      tape = make(record(kernel, lists));
      tapes.set(kernel, tape);
    }
    return tape;
  };
}
