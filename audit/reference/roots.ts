import { Complex } from "complex.js";
import type { Pair } from "./numbers.js";

const ROUNDS = 500;
/** A root this close to the axis, for its size, lies on it. */
const REAL = 1e-11;

/** In doubles, by the method of Durand and Kerner. The coefficients come with the lowest power first. */
export function rootsOf(polynomial: readonly number[]): Pair[] {
  const coefficients = polynomial.slice(0, polynomial.findLastIndex((value) => value !== 0) + 1);
  const degree = coefficients.length - 1;
  if (degree === 1) return [{ re: -coefficients[0] / coefficients[1], im: 0 }];
  const monic = coefficients.map((value) => value / coefficients[degree]);
  const radius = Math.max(...monic.slice(0, -1).map((value, k) => Math.abs(value) ** (1 / (degree - k)))) || 1;
  const roots = Array.from(
    { length: degree },
    (_, k) => new Complex({ abs: radius, arg: 0.4 + (2 * Math.PI * k) / degree }),
  );
  for (let round = 0; round < ROUNDS; round++) {
    roots.forEach((root, k) => {
      const value = monic.reduceRight((sum, coefficient) => sum.mul(root).add(coefficient), Complex.ZERO);
      const step = roots.reduce((quotient, other, j) => (j === k ? quotient : quotient.div(root.sub(other))), value);
      if (step.isFinite()) roots[k] = root.sub(step);
    });
  }
  return roots.map(({ re, im }) => ({ re, im: Math.abs(im) > REAL * Math.abs(re) ? im : 0 }));
}
