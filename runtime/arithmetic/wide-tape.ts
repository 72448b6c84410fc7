// Runs generated code in double-double, by replaying a recording of it as sums of products. Nothing is allocated
// on the way, and one loop serves all kernels, most of which run too rarely to be compiled themselves.
import { modulus } from "./arithmetic.js";
import { ball, DOUBLE_DOUBLE_UNIT, doubleDouble, productError, sumError, type WideBall } from "./double-double.js";
import type { Step } from "./recorder.js";

const WIDTH = 5;

export class WideTape {
  /** For each step, and then for each weight, the five numbers of its ball. */
  private readonly registers: Float64Array;
  /** For each instruction: the register of its result, and where its factors end. */
  private readonly program: Int32Array;
  /** The registers of the factors, in pairs. */
  private readonly factors: Int32Array;
  /** For each instruction, its step if that is not a sum of products. */
  private readonly others: (Step | undefined)[] = [];
  private stored: readonly (readonly WideBall[])[] = [];

  constructor(
    steps: readonly Step[],
    private readonly results: readonly Step[],
  ) {
    const fused = fusedProducts(steps, results);
    const weights: number[] = [];
    const registerOf = (weight: number) =>
      WIDTH * (steps.length + (weights.includes(weight) ? weights.indexOf(weight) : weights.push(weight) - 1));
    const program: number[] = [];
    const factors: number[] = [];
    steps.forEach((step, k) => {
      step.register = WIDTH * k;
      if (step.depth === 0 || fused.has(step)) return;
      if (step.kind === "product") factors.push(step.operands[0].register, step.operands[1].register);
      for (const [n, term] of step.kind === "sum" ? step.operands.entries() : []) {
        if (fused.has(term)) factors.push(term.operands[0].register, term.operands[1].register);
        else factors.push(term.register, registerOf(step.weights[n]));
      }
      program.push(step.register, factors.length);
      this.others.push(step.kind === "sum" || step.kind === "product" ? undefined : step);
    });
    this.program = Int32Array.from(program);
    this.factors = Int32Array.from(factors);
    this.registers = new Float64Array(WIDTH * (steps.length + weights.length));
    for (const [k, weight] of weights.entries()) this.store(steps.length + k, doubleDouble.of(weight));
    for (const [k, step] of steps.entries())
      if (step.kind === "constant") this.store(k, doubleDouble.of(step.weights[0], step.weights[1]));
  }

  private store(index: number, value: WideBall): void {
    const { registers } = this;
    const at = WIDTH * index;
    registers[at] = value[0];
    registers[at + 1] = value[1];
    registers[at + 2] = value[2];
    registers[at + 3] = value[3];
    registers[at + 4] = value[4];
  }

  run(lists: readonly (readonly WideBall[])[]): WideBall[] {
    const { program, others, results } = this;
    for (let n = 0, index = 0; n < lists.length; index += lists[n++].length) {
      // A recurrence passes the same coefficients at every order.
      if (lists[n] !== this.stored[n]) for (let k = 0; k < lists[n].length; k++) this.store(index + k, lists[n][k]);
    }
    this.stored = lists;
    for (let k = 0, first = 0; k < others.length; k++) {
      const other = others[k];
      const end = program[2 * k + 1];
      if (other) this.computeOther(other);
      else sumProducts(this.registers, this.factors, first, end, program[2 * k]);
      first = end;
    }
    const values = new Array<WideBall>(results.length);
    for (let k = 0; k < results.length; k++) values[k] = this.load(results[k]);
    return values;
  }

  private computeOther({ operands, apply, register }: Step): void {
    const first = this.load(operands[0]);
    this.store(register / WIDTH, apply ? apply(doubleDouble, first) : doubleDouble.div(first, this.load(operands[1])));
  }

  private load({ register: at }: Step): WideBall {
    const { registers } = this;
    return ball(registers[at], registers[at + 1], registers[at + 2], registers[at + 3], registers[at + 4]);
  }
}

/** The products whose only use is as a term of weight 1. */
function fusedProducts(steps: readonly Step[], results: readonly Step[]): Set<Step> {
  const used = new Set(results);
  const fused = new Set<Step>();
  for (const { kind, operands, weights } of steps) {
    operands.forEach((operand, n) => {
      if (operand.kind === "product" && kind === "sum" && weights[n] === 1 && !used.has(operand)) fused.add(operand);
      else fused.delete(operand);
      used.add(operand);
    });
  }
  return fused;
}

function sumProducts(r: Float64Array, factors: Int32Array, first: number, end: number, into: number): void {
  let re = 0;
  let reLow = 0;
  let im = 0;
  let imLow = 0;
  let radius = 0;
  for (let at = first; at < end; at += 2) {
    const a = factors[at];
    const b = factors[at + 1];
    const aRe = r[a];
    const bRe = r[b];
    const aIm = r[a + 2];
    const bIm = r[b + 2];
    let product = aRe * bRe;
    let total = re + product;
    reLow += sumError(re, product, total) + (productError(aRe, bRe, product) + (aRe * r[b + 1] + r[a + 1] * bRe));
    re = total;
    let aSize = Math.abs(aRe);
    let bSize = Math.abs(bRe);
    if (aIm !== 0) {
      aSize = modulus(aRe, aIm);
      product = aIm * bRe;
      total = im + product;
      imLow += sumError(im, product, total) + (productError(aIm, bRe, product) + (aIm * r[b + 1] + r[a + 3] * bRe));
      im = total;
    }
    if (bIm !== 0) {
      bSize = modulus(bRe, bIm);
      product = aRe * bIm;
      total = im + product;
      imLow += sumError(im, product, total) + (productError(aRe, bIm, product) + (aRe * r[b + 3] + r[a + 1] * bIm));
      im = total;
      product = -aIm * bIm;
      total = re + product;
      reLow += sumError(re, product, total) + (productError(-aIm, bIm, product) - (aIm * r[b + 3] + r[a + 3] * bIm));
      re = total;
    }
    radius += aSize * (r[b + 4] + DOUBLE_DOUBLE_UNIT * bSize) + (bSize + r[b + 4]) * r[a + 4];
  }
  r[into] = re + reLow;
  r[into + 1] = sumError(re, reLow, re + reLow);
  r[into + 2] = im + imLow;
  r[into + 3] = sumError(im, imLow, im + imLow);
  r[into + 4] = radius;
}
