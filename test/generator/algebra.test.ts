import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { characteristicPolynomial, eliminate, multiply, shiftDiagonal } from "../../generator/algebra/linear.js";
import { Rational } from "../../generator/algebra/rational.js";
import { Ring } from "../../generator/algebra/ring.js";
import { findRoots } from "../../generator/algebra/roots.js";
import { rationalText } from "../../generator/algebra/text.js";
import { fingerprinter } from "../../generator/fingerprint.js";
import { parseFormula } from "../../generator/spec/parse.js";
import {
  build,
  directValue,
  point,
  polynomialFormula,
  rationalFormula,
  SEEDED,
  SYMBOLS,
  smallFraction,
  valueAt,
} from "./arbitraries.js";

/** Checks a property, each time in a new ring. */
function property(name, arbitraries, check) {
  test(name, () =>
    fc.assert(
      fc.property(...arbitraries, (...values) => void check(new Ring(), ...values)),
      SEEDED,
    ),
  );
}

const expectSame = (actual, expected) => expect(actual.toFraction()).toBe(expected.toFraction());
const expanded = (value) =>
  [...value.powers].reduce((product, [{ polynomial }, power]) => product.mul(polynomial.pow(power)), value.rest);

property("arithmetic, simplifying and factoring keep the value", [rationalFormula, point], (ring, formula, at) => {
  const value = build(ring, formula);
  for (const form of [value, value.simplified(), value.factored()]) {
    expectSame(valueAt(form, at), directValue(formula, at));
  }
});

property("zero is recognised however it is written", [rationalFormula, rationalFormula], (ring, f, g) => {
  const [a, b] = [build(ring, f), build(ring, g)];
  const difference = a.add(b).pow(2).sub(a.sub(b).factored().pow(2));
  expect(difference.equals(a.mul(b).scale(4))).toBe(true);
  expect(
    difference.equals(
      a
        .mul(b)
        .scale(4)
        .add(Rational.number(ring, new Fraction(1n, 10n ** 40n))),
    ),
  ).toBe(false);
});

property("a common factor cancels", [polynomialFormula, polynomialFormula], (ring, f, g) => {
  const [a, b] = [f, g].map((formula) => expanded(build(ring, formula)));
  fc.pre(!b.isZero);
  const quotient = new Rational(a.mul(b)).div(new Rational(b)).simplified();
  expect(quotient.denominator.size).toBe(0);
  expect(quotient.equals(new Rational(a))).toBe(true);
});

property("division is exact or refused", [polynomialFormula, polynomialFormula], (ring, f, g) => {
  const [a, b] = [f, g].map((formula) => expanded(build(ring, formula)));
  fc.pre(!b.constant);
  expect(a.mul(b).divide(b).sub(a).isZero).toBe(true);
  expect(a.mul(b).add(b.pow(0)).divide(b)).toBeUndefined();
});

/** Differentiates in x by the rules of school. */
function derivativeOf(formula) {
  if (!Array.isArray(formula)) return new Fraction(formula === "x" ? 1 : 0);
  const [operator, u, v] = formula;
  const [du, dv] = [u, v].map(derivativeOf);
  if (operator === "mul") return ["add", ["mul", du, v], ["mul", u, dv]];
  return operator === "div" ? ["div", ["sub", du, ["mul", formula, dv]], v] : [operator, du, dv];
}

property("derivatives follow the rules", [rationalFormula, point], (ring, formula, at) => {
  expectSame(valueAt(build(ring, formula).derivative("x"), at), directValue(derivativeOf(formula), at));
});

property("substituting is composing", [rationalFormula, rationalFormula, point], (ring, outer, inner, at) => {
  const expected = directValue(outer, { ...at, x: directValue(inner, at) });
  expectSame(valueAt(build(ring, outer).substitute("x", build(ring, inner)), at), expected);
});

property("the valuation is the power that leaves a finite, non-zero limit", [rationalFormula], (ring, formula) => {
  const value = build(ring, formula);
  fc.pre(!value.isZero);
  const cleared = value.div(Rational.symbol(ring, "x").pow(value.valuation("x"))).simplified();
  expect(cleared.substitute("x", value.scale(0)).isZero).toBe(false);
});

function formulaFrom(syntax) {
  if (syntax.kind !== "operator") return syntax.value ?? syntax.name;
  const [left, right] = [syntax.left, syntax.right].map(formulaFrom);
  return [{ "+": "add", "-": "sub", "*": "mul", "/": "div", "^": "pow" }[syntax.operator], left, right];
}

property("printed text parses back to the same value", [rationalFormula, point], (ring, formula, at) => {
  const text = rationalText(build(ring, formula));
  expectSame(directValue(formulaFrom(parseFormula(text)), at), directValue(formula, at));
});

property("fingerprints follow the value and not the form", [rationalFormula, rationalFormula], (ring, f, g) => {
  const fingerprint = fingerprinter(new Map());
  const other = new Ring();
  for (const symbol of SYMBOLS.toReversed()) other.indexOf(symbol);
  const expected = fingerprint([build(ring, f)]);
  expect(fingerprint([build(other, ["sub", ["add", g, f], g]).factored()])).toBe(expected);
  expect(fingerprint([build(other, ["add", f, "x"])])).not.toBe(expected);
});

const entry = fc.oneof(smallFraction, fc.constantFrom("x", "y"), fc.constant(new Fraction(0)));
const matrixOf = (rows, columns) =>
  fc.array(fc.array(entry, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows });
const buildMatrix = (ring, rows) => rows.map((row) => row.map((formula) => build(ring, formula)));

property("a matrix satisfies its characteristic polynomial", [matrixOf(3, 3)], (ring, entries) => {
  const matrix = buildMatrix(ring, entries);
  const zero = matrix.map((row) => row.map((value) => value.scale(0)));
  const polynomial = characteristicPolynomial(matrix);
  const result = polynomial.reduceRight((sum, coefficient) => shiftDiagonal(multiply(matrix, sum), coefficient), zero);
  expect(polynomial.map(rationalText).slice(3)).toEqual(["1"]);
  expect(result.flat().every(({ isZero }) => isZero)).toBe(true);
});

property("elimination solves exactly the systems that have one solution", [matrixOf(3, 4)], (ring, entries) => {
  const augmented = buildMatrix(ring, entries);
  const matrix = augmented.map((row) => row.slice(0, 3));
  const { rows, pivots } = eliminate(augmented, [0, 1, 2]);
  expect(pivots.includes(-1)).toBe(characteristicPolynomial(matrix)[0].isZero);
  if (pivots.includes(-1)) return;
  const product = multiply(
    matrix,
    pivots.map((row) => [rows[row][3]]),
  );
  expect(product.every(([value], i) => value.equals(augmented[i][3]))).toBe(true);
});

property(
  "small rational roots are all found",
  [fc.array(smallFraction, { minLength: 1, maxLength: 4 })],
  (ring, roots) => {
    const irreducible = ["add", ["mul", "x", "x"], "y"];
    const product = roots.reduce((formula, root) => ["mul", formula, ["sub", "x", root]], irreducible);
    const found = findRoots(build(ring, product).coefficients("x"), []);
    expect(found.roots.map(rationalText).sort()).toEqual(roots.map((root) => root.toFraction()).sort());
    expect(found.rest).toHaveLength(3);
  },
);
