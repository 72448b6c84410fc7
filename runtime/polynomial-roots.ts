import { Complex } from "complex.js";

/** All roots of a real polynomial, lowest power first, by the iteration of Durand and Kerner. */
export function polynomialRoots(coefficients: readonly number[]): { re: number; im: number }[] {
  const degree = coefficients.findLastIndex((coefficient) => coefficient !== 0);
  const monic = coefficients.slice(0, degree + 1).map((coefficient) => coefficient / coefficients[degree]);
  const bound = rootBound(monic.slice(0, -1));
  const roots = Array.from(
    { length: Math.max(degree, 0) },
    (_, k) => new Complex({ abs: bound, arg: 0.4 + (2 * Math.PI * k) / degree }),
  );
  for (let round = 0, moved = bound > 0; moved && round < 500; round++) {
    moved = false;
    for (const [k, root] of roots.entries()) {
      const value = monic.reduceRight((sum, coefficient) => sum.mul(root).add(coefficient), Complex.ZERO);
      const step = roots.reduce((quotient, other, j) => (j === k ? quotient : quotient.div(root.sub(other))), value);
      if (!step.isFinite() || step.isNaN()) continue;
      roots[k] = root.sub(step);
      moved ||= step.abs() > 1e-15 * root.abs();
    }
  }
  // A double root comes out with half the digits, and must not seem to lie off the axis because of that.
  return roots.map(({ re, im }) => ({ re, im: Math.abs(im) <= 1e-7 * Math.abs(re) ? 0 : im }));
}

/** No root of the monic polynomial with these lower coefficients is larger (Fujiwara's bound). */
export function rootBound(lower: readonly number[]): number {
  return 2 * Math.max(0, ...lower.map((coefficient, k) => Math.abs(coefficient) ** (1 / (lower.length - k))));
}
