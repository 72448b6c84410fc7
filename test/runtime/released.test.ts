// test/fixtures/released is the bubble as the generator of version 0.1 wrote it. It must never be generated again.
import { createSolver } from "sunrise-integrals/runtime";
import { describe, expect, test } from "vitest";
import * as current from "../../examples/bubble/generated/index.js";
import { ENGINES, expectAccuracy } from "../examples/agreement.js";
import * as released from "../fixtures/released/index.js";
import { derivativesOf, expectAgreement } from "../solver/support.js";

const GENERAL = { m1: 0.1, m2: 0.7, mu: 3 };
const POINTS = [50, 0, -0.2, -((0.1 - 0.7) ** 2), -0.6, -((0.1 + 0.7) ** 2), -3, { re: -3, im: 1 }];

describe.each(ENGINES)("a released module by $method", ({ method, accuracy }) => {
  test.each([GENERAL, { m1: 0.4, m2: 0.4, mu: 1 }])("agrees with today's for $m1, $m2, from every start", (masses) => {
    for (const start of ["auto", "zero", "threshold", "infinity"]) {
      for (const p of POINTS) {
        const result = released.solve(masses, p, { method, start });
        expectAgreement(result, current.solve(masses, p), `from ${start} at ${p},`);
        if (start === "auto") expectAccuracy(result, accuracy, 1);
      }
    }
  });

  test("gives derivatives, and is exactly real below the threshold", () => {
    const result = released.solve(GENERAL, -0.5, { method, derivatives: true });
    expectAgreement(derivativesOf(result), derivativesOf(current.solve(GENERAL, -0.5, { derivatives: true })));
    expect([result.converged, result.values[0].im, result.errors[0].im]).toEqual([true, 0, 0]);
  });

  test("works if no chart has its origin at 0, so that the tables must be shifted", () => {
    const cases = released.model.cases.map((old) => ({
      ...old,
      charts: old.charts.filter(({ name }) => name === "threshold"),
    }));
    const { solve } = createSolver({ ...released.model, cases });
    for (const p of [2, -0.5, -3]) {
      expectAgreement(solve(GENERAL, p, { method }), current.solve(GENERAL, p));
      expectAccuracy(solve(GENERAL, p, { method }), accuracy, 1);
    }
  });
});

test("a released module scans", () => {
  const points = Array.from({ length: 50 }, (_, k) => k / 10 - 3);
  const [old, now] = [released, current].map(({ prepare }) => prepare(GENERAL).scan(points));
  expect(old.converged).toBe(true);
  for (const [k, value] of old.values.entries())
    expect(Math.abs(value - now.values[k])).toBeLessThanOrEqual(old.errors[k] + now.errors[k]);
});

test("a released module checks its domain, and takes only doubles as parameters", () => {
  expect(() => released.solve({ ...GENERAL, m1: 0 }, 1)).toThrow("the parameters must satisfy 0 < m1");
  expect(() => released.solve({ ...GENERAL, m1: "1/3" }, 1)).toThrow("m1 must be a finite number");
});
