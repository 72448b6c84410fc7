// Finds the formulas that repeat an earlier one under the spec's symmetry. A chart or a case may break the
// symmetry, so this compares values, at a rational point with a stand-in for each logarithm or root.
import { createHash } from "node:crypto";
import Fraction from "fraction.js";
import { rename } from "../../generator/spec/symmetry.js";
import type { Renaming, Spec } from "../../generator/spec/types.js";
import { type Evaluate, evaluator, fractions, isTranscendental } from "../formula/evaluate.js";
import { childrenOf, type Tree } from "../formula/tree.js";

const arbitrary = (label: string) => new Fraction(1 + createHash("sha256").update(label).digest().readUInt32BE(0));

/** What it does to parameters, functions and remainders. A constant turns with the parameters in it. */
function onDeclaredNames({ parameters, functions, remainders }: Spec, renaming: Renaming): Renaming {
  const among = (names: readonly string[]) =>
    [...renaming].filter((pair) => pair.every((name) => names.includes(name)));
  const remainderOf = (name: string) => remainders[functions.indexOf(name)];
  const ofRemainders = among(functions).map(([name, image]) => [remainderOf(name), remainderOf(image)] as const);
  return new Map([...among(parameters), ...among(functions), ...ofRemainders]);
}

/** For each renaming, its cycles that hold one of `names`. */
export function cyclesThrough(renamings: readonly Renaming[], names: ReadonlySet<string>): string[][][] {
  return renamings.flatMap((renaming) => {
    const cycles: string[][] = [];
    for (const first of renaming.keys()) {
      if (cycles.flat().includes(first)) continue;
      const cycle = new Set([first]);
      for (const name of cycle) cycle.add(rename(renaming, name));
      cycles.push([...cycle]);
    }
    const touched = cycles.filter((cycle) => cycle.some((name) => names.has(name)));
    return touched.length > 0 ? [touched] : [];
  });
}

export class Symmetry {
  readonly generators: readonly Renaming[];
  /** For each renaming of the symmetry. */
  private readonly values: readonly Evaluate<Fraction>[];

  constructor(spec: Spec) {
    this.generators = spec.generators.map((generator) => onDeclaredNames(spec, generator));
    const renamings =
      spec.generators.length > 0 ? spec.symmetry.map((renaming) => onDeclaredNames(spec, renaming)) : [];
    this.values = renamings.map((renaming) =>
      evaluator(fractions, (tree, value) => {
        if (tree.kind === "symbol") return arbitrary(rename(renaming, tree.name));
        if (!isTranscendental(tree)) return undefined;
        // The branch that is not taken may divide by zero.
        if (tree.kind === "function" && tree.name === "ifPositive")
          return value(tree.operands[value(tree.operands[0]).gt(0) ? 1 : 2]);
        const operands = childrenOf(tree).map((child) => value(child).toFraction());
        return arbitrary(`${"name" in tree ? tree.name : "^"}(${operands})`);
      }),
    );
  }

  /** For each equation, given by its sides, whether it is an earlier one turned. */
  findImages(equations: readonly (readonly Tree[])[]): boolean[] {
    const images = new Set<string>();
    return equations.map((sides) => {
      const [own, ...turned] = this.values.map((value) => `${sides.map((side) => value(side).toFraction())}`);
      if (images.has(own)) return true;
      for (const image of turned) images.add(image);
      return false;
    });
  }
}
