import { sunrise } from "sunrise-integrals";
import { describe, expect, test } from "vitest";
import { solve } from "../../examples/equal-mass-sunrise/generated/index.js";
import { ENGINES, expectAccuracy, expectWithinError } from "./agreement.js";

/** In units of m². The pseudothreshold is at −1 and the threshold at −9. */
const POINTS = [1e5, 12, 0.5, 0, -0.75, -1, -4, -8.99, -9, -9.01, -15, -400, { re: -12, im: -2 }, { re: -12, im: 2 }];

function expectGeneralSolver(m, mu, p, options, accuracy) {
  const general = sunrise([m, m, m], p, { mu });
  const result = solve({ m, mu }, p, options);
  expect(general.converged).toBe(true);
  for (const j of [0, 1]) expectWithinError(result, j, general.values[j], general.errors[j]);
  expectAccuracy(result, accuracy, Math.max(m * m, 0.1));
  return result;
}

describe.each(ENGINES)("the equal-mass sunrise by $method", ({ method, accuracy }) => {
  test.each([
    { m: 1, mu: 3 },
    { m: 0.25, mu: 1 },
    { m: 173, mu: 91 },
  ])("agrees with the general solver for m = $m, μ = $mu", ({ m, mu }) => {
    for (const x of POINTS) {
      const p = typeof x === "number" ? x * m * m : { re: x.re * m * m, im: x.im * m * m };
      expectGeneralSolver(m, mu, p, { method }, accuracy);
    }
  });

  test.each(["zero", "threshold", "infinity"])("agrees with it from the start %s", (start) => {
    for (const p of [3, -5, -20]) expect(expectGeneralSolver(1, 2, p, { method, start }, accuracy).start).toBe(start);
  });
});
