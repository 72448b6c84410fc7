// The corners of the limits in docs/api.md, and what is said beyond them.
import { prepare, specialPoints, sunrise, t123n, tsilBasis } from "sunrise-integrals";
import { describe, expect, test } from "vitest";
import { scaleOf } from "./support.js";

/** Masses this light change F0, and the Fi of a heavy mass, by far less than the accuracy. */
function expectAsMassless(masses, p2) {
  const heavy = masses.map((mass) => (mass < 1e-50 ? 0 : mass));
  const [result, limit] = [masses, heavy].map((list) => sunrise(list, p2));
  expect(result.reason).toBeUndefined();
  for (const [j, value] of limit.values.entries()) {
    if (j > 0 && heavy[j - 1] === 0) continue;
    expect(value.sub(result.values[j]).abs(), `F${j}`).toBeLessThan(2e-13 * scaleOf(value, j, masses));
  }
}

const patternsOf = (light) => [[[light, light, 1]], [[light, 1, 1]], [[light, 0.5, 1]], [[0, light, 1]]];

test("two masses of 1e-60 on the threshold are as good as none", () => expectAsMassless([1e-60, 1e-60, 1], -1));

test.each(patternsOf(1e-80))("the lightest masses on a threshold, %j, are as good as none", (masses) => {
  const { threshold } = specialPoints(masses);
  for (const p2 of [threshold, threshold * (1 + 2 ** -52)]) expectAsMassless(masses, p2);
});

describe.each(patternsOf(1e-290))("the lightest masses %j", (masses) => {
  const { threshold, ...others } = specialPoints(masses);
  const special = [...new Set([0, ...Object.values(others)])].filter((p2) => p2 !== threshold);
  const beside = special.flatMap((p2) => (p2 === 0 ? [1e-300] : [p2 * (1 + 2 ** -52), p2 * (1 - 2 ** -53)]));
  const nearest = [threshold * (1 + 1e-8), threshold * (1 - 1e-8)];

  test.each([...special, ...beside, ...nearest, -0.1, 1e280, -1e280])("are as good as none at %s", (p2) =>
    expectAsMassless(masses, p2),
  );
});

test("a lighter mass on the threshold gives NaN and a reason", () => {
  const { values, converged, reason } = sunrise([0, 1e-290, 1], -1);
  expect([values[0].re, converged, reason]).toEqual([Number.NaN, false, expect.stringContaining("range of doubles")]);
});

describe.each([[[1, 0.3, 0.7]], [[1.99, 1.99, 1.99]], [[0, 0, 1]]])("for the masses %j", (masses) => {
  const largest = 1e280 * Math.max(...masses) ** 2;

  test.each([largest, -largest, { re: -largest, im: 1e-300 }])("the largest p², %j, gives the massless F0", (p2) => {
    const { values, reason } = sunrise(masses, p2, { mu: 1e140 });
    expect(reason).toBeUndefined();
    expect(
      values[0]
        .div(sunrise([0, 0, 0], p2, { mu: 1e140 }).values[0])
        .sub(1)
        .abs(),
    ).toBeLessThan(2e-13);
  });

  test.each([Number.MIN_VALUE, -Number.MIN_VALUE, 1e-300])("the p² %s gives the value at 0", (p2) => {
    const { values, reason } = sunrise(masses, p2);
    expect(reason).toBeUndefined();
    expect(values[0].sub(sunrise(masses, 0).values[0]).abs()).toBeLessThan(1e-13);
  });
});

test.each([Number.MIN_VALUE, Number.MAX_VALUE])("a scale of %s enters by its logarithm", (mu) => {
  const [{ values, converged }, exact] = [mu, mu > 1 ? `${BigInt(mu)}` : `1/${2n ** 1074n}`].map((scale) =>
    sunrise([1, 2, 3], 1, { mu: scale }),
  );
  expect(converged).toBe(true);
  expect(values[1].re / exact.values[1].re).toBeCloseTo(1, 12);
  // The double pole is 1/8.
  expect(values[1].re / (Math.log(mu) ** 2 / 4)).toBeCloseTo(1, 2);
});

describe("beyond the range of doubles", () => {
  test.each([
    [1e200, 0],
    [1e200, 1],
    [1e-200, 0],
  ])("masses of %s at %s are reported as that, and the Fi are kept", (mass, p2) => {
    const { values, errors, converged, reason } = sunrise([mass, mass, mass], p2);
    expect([converged, reason]).toEqual([false, expect.stringContaining("overflows or underflows")]);
    // A divergence has no error.
    expect(errors[0].re).toBeGreaterThan(0);
    expect(values[1].re).toBeCloseTo(sunrise([1, 1, 1], 0).values[1].re, 13);
  });

  test.each([
    ["a scan", () => prepare([1e200, 1e200, 1e200]).scan([0]).reasons[0]],
    ["t123n", () => t123n([1e200, 1e200, 1e200], 0).reason],
    ["tsilBasis", () => tsilBasis(1e308, 1e308, 1e308, 0, 1).reason],
  ])("%s says so too", (_, reason) => expect(reason()).toContain("overflows or underflows"));
});

test("t123n gives NaN and a reason, if a term lies beyond the limits", () => {
  const { value, error, converged, reason } = t123n([1e-200, 1, 0], 1);
  expect([value.re, value.im, error.re, converged]).toEqual([Number.NaN, Number.NaN, Infinity, false]);
  expect(reason).toContain("a term of t123n");
});
