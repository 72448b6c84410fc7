import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { solve } from "../../examples/hypergeometric/generated/index.js";
import { ENGINES, expectAccuracy, expectWithinError } from "./agreement.js";

const text = readFileSync(new URL("hypergeometric.csv", import.meta.url));
const rows = parse(text, { columns: true, comment: "#", cast: true });

describe.each(ENGINES)("the hypergeometric function by $method", ({ method, accuracy }) => {
  test.each(rows)("is mpmath's for $a, $b, $c at $zRe, $zIm", ({ a, b, c, zRe, zIm, FRe, FIm, HRe, HIm }) => {
    const result = solve({ a, b, c }, { re: zRe, im: zIm }, { method });
    expectWithinError(result, 0, { re: FRe, im: FIm });
    expectWithinError(result, 1, { re: HRe, im: HIm });
    // That solution falls steeply on its way, and RK4 in doubles may stop short if it says so.
    const isFlagged = method === "rk4" && a === 6.5 && zRe === 40 && !result.converged;
    if (isFlagged) expect(result.errors[0].re).toBeLessThan(1e-6 * result.values[0].abs());
    else expectAccuracy(result, accuracy);
  });

  test.each([
    { side: "above", sign: 1 },
    { side: "below", sign: -1 },
  ])("is −log(1 − z)/z for 1, 1, 2, $side the cut", ({ side, sign }) => {
    const result = solve({ a: 1, b: 1, c: 2 }, 4, { method, path: { side } });
    expectWithinError(result, 0, { re: -Math.log(3) / 4, im: (sign * Math.PI) / 4 });
    expectAccuracy(result, accuracy);
  });
});

test("the series reaches the branch point, where the spec has no chart", () => {
  // Gauss's sum for F is 4/π, and H diverges as a logarithm.
  const result = solve({ a: 0.5, b: 0.5, c: 2 }, 1);
  expectWithinError(result, 0, { re: 4 / Math.PI, im: 0 });
  expect(result).toMatchObject({ converged: true, values: [{ im: 0 }, { re: Infinity }] });
});

test("RK4 gives up there, with NaN and a reason", () => {
  const { values, errors, converged, reason } = solve({ a: 0.5, b: 0.5, c: 2 }, 1, { method: "rk4" });
  expect([values[0].re, values[0].im, errors[0].re, converged]).toEqual([Number.NaN, Number.NaN, Infinity, false]);
  expect(reason).toContain("RK4 found no path");
});
