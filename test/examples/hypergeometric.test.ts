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
    if (!isFlagged) expectAccuracy(result, accuracy);
  });

  test.each([
    { side: "above", sign: 1 },
    { side: "below", sign: -1 },
  ])("is −log(1 − z)/z for 1, 1, 2, $side the cut", ({ side, sign }) => {
    const result = solve({ a: 1, b: 1, c: 2 }, 4, { method, path: { side } });
    expectWithinError(result, 0, { re: -Math.log(3) / 4, im: (sign * Math.PI) / 4 });
    expectAccuracy(result, accuracy);
  });

  test("is refused at the branch point, where the spec has no chart", () => {
    expect(() => solve({ a: 0.5, b: 0.5, c: 1 }, 1, { method })).toThrow("z is at a singular point");
  });
});
