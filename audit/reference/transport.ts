// Carries a solution of the reference system along straight lines, by Taylor steps.
import { type Fixed, FixedSum, fromFixed, PLACES, toFixed } from "./fixed-point.js";
import { big, Complex, type Pair } from "./numbers.js";
import type { Polynomial } from "./polynomial.js";
import { depthOf, sumSeries } from "./summation.js";
import type { Row } from "./system.js";

/** A step's share of the distance to the nearest singular point. */
export const STRIDE = 0.3;
const MOST_STEPS = 2000;

export const distance = (a: Pair, b: Pair) => Math.hypot(a.re - b.re, a.im - b.im);

export const towards = (from: Pair, to: Pair, share: number): Pair => ({
  re: from.re + share * (to.re - from.re),
  im: from.im + share * (to.im - from.im),
});

/** The coefficients of polynomial(centre + step·s) in s. */
function shifted(polynomial: Polynomial, centre: Complex, step: Complex): Complex[] {
  if (polynomial.isZero) return [];
  const { degree } = polynomial;
  const coefficients = Array.from({ length: degree + 1 }, (_, k) => new Complex(polynomial.coefficient(k)));
  for (let done = 0; done < degree; done++) {
    for (let k = degree - 1; k >= done; k--) coefficients[k] = coefficients[k].add(coefficients[k + 1].mul(centre));
  }
  let weight = new Complex(big(1));
  return coefficients.map((coefficient) => {
    const scaled = coefficient.mul(weight);
    weight = weight.mul(step);
    return scaled;
  });
}

/** Gives the terms of the Taylor series at `from`, evaluated at `to`. */
export function taylorTerms(rows: readonly Row[], values: readonly Complex[], from: Pair, to: Pair) {
  const centre = Complex.of(from);
  const step = Complex.of(to).sub(centre);
  const local = rows.map((row) => {
    const denominator = shifted(row.denominator, centre, step);
    const inverse = new Complex(big(1)).div(denominator[0]);
    const factor = inverse.mul(step);
    const scaled = (polynomial: Polynomial) => shifted(polynomial, centre, step).map((c) => c.mul(factor));
    return {
      feedback: denominator.map((c) => toFixed(c.mul(inverse).scale(-1))),
      matrix: row.matrix.map((entry) => scaled(entry).map((c) => toFixed(c))),
      source: scaled(row.source),
    };
  });
  const largest = Math.max(...[...values, ...local.flatMap(({ source }) => source)].map(({ order }) => order));
  const places = PLACES - (Number.isFinite(largest) ? largest : 0);

  const terms = [values.map((value) => toFixed(value, places))];
  const slopes: Fixed[][] = [];
  const slopeAt = (n: number) =>
    local.map(({ feedback, matrix, source }, i) => {
      const total = new FixedSum(source[n] && toFixed(source[n], places));
      matrix.forEach((entry, j) => {
        for (let lag = 0; lag <= n && lag < entry.length; lag++) total.add(entry[lag], terms[n - lag][j]);
      });
      for (let lag = 1; lag <= n && lag < feedback.length; lag++) total.add(feedback[lag], slopes[n - lag][i]);
      return total.value;
    });
  return (order: number): Complex[] => {
    for (let n = terms.length; n <= order; n++) {
      slopes.push(slopeAt(n - 1));
      terms.push(slopes[n - 1].map(([re, im]) => [re / BigInt(n), im / BigInt(n)]));
    }
    return terms[order].map((term) => fromFixed(term, places));
  };
}

/** The singular points only suggest the length of a step. Each series must converge by itself. */
export function transport(
  rows: readonly Row[],
  singularPoints: readonly Pair[],
  start: readonly Complex[],
  from: Pair,
  to: Pair,
): Complex[] {
  let [values, position, longest] = [[...start], from, Infinity];
  for (let steps = 0; distance(position, to) > 0; steps++) {
    if (steps > MOST_STEPS) throw new Error(`the solution cannot be carried over in ${MOST_STEPS} steps`);
    const left = distance(position, to);
    const length = Math.min(longest, left, ...singularPoints.map((point) => STRIDE * distance(point, position)));
    const next = length === left ? to : towards(position, to, length / left);
    const arrived = sumSeries(taylorTerms(rows, values, position, next), depthOf(rows));
    longest = arrived ? 1.5 * length : length / 2;
    if (arrived) [values, position] = [arrived, next];
  }
  return values;
}
