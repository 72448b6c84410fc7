import Fraction from "fraction.js";
import { checkedNumber } from "../algebra/polynomial.js";
import { Graph, type Node } from "../optimise/graph.js";
import { Lowering } from "../optimise/lower.js";
import type { Expression } from "../spec/expression.js";

class CheckedGraph extends Graph {
  override number(value: Fraction | number): Node {
    return super.number(checkedNumber(new Fraction(value)));
  }
}

/**
 * The optimiser folds the numbers in a closed form exactly, and nested powers of one could take it hours.
 * O(…) is refused here too, unless it is `allowed`.
 */
export function requireModestNumbers(expression: Expression, allowed = false): void {
  const graph = new CheckedGraph();
  const inputs = new Map([...expression.symbols].map((name) => [name, graph.input(name)]));
  new Lowering(graph, inputs, new Map(), allowed ? graph.input("O") : undefined).expression(expression);
}
