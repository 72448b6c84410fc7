import { type Graph, type Node, operandsOf, type Place, reachable } from "../optimise/graph.js";

/** A "value" is a double, or in a precise kernel a number of any arithmetic. A "buffer" and an "output" hold doubles and are written to. */
export type ParameterKind = "value" | "list" | "buffer" | "output";

export interface Output {
  readonly node: Node;
  readonly comment?: string;
}

export interface Store {
  readonly place: Place;
  readonly node: Node;
}

/** Runs for `counter` from the parameter `from` up to, not including, the parameter `to`. */
export interface Loop {
  readonly counter: Node;
  /** Inputs that each pass replaces in their list. */
  readonly carried: readonly { readonly input: Node; readonly next: Node }[];
}

/** One function, in no particular language. */
export interface Kernel {
  readonly name: string;
  readonly doc: string;
  readonly graph: Graph;
  readonly precise: boolean;
  readonly parameters: Readonly<Record<string, ParameterKind>>;
  readonly returns?: Output | readonly Output[];
  /** Made in every pass, if there is a loop. */
  readonly stores?: readonly Store[];
  readonly loop?: Loop;
}

export const outputs = (nodes: readonly Node[]): Output[] => nodes.map((node) => ({ node }));

export function rootsOf({ returns = [], stores = [], loop }: Kernel): Node[] {
  const returned: readonly Output[] = [returns].flat();
  return [...[...returned, ...stores].map(({ node }) => node), ...(loop?.carried.map(({ next }) => next) ?? [])];
}

export interface OperationCount {
  additions: number;
  multiplications: number;
  divisions: number;
  calls: number;
}

/** For a kernel with a loop, of one pass. Absolute values in doubles are free. */
export function countOperations(kernel: Kernel): OperationCount {
  const count = { additions: 0, multiplications: 0, divisions: 0, calls: 0 };
  for (const node of reachable(rootsOf(kernel))) {
    if (node.kind === "mul") count.multiplications++;
    if (node.kind === "div") count.divisions++;
    if (node.kind === "call" && kernel.precise && operandsOf(node).length > 0) count.calls++;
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
