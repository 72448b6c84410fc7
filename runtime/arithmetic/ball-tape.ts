// Runs the closed forms of a start in double balls, by replaying a recording of their generated code.
// Most operations in them are real sums and products, which need no allocation here.
import { quotientRadius } from "./arithmetic.js";
import { ball, DOUBLE_UNIT, type DoubleBall, double } from "./double.js";
import { KINDS, type ListKernel, record, type Step } from "./recorder.js";

const [SUM, PRODUCT, QUOTIENT] = (["sum", "product", "quotient"] as const).map((kind) => KINDS.indexOf(kind));

class BallTape {
  /** For each step, the three numbers of its ball. */
  private readonly registers: Float64Array;
  /** The steps that depend on the inputs. */
  private readonly steps: Step[] = [];
  /** For each of them: its kind, its register, and where its operands end. */
  private readonly program: Int32Array;
  private readonly operands: Int32Array;
  private readonly weights: Float64Array;
  private readonly results: readonly Step[];

  constructor(kernel: ListKernel, inputs: number) {
    const { steps, results } = record(kernel, [inputs]);
    const varying = new Set<Step>();
    const program: number[] = [];
    const operands: number[] = [];
    const weights: number[] = [];
    this.registers = new Float64Array(3 * steps.length);
    steps.forEach((step, k) => {
      step.register = 3 * k;
      if (step.kind === "input" || step.operands.some((operand) => varying.has(operand))) varying.add(step);
      if (!varying.has(step)) this.computeSlowly(step);
      if (!varying.has(step) || step.kind === "input") return;
      operands.push(...step.operands.map(({ register }) => register));
      weights.push(...(step.kind === "sum" ? step.weights : step.operands.map(() => 1)));
      program.push(KINDS.indexOf(step.kind), step.register, operands.length);
      this.steps.push(step);
    });
    this.program = Int32Array.from(program);
    this.operands = Int32Array.from(operands);
    this.weights = Float64Array.from(weights);
    this.results = results;
  }

  run(inputs: readonly DoubleBall[]): DoubleBall[] {
    const { program } = this;
    for (let k = 0; k < inputs.length; k++) this.store(3 * k, inputs[k]);
    for (let k = 0, at = 0; k < this.steps.length; k++) {
      const kind = program[3 * k];
      const into = program[3 * k + 1];
      const end = program[3 * k + 2];
      const isDone =
        kind === SUM
          ? this.realSum(into, at, end)
          : (kind === PRODUCT || kind === QUOTIENT) && this.realProduct(into, at, kind === QUOTIENT);
      if (!isDone) this.computeSlowly(this.steps[k]);
      at = end;
    }
    const values: DoubleBall[] = [];
    for (let k = 0; k < this.results.length; k++) values.push(this.load(this.results[k].register));
    return values;
  }

  /** False if a term is complex. */
  private realSum(into: number, first: number, end: number): boolean {
    const { registers, operands, weights } = this;
    let sum = 0;
    let inherited = 0;
    let rounded = 0;
    for (let at = first; at < end; at++) {
      if (registers[operands[at] + 1] !== 0) return false;
      const size = Math.abs(weights[at]);
      const term = weights[at] * registers[operands[at]];
      sum += term;
      inherited += size * registers[operands[at] + 2];
      rounded += (at > first ? Math.abs(sum) : 0) + (size === 1 ? 0 : Math.abs(term));
    }
    registers[into] = sum;
    registers[into + 1] = 0;
    registers[into + 2] = inherited + DOUBLE_UNIT * rounded;
    return true;
  }

  /** False if a factor is complex. */
  private realProduct(into: number, at: number, divides: boolean): boolean {
    const { registers } = this;
    const a = this.operands[at];
    const b = this.operands[at + 1];
    if (registers[a + 1] !== 0 || registers[b + 1] !== 0) return false;
    const product = divides ? registers[a] / registers[b] : registers[a] * registers[b];
    const inherited = divides
      ? quotientRadius(Math.abs(product), registers[a + 2], Math.abs(registers[b]), registers[b + 2])
      : Math.abs(registers[a]) * registers[b + 2] + (Math.abs(registers[b]) + registers[b + 2]) * registers[a + 2];
    registers[into] = product;
    registers[into + 1] = 0;
    registers[into + 2] = inherited + DOUBLE_UNIT * Math.abs(product);
    return true;
  }

  private computeSlowly(step: Step): void {
    this.store(step.register, this.compute(step));
  }

  private compute({ kind, operands, weights, apply }: Step): DoubleBall {
    if (kind === "constant") return double.of(weights[0], weights[1]);
    if (kind === "sum")
      return double.combine(
        weights,
        operands.map(({ register }) => this.load(register)),
      );
    const first = this.load(operands[0].register);
    if (apply) return apply(double, first);
    const second = this.load(operands[1].register);
    return kind === "product" ? double.mul(first, second) : double.div(first, second);
  }

  private load(register: number): DoubleBall {
    return ball(this.registers[register], this.registers[register + 1], this.registers[register + 2]);
  }

  private store(register: number, value: DoubleBall): void {
    this.registers[register] = value[0];
    this.registers[register + 1] = value[1];
    this.registers[register + 2] = value[2];
  }
}

const tapes = new WeakMap<ListKernel, BallTape>();

/** The same as `kernel(double, inputs)`. */
export function evaluateInDoubles(kernel: ListKernel, inputs: readonly DoubleBall[]): DoubleBall[] {
  let tape = tapes.get(kernel);
  if (!tape) {
    tape = new BallTape(kernel, inputs.length);
    tapes.set(kernel, tape);
  }
  return tape.run(inputs);
}
