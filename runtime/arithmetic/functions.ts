// The functions that a spec's closed forms may call, at any precision.
import { type Arithmetic, ratio, sizeOf, widen } from "./arithmetic.js";
import { bernoulliTerms, inverseTangentSeries, powerSeries, sequence, zetaOfTwo } from "./constants.js";
import { type DoubleBall, double } from "./double.js";
import { doubleDilogarithm } from "./double-dilogarithm.js";

export { pi } from "./constants.js";

export const sqrt = <T>(m: Arithmetic<T>, a: T): T => m.sqrt(a);
export const log = <T>(m: Arithmetic<T>, a: T): T => m.log(a);
export const exp = <T>(m: Arithmetic<T>, a: T): T => m.exp(a);
export const re = <T>(m: Arithmetic<T>, a: T): T => m.re(a);
export const im = <T>(m: Arithmetic<T>, a: T): T => m.im(a);

export function abs<T>(m: Arithmetic<T>, a: T): T {
  if (m.imag(a) === 0) return m.real(a) < 0 ? m.scale(a, -1) : a;
  const parts = [m.re(a), m.im(a)];
  return m.sqrt(m.dot(parts, parts));
}

/** The sign of the real part. */
export function sign<T>(m: Arithmetic<T>, a: T): T {
  const isCertain = m.radius(a) === 0 || m.radius(a) < Math.abs(m.real(a));
  return m.withRadius(m.of(Math.sign(m.real(a))), isCertain ? 0 : 2);
}

function rotations<T>(m: Arithmetic<T>, a: T): [T, T] {
  return [m.exp(m.mul(a, m.of(0, 1))), m.exp(m.mul(a, m.of(0, -1)))];
}

export const cos = <T>(m: Arithmetic<T>, a: T): T => m.combine([0.5, 0.5], rotations(m, a));
export const sin = <T>(m: Arithmetic<T>, a: T): T => m.mul(m.sub(...rotations(m, a)), m.of(0, -0.5));

export function atan<T>(m: Arithmetic<T>, a: T): T {
  if (sizeOf(m, a) < 0.125) return inverseTangentSeries(m, a, -1);
  const one = m.of(1);
  const turned = m.mul(a, m.of(0, 1));
  const above = m.log(m.add(one, turned));
  if (m.imag(a) === 0) return m.im(above);
  return m.mul(m.sub(m.log(m.sub(one, turned)), above), m.of(0, 0.5));
}

/** a·log(a), continued to 0 at 0. */
export function xlogx<T>(m: Arithmetic<T>, a: T): T {
  if (!(sizeOf(m, a) <= 2 * m.radius(a))) return m.mul(a, m.log(a));
  const reach = 3 * m.radius(a);
  return m.withRadius(m.of(0), reach === 0 ? 0 : reach * (Math.abs(Math.log(reach)) + 4));
}

const inverseSquares = sequence((m, k) => ratio(m, 1n, BigInt((k + 1) ** 2)));

/** Li2(z) for |z| ≤ 1 and Re z ≤ 1/2, given log(1 − z). */
function bernoulliSeries<T>(m: Arithmetic<T>, logarithm: T): T {
  const square = m.mul(logarithm, logarithm);
  const odd = m.mul(logarithm, powerSeries(m, bernoulliTerms, square, 1 / 36));
  return m.combine([-1, -0.25], [odd, square]);
}

function dilogarithmInDisc<T>(m: Arithmetic<T>, z: T): T {
  if (sizeOf(m, z) < 0.03) return m.mul(z, powerSeries(m, inverseSquares, z));
  const rest = m.sub(m.of(1), z);
  if (!(m.real(z) > 0.5)) return bernoulliSeries(m, m.log(rest));
  if (sizeOf(m, rest) <= 2 * m.radius(rest)) {
    return widen(m, zetaOfTwo(m), 2 * m.radius(xlogx(m, rest)));
  }
  const logarithm = m.log(z);
  return m.combine([1, -1, -1], [zetaOfTwo(m), bernoulliSeries(m, logarithm), m.mul(logarithm, m.log(rest))]);
}

export function Li2<T>(m: Arithmetic<T>, z: T): T {
  const quick = m.unit === double.unit && doubleDilogarithm(z as DoubleBall);
  if (quick) return quick as T;
  if (!(sizeOf(m, z) > 1)) return dilogarithmInDisc(m, z);
  const logarithm = m.log(m.scale(z, -1));
  const inverted = dilogarithmInDisc(m, m.div(m.of(1), z));
  return m.combine([-1, -1, -0.5], [inverted, zetaOfTwo(m), m.mul(logarithm, logarithm)]);
}
