// Random formulas, with their values computed in plain fractions as the oracle for the algebra.
import fc from "fast-check";
import Fraction from "fraction.js";
import { Rational } from "../../generator/algebra/rational.js";

export const SEEDED = { seed: 2002, numRuns: 150 };
export const SYMBOLS = ["x", "y", "z"];

export const smallFraction = fc
  .tuple(fc.integer({ min: -12, max: 12 }), fc.integer({ min: 1, max: 7 }))
  .map(([n, d]) => new Fraction(n, d));

/** A large prime below the line makes it unlikely that a denominator vanishes by chance. */
const coordinate = fc.integer({ min: 1000, max: 99_999 }).map((n) => new Fraction(n, 10_007));
export const point = fc.record({ x: coordinate, y: coordinate, z: coordinate });

function formulaOf(operators, depth) {
  const leaf = fc.oneof(fc.constantFrom(...SYMBOLS), fc.constantFrom(...SYMBOLS), smallFraction);
  if (depth === 0) return leaf;
  const operand = formulaOf(operators, depth - 1);
  return fc.oneof({ arbitrary: fc.tuple(fc.constantFrom(...operators), operand, operand), weight: 5 }, leaf);
}

export const polynomialFormula = formulaOf(["add", "sub", "mul"], 3);
export const rationalFormula = formulaOf(["add", "sub", "mul", "div"], 3);

function fold(formula, leaf) {
  if (!Array.isArray(formula)) return leaf(formula);
  const [left, right] = formula.slice(1).map((operand) => fold(operand, leaf));
  fc.pre(formula[0] !== "div" || !(right.isZero ?? right.n === 0n));
  return left[formula[0]](right);
}

export const build = (ring, formula) =>
  fold(formula, (leaf) => (typeof leaf === "string" ? Rational.symbol(ring, leaf) : Rational.number(ring, leaf)));

export const directValue = (formula, at) => fold(formula, (leaf) => (typeof leaf === "string" ? at[leaf] : leaf));

/** The value of a rational function, read straight off its terms. */
export function valueAt({ rest, powers }, at) {
  const polynomialValue = (polynomial) =>
    polynomial.sortedTerms().reduce((sum, { exponents, coefficient }) => {
      const factors = exponents.map((power, k) => (power === 0 ? 1 : at[polynomial.ring.symbols[k]].pow(power)));
      return sum.add(factors.reduce((product, factor) => product.mul(factor), coefficient));
    }, new Fraction(0));
  return [...powers].reduce((product, [{ polynomial }, power]) => {
    const value = polynomialValue(polynomial);
    fc.pre(power > 0 || value.n !== 0n);
    return product.mul(value.pow(power));
  }, polynomialValue(rest));
}
