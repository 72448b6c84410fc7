import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect } from "vitest";
import { ratioOf, roughRatio } from "../../runtime/exact.js";

export const readTable = (name) => parse(readFileSync(new URL(`../data/${name}`, import.meta.url)), { columns: true });
export const massesOf = (row) => [+row.m1, +row.m2, +row.m3];
export const squaredSum = ([a, b, c]) => (a + b + c) ** 2;

/** What errors are measured against: the modulus, or a tenth of the natural unit where that is larger. */
export const scaleOf = (value, j, masses) =>
  Math.max(Math.hypot(value.re, value.im), j ? 0.1 : 0.1 * squaredSum(masses));

/** Two results must agree within the sum of their errors, part by part. */
export function expectAgreement(a, b, label = "") {
  expect(a.values).toHaveLength(b.values.length);
  a.values.forEach((value, j) => {
    for (const part of ["re", "im"]) {
      if (value[part] === b.values[j][part]) continue;
      const allowed = a.errors[j][part] + b.errors[j][part];
      expect(allowed, `the errors of ${label} F${j}.${part}`).toBeLessThan(Infinity);
      expect(Math.abs(value[part] - b.values[j][part]), `${label} F${j}.${part}`).toBeLessThanOrEqual(allowed);
    }
  });
}

export const derivativesOf = (result) => ({ values: result.derivatives, errors: result.derivativeErrors });

/** One point of a scan, in the shape of a single result. */
export function pointOf(scan, index) {
  const pairs = (list) => [0, 1, 2, 3].map((j) => ({ re: list[8 * index + 2 * j], im: list[8 * index + 2 * j + 1] }));
  return { values: pairs(scan.values), errors: pairs(scan.errors) };
}

// fast-check's own doubles crowd around 0, so ranges are drawn from integers.
export const uniform = (low, high) => fc.noBias(fc.nat(2 ** 30)).map((k) => low + ((high - low) * k) / 2 ** 30);
export const logUniform = (low, high) => uniform(low, high).map((exponent) => 10 ** exponent);
const signed = (sizes) => fc.tuple(fc.constantFrom(1, -1), sizes).map(([sign, size]) => sign * size);
const nearOne = fc.oneof(
  fc.constant(1),
  signed(logUniform(-15, -2)).map((offset) => 1 + offset),
);

export const genericMasses = fc.tuple(logUniform(0, 1.5), logUniform(0, 1.5), logUniform(0, 1.5));
export const anyMasses = fc.oneof(
  genericMasses,
  fc.tuple(logUniform(-7, 0), fc.constant(1), logUniform(-7, 0)),
  fc.tuple(logUniform(-3, 1), nearOne).map(([mass, factor]) => [1, mass, mass * factor]),
  fc.tuple(logUniform(-3, 0), nearOne).map(([mass, factor]) => [(1 + mass) * factor, mass, 1]),
  logUniform(-4, 0).map((mass) => [mass, 0, 1]),
  logUniform(-1, 1).map((mass) => [0, mass, 0]),
);

/** Masses with a real p², which is often at or beside one of the singular points. */
export function withMomentum(massArbitrary) {
  return massArbitrary.chain((masses) => {
    const sum = masses[0] + masses[1] + masses[2];
    const special = fc.constantFrom(sum, ...masses.map((mass) => sum - 2 * mass));
    return fc.tuple(
      fc.constant(masses),
      fc.oneof(
        fc.oneof(uniform(-2, 1), signed(logUniform(-12, 12))).map((reduced) => reduced * sum * sum),
        fc.tuple(special, nearOne).map(([root, factor]) => -root * root * factor),
      ),
    );
  });
}

export const check = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { numRuns, seed: 2002, endOnFailure: true });

/** a − b for doubles or decimal text, rounded only at the end. */
export function difference(a, b) {
  const [[aAbove, aBelow], [bAbove, bBelow]] = [ratioOf(a), ratioOf(b)];
  return roughRatio([aAbove * bBelow - bAbove * aBelow, aBelow * bBelow]);
}

/** `expectAgreement` where either result may be decimal text. NaN agrees with nothing. */
export function expectExactAgreement(a, b, label = "") {
  expect(a.values).toHaveLength(b.values.length);
  a.values.forEach((value, j) => {
    for (const part of ["re", "im"]) {
      const [own, other, name] = [value[part], b.values[j][part], `${label} function ${j}.${part}`];
      expect(+own, name).not.toBeNaN();
      if (/Infinity/.test(`${own} ${other}`)) expect(+own, name).toBe(+other);
      else expect(Math.abs(difference(own, other)), name).toBeLessThanOrEqual(+a.errors[j][part] + +b.errors[j][part]);
    }
  });
}
