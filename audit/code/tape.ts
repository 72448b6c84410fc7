// Reads a generated tape in the audit's own arithmetic, so that the data can be checked without the engine.
import Fraction from "fraction.js";
import { ratioOf } from "../../runtime/exact.js";
import type { Operation, Register, Tape } from "../../runtime/tape.js";
import { builtIn, constant, number, operation, product, sum, symbol, type Tree } from "../formula/tree.js";

/** Gives the formula of each register, in the symbols `inputs`. */
export function tapeReader(tape: Tape, inputs: readonly string[]): (register: Register) => Tree {
  const trees: Tree[] = [];
  const treeOf = (register: Register): Tree => {
    trees[register] ??= read(tape[register]);
    return trees[register];
  };

  function read(step: Operation): Tree {
    switch (step[0]) {
      case "input":
        return symbol(inputs[step[1]]);
      case "number":
        return number(new Fraction(step[1]));
      case "sum": {
        const [, ...list] = step;
        return sum(
          list.flatMap((weight, k) => (k % 2 === 0 ? product([number(exactly(weight)), treeOf(list[k + 1])]) : [])),
        );
      }
      case "mul":
      case "div":
        return operation(treeOf(step[1]), step[0] === "mul" ? "*" : "/", treeOf(step[2]));
      case "pi":
      case "i":
      case "EulerGamma":
        return constant(step[0]);
      default: {
        const [name, ...operands] = step;
        return builtIn(name, ...operands.map(treeOf));
      }
    }
  }
  return treeOf;
}

/** The fraction that a double is. */
export function exactly(value: number): Fraction {
  return new Fraction(...ratioOf(value));
}
