// Every attempt of the series engine must bound its own error, also one that the solver would go on to improve.
import fc from "fast-check";
import { expect, test } from "vitest";
import { model } from "../../generated/index.js";
import { doubleDouble } from "../../runtime/arithmetic/double-double.js";
import { multiprecision } from "../../runtime/arithmetic/multiprecision.js";
import { Problem } from "../../runtime/problem.js";
import { travel, travelInDoubles } from "../../runtime/series/journey.js";
import { allRoutes, cheapestRoute } from "../../runtime/series/route.js";
import { Target } from "../../runtime/target.js";
import { anyMasses, check, logUniform, withMomentum } from "../solver/support.js";

function expectBounds(masses, p2, m, derivatives) {
  const target = new Target(new Problem(model, [...masses.toSorted((a, b) => a - b), 0]), p2);
  const { sites } = target.problem;
  const numbersOf = (estimate) => estimate?.[derivatives ? "derivatives" : "functions"];
  const exact = numbersOf(travel(target, cheapestRoute(sites, target), m, 1e-14, derivatives));
  for (const route of allRoutes(sites, target).filter(({ corners }) => corners.length < 30)) {
    const attempts = [travelInDoubles(target, route, derivatives), travel(target, route, doubleDouble, 1, derivatives)];
    for (const { values, tails, errors } of attempts.flatMap((attempt) => numbersOf(attempt) ?? [])) {
      values.forEach((value, k) => {
        const miss =
          value === exact.values[k] ? tails[k] - exact.tails[k] : value - exact.values[k] + (tails[k] - exact.tails[k]);
        expect(Math.abs(miss), `from ${route.start.chart.name}, number ${k}`).toBeLessThanOrEqual(
          errors[k] + exact.errors[k],
        );
      });
    }
  }
}

test("on random points, from every start", () => {
  const height = fc.oneof(fc.constant(0), fc.constant(0), logUniform(-10, 1));
  check(600, withMomentum(anyMasses), height, fc.boolean(), ([masses, re], im, derivatives) =>
    expectBounds(masses, { re, im }, doubleDouble, derivatives),
  );
});

test.each([
  [
    "a term solved against a large residue",
    [0.002114301477904413, 0.10473172040279727, 0.1068474085506395],
    -3.5228523810871323e-13,
  ],
  ["a tail of one term", [0.025835774401082957, 0.016087000521525948, 1], 0.0014012394424202917],
  [
    "a slow series towards a cluster",
    [1, 0.0008899914249811068, 1.7656918109456612e-28],
    { re: -0.9982208091933724, im: 2.769e-10 },
  ],
  ["one cancellation in a long walk", [0.0031071305367154074, 0.000001219279392107056, 1], -0.9937929622063643],
  ["a landing on two merged points", [0.01101013000967556, 0.011010132188329858, 1], -1.0000000043549708],
])("where the error is that of %s", (_, masses, p2) => {
  for (const derivatives of [false, true]) expectBounds(masses, p2, multiprecision, derivatives);
});
