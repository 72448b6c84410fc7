import fc from "fast-check";
import { prepare, specialPoints } from "sunrise-integrals";
import { expect, test } from "vitest";
import { anyMasses, check, expectAgreement, pointOf, scaleOf, squaredSum } from "./support.js";

const range = (count, low, high) => Array.from({ length: count }, (_, k) => low + ((high - low) * k) / (count - 1));

function expectAsSingleCalls(masses, points, options = {}) {
  const scan = prepare(masses, options).scan(Float64Array.from(points));
  const precise = prepare(masses, { ...options, accuracy: { abs: 2e-16, im: 1e-14 } });
  expect(scan.unconverged).toEqual([]);
  points.forEach((p2, k) => {
    const point = pointOf(scan, k);
    expectAgreement(point, precise.at(p2), `at ${p2},`);
    point.values.forEach((value, j) => {
      const { re, im } = point.errors[j];
      expect(Math.hypot(re, im)).toBeLessThanOrEqual(1e-13 * scaleOf(value, j, options.reduced ? [1, 0, 0] : masses));
      expect(im).toBeLessThanOrEqual(1e-10 * Math.abs(value.im));
    });
  });
}

test.each([
  [[2, 1, 4], {}],
  [[200, 9, 1], { mu: 91 }],
  [[1, 1, 1], { reduced: true }],
  [[3e-120, 1e-120, 2e-120], {}],
  [[0, 5, 3], {}],
  [[5, 3, 0], {}],
  [[3, 4, 1], {}],
])("a scan of %j with %j has the accuracy of single calls", (masses, options) => {
  const unit = options.reduced ? 1 : squaredSum(masses);
  const special = options.reduced ? [-1] : Object.values(specialPoints(masses));
  const beside = special.flatMap((p2) => [0, 1e-13, -1e-13, 1e-6, -1e-6].map((offset) => p2 * (1 + offset)));
  const reduced = [
    ...range(301, -2, 1),
    ...range(25, -12, 12).flatMap((exponent) => [10 ** exponent, -(10 ** exponent)]),
  ];
  expectAsSingleCalls(masses, [...reduced.map((p2) => p2 * unit), ...beside], options);
});

test("so has a scan at random masses", () => {
  check(25, anyMasses, (masses) =>
    expectAsSingleCalls(
      masses,
      range(41, -1.31, 0.43).map((p2) => p2 * squaredSum(masses)),
    ),
  );
});

test("the order of the points, and what else is scanned, change no bit", () => {
  const points = range(2500, -150, 100);
  const whole = prepare([2, 1, 4]).scan(points);
  check(5, fc.shuffledSubarray([...points.keys()], { minLength: 1100 }), (indices) => {
    const part = prepare([2, 1, 4]).scan(indices.map((index) => points[index]));
    expect(indices.map((_, k) => pointOf(part, k))).toEqual(indices.map((index) => pointOf(whole, index)));
  });
});

test("RK4 scans point by point", () => {
  const prepared = prepare([2, 1, 4], { method: "rk4" });
  const scan = prepared.scan([-80, 3]);
  expect(pointOf(scan, 1).values).toEqual(prepared.at(3).values.map(({ re, im }) => ({ re, im })));
});

test("a scan lists the points that miss the accuracy", () => {
  const scan = prepare([2, 1, 4], { accuracy: 1e-30 }).scan([-80, 3]);
  expect(scan).toMatchObject({ converged: false, unconverged: [0, 1] });
  expect(scan.reasons).toEqual(Array(2).fill(expect.stringContaining("finer than a double")));
  expectAgreement(pointOf(scan, 0), prepare([2, 1, 4]).at(-80));
});

test("an empty scan is empty, and a bad point is named", () => {
  const prepared = prepare([2, 1, 4]);
  expect(prepared.scan([])).toMatchObject({ values: new Float64Array(), converged: true });
  expect(() => prepared.scan([...Array(1500).fill(1), Number.NaN])).toThrow("p2[1500] must be a finite number");
  expect(() => prepared.scan(5)).toThrow("p2 must be an array");
});
