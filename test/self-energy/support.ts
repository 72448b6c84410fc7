import fc from "fast-check";
import { SELF_ENERGY_FUNCTIONS } from "sunrise-integrals";
import { expect } from "vitest";
import { logUniform, uniform } from "../solver/support.js";

export const dimensionOf = (name) => ({ S: 1, V: -1, M: -1 })[name[0]] ?? 0;
export const distance = (a, b) => Math.hypot(a.re - b.re, a.im - b.im);
export const modulus = (a) => Math.hypot(a.re, a.im);

/** One function of a result, in the shape of a single integral. */
export const pick = ({ values, errors }, name) => ({ value: values[name], error: errors[name] });

/** Two integrals must agree within the sum of their errors, part by part. */
export function expectSame(a, b, label = "") {
  for (const part of ["re", "im"]) {
    expect(a.value[part], `${label}.${part}`).not.toBeNaN();
    if (a.value[part] === b.value[part]) continue;
    expect(Math.abs(a.value[part] - b.value[part]), `${label}.${part}`).toBeLessThanOrEqual(
      a.error[part] + b.error[part],
    );
  }
}

export function expectSameBasis(a, b) {
  for (const name of SELF_ENERGY_FUNCTIONS) expectSame(pick(a, name), pick(b, name), name);
}

/** Σ weight·integral. Its errors include the rounding of the sum and of the weights. */
export function combination(...terms) {
  const sum = (of) =>
    Object.fromEntries(["re", "im"].map((part) => [part, terms.reduce((total, term) => total + of(...term, part), 0)]));
  return {
    value: sum((weight, { value }, part) => weight * value[part]),
    error: sum((weight, { value, error }, part) => Math.abs(weight) * (error[part] + 1e-15 * Math.abs(value[part]))),
  };
}

const five = (square) => fc.tuple(square, square, square, square, square);

export const genericSquares = five(logUniform(0, 2));
/** Zero, equal and light masses too. Perfect squares make singular points merge. */
export const anySquares = fc.oneof(genericSquares, five(fc.constantFrom(0, 1, 4, 9)), five(logUniform(-6, 2)));
export const realS = uniform(-100, 400);
export const complexS = fc.record({ re: realS, im: uniform(-100, 100) });
export const anyS = fc.oneof(realS, complexS, fc.constantFrom(0, 1, 4, 9, 16));
export const anyScale = logUniform(-1, 3);
