import type { Arithmetic } from "./arithmetic.js";

/** A number in a recording. `depth` is 0 for an input or a constant, and else exceeds that of each operand. */
export type Step = { readonly depth: number; register: number } & (
  | { readonly kind: "input" }
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "sum"; readonly weights: readonly number[]; readonly operands: readonly Step[] }
  | { readonly kind: "product" | "quotient"; readonly operands: readonly Step[] }
);

function unsupported(): never {
  throw new Error("only sums, products and quotients can be recorded");
}

/** An arithmetic that computes nothing, and notes the operations that a rational function asks of it. */
export class Recorder implements Arithmetic<Step> {
  readonly unit = 0;
  readonly steps: Step[] = [];

  input(): Step {
    return this.note({ kind: "input", depth: 0, register: 0 });
  }

  of(value: number): Step {
    return this.note({ kind: "constant", depth: 0, register: 0, value });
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
    return this.note({ kind: "product", depth: Math.max(a.depth, b.depth) + 1, register: 0, operands: [a, b] });
  }

  div(a: Step, b: Step): Step {
    if (a.kind === "constant" && b.kind === "constant") return this.of(a.value / b.value);
    return this.note({ kind: "quotient", depth: Math.max(a.depth, b.depth) + 1, register: 0, operands: [a, b] });
  }

  mulAdd(a: Step, b: Step, c: Step): Step {
    return this.add(this.mul(a, b), c);
  }

  combine(weights: readonly number[], operands: readonly Step[]): Step {
    let depth = 0;
    for (const operand of operands) depth = Math.max(depth, operand.depth);
    return this.note({ kind: "sum", depth: depth + 1, register: 0, weights, operands });
  }

  dot(left: readonly Step[], right: readonly Step[]): Step {
    const isOne = (step: Step) => step.kind === "constant" && step.value === 1;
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

  private note(step: Step): Step {
    this.steps.push(step);
    return step;
  }
}
