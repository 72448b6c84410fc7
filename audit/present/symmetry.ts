// Finds the formulas that repeat an earlier one with the spec's cycles turned. A chart or a case may break the
// symmetry, so this compares values, at a rational point with a stand-in for each logarithm or root.
import { createHash } from "node:crypto";
import Fraction from "fraction.js";
import { type Cycles, turnName } from "../../generator/spec/cycles.js";
import type { Spec } from "../../generator/spec/types.js";
import { type Evaluate, evaluator, fractions, isTranscendental } from "../formula/evaluate.js";
import { childrenOf, type Tree } from "../formula/tree.js";

const arbitrary = (label: string) => new Fraction(1 + createHash("sha256").update(label).digest().readUInt32BE(0));

/** The cycles of parameters, functions and remainders. A constant turns with the parameters in it. */
function declaredCycles({ cycles, parameters, functions, remainders }: Spec): Cycles {
  const among = (names: readonly string[]) => cycles.filter((cycle) => cycle.every((name) => names.includes(name)));
  const ofRemainders = among(functions).map((cycle) => cycle.map((name) => remainders[functions.indexOf(name)]));
  return [...among(parameters), ...among(functions), ...(remainders === functions ? [] : ofRemainders)];
}

export class Symmetry {
  readonly cycles: Cycles;
  /** By the number of turns. */
  private readonly values: readonly Evaluate<Fraction>[];

  constructor(spec: Spec) {
    this.cycles = declaredCycles(spec);
    this.values = Array.from({ length: this.cycles[0]?.length ?? 0 }, (_, turns) =>
      evaluator(fractions, (tree, value) => {
        if (tree.kind === "symbol") return arbitrary(turnName(this.cycles, tree.name, turns));
        if (!isTranscendental(tree)) return undefined;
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
