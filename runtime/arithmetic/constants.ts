import { type Arithmetic, ratio, sizeOf, widen } from "./arithmetic.js";
import { ByArithmetic } from "./by-arithmetic.js";

/** A sequence of mathematical constants, computed on demand and once for each arithmetic. */
export type Sequence = <T>(m: Arithmetic<T>, count: number) => readonly T[];

export function sequence(term: <T>(m: Arithmetic<T>, index: number, earlier: readonly T[]) => T): Sequence {
  const known = new ByArithmetic();
  return <T>(m: Arithmetic<T>, count: number) => {
    const terms = known.get<T[]>(m) ?? known.set<T[]>(m, []);
    while (terms.length < count) terms.push(term(m, terms.length, terms));
    return terms;
  };
}

/** Σ c[k]·x^k to full precision, given that |c[k]| ≤ decay^k and decay·|x| ≤ 1/2. */
export function powerSeries<T>(m: Arithmetic<T>, coefficients: Sequence, x: T, decay = 1): T {
  const rate = decay * sizeOf(m, x);
  if (!(rate <= 0.5)) return m.of(Number.NaN);
  const count = Math.max(2, Math.ceil(Math.log(m.unit / 8) / Math.log(rate)));
  return widen(m, m.polynomial(coefficients(m, count), count, x), m.unit / 4);
}

const oddReciprocals = sequence((m, k) => ratio(m, 1n, BigInt(2 * k + 1)));

/** atanh(x), or atan(x) for sign = −1, for |x| ≤ 0.7. */
export function inverseTangentSeries<T>(m: Arithmetic<T>, x: T, sign: 1 | -1): T {
  return m.mul(x, powerSeries(m, oddReciprocals, m.scale(m.mul(x, x), sign)));
}

function constant(compute: <T>(m: Arithmetic<T>) => T): <T>(m: Arithmetic<T>) => T {
  const single = sequence(compute);
  return (m) => single(m, 1)[0];
}

/** Machin's formula, except in doubles, where the sum would round worse than Math.PI does. */
export const pi = constant((m) => {
  if (m.unit > 1e-17) return m.withRadius(m.of(Math.PI), Math.PI * m.unit);
  const arccot = (n: bigint) => inverseTangentSeries(m, ratio(m, 1n, n), -1);
  return m.combine([16, -4], [arccot(5n), arccot(239n)]);
});

export const logOfTwo = constant((m) => m.scale(inverseTangentSeries(m, ratio(m, 1n, 3n), 1), 2));

export const zetaOfTwo = constant((m) => m.div(m.mul(pi(m), pi(m)), m.of(6)));

/** The tangent numbers 1, 2, 16, 272, … by the algorithm of Knuth and Buckholtz. */
function tangentNumber(index: number): bigint {
  const row = [1n];
  for (let k = 1; k <= index; k++) row.push(BigInt(k) * row[k - 1]);
  for (let k = 1; k <= index; k++) {
    for (let j = k; j <= index; j++) row[j] = BigInt(j - k) * row[j - 1] + BigInt(j - k + 2) * row[j];
  }
  return row[index];
}

/** B(2k)/(2k+1)!, the coefficients of Li2 in powers of log²(1 − z). */
export const bernoulliTerms = sequence((m, k) => {
  if (k === 0) return m.of(1);
  const four = 4n ** BigInt(k);
  let denominator = four * (four - 1n);
  for (let j = 2; j <= 2 * k + 1; j++) denominator *= BigInt(j);
  const numerator = BigInt(k % 2 ? 2 * k : -2 * k) * tangentNumber(k - 1);
  // Both outgrow the range of doubles, so they are divided as integers first.
  const guard = 1n << 900n;
  return ratio(m, (numerator * guard) / denominator, guard);
});
