import { type Exact, type ExactReal, partsOf, ratioOf } from "../exact.js";
import type { Operation, Program, Register } from "../tape.js";
import { DerivedOperations, type FunctionName } from "./arithmetic.js";

/** An arithmetic that computes nothing, and writes a tape of what is asked of it. Equal operations stand once. */
export class Recorder extends DerivedOperations<Register> {
  readonly tape: Operation[] = [];
  private readonly known = new Map<string, Register>();

  input(index: number): Register {
    return this.note(["input", index]);
  }

  of(re: number, im = 0): Register {
    return this.exact({ re, im });
  }

  exact(value: Exact): Register {
    const [re, im] = partsOf(value);
    const real = (part: ExactReal) => this.fraction(...ratioOf(part));
    return im === 0 ? real(re) : this.mulAdd(real(im), this.call("i"), real(re));
  }

  fraction(numerator: bigint, denominator: bigint): Register {
    return this.note(["number", denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`]);
  }

  combine(weights: readonly number[], terms: readonly Register[]): Register {
    return this.note(["sum", ...weights.flatMap((weight, k) => [weight, terms[k]])]);
  }

  call(name: FunctionName, ...operands: Register[]): Register {
    return this.note([name, ...operands] as unknown as Operation);
  }

  /** Copies what a program's results need onto this tape. */
  replay({ tape, results }: Program, inputs: readonly Register[]): Register[] {
    const moved = new Map<Register, Register>();
    const move = (register: Register): Register => {
      const copy = moved.get(register) ?? copyOf(tape[register]);
      moved.set(register, copy);
      return copy;
    };
    const copyOf = (operation: Operation): Register => {
      if (operation[0] === "input") return inputs[operation[1]];
      if (operation[0] === "number") return this.note(operation);
      const [name, ...operands] = operation;
      if (name !== "sum") return this.call(name, ...operands.map(move));
      return this.note([name, ...operands.map((operand, k) => (k % 2 === 1 ? move(operand) : operand))]);
    };
    return results.map(move);
  }

  private note(operation: Operation): Register {
    const key = operation.join();
    const register = this.known.get(key) ?? this.tape.push(operation) - 1;
    this.known.set(key, register);
    return register;
  }
}

/** Arithmetic on a list of inputs, written once for any numbers. */
export type Computation = (m: Recorder, inputs: readonly Register[]) => readonly Register[];

export function record(inputCount: number, compute: Computation): Program {
  const m = new Recorder();
  const inputs = Array.from({ length: inputCount }, (_, index) => m.input(index));
  return { results: compute(m, inputs), tape: m.tape };
}

/** The same for inputs that are part of the tape, so that they keep all their digits. */
export function recordExact(inputs: readonly Exact[], compute: Computation): Program {
  const m = new Recorder();
  const registers = inputs.map((input) => m.exact(input));
  return { results: compute(m, registers), tape: m.tape };
}
