import { Complex } from "complex.js";
import { poles, prepare, specialPoints, sunrise, t123n } from "sunrise-integrals";
import { describe, expect, test } from "vitest";
import { expectAgreement } from "./support.js";

test.each([
  [[[-1, 2, 3], 1], "m1 must not be negative"],
  [[[1, Number.NaN, 3], 1], "m2 must be a finite number"],
  [[[1, 2, "three"], 1], 'm3 must be a number, a decimal or a fraction, not "three"'],
  [[[1, 2, null], 1], "m3 must be a finite number, not null"],
  [[["-1/3", 2, 3], 1], "m1 must not be negative"],
  [[[1, 2, 3], "1/0"], "p2 must be a number, a decimal or a fraction"],
  [[[1, 2, 3], "0x10"], "p2 must be a number, a decimal or a fraction"],
  [[["0", "0.0", "0/3"], 1], "mu is missing"],
  [[[0, 0, 0], 1, { mu: 1e200 }], "p2 must be 0 or at least"],
  [[[1, 2, 3], 1, { digits: 1001 }], "digits must be a whole number from 1 to 1000"],
  [[[1, 2, 3], 1, { digits: 20, method: "rk4" }], 'digits needs the method "series"'],
  [[[1, 2, 3], 1, { digits: 20, accuracy: 1e-5 }], "digits and accuracy exclude each other"],
  [[[1, 2, 3], 1, { path: { via: 3 } }], "path.via must be a list"],
  [[[1, 2, 3], 1, { path: { via: [1, { re: 1 }] } }], "path.via[1].im is missing"],
  [[[1, 2], 1], "masses must be a list of three numbers"],
  [[[1, 2, 3]], "p2 is missing"],
  [[[1, 2, 3], Infinity], "p2 must be a finite number"],
  [[[1, 2, 3], { re: 1 }], "p2.im is missing"],
  [[[1, 2, 3], 1e300], "p2 is beyond"],
  [[[1e-300, 2, 3], 1], "m1 is below"],
  [[[0, 0, 0], 1], "mu is missing"],
  [[[1, 2, 3], 1, { mu: 0 }], "mu must be positive"],
  [[[1, 2, 3], 1, { method: "euler" }], "method must be one of"],
  [[[1, 2, 3], 1, { start: "pseudo4" }], "start must be one of"],
  [[[1, 2, 3], 1, { accuracy: -1 }], "accuracy must be a positive"],
  [[[1, 2, 3], 1, { accuracy: {} }], "accuracy needs re, im or abs"],
  [[[1, 2, 3], 1, { acuracy: 1e-5 }], 'unknown key "acuracy"'],
])("%j is refused: %s", (args, message) => {
  expect(() => sunrise(...args)).toThrow(message);
});

test("values are complex.js numbers, and `prepare` gives the same", () => {
  const result = sunrise([1, 9, 200], -66150);
  expect(result.values[0]).toBeInstanceOf(Complex);
  const prepared = prepare([1, 9, 200]);
  prepared.at(17);
  expect(prepared.at(-66150)).toEqual(result);
});

test("`reduced` takes p², and gives F0 and the derivatives, in units of the squared sum", () => {
  const plain = sunrise([1, 2, 5], -96, { derivatives: true });
  const reduced = sunrise([1, 2, 5], -1.5, { derivatives: true, reduced: true });
  expect(reduced.values[0].mul(64).sub(plain.values[0]).abs()).toBeLessThan(1e-12);
  expect(reduced.values[2].sub(plain.values[2]).abs()).toBeLessThan(1e-13);
  expect(reduced.derivatives[0].sub(plain.derivatives[0]).abs()).toBeLessThan(1e-13);
  expect(reduced.derivatives[2].div(64).sub(plain.derivatives[2]).abs()).toBeLessThan(1e-14);
});

test("three zero masses give the closed form", () => {
  const F0 = (p2) =>
    new Complex(p2 / 9, 0)
      .log()
      .conjugate()
      .sub(13 / 4)
      .mul(p2 / 32);
  for (const p2 of [-50, 1e-9, 7]) {
    const { values } = sunrise([0, 0, 0], p2, { mu: 3 });
    expect(values[0].sub(F0(p2)).abs()).toBeLessThan(1e-14 * F0(p2).abs());
    expect(values.slice(1).map(({ re }) => re)).toEqual([Infinity, Infinity, Infinity]);
  }
});

test("just above the threshold, Im F0 is the nonrelativistic phase space", () => {
  const distance = 2 ** -40;
  const expected = (Math.PI ** 2 / 32) * Math.sqrt(8 / 7 ** 3) * 49 * distance ** 2;
  expect(sunrise([2, 1, 4], -49 * (1 + distance)).values[0].im / expected).toBeCloseTo(1, 10);
});

test("at the threshold, the slopes of the Fi diverge and that of F0 does not", () => {
  const { derivatives } = sunrise([2, 1, 4], -49, { derivatives: true });
  expect(derivatives.map(({ re }) => Number.isFinite(re))).toEqual([true, false, false, false]);
});

test("a result beyond the range of doubles is flagged", () => {
  const { converged, reason, errors } = sunrise([1e200, 2e200, 4e200], 1);
  expect(converged).toBe(false);
  expect(reason).toContain("overflows");
  expect(errors[0].re).toBe(Infinity);
  expect(errors[1].re).toBeLessThan(1e-13);
});

describe.each(["series", "rk4"])("accuracy by %s", (method) => {
  const exact = sunrise([1, 9, 200], -44500, { accuracy: 2e-16 });

  test.each(["re", "im"])("a demand on the part %s holds for that part", (part) => {
    const result = sunrise([1, 9, 200], -44500, { method, accuracy: { [part]: 1e-9 } });
    expect(result.converged).toBe(true);
    for (const [j, value] of result.values.entries())
      expect(result.errors[j][part]).toBeLessThanOrEqual(1e-9 * Math.abs(value[part]));
    expectAgreement(result, exact);
  });

  test("one that is out of reach gives the best result, flagged", () => {
    const result = sunrise([1, 9, 200], -44500, { method, accuracy: 1e-25 });
    expect(result.converged).toBe(false);
    expect(result.errors[1].re).toBeLessThan(1e-11);
    expectAgreement(result, exact);
  });

  test("that of t123n refers to the combination, whose terms cancel", () => {
    const { value, error, converged } = t123n([1, 1, 1000], 50, { method, accuracy: { abs: 1e-3 } });
    expect(converged).toBe(true);
    expect(error.re).toBeLessThanOrEqual(1e-3 * value.abs());
    expect(value.sub(t123n([1, 1, 1000], 50).value).abs()).toBeLessThanOrEqual(error.re + 1e-13 * value.abs());
  });
});

test("the poles are those of the spec, in the caller's order", () => {
  const { double, single } = poles([4, 0, 2], 8, { mu: 2 });
  expect(double.map(({ re }) => re)).toEqual([-20 / 8, 1 / 8, 1 / 8, 1 / 8]);
  expect(single[0].re).toBeCloseTo((2 + 30 - 16 * Math.log(4)) / 8, 14);
  expect(single[1].re).toBeCloseTo(Math.log(4) / 8 - 1 / 16, 15);
  expect(single.slice(2).map(({ re }) => re)).toEqual([-Infinity, -1 / 16]);
});

test("the special points", () => {
  expect(specialPoints([1, 9, 200])).toEqual({ threshold: -44100, pseudo1: -36100, pseudo2: -36864, pseudo3: -43264 });
});
