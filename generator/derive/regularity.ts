// Whether a singular point is regular. A pole of higher order need not make it irregular.
import Fraction from "fraction.js";
import type { Factor } from "../algebra/factors.js";
import { eliminate, type Matrix, multiply } from "../algebra/linear.js";
import { Rational } from "../algebra/rational.js";
import { type Block, submatrix } from "./blocks.js";
import { shearToSimplePoles } from "./exponents.js";
import type { LinearSystem } from "./types.js";

function poleOrder(entry: Rational, factor: Factor): number {
  return entry.isZero ? -Infinity : -(entry.powers.get(factor) ?? 0);
}

/** The c[k] of y⁽ᵐ⁾ = Σ c[k]·y⁽ᵏ⁾, the equation of lowest order for one function of the homogeneous system. */
function scalarEquation(matrix: Matrix, variable: string, index: number): Rational[] {
  const derivatives = [matrix[index].map(({ ring }, j) => Rational.number(ring, j === index ? 1 : 0))];
  for (let order = 1; ; order++) {
    const last = derivatives[order - 1];
    derivatives.push(
      multiply([last], matrix)[0].map((entry, j) => entry.add(last[j].derivative(variable)).simplified()),
    );
    const columns = matrix.map((_, j) => derivatives.map((derivative) => derivative[j]));
    const { rows, pivots } = eliminate(columns, [...Array(order).keys()]);
    if (rows.every((row, k) => pivots.includes(k) || row[order].isZero)) return pivots.map((k) => rows[k][order]);
  }
}

/** Fuchs's criterion. Numbers with no simple relation stand in for the parameters, which keeps the algebra small. */
function isFuchsian(block: Matrix, variable: string, factor: Factor): boolean {
  const generic = (value: Rational) =>
    value.ring.symbols.reduce(
      (result, symbol, k) =>
        symbol === variable
          ? result
          : result.substitute(symbol, Rational.number(value.ring, new Fraction(k ** 3 + 29 * k + 53, 47))),
      value,
    );
  const places = [...generic(new Rational(factor.polynomial)).factored().powers.keys()];
  const matrix = block.map((row) => row.map(generic));
  return matrix.every((_, index) =>
    scalarEquation(matrix, variable, index).every((coefficient, k, { length }) =>
      places.every((place) => poleOrder(coefficient.simplified(), place) <= length - k),
    ),
  );
}

/** Whether all solutions grow at most as powers where `factor` vanishes. */
export function isRegularAt({ matrix, variable }: LinearSystem, blocks: readonly Block[], factor: Factor): boolean {
  return blocks
    .map((block) => submatrix(matrix, block))
    .every(
      (block) =>
        shearToSimplePoles(block.map((row) => row.map((entry) => poleOrder(entry, factor)))) ||
        isFuchsian(block, variable, factor),
    );
}
