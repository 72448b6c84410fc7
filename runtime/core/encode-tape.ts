// Tapes as the core reads them: lists of doubles, each list after its length.
import { Operator } from "../../core/protocol.js";
import type { Operation, Program, Register, Tape } from "../tape.js";

export const list = (items: readonly number[]): number[] => [items.length, ...items];

const LIMB_BITS = 48;
const bitLength = (value: bigint) => value.toString(2).length;

/** The core knows only constants that are doubles, so other numbers take several of its registers. */
export class EncodedTape {
  private readonly operators: number[] = [];
  private readonly starts = [0];
  private readonly operands: number[] = [];
  private readonly weights: number[] = [];
  private readonly depths: number[] = [];
  private readonly moved: Register[] = [];

  constructor(tape: Tape) {
    for (const operation of tape) this.moved.push(this.encode(operation));
  }

  readonly register = (register: Register): number => this.moved[register];

  registers(registers: readonly Register[]): number[] {
    return list(registers.map(this.register));
  }

  /**
   * The core's registers that these always need, without the branches of a choice. They are sorted by depth and kind:
   * each stands after its operands, and neighbours are alike and independent, so that the processor overlaps them.
   */
  schedule(roots: readonly Register[], known: ReadonlySet<number> = new Set()): number[] {
    const found = new Set(roots.map(this.register));
    for (const register of found) {
      const operator = this.operators[register];
      if (operator === Operator.input || operator === Operator.constant) continue;
      const operands = this.operands.slice(this.starts[register], this.starts[register + 1]);
      for (const operand of operator === Operator.ifPositive ? operands.slice(0, 1) : operands) found.add(operand);
    }
    const { depths, operators, starts } = this;
    const length = (register: number) => starts[register + 1] - starts[register];
    return [...found]
      .filter((register) => !known.has(register))
      .sort((a, b) => depths[a] - depths[b] || operators[a] - operators[b] || length(a) - length(b) || a - b);
  }

  get image(): number[] {
    return [this.operators, this.starts, this.operands, this.weights].flatMap(list);
  }

  private emit(operator: Operator, operands: readonly number[], weights: readonly number[] = []): number {
    operands.forEach((operand, k) => {
      this.operands.push(operand);
      this.weights.push(weights[k] ?? 0);
    });
    this.starts.push(this.operands.length);
    const isLeaf = operator === Operator.input || operator === Operator.constant;
    this.depths.push(isLeaf ? 0 : operands.reduce((depth, operand) => Math.max(depth, this.depths[operand] + 1), 0));
    return this.operators.push(operator) - 1;
  }

  private constant(value: number): number {
    return this.emit(Operator.constant, [0], [value]);
  }

  private encode(operation: Operation): number {
    if (operation[0] === "number") return this.fraction(operation[1]);
    const [name, ...operands] = operation;
    if (name === "input") return this.emit(Operator.input, operands);
    if (name !== "sum") return this.emit(Operator[name], operands.map(this.register));
    if (operands.length === 0) return this.constant(0);
    const everyOther = (first: number) => operands.filter((_, k) => k % 2 === first);
    return this.emit(Operator.sum, everyOther(1).map(this.register), everyOther(0));
  }

  private fraction(text: string): number {
    const [numerator, denominator = 1n] = text.split("/").map(BigInt);
    const [above, aboveBits] = this.mantissa(numerator);
    if (denominator === 1n) return this.timesPowerOfTwo(above, aboveBits);
    const [below, belowBits] = this.mantissa(denominator);
    return this.timesPowerOfTwo(this.emit(Operator.div, [above, below]), aboveBits - belowBits);
  }

  /** A register and a power of two whose product is the value. The register stays within the range of doubles. */
  private mantissa(value: bigint): [register: number, bits: number] {
    const sign = value < 0n ? -1 : 1;
    const size = value < 0n ? -value : value;
    if (size <= Number.MAX_SAFE_INTEGER) return [this.constant(Number(value)), 0];
    const count = Math.ceil(bitLength(size) / LIMB_BITS);
    const limb = (k: number) => this.constant(sign * Number(BigInt.asUintN(LIMB_BITS, size >> BigInt(LIMB_BITS * k))));
    let sum = limb(0);
    for (let k = 1; k < count; k++) sum = this.emit(Operator.sum, [limb(k), sum], [1, 2 ** -LIMB_BITS]);
    return [sum, LIMB_BITS * (count - 1)];
  }

  private timesPowerOfTwo(register: number, bits: number): number {
    if (bits === 0) return register;
    const now = Math.max(Math.min(bits, 900), -900);
    return this.timesPowerOfTwo(this.emit(Operator.sum, [register], [2 ** now]), bits - now);
  }
}

export function encodeProgram({ tape, results }: Program): number[] {
  const encoded = new EncodedTape(tape);
  return [...encoded.image, ...encoded.registers(results), ...list(encoded.schedule(results))];
}
