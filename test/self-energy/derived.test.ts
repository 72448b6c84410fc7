// Tbar and the bold functions.
import { B, Beps, Bp, selfEnergy, Tbar, tsilBasis } from "sunrise-integrals";
import { expect, test } from "vitest";
import { check } from "../solver/support.js";
import { anyS, anyScale, anySquares, combination, distance, expectSame, modulus, pick, realS } from "./support.js";

const HALF = { value: { re: 0.5, im: 0 }, error: { re: 0, im: 0 } };
const coefficient = ({ bold }, name, k) => ({ value: bold.values[name][k], error: bold.errors[name][k] });

test("Tbar and the bold S and T are those of the sunrise's own solver", () => {
  check(30, anySquares, realS, anyScale, ([x, y, z, u, v], s, qq) => {
    const result = selfEnergy([x, y, z, u, v], s, qq);
    const sunrise = tsilBasis(x, u, v, s, qq);
    expect([result.Tbar.reason, result.bold.reason]).toEqual([undefined, undefined]);
    const names = ["Txuv", "Tuxv", "Tvxu"];
    names.forEach((name, k) => {
      expectSame(pick(result.Tbar, name), { value: sunrise.Tbar[k], error: sunrise.errors.Tbar[k] }, name);
    });
    const ours = ["Sxuv", ...names].flatMap((name) => result.bold.values[name]);
    [sunrise.bold.S, ...sunrise.bold.T].flat().forEach((value, k) => {
      if (value.re === Infinity) expect(ours[k].re).toBe(Infinity);
      else expect(distance(ours[k], value)).toBeLessThanOrEqual(1e-12 * Math.max(modulus(value), x + u + v, 1));
    });
  });
});

test("the poles of the bold U and V are those of their bubble", () => {
  check(20, anySquares, anyS, anyScale, ([x, y, z, u, v], s, qq) => {
    const result = selfEnergy([x, y, z, u, v], s, qq);
    const slope = Bp(y, u, s, qq);
    expectSame(coefficient(result, "Uzxyv", 0), combination([1, pick(result, "Uzxyv")], [1, Beps(z, x, s, qq)]));
    expectSame(coefficient(result, "Uzxyv", 1), combination([1, HALF], [1, B(z, x, s, qq)]));
    expectSame(coefficient(result, "Uzxyv", 2), HALF);
    expectSame(coefficient(result, "Vuyxv", 1), slope.value.re === Infinity ? slope : combination([-1, slope]));
    expect(result.bold.values.Vuyxv[2].isZero()).toBe(true);
  });
});

test("Tbar of a light mass keeps its digits, and tends to that of a zero mass", () => {
  const massless = Tbar(0, 2, 3, 30, 5);
  for (const x of [1e-25, 1e-100, 1e-280]) {
    const result = selfEnergy([x, 1, 1, 2, 3], 30, 5);
    expect(result.Tbar.reason).toBeUndefined();
    for (const light of [pick(result.Tbar, "Txuv"), Tbar(x, 2, 3, 30, 5)]) {
      expectSame(light, massless);
      expect(modulus(light.error)).toBeLessThan(1e-12 * modulus(light.value));
    }
  }
});

test("Tbar diverges only with its bubble", () => {
  expect(Tbar(2, 0, 0, 0, 1).value.re).toBe(Infinity);
  expect(Tbar(0, 0, 0, 0, 1).value.re).toBe(Infinity);
  expect(Tbar(0, 1, 4, 9, 1).value.isFinite()).toBe(true);
});

test("they are computed once, stay out of a result's own keys, and are doubles with any method", () => {
  const result = selfEnergy([1, 2, 3, 4, 5], 30, 2);
  expect(result.bold).toBe(result.bold);
  expect(result.Tbar).toBe(result.Tbar);
  expect(Object.keys(result)).toEqual(["values", "errors", "converged"]);
  for (const options of [{ digits: 20 }, { method: "rk4", accuracy: { abs: 1e-7 } }]) {
    const other = selfEnergy([1, 2, 3, 4, 5], 30, 2, options);
    expect([other.Tbar.reason, other.bold.reason]).toEqual([undefined, undefined]);
    expectSame(pick(other.Tbar, "Tuxv"), pick(result.Tbar, "Tuxv"));
    expectSame(coefficient(other, "Sxuv", 0), coefficient(result, "Sxuv", 0));
  }
});
