// What a generated solver takes beyond doubles: complex parameters, exact text, digits and paths.
import { describe, expect, test } from "vitest";
import { solve } from "../../examples/hypergeometric/generated/index.js";
import { ENGINES, expectAccuracy, expectWithinError } from "../examples/agreement.js";
import { solverOf, specText } from "../generator/support.js";
import { difference } from "../solver/support.js";

/** F is −log(1 − z)/z. */
const LOGARITHM = { a: 1, b: 1, c: 2 };

test("complex parameters give mpmath's value, in doubles and in digits", () => {
  const parameters = { a: { re: "1/3", im: 2 }, b: { re: -0.5, im: "-0.1" }, c: { re: 2, im: 1 } };
  // hyp2f1(1/3 + 2i, −1/2 − i/10, 2 + i, 3 − 2i)
  const exact = {
    re: "-1.3218607313973963766436401895702692227295955831643",
    im: "0.80812729397579705708668275041461248734787994215404",
  };
  const result = solve(parameters, { re: 3, im: -2 });
  expectWithinError(result, 0, { re: +exact.re, im: +exact.im });
  expectAccuracy(result, 1e-13);
  const { values, errors } = solve(parameters, { re: 3, im: -2 }, { digits: 40 });
  for (const part of ["re", "im"]) {
    expect(Math.abs(difference(values[0][part], exact[part]))).toBeLessThanOrEqual(+errors[0][part]);
    expect(+errors[0][part]).toBeLessThan(1e-38);
  }
});

test("text is taken exactly, where a double is not", () => {
  // (1 − z)^(−a) at z = 9/10 and a = 2
  const power = { a: 2, b: "1/3", c: "1/3" };
  expect(solve(power, "0.9", { digits: 25 }).values[0]).toEqual({ re: "100.0000000000000000000000", im: "0" });
  expect(solve(power, 0.9, { digits: 25 }).values[0].re).toMatch(/^100\.0000000000000444089/);
});

test("a function that is exactly 0 converges", () => {
  const { values, converged } = solve({ a: 0, b: 0.3, c: 1.7 }, -20);
  expect([converged, values[1].abs()]).toEqual([true, 0]);
  expect(values[0].re).toBeCloseTo(1, 14);
});

test("a long run reports its progress", () => {
  const fractions = [];
  solve(LOGARITHM, -50, { digits: 60, onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions.length).toBeGreaterThan(1);
  expect(fractions.filter((fraction) => !(fraction >= 0 && fraction <= 1))).toEqual([]);
});

describe.each(ENGINES)("a path by $method", ({ method, accuracy }) => {
  const around = (side) => [{ re: 1, im: side }, 2, { re: 1, im: -side }];

  test.each([
    ["once around the branch point", around(1), 1],
    ["the other way around", around(-1), -1],
    ["twice around", [...around(1), 0.5, ...around(1)], 2],
    ["out and back", [{ re: 1, im: 1 }, 2, { re: 1, im: 2 }], 0],
  ])("%s reaches its sheet", (_, via, turns) => {
    const result = solve(LOGARITHM, 0.5, { method, path: { via } });
    expectWithinError(result, 0, { re: 2 * Math.LN2, im: 4 * Math.PI * turns });
    expectAccuracy(result, accuracy);
  });
});

test.each([
  ["series", 1e-3],
  ["series", 1e-10],
  ["rk4", 0.1],
])("%s passes between the singular points 3 ± %s·i", async (method, h) => {
  const { solve } = await solverOf(specText({ parameters: ["h"], equations: ["((z-3)^2 + h^2)*dF/dz = h"] }));
  const result = solve({ h }, 5, { method });
  expect(result.reason).toBeUndefined();
  expectWithinError(result, 0, { re: Math.atan(2 / h) + Math.atan(3 / h), im: 0 }, { re: 5e-16, im: 0 });
});
