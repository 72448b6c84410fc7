// The local behaviour t^λ of the homogeneous solutions.
import type Fraction from "fraction.js";
import { characteristicPolynomial, type Matrix, shiftDiagonal } from "../algebra/linear.js";
import { Rational } from "../algebra/rational.js";
import { findRoots } from "../algebra/roots.js";
import { rationalText } from "../algebra/text.js";
import { Refusal } from "../errors.js";
import { limitOf } from "../orders/denominators.js";
import { type Block, blocksOf, submatrix } from "./blocks.js";
import { changeVariable } from "./system.js";
import type { Exponents, LinearSystem, Orders } from "./types.js";

/**
 * Powers k[j] for which y[j] = t^k[j]·z[j] leaves at most simple poles in the system for z, if there are any.
 * The conditions k[i] − k[j] ≤ 1 − orders[i][j] are those of shortest paths, so Bellman–Ford solves them.
 */
export function shearToSimplePoles(
  orders: readonly (readonly number[])[],
  atMost: readonly number[] = orders.map(() => 0),
): number[] | undefined {
  let shear = atMost;
  for (let round = 0; round <= orders.length; round++) {
    const next = orders.map((row, i) => Math.min(shear[i], ...row.map((order, j) => shear[j] + 1 - order)));
    if (next.every((power, i) => power === shear[i])) return next;
    shear = next;
  }
  return undefined;
}

/** The residue at t = 0, after the shear that makes the pole simple. */
function residueAtOrigin({ variable, matrix }: LinearSystem): Matrix | undefined {
  const { ring } = matrix[0][0];
  const shear = shearToSimplePoles(matrix.map((row) => row.map((entry) => -entry.valuation(variable))));
  if (!shear) return undefined;
  const t = Rational.symbol(ring, variable);
  return matrix.map((row, i) =>
    row.map((entry, j) => {
      const leading = entry.mul(t.pow(1 + shear[j] - shear[i])).substitute(variable, t.scale(0));
      return i === j ? leading.sub(Rational.number(ring, shear[i])).simplified() : leading;
    }),
  );
}

function exponentsOfBlock(residue: Matrix): Exponents {
  const { ring } = residue[0][0];
  if (residue.length === 1) return { roots: residue[0], rest: [Rational.number(ring, 1)] };
  const parameters = [...new Set(residue.flat().flatMap(({ symbols }) => symbols))].map((name) =>
    Rational.symbol(ring, name),
  );
  const guesses = [...residue.map((row, i) => row[i]), ...parameters.flatMap((value) => [value, value.scale(-1)])];
  return findRoots(characteristicPolynomial(residue), guesses);
}

function joined(parts: readonly Exponents[]): Exponents {
  const marker = Rational.symbol(parts[0].rest[0].ring, "λ?");
  const rest = parts
    .map((part) => part.rest.reduceRight((sum, coefficient) => sum.mul(marker).add(coefficient)))
    .reduce((product, factor) => product.mul(factor));
  return { roots: parts.flatMap(({ roots }) => roots), rest: rest.coefficients("λ?") };
}

export function exponentsOf(residue: Matrix): Exponents {
  return joined(blocksOf(residue).map((block) => exponentsOfBlock(submatrix(residue, block))));
}

/** The rational exponents in the limit of an expansion. Entries may have poles there, but the exponents must not. */
function limitingExponents(residue: Matrix, orders: Orders): Rational[] {
  return blocksOf(residue).flatMap((block) => {
    const polynomial = characteristicPolynomial(submatrix(residue, block));
    const hasPole = ({ denominator }: Rational) =>
      [...denominator.keys()].some((factor) => limitOf(new Rational(factor.polynomial), orders).isZero);
    if (polynomial.some(hasPole))
      throw new Refusal(`an exponent at the chart's origin has a pole in ${orders.variable}, so there is no expansion`);
    return findRoots(
      polynomial.map((coefficient) => limitOf(coefficient, orders)),
      [],
    ).roots;
  });
}

/** Gives the rational numbers by which exponents of a block exceed `shift`: exactly, or in the limit of an expansion. */
export function exponentFinder(residue: () => Matrix): (block: Block, shift: Rational, limit?: Orders) => Fraction[] {
  const known = new Map<string, Fraction[]>();
  return (block, shift, limit) => {
    const key = `${block} ${rationalText(shift)} ${limit?.variable}`;
    const find = () => {
      const shifted = shiftDiagonal(submatrix(residue(), block), shift.scale(-1));
      const roots = limit ? limitingExponents(shifted, limit) : exponentsOf(shifted).roots;
      return roots.flatMap(({ constant }) => constant ?? []);
    };
    const found = known.get(key) ?? find();
    known.set(key, found);
    return found;
  };
}

/** Those of all blocks, unless one of them has no residue. */
export function exponentsByBlock(
  matrix: Matrix,
  residueOf: (block: Matrix) => Matrix | undefined,
): Exponents | undefined {
  const residues = blocksOf(matrix).map((block) => residueOf(submatrix(matrix, block)));
  return residues.every((residue) => residue !== undefined) ? joined(residues.map(exponentsOf)) : undefined;
}

/**
 * The exponents of p − at, or of 1/p at infinity; undefined at an irregular singular point.
 * Where the pole is not simple they are those of the rescaled functions, so they hold up to integers.
 */
export function exponentsAt(system: LinearSystem, at: Rational | "infinity"): Exponents | undefined {
  const local = Rational.symbol(system.matrix[0][0].ring, "(local)");
  const old = at === "infinity" ? local.pow(-1) : at.add(local);
  return exponentsByBlock(system.matrix, (matrix) =>
    residueAtOrigin(changeVariable({ ...system, matrix, source: [] }, "(local)", old)),
  );
}
