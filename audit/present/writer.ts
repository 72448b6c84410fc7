// Writes the rational functions of one case or chart as trees, in the spec's own names.
import type { Factor } from "../../generator/algebra/factors.js";
import { Rational } from "../../generator/algebra/rational.js";
import type { Ring } from "../../generator/algebra/ring.js";
import type { Exponents, LinearSystem } from "../../generator/derive/types.js";
import { Refusal } from "../../generator/errors.js";
import { evaluator, fieldOf, NoMeaning } from "../formula/evaluate.js";
import { logarithm, named, number, power, product, sizeOf, sum, symbol, type Tree } from "../formula/tree.js";
import { type CaseReading, isConstant } from "../reading/read.js";
import { Arranger, shortest } from "./arrange.js";
import { constantsOf } from "./constants.js";
import { partialFractions } from "./partial-fractions.js";
import type { PrintedExponents, PrintedSystem } from "./types.js";

/** A position that takes more to print gets a name. */
const LONGEST_POSITION = 3;
const SHORT_NUMERATOR = 8;

/** The result, unless it is not rational or too large for the algebra. */
export function ifFeasible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal || error instanceof NoMeaning) return undefined;
    throw error;
  }
}

/** The spec's constants that are sums of parameters, such as M = m1 + m2 + m3. */
export function abbreviationsOf(reading: CaseReading, ring: Ring): Map<Factor, Tree> {
  const { spec } = reading;
  const evaluate = evaluator(
    fieldOf<Rational>((value) => Rational.number(ring, value)),
    (tree) => (tree.kind === "symbol" ? Rational.symbol(ring, tree.name) : undefined),
  );
  const abbreviations = new Map<Factor, Tree>();
  for (const tree of [...constantsOf(reading).values()].reverse()) {
    if (!isConstant(spec, tree)) continue;
    const value = ifFeasible(() => evaluate(tree).factored());
    if (value?.powers.size !== 1 || !value.rest.constant?.equals(1)) continue;
    const [[factor, exponent]] = value.powers;
    if (exponent === 1 && factor.polynomial.terms.size > 1) abbreviations.set(factor, tree);
  }
  return abbreviations;
}

export class Writer {
  private readonly arranger: Arranger;
  private readonly positions: { at: Rational; tree: Tree }[] = [];

  constructor(
    parameters: readonly string[],
    abbreviations: ReadonlyMap<Factor, Tree>,
    atoms: ReadonlyMap<string, Tree>,
    private readonly variable: string,
    private readonly logarithmSymbol?: string,
  ) {
    const trees = new Map<string, Tree>();
    for (const [name, atom] of atoms) trees.set(name, "name" in atom && atom.name === name ? atom : named(name, atom));
    if (logarithmSymbol !== undefined) trees.set(logarithmSymbol, logarithm(symbol(variable)));
    const treeOf = (name: string) => trees.get(name) ?? symbol(name);
    this.arranger = new Arranger({ variable, parameters, logarithm: logarithmSymbol, treeOf, abbreviations });
  }

  factored(value: Rational): Tree {
    return this.arranger.factored(value);
  }

  /** A singular point's position. If it is long, the partial fractions call it `name`. */
  position(at: Rational, name: string): Tree {
    const written = this.factored(at);
    const tree = sizeOf(written) > LONGEST_POSITION ? named(name, written) : written;
    this.positions.push({ at, tree });
    return tree;
  }

  system({ matrix, source }: LinearSystem, unknowns: readonly string[]): PrintedSystem {
    return {
      variable: this.variable,
      unknowns,
      matrix: matrix.map((row) => row.map((value) => this.entry(value))),
      source: source.map((value) => this.source(value)),
    };
  }

  exponents({ roots, rest }: Exponents): PrintedExponents {
    const write = (value: Rational) => this.factored(value);
    return { roots: roots.map(write), rest: rest.length > 1 ? rest.map(write) : [] };
  }

  private source(value: Rational): Tree {
    if (this.logarithmSymbol === undefined) return this.entry(value);
    const levels = value.coefficients(this.logarithmSymbol);
    return sum(
      levels.map((part, k) => product([this.entry(part), power(logarithm(symbol(this.variable)), k)])).reverse(),
    );
  }

  /** In partial fractions, unless the numerator is short and a single fraction is shorter. */
  private entry(value: Rational): Tree {
    const split = value.isZero ? undefined : ifFeasible(() => partialFractions(value, this.variable));
    if (!split) return this.factored(value);
    const placeOf = (root: Rational) => this.positions.findIndex(({ at }) => at.equals(root));
    const fractions = split.poles
      .sort((a, b) => placeOf(a.root) - placeOf(b.root))
      .map(({ root, order, coefficient }) => {
        const position = this.positions[placeOf(root)]?.tree;
        const offset = position?.kind === "named" ? product([number(-1), position]) : this.factored(root.scale(-1));
        return product([this.factored(coefficient), power(sum([symbol(this.variable), offset]), -order)]);
      });
    const parts = sum([this.factored(split.whole), ...fractions]);
    return value.rest.terms.size > SHORT_NUMERATOR ? parts : shortest([this.factored(value), parts]);
  }
}
