import { sunrise } from "sunrise-integrals";
import { expect, test } from "vitest";
import { model } from "../../generated/index.js";
import { Evaluator } from "../../runtime/evaluator.js";
import { planContour } from "../../runtime/rk4/contour.js";
import { Run } from "../../runtime/rk4/run.js";
import { Target } from "../../runtime/target.js";
import { expectAgreement } from "../solver/support.js";

test.each(["zero", "threshold", "pseudo2", "infinity"])("halving the step from %s divides the error by 16", (start) => {
  const evaluator = new Evaluator(model, [0.4, 0.6, 0.9, 0], {});
  const { problem } = evaluator;
  const exact = evaluator.at(-5).functions.values;
  const site = problem.sites.find(({ chart }) => chart.name === start);
  const run = new Run(planContour(site, new Target(problem, -5), undefined), false);
  const errors = [4, 8, 16].map((steps) =>
    Math.hypot(
      ...run.integrate(steps, true).values.flatMap(([re, im], j) => [re - exact[2 * j], im - exact[2 * j + 1]]),
    ),
  );
  expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(4, 0);
  expect(Math.log2(errors[1] / errors[2])).toBeCloseTo(4, 0);
});

test.each([
  ["a change that is small by chance", [1.3, 1.3, 0.00002661099266214958], -4.910488385296227, { accuracy: 1e-4 }],
  ["one cancellation", [6.853529422904787e-30, 0.4033344418183874, 1], -1.9693475555933895, { mu: 4420.100788650245 }],
])("the estimate holds despite %s", (_, masses, p2, options) => {
  expectAgreement(sunrise(masses, p2, { ...options, method: "rk4" }), sunrise(masses, p2, { mu: options.mu }));
});
