// A rational point: values for the parameters and the variable, and a stand-in for each logarithm or root.
import { createHash } from "node:crypto";
import Fraction from "fraction.js";
import { type Evaluate, evaluator, isTranscendental } from "../formula/evaluate.js";
import { childrenOf, type Tree } from "../formula/tree.js";
import type { CaseReading } from "../reading/read.js";
import { type Exact, exact, textOf } from "./nerdamer.js";

/**
 * An identity that holds whatever the logarithms and roots are holds for the stand-ins too, and a false one fails
 * unless the point happens to be one of its zeros.
 */
export class RationalPoint {
  /** The value of a tree that depends on the parameters alone. */
  readonly constant: Evaluate<Exact>;

  constructor(
    readonly reading: CaseReading,
    private readonly seed: number,
  ) {
    this.constant = evaluator(exact, (tree, evaluate) => {
      if (tree.kind === "symbol") return this.parameter(tree.name);
      if (!isTranscendental(tree)) return undefined;
      if (tree.kind === "function" && tree.name === "ifPositive")
        return evaluate(tree.operands[/^[1-9]/.test(textOf(evaluate(tree.operands[0]))) ? 1 : 2]);
      return this.standIn("name" in tree ? tree.name : "^", childrenOf(tree).map(evaluate));
    });
  }

  parameter(name: string): Exact {
    const fixed: Tree | undefined = this.reading.when.get(name);
    return fixed ? this.constant(fixed) : this.draw(name);
  }

  standIn(name: string, operands: readonly Exact[]): Exact {
    const label = `${name}(${operands.map(textOf)})`;
    return label === "log(1)" ? exact.number(new Fraction(0)) : this.draw(label);
  }

  /** A fraction that looks random, and is the same for the same label on every run. */
  draw(label: string): Exact {
    const digest = createHash("sha256").update(`${this.seed} ${label}`).digest();
    return exact.number(new Fraction(1 + (digest.readUInt32BE(0) % 997), 2 + (digest[4] % 29)));
  }
}
