// The solution exactly at a chart's origin, as the limit of its leading terms.
import { type Arithmetic, ratio, sizeOf } from "../arithmetic/arithmetic.js";
import { type Estimate, type Numbers, toNumbers } from "../estimate.js";
import type { Site } from "../site.js";
import { PreciseBranch, startingData } from "./precise-branch.js";

/** coefficient·t^(numerator/denominator)·log(t)^level in one function. */
interface Monomial<T> {
  readonly index: number;
  readonly numerator: number;
  readonly denominator: number;
  readonly level: number;
  readonly coefficient: T;
}

/** All terms of the functions up to the power `highest`. */
function leadingMonomials<T>(m: Arithmetic<T>, site: Site, highest: number): Monomial<T>[] {
  const { chart } = site;
  const size = chart.shear.length;
  const one = m.of(1);
  const ansatz = () => site.preciseTable(m, "ansatzTable");
  const factors = chart.unitFactors ? chart.shear.map(() => one) : ansatz();
  const monomials = chart.subtracted.flatMap(({ index, power: numerator, level }, k) =>
    numerator > highest ? [] : [{ index, numerator, denominator: 1, level, coefficient: ansatz()[size + k] }],
  );
  for (const [branchIndex, branch] of chart.branches.entries()) {
    const given = startingData(chart, branchIndex, site.start(m));
    const [numerator, denominator] = branch.power;
    const orders = Math.floor(highest - Math.min(...chart.shear) - numerator / denominator) + 1;
    let term = (level: number, n: number, j: number) => given[size * (branch.given * level + n) + j];
    if (orders > branch.given) {
      const series = new PreciseBranch(
        m,
        chart.frobenius,
        branch,
        chart.frobenius.scalePrecise(m, site.preciseTable(m, "chartTable"), [one]),
        given,
        one,
      );
      while (series.length < orders) series.advance();
      term = (level, n, j) => series.terms[level][n][j];
    }
    for (let level = 0; level < branch.levels; level++) {
      for (let n = 0; n < orders; n++) {
        for (const [index, shear] of chart.shear.entries()) {
          const coefficient = m.mul(factors[index], term(level, n, index));
          monomials.push({ index, numerator: numerator + (n + shear) * denominator, denominator, level, coefficient });
        }
      }
    }
  }
  return monomials;
}

function differentiate<T>(m: Arithmetic<T>, monomials: readonly Monomial<T>[], scale: T): Monomial<T>[] {
  return monomials.flatMap(({ index, numerator, denominator, level, coefficient }) => {
    const lowered = { index, numerator: numerator - denominator, denominator };
    const scaled = m.div(coefficient, scale);
    return [
      ...(numerator === 0
        ? []
        : [{ ...lowered, level, coefficient: m.mul(scaled, ratio(m, BigInt(numerator), BigInt(denominator))) }]),
      ...(level === 0 ? [] : [{ ...lowered, level: level - 1, coefficient: m.scale(scaled, level) }]),
    ];
  });
}

/** The limit as t → +0. A function that diverges gets an infinite real part. */
function limit<T>(m: Arithmetic<T>, monomials: readonly Monomial<T>[], size: number): Numbers {
  const power = ({ numerator, denominator }: Monomial<T>) => numerator / denominator;
  const coefficientOf = (j: number, exponent: number, level: number) =>
    monomials.reduce(
      (sum, entry) =>
        entry.index === j && power(entry) === exponent && entry.level === level ? m.add(sum, entry.coefficient) : sum,
      m.of(0),
    );
  const values = Array.from({ length: size }, (_, j) => coefficientOf(j, 0, 0));
  const numbers = toNumbers(m, { values, errors: values.flatMap((value) => [m.radius(value), 0]) }, true);

  const divergent = monomials.filter((entry) => power(entry) < 0 || (power(entry) === 0 && entry.level > 0));
  for (const entry of divergent.sort((a, b) => power(b) - power(a) || a.level - b.level)) {
    const coefficient = coefficientOf(entry.index, power(entry), entry.level);
    if (sizeOf(m, coefficient) <= m.radius(coefficient)) continue;
    const isKnown = m.radius(coefficient) < Infinity;
    numbers.values[2 * entry.index] = isKnown ? (entry.level % 2 ? -Infinity : Infinity) * m.real(coefficient) : 0;
    numbers.tails[2 * entry.index] = 0;
    numbers.errors[2 * entry.index] = isKnown ? 0 : Infinity;
  }
  return numbers;
}

export function solveAtOrigin<T>(m: Arithmetic<T>, site: Site, withDerivatives: boolean): Estimate {
  const { size } = site.problem;
  const monomials = leadingMonomials(m, site, withDerivatives ? 1 : 0);
  return {
    functions: limit(m, monomials, size),
    derivatives: withDerivatives ? limit(m, differentiate(m, monomials, site.frame(m)[1]), size) : undefined,
    start: site.chart.name,
  };
}
