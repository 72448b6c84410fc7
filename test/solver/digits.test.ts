import { poles, prepare, specialPoints, sunrise, t123n } from "sunrise-integrals";
import { describe, expect, test } from "vitest";
import { derivativesOf, difference, expectExactAgreement, massesOf, readTable } from "./support.js";

const asResult = ({ value, error }) => ({ values: [value], errors: [error] });

test.each(readTable("masters.csv").filter((_, k) => k % 10 === 0))(
  "$class: 25 digits hold the reference's 20 at $p2_re",
  (row) => {
    const { values, converged } = sunrise(massesOf(row), { re: +row.p2_re, im: +row.p2_im }, { digits: 25 });
    expect(converged).toBe(true);
    for (const [j, value] of values.entries()) {
      const [re, im] = [row[`F${j}_re`], row[`F${j}_im`]];
      if (re === "") expect(value).toEqual({ re: "Infinity", im: "0" });
      else
        expect(Math.hypot(difference(value.re, re), difference(value.im, im))).toBeLessThan(1e-19 * Math.hypot(re, im));
    }
  },
);

test.each([
  [[4, 1, 2], -60, {}],
  [["0.3", "1/7", 0], { re: "-1/3", im: "0.25" }, { mu: "2/3" }],
  [[5e-9, 7e-9, 1e-9], -1.5, { reduced: true }],
  [[3e40, 1e40, 2e40], 1e81, {}],
])("%j at %j with %j agrees with doubles and with more digits, derivatives too", (masses, p2, options) => {
  const [doubles, few, many] = [undefined, 30, 100].map((digits) =>
    sunrise(masses, p2, { ...options, digits, derivatives: true }),
  );
  for (const result of [doubles, few]) {
    expectExactAgreement(result, many);
    expectExactAgreement(derivativesOf(result), derivativesOf(many));
  }
  const { re, im } = many.values[0];
  expect(many.converged).toBe(true);
  expect(+many.errors[0].re).toBeLessThan(1e-99 * Math.hypot(re, im));
});

test("three zero masses give their closed form to the last digit", () => {
  // F0 = p²/32·(log(p²/μ²) − 13/4)
  expect(sunrise([0, 0, 0], "1/9", { mu: "1/3", digits: 40 }).values[0]).toEqual({
    re: `-0.01128472${"2".repeat(33)}`,
    im: "0",
  });
});

test("digits have no range to overflow", () => {
  const { values, converged } = sunrise(["1e200", "1e200", "1e200"], "-2e400", { digits: 20 });
  const plain = sunrise([1, 1, 1], -2, { digits: 20 }).values;
  expect(converged).toBe(true);
  expect(values.slice(1)).toEqual(plain.slice(1));
  expect(Math.abs(difference(`${values[0].re}/1e400`, plain[0].re))).toBeLessThan(1e-19);
});

describe("exact text", () => {
  test("lies on the threshold, which the nearest doubles miss", () => {
    const slope = (masses, p2) => sunrise(masses, p2, { derivatives: true }).derivatives[1].re;
    expect(slope(["0.1", "0.2", "0.4"], "-0.49")).toBe(Infinity);
    expect(Math.abs(slope([0.1, 0.2, 0.4], -0.49))).toBeLessThan(100);
  });

  test("orders masses that the same double stands for", () => {
    const { values } = sunrise(["1.00000000000000000001", 1, 2], 3, { digits: 30 });
    expect(difference(values[1].re, values[2].re)).not.toBe(0);
    expect(sunrise([1, "1.00000000000000000001", 2], 3, { digits: 30 }).values[2]).toEqual(values[1]);
  });

  test("serves the poles, the special points and scans too", () => {
    expect(poles(["1/2", "0.25", "2"], "8", { mu: "1/4" })).toEqual(poles([0.5, 0.25, 2], 8, { mu: 0.25 }));
    expect(specialPoints(["0.1", "0.2", "0.3"])).toEqual({
      threshold: -0.36,
      pseudo1: 0,
      pseudo2: -0.04,
      pseudo3: -0.16,
    });
    const [text, doubles] = [
      ["1/2", "1", "3"],
      [0.5, 1, 3],
    ].map((masses) => prepare(masses).scan([-30]));
    for (const [k, value] of text.values.entries())
      expect(Math.abs(value - doubles.values[k])).toBeLessThanOrEqual(text.errors[k] + doubles.errors[k]);
  });
});

test("what gives only doubles refuses digits", () => {
  expect(() => prepare([1, 2, 3], { digits: 20 }).scan([1])).toThrow("a scan gives doubles");
  expect(() => poles([1, 2, 3], 1, { digits: 20 })).toThrow("takes no digits");
});

describe("t123n", () => {
  test.each([
    [[3, 3, 10], -300, {}],
    [[7, 1, 0], 2, { reduced: true }],
    [[1e-12, 2e-12, 1], 0.5, {}],
  ])("of %j at %f with %j agrees with more digits, however its terms cancel", (masses, p2, options) => {
    const [doubles, few, many] = [undefined, 20, 50].map((digits) => t123n(masses, p2, { ...options, digits }));
    expect([doubles, few, many].map(({ converged }) => converged)).toEqual([true, true, true]);
    expectExactAgreement(asResult(doubles), asResult(many));
    expectExactAgreement(asResult(few), asResult(many));
    expect(doubles.error.re).toBeLessThan(1e-13 * doubles.value.abs());
  });

  test("takes p², and gives its value, in reduced units", () => {
    expect(
      t123n([1, 2, 5], -1.5, { reduced: true })
        .value.mul(64)
        .sub(t123n([1, 2, 5], -96).value)
        .abs(),
    ).toBeLessThan(1e-13);
  });

  test("is exactly 0 if m1 or m2 is", () => {
    expect(t123n([0, 2, 3], 1)).toMatchObject({ value: { re: 0, im: 0 }, error: { re: 0, im: 0 }, converged: true });
    expect(t123n([1, "0", 3], 1, { digits: 30 })).toMatchObject({ value: { re: "0", im: "0" }, converged: true });
  });
});
