import type { Factor } from "../algebra/factors.js";
import { Rational } from "../algebra/rational.js";
import type { Coefficients, LinearSystem, PolynomialForm } from "./types.js";

export function mapSystem(system: LinearSystem, change: (entry: Rational) => Rational): LinearSystem {
  return { ...system, matrix: system.matrix.map((row) => row.map(change)), source: system.source.map(change) };
}

export function entriesOf({ matrix, source }: LinearSystem): Rational[] {
  return [...matrix.flat(), ...source];
}

/** The system in `variable`, given the old variable in terms of it. */
export function changeVariable(system: LinearSystem, variable: string, old: Rational): LinearSystem {
  const jacobian = old.derivative(variable);
  return { ...mapSystem(system, (entry) => entry.substitute(system.variable, old).mul(jacobian)), variable };
}

/** The factors that depend on `variable` in the least common denominator, with their powers. */
export function commonDenominator(entries: readonly Rational[], variable: string): Map<Factor, number> {
  const powers = new Map<Factor, number>();
  for (const entry of entries) {
    for (const [factor, power] of entry.denominator) {
      if (factor.polynomial.degree(variable) > 0) powers.set(factor, Math.max(power, powers.get(factor) ?? 0));
    }
  }
  return powers;
}

export const vanishesAt = ({ polynomial }: Factor, variable: string, at: Rational) =>
  new Rational(polynomial).substitute(variable, at).isZero;

/** Clears the denominators of each row, and sorts the sources by the powers of `logarithm`. */
export function polynomialForm({ variable, matrix, source }: LinearSystem, logarithm: string): PolynomialForm {
  const expand = (value: Rational): Coefficients => (value.isZero ? [] : value.coefficients(variable));
  const known = new Map<string, Coefficients>();
  const rows = matrix.map((row, i) => {
    const powers = commonDenominator([...row, source[i]], variable);
    const denominator = new Rational(source[i].rest.pow(0), powers);
    const key = [...powers]
      .map(([{ id }, power]) => `${id}^${power}`)
      .sort()
      .join();
    const coefficients = known.get(key) ?? expand(denominator);
    known.set(key, coefficients);
    return {
      denominator: coefficients,
      matrix: row.map((entry) => expand(entry.mul(denominator))),
      sources: source[i].mul(denominator).coefficients(logarithm).map(expand),
    };
  });
  const levels = Math.max(...rows.map(({ sources }) => sources.length));
  return {
    denominators: rows.map(({ denominator }) => denominator),
    matrix: rows.map((row) => row.matrix),
    sources: Array.from({ length: levels }, (_, k) => rows.map(({ sources }) => sources[k] ?? [])),
  };
}
