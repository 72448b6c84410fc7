// The intermediate form: straight-line arithmetic in which equal subexpressions are one node.
import Fraction from "fraction.js";
import type { ConstantName, FunctionName } from "../spec/expression.js";

/** An element of a parameter that is a list. */
export interface Place {
  readonly list: string;
  readonly index: number;
}

export interface Term {
  readonly weight: Fraction;
  readonly node: Node;
}

export type CallName = FunctionName | ConstantName | "polygamma";

export type Shape =
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "input"; readonly name: string; readonly place?: Place }
  | { readonly kind: "sum"; readonly terms: readonly Term[] }
  | { readonly kind: "mul" | "div"; readonly left: Node; readonly right: Node }
  | { readonly kind: "call"; readonly name: CallName; readonly operands: readonly Node[] };

export type Node = Shape & { readonly id: number };

const ONE = new Fraction(1);

export function operandsOf(node: Shape): readonly Node[] {
  if (node.kind === "sum") return node.terms.map((term) => term.node);
  if (node.kind === "call") return node.operands;
  return node.kind === "mul" || node.kind === "div" ? [node.left, node.right] : [];
}

/** Whether a double holds the value exactly. Only such values become weights. */
export function isExact({ n, d }: Fraction): boolean {
  return n < 2n ** 53n && d < 2n ** 53n && (d & (d - 1n)) === 0n;
}

function keyOf(shape: Shape): string {
  if (shape.kind === "number") return shape.value.toFraction();
  if (shape.kind === "input") return shape.place ? `${shape.place.list}[${shape.place.index}]` : `${shape.name}()`;
  if (shape.kind === "sum") return shape.terms.map(({ weight, node }) => `${weight.toFraction()}·${node.id}`).join();
  return `${shape.kind === "call" ? shape.name : shape.kind} ${operandsOf(shape).map(({ id }) => id)}`;
}

export class Graph {
  /** What the spec calls a node, for readers of the output. */
  readonly labels = new Map<Node, string>();
  private readonly nodes = new Map<string, Node>();
  readonly zero = this.number(0);
  readonly one = this.number(1);

  number(value: Fraction | number): Node {
    return this.intern({ kind: "number", value: new Fraction(value) });
  }

  input(name: string, place?: Place): Node {
    return this.intern({ kind: "input", name, place });
  }

  call(name: CallName, ...operands: Node[]): Node {
    return this.intern({ kind: "call", name, operands });
  }

  label(node: Node, name: string): Node {
    if (node.kind !== "input" && node.kind !== "number" && !this.labels.has(node)) this.labels.set(node, name);
    return node;
  }

  /** Keeps the order of the terms, which is the order of the additions. */
  combine(terms: readonly Term[]): Node {
    const weights = new Map<Node, Fraction>();
    for (const term of terms) {
      const { weight, node } = this.peel(term.node);
      weights.set(node, weight.mul(term.weight).add(weights.get(node) ?? 0));
    }
    const kept = [...weights]
      .filter(([, weight]) => weight.n !== 0n)
      .map(([node, weight]): Term => {
        if (node === this.one) return { weight: new Fraction(weight.s), node: this.number(weight.abs()) };
        if (isExact(weight)) return { weight, node };
        return {
          weight: new Fraction(weight.s),
          node: this.intern({ kind: "mul", left: this.number(weight.abs()), right: node }),
        };
      });
    if (kept.length !== 1) return kept.length === 0 ? this.zero : this.intern({ kind: "sum", terms: kept });
    const [{ weight, node }] = kept;
    if (node.kind === "number") return this.number(node.value.mul(weight));
    return weight.equals(1) ? node : this.intern({ kind: "sum", terms: kept });
  }

  add(...nodes: Node[]): Node {
    return this.combine(nodes.map((node) => ({ weight: ONE, node })));
  }

  sub(left: Node, right: Node): Node {
    return this.add(left, this.scale(right, -1));
  }

  scale(node: Node, factor: Fraction | number): Node {
    return this.combine([{ weight: new Fraction(factor), node }]);
  }

  /** Numeric factors move outwards, so that products differing only in them are shared. */
  mul(left: Node, right: Node): Node {
    const [a, b] = [this.peel(left), this.peel(right)].sort((x, y) => x.node.id - y.node.id);
    const product = a.node === this.one ? b.node : this.intern({ kind: "mul", left: a.node, right: b.node });
    return this.scale(product, a.weight.mul(b.weight));
  }

  div(left: Node, right: Node): Node {
    const [a, b] = [this.peel(left), this.peel(right)];
    if (b.weight.n === 0n) return this.intern({ kind: "div", left, right });
    const quotient = b.node === this.one ? a.node : this.intern({ kind: "div", left: a.node, right: b.node });
    return this.scale(quotient, a.weight.div(b.weight));
  }

  pow(base: Node, exponent: number): Node {
    if (exponent < 0) return this.pow(this.div(this.one, base), -exponent);
    if (exponent < 2) return exponent === 0 ? this.one : base;
    return this.mul(this.pow(base, exponent >> 1), this.pow(base, exponent - (exponent >> 1)));
  }

  private peel(node: Node): Term {
    if (node.kind === "number") return { weight: node.value, node: this.one };
    return node.kind === "sum" && node.terms.length === 1 ? node.terms[0] : { weight: ONE, node };
  }

  private intern(shape: Shape): Node {
    const key = keyOf(shape);
    const node = this.nodes.get(key) ?? { ...shape, id: this.nodes.size };
    this.nodes.set(key, node);
    return node;
  }
}

/** The nodes that `roots` need, each after its operands. */
export function reachable(roots: readonly Node[]): Node[] {
  const ordered = new Set<Node>();
  const visit = (node: Node) => {
    if (ordered.has(node)) return;
    for (const operand of operandsOf(node)) visit(operand);
    ordered.add(node);
  };
  for (const root of roots) visit(root);
  return [...ordered];
}
