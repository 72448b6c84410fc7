import { type Arithmetic, modulus, sizeOf } from "./arithmetic/arithmetic.js";
import { doubleDouble } from "./arithmetic/double-double.js";
import { highestPrecision } from "./arithmetic/multiprecision.js";

export interface Root {
  readonly re: number;
  readonly im: number;
}

/** No root of the monic polynomial with these lower coefficients is larger (Fujiwara's bound). */
function rootBound(lower: readonly number[]): number {
  return 2 * Math.max(0, ...lower.map((coefficient, k) => Math.abs(coefficient) ** (1 / (lower.length - k))));
}

const MOST_ROUNDS = 700;
/** Roots closer than this, relative to their size, need more digits to tell a real pair from a complex one. */
const CLUSTER = 1e-6;

/** The iteration of Durand and Kerner. A double root comes out with half the digits. */
function iterate<T>(m: Arithmetic<T>, coefficients: readonly T[]): Root[] {
  const degree = coefficients.findLastIndex((coefficient) => sizeOf(m, coefficient) > m.radius(coefficient));
  if (degree < 1) return [];
  const monic = coefficients.slice(0, degree + 1).map((coefficient) => m.div(coefficient, coefficients[degree]));
  const bound = rootBound(monic.slice(0, -1).map((coefficient) => m.real(coefficient)));
  const angles = monic.slice(1).map((_, k) => 0.4 + (2 * Math.PI * k) / degree);
  const roots = angles.map((angle) => m.of(bound * Math.cos(angle), bound * Math.sin(angle)));
  for (let round = 0, moved = bound > 0; moved && round < MOST_ROUNDS; round++) {
    moved = false;
    for (const [k, root] of roots.entries()) {
      const value = m.polynomial(monic, monic.length, root);
      if (!(sizeOf(m, value) > m.radius(value))) continue;
      const step = roots.reduce(
        (quotient, other, j) => (j === k ? quotient : m.div(quotient, m.sub(root, other))),
        value,
      );
      if (!(sizeOf(m, step) < Infinity)) continue;
      roots[k] = m.withRadius(m.sub(root, step), 0);
      moved = true;
    }
  }
  const noise = 100 * Math.sqrt(m.unit);
  const cleaned = (part: number, root: T) => (Math.abs(part) <= noise * sizeOf(m, root) ? 0 : part);
  return roots.map((root) => ({ re: cleaned(m.real(root), root), im: cleaned(m.imag(root), root) }));
}

/**
 * All roots of a real polynomial, given with its lowest power first. A real root has an imaginary part of exactly 0,
 * and a complex one never: a path has to pass between two conjugate roots, however close they are.
 */
export function polynomialRoots(coefficientsIn: <T>(m: Arithmetic<T>) => readonly T[]): Root[] {
  const roots = iterate(doubleDouble, coefficientsIn(doubleDouble));
  const isClustered = roots.some((a, k) =>
    roots.slice(0, k).some((b) => modulus(a.re - b.re, a.im - b.im) < CLUSTER * modulus(a.re, a.im)),
  );
  return isClustered ? iterate(highestPrecision, coefficientsIn(highestPrecision)) : roots;
}

/** No root of the monic polynomial with these lower coefficients has a larger real part. The bound is at least 0. */
export function rightmostBound(lower: readonly number[]): number {
  const rough = rootBound(lower);
  if (!(rough > 20 && rough < Infinity)) return rough;
  const roots = iterate(
    doubleDouble,
    [...lower, 1].map((coefficient) => doubleDouble.of(coefficient)),
  );
  return Math.max(0, ...roots.map(({ re }) => re + 0.01 * rough));
}
