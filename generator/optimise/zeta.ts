import Fraction from "fraction.js";
import type { Graph, Node } from "./graph.js";

/** ζ(n). At an even n it is written with π, so that it cancels exactly against powers of π. */
export function wholeZeta(graph: Graph, n: number): Node {
  if (n < 2 || n % 2 === 1) return graph.call("zeta", graph.number(n));
  // (k + 1/2)·ζ(2k) = Σ ζ(2j)·ζ(2k − 2j)
  const ratios = [new Fraction(1, 6)];
  for (let k = 2; 2 * k <= n; k++) {
    const sum = ratios.reduce((total, ratio, j) => total.add(ratio.mul(ratios[k - 2 - j])), new Fraction(0));
    ratios.push(sum.div(new Fraction(2 * k + 1, 2)));
  }
  return graph.scale(graph.pow(graph.call("pi"), n), ratios[n / 2 - 1]);
}
