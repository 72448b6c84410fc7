// How one node of the intermediate form is written, given the text of its operands.
import type Fraction from "fraction.js";
import { isExact, type Node, type Term } from "../../optimise/graph.js";

export type Operation = Exclude<Node, { kind: "input" }>;

export interface Operands {
  text(node: Node): string;
  /** Whether the node has no variable of its own. */
  isInline(node: Node): boolean;
  /** Notes that the code uses this export of the runtime, or the constant `one`. */
  use(name: string): string;
}

/** The nearest double, by way of a decimal: Fraction's own conversion overflows on long numerators. */
function doubleLiteral({ s, n, d }: Fraction): string {
  const digits = 60 + `${d}`.length;
  return `${Number(`${(s * n * 10n ** BigInt(digits)) / d}e-${digits}`)}`;
}

export function doubleOperation(node: Operation, operands: Operands): string {
  // Brackets keep the order of operations, and with it the rounding, exactly that of the graph.
  const factor = (operand: Node) => {
    const text = operands.text(operand);
    const isAtomic = !operands.isInline(operand) || (operand.kind === "number" && operand.value.s > 0);
    return isAtomic ? text : `(${text})`;
  };
  const summand = ({ weight, node: term }: Term) => {
    if (!weight.abs().equals(1)) return `${doubleLiteral(weight.abs())} * ${factor(term)}`;
    return term.kind === "sum" ? factor(term) : operands.text(term);
  };
  switch (node.kind) {
    case "number":
      return doubleLiteral(node.value);
    case "sum":
      return node.terms
        .map((term, k) => `${term.weight.s < 0 ? (k === 0 ? "-" : " - ") : k === 0 ? "" : " + "}${summand(term)}`)
        .join("");
    case "mul":
      return `${node.left.kind === "mul" ? operands.text(node.left) : factor(node.left)} * ${factor(node.right)}`;
    case "div":
      return `${factor(node.left)} / ${factor(node.right)}`;
    case "call":
      throw new Error(`${node.name} has no form in plain doubles`);
  }
}

/** Every operation allocates its result, so sums of products go into one call where they can. */
function preciseSum(terms: readonly Term[], operands: Operands): string {
  const { text } = operands;
  const weights = terms.map(({ weight }) => doubleLiteral(weight));
  const factors = terms.map(({ node }) =>
    node.kind === "mul" && operands.isInline(node) ? [node.left, node.right] : [node],
  );
  if (terms.length > 1 && weights.every((weight) => weight === "1") && factors.some(({ length }) => length === 2)) {
    const [first, second] = [...factors].sort((a, b) => b.length - a.length);
    if (terms.length === 2 && second.length === 1) return `ops.mulAdd(${[...first, ...second].map(text).join(", ")})`;
    const right = factors.map(([, factor]) => (factor ? text(factor) : operands.use("one")));
    return `ops.dot([${factors.map(([factor]) => text(factor)).join(", ")}], [${right.join(", ")}])`;
  }
  const list = terms.map(({ node }) => text(node)).join(", ");
  if (terms.length === 1) return `ops.scale(${list}, ${weights[0]})`;
  const pair = { "1,1": "add", "1,-1": "sub" }[weights.join()];
  return pair ? `ops.${pair}(${list})` : `ops.combine([${weights.join(", ")}], [${list}])`;
}

export function preciseOperation(node: Operation, operands: Operands): string {
  switch (node.kind) {
    case "number":
      if (node.value.equals(1)) return operands.use("one");
      if (isExact(node.value)) return `ops.of(${doubleLiteral(node.value)})`;
      if (node.value.n < 2n ** 53n && node.value.d < 2n ** 53n) {
        return `ops.div(ops.of(${node.value.s * node.value.n}), ops.of(${node.value.d}))`;
      }
      return `${operands.use("ratio")}(ops, ${node.value.s * node.value.n}n, ${node.value.d}n)`;
    case "sum":
      return preciseSum(node.terms, operands);
    case "mul":
    case "div":
      return `ops.${node.kind}(${operands.text(node.left)}, ${operands.text(node.right)})`;
    case "call":
      if (node.name === "i") return "ops.of(0, 1)";
      return `${operands.use(node.name)}(${["ops", ...node.operands.map(operands.text)].join(", ")})`;
  }
}
