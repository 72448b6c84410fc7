import type { Graph, Node } from "./graph.js";

/**
 * Maps a node to the size that it would have if nothing in it cancelled. Its rounding error is a few units in the
 * last place of that. `known` gives the bounds of inputs that are not exact.
 */
export function cancellationBounds(graph: Graph, known: ReadonlyMap<Node, Node>): (node: Node) => Node {
  // A node in which nothing can cancel has no entry: it is its own bound.
  const bounds = new Map<Node, Node | undefined>(known);
  const size = (node: Node): Node => {
    if (node.kind === "number") return graph.number(node.value.abs());
    if (node.kind === "sum" && node.terms.length === 1)
      return graph.scale(size(node.terms[0].node), node.terms[0].weight.abs());
    return node.kind === "mul" && node.left === node.right ? node : graph.call("abs", node);
  };
  const bound = (node: Node) => cancelling(node) ?? size(node);

  function cancelling(node: Node): Node | undefined {
    if (!bounds.has(node)) bounds.set(node, compute(node));
    return bounds.get(node);
  }

  function compute(node: Node): Node | undefined {
    if (node.kind === "sum") {
      if (node.terms.length === 1 && !cancelling(node.terms[0].node)) return undefined;
      return graph.combine(node.terms.map((term) => ({ weight: term.weight.abs(), node: bound(term.node) })));
    }
    if (node.kind !== "mul" && node.kind !== "div") return undefined;
    const { left, right } = node;
    if (!cancelling(left) && !cancelling(right)) return undefined;
    // Relative errors of factors add; multiplying the bounds would multiply them.
    const surplus = cancelling(right) ? graph.sub(bound(right), size(right)) : graph.zero;
    if (node.kind === "div") return graph.div(graph.add(bound(left), graph.mul(size(node), surplus)), size(right));
    if (!cancelling(left)) return graph.mul(size(left), bound(right));
    return graph.add(graph.mul(bound(left), size(right)), graph.mul(size(left), surplus));
  }

  return bound;
}
