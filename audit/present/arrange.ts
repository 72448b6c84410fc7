// Collects and factors a derived rational function, choosing the shortest of several ways to write it.
import { contentOf, type Factor } from "../../generator/algebra/factors.js";
import { Polynomial } from "../../generator/algebra/polynomial.js";
import { Rational } from "../../generator/algebra/rational.js";
import type { Monomial } from "../../generator/algebra/ring.js";
import { number, power, product, sizeOf, sum, type Tree } from "../formula/tree.js";

export interface Vocabulary {
  readonly variable: string;
  readonly parameters: readonly string[];
  /** The symbol of log(t), if there is one. */
  readonly logarithm?: string;
  treeOf(symbol: string): Tree;
  /** Sums that the spec has a name for. */
  readonly abbreviations: ReadonlyMap<Factor, Tree>;
}

export const shortest = (candidates: readonly Tree[]) => candidates.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));

/** A longer polynomial is collected in the obvious way, without trying others. */
const SEARCH_LIMIT = 150;

/** The coefficient of each monomial in `symbols`, the highest powers first. */
function split(polynomial: Polynomial, symbols: readonly string[]): [Monomial, Polynomial][] {
  if (polynomial.isZero) return [];
  if (symbols.length === 0) return [[0n, polynomial]];
  const [name, ...others] = symbols;
  const unit = polynomial.ring.monomial(name);
  return [...polynomial.coefficients(name).entries()]
    .reverse()
    .flatMap(([exponent, part]) =>
      split(part, others).map(([monomial, rest]): [Monomial, Polynomial] => [monomial + BigInt(exponent) * unit, rest]),
    );
}

export class Arranger {
  private readonly known = new Map<Factor, Tree>();

  constructor(private readonly vocabulary: Vocabulary) {}

  /** A number, times the known factors, times what is left. */
  factored(value: Rational): Tree {
    if (value.isZero) return number(0);
    const { rest, powers } = value.simplified();
    const { factors } = value.ring;
    const common = contentOf(rest);
    const all = rest.constant ? [...powers] : [...powers, [factors.intern(rest.scale(common.inverse())), 1] as const];
    const parts = all
      .map(([factor, exponent]) => ({ factor, tree: power(this.factor(factor), exponent) }))
      .sort((a, b) => this.rank(a.factor) - this.rank(b.factor) || sizeOf(a.tree) - sizeOf(b.tree));
    return product([number(common), ...parts.map(({ tree }) => tree)]);
  }

  /** Single symbols first, in the spec's order, and last whatever depends on the variable. */
  private rank(factor: Factor): number {
    const { ring, terms, symbols } = factor.polynomial;
    if (terms.size === 1) return ring.indexOf(symbols[0]) - ring.symbols.length;
    return this.vocabulary.abbreviations.has(factor) ? 0 : symbols.includes(this.vocabulary.variable) ? 2 : 1;
  }

  private factor(factor: Factor): Tree {
    const tree =
      this.known.get(factor) ?? this.vocabulary.abbreviations.get(factor) ?? this.collected(factor.polynomial);
    this.known.set(factor, tree);
    return tree;
  }

  private collected(polynomial: Polynomial): Tree {
    const { variable, logarithm, parameters } = this.vocabulary;
    const { symbols, terms } = polynomial;
    if (terms.size === 1) return this.vocabulary.treeOf(symbols[0]);
    if (symbols.length === 1) return this.collectedIn(polynomial, symbols);
    if (logarithm !== undefined && symbols.includes(logarithm)) return this.collectedIn(polynomial, [logarithm]);
    const closedForms = symbols.filter((name) => name !== variable && !parameters.includes(name));
    const own = symbols.filter((name) => parameters.includes(name));
    const singles = terms.size > 3 && terms.size <= SEARCH_LIMIT ? own : [];
    let choices = [symbols, ...singles.map((name) => [name])];
    if (symbols.includes(variable)) choices = [[variable], ...(closedForms.length > 0 ? [closedForms] : [])];
    else if (closedForms.length > 0) {
      // A parameter of low degree may be a logarithm too, and then belongs with the closed forms.
      const alike = singles.filter((name) => polynomial.degree(name) <= 2).map((name) => [name, ...closedForms]);
      choices = [closedForms, ...(own.length > 0 ? [own] : []), ...alike];
    }
    return shortest(choices.map((choice) => this.collectedIn(polynomial, choice)));
  }

  /** A sum over the monomials in `symbols`. Those whose coefficients differ only by a number share a bracket. */
  private collectedIn(polynomial: Polynomial, symbols: readonly string[]): Tree {
    const { ring } = polynomial;
    const groups = new Map<Factor | number, { shared: Polynomial; bracket: Polynomial }>();
    for (const [monomial, coefficient] of split(polynomial, symbols)) {
      const weight = contentOf(coefficient);
      const shared = coefficient.scale(weight.inverse());
      const key = shared.constant ? groups.size : ring.factors.intern(shared);
      const term = Polynomial.term(ring, weight, monomial);
      groups.set(key, { shared, bracket: groups.get(key)?.bracket.add(term) ?? term });
    }
    const ordered = [...groups.values()];
    // a − t reads better than −t + a.
    if (ordered.length === 2 && contentOf(ordered[0].bracket).s < 0) ordered.reverse();
    return sum(
      ordered.map(({ shared, bracket }) =>
        product([this.factored(new Rational(shared)), this.factored(new Rational(bracket))]),
      ),
    );
  }
}
