// Which constants and helpers the reader has met, so that each is defined before its first use.
import { childrenOf, type Tree } from "../formula/tree.js";
import type { Quoter } from "./quoter.js";

/** A constant, or a helper if it has parameters. */
export interface Entry {
  readonly name: string;
  readonly parameters?: readonly string[];
  readonly body: Tree;
}

/** Constants before helpers, and names of one family side by side. */
const byKindAndName = (a: Entry, b: Entry) =>
  Number(Boolean(a.parameters)) - Number(Boolean(b.parameters)) || (a.name < b.name ? -1 : 1);

export class Glossary {
  private readonly known: Set<string>;

  constructor(
    private readonly quoter: Quoter,
    known: Iterable<string> = [],
  ) {
    this.known = new Set(known);
  }

  /** What the trees use and the reader has not met, each after all that its own body uses. */
  missingFrom(trees: readonly Tree[]): Entry[] {
    const missing = new Map<string, { entry: Entry; depth: number }>();
    const depths = new Map<Tree, number>();
    const depthOfName = (tree: Tree): number => {
      if ((tree.kind !== "call" && tree.kind !== "named") || this.known.has(tree.name)) return 0;
      const found = missing.get(tree.name);
      if (found) return found.depth;
      const entry = tree.kind === "call" ? tree.helper : { name: tree.name, body: this.quoter.bodyOf(tree) };
      const depth = 1 + depthOf(entry.body);
      missing.set(tree.name, { entry, depth });
      return depth;
    };
    /** How many missing definitions stand on each other in a tree. */
    const depthOf = (tree: Tree): number => {
      const depth = depths.get(tree) ?? Math.max(depthOfName(tree), ...childrenOf(tree).map(depthOf));
      depths.set(tree, depth);
      return depth;
    };
    trees.forEach(depthOf);
    return [...missing.values()]
      .sort((a, b) => a.depth - b.depth || byKindAndName(a.entry, b.entry))
      .map(({ entry }) => entry);
  }

  learn(names: readonly string[]): void {
    for (const name of names) this.known.add(name);
  }

  /** For a part that the reader may skip: what is defined there stays unknown here. */
  aside(): Glossary {
    return new Glossary(this.quoter, this.known);
  }
}
