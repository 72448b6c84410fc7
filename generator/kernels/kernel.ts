import { type Graph, type Node, operandsOf, type Place, reachable } from "../optimise/graph.js";

/** A "value" is a double, or in a precise kernel a number of any arithmetic. A "list" and a "buffer" hold doubles. */
export type ParameterKind = "value" | "list" | "buffer";

export interface Store {
  readonly place: Place;
  readonly node: Node;
}

/** One function, in no particular language. */
export interface Kernel {
  readonly name: string;
  readonly doc: string;
  readonly graph: Graph;
  readonly precise: boolean;
  readonly parameters: Readonly<Record<string, ParameterKind>>;
  readonly returns?: Node;
  readonly stores?: readonly Store[];
}

export function rootsOf({ returns, stores = [] }: Kernel): Node[] {
  return [...(returns ? [returns] : []), ...stores.map(({ node }) => node)];
}

export interface OperationCount {
  additions: number;
  multiplications: number;
  divisions: number;
  calls: number;
}

export function countOperations(kernel: Kernel): OperationCount {
  const count = { additions: 0, multiplications: 0, divisions: 0, calls: 0 };
  for (const node of reachable(rootsOf(kernel))) {
    if (node.kind === "mul") count.multiplications++;
    if (node.kind === "div") count.divisions++;
    if (node.kind === "call" && operandsOf(node).length > 0) count.calls++;
    if (node.kind === "sum") {
      count.additions += node.terms.length - 1;
      count.multiplications += node.terms.filter(({ weight }) => !weight.abs().equals(1)).length;
    }
  }
  return count;
}

export function countText(count: OperationCount): string {
  const parts = Object.entries(count).filter(([, number]) => number > 0);
  return (
    parts.map(([kind, number]) => `${number} ${number === 1 ? kind.slice(0, -1) : kind}`).join(", ") || "no operations"
  );
}
