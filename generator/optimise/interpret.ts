import { type Arithmetic, ratio } from "../../runtime/arithmetic/arithmetic.js";
import * as functions from "../../runtime/arithmetic/functions.js";
import type { Node } from "./graph.js";

const { pi, ...unary } = functions;

/** Evaluates nodes directly, each once, with the inputs of the given names. */
export function interpreter<T>(m: Arithmetic<T>, inputs: ReadonlyMap<string, T>): (node: Node) => T {
  const values = new Map<Node, T>();

  /** This arithmetic lacks these functions. With an unrelated value, a sum is 0 only if it is so whatever they are. */
  function standIn(name: string, operands: readonly T[]): T {
    return operands.reduce(
      (value, operand) => m.exp(m.mul(value, functions.atan(m, operand))),
      m.log(m.of(name.length)),
    );
  }

  function compute(node: Node): T {
    switch (node.kind) {
      case "number":
        return ratio(m, node.value.s * node.value.n, node.value.d);
      case "input":
        return inputs.get(node.name) as T;
      case "sum":
        return m.combine(
          node.terms.map(({ weight }) => weight.valueOf()),
          node.terms.map((term) => evaluate(term.node)),
        );
      case "call":
        if (node.name === "i") return m.of(0, 1);
        if (node.name === "ifPositive") return evaluate(node.operands[m.real(evaluate(node.operands[0])) > 0 ? 1 : 2]);
        if (node.name === "EulerGamma" || node.name === "gamma" || node.name === "zeta" || node.name === "Li")
          return standIn(node.name, node.operands.map(evaluate));
        return node.name === "pi" ? pi(m) : unary[node.name](m, evaluate(node.operands[0]));
      default:
        return m[node.kind](evaluate(node.left), evaluate(node.right));
    }
  }

  function evaluate(node: Node): T {
    const value = values.get(node) ?? compute(node);
    values.set(node, value);
    return value;
  }

  return evaluate;
}
