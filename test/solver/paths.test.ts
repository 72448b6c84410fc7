// The checks of the paper's Section 4.
import { sunrise } from "sunrise-integrals";
import { describe, expect, test } from "vitest";
import { expectAgreement, scaleOf } from "./support.js";

const MASSES = [2, 3, 4.5];
const STARTS = ["zero", "threshold", "pseudo1", "pseudo2", "pseudo3", "infinity"];
const REDUCED = [-30, -1.5, -0.97, -0.5, -0.07, 0.4, 12];

/** An agreement within errors says little unless the errors are small. */
function expectDigits(result, bound) {
  result.errors.forEach(({ re, im }, j) => {
    expect(Math.hypot(re, im) / scaleOf(result.values[j], j, [1, 0, 0])).toBeLessThan(bound);
  });
}

describe.each([
  ["series", 1e-13],
  ["rk4", 1e-6],
])("%s", (method, bound) => {
  const solve = (p2, options) => sunrise(MASSES, p2, { method, reduced: true, ...options });

  test.each(REDUCED)("every start gives the same at %f", (p2) => {
    const results = STARTS.map((start) => solve(p2, { start }));
    expect(results.map(({ start }) => start)).toEqual(STARTS);
    for (const result of results) {
      expectDigits(result, bound);
      expectAgreement(result, results[0], result.start);
    }
  });

  test.each([-30, -1.5])("the other side of the cut gives the conjugate at %f", (p2) => {
    const below = solve(p2);
    const above = solve(p2, { path: { side: "above" } });
    expect(below.values[0].im).toBeGreaterThan(1e-3);
    expectAgreement({ ...above, values: above.values.map((value) => value.conjugate()) }, below);
  });

  test("a real p² lies below the cut", () => {
    const onAxis = solve(-2).values[1];
    expect(solve({ re: -2, im: -1e-9 }).values[1].sub(onAxis).abs()).toBeLessThan(1e-8);
    expect(solve({ re: -2, im: 1e-9 }).values[1].sub(onAxis.conjugate()).abs()).toBeLessThan(1e-8);
  });

  test.each([-0.999999, -0.5, 0, 3])("the imaginary part is exactly 0 at %f, below the threshold", (p2) => {
    for (const start of STARTS) expect(solve(p2, { start }).values.map(({ im }) => im)).toEqual([0, 0, 0, 0]);
  });
});

test.each(REDUCED)("RK4 gives the same along different paths at %f", (p2) => {
  const paths = ["rectangle", "triangle"].flatMap((shape) => [0.1, 0.5, 2].map((depth) => ({ shape, depth })));
  const results = paths.map((path) => sunrise(MASSES, p2, { method: "rk4", reduced: true, start: "threshold", path }));
  expect(new Set(results.map(({ values }) => values[1].re)).size).toBeGreaterThan(1);
  for (const result of results) {
    expectDigits(result, 1e-8);
    expectAgreement(result, results[0]);
  }
});

test("a start is named by the caller's order of the masses", () => {
  // pseudo1 is −(m1+m2−m3)².
  expect(sunrise([7, 2, 3], -36).start).toBe("pseudo1");
  expect(sunrise([7, 3, 2], -36).start).toBe("pseudo2");
  expect(sunrise([2, 7, 3], -64).start).toBe("pseudo3");
});

test("a start that does not exist for the masses gives way to another, which the result names", () => {
  const result = sunrise([1, 2, 3], 1, { start: "zero" });
  expect(result.start).not.toBe("zero");
  expectAgreement(result, sunrise([1, 2, 3], 1));
});

test("a forced start does not miss a threshold that lies within the rounding of its own position", () => {
  const point = [[0.0000013542307946406803, 0.0000022853933865079505, 1], -1.0000072792616093];
  expectAgreement(sunrise(...point, { start: "pseudo3" }), sunrise(...point));
});

describe.each(["series", "rk4"])("points to go through, by %s", (method) => {
  const through = (p2, via, options) => sunrise([20, 10, 40], p2, { method, start: "zero", path: { via }, ...options });

  test("change nothing within the half plane", () => {
    expectAgreement(through(-6000, [{ re: -100, im: -9000 }]), sunrise([20, 10, 40], -6000));
  });

  test("choose the side of the cut, in the caller's units", () => {
    const above = sunrise([20, 10, 40], -9800, { path: { side: "above" } });
    expectAgreement(through(-9800, [{ re: -4900, im: 4900 }]), above);
    expect(
      through(-2, [{ re: "-1", im: "1" }], { reduced: true })
        .values[1].sub(above.values[1])
        .abs(),
    ).toBeLessThan(1e-9);
  });
});
