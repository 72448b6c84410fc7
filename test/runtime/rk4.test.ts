import fc from "fast-check";
import { sunrise } from "sunrise-integrals";
import { createSolver } from "sunrise-integrals/runtime";
import { describe, expect, test } from "vitest";
import * as hypergeometric from "../../examples/hypergeometric/generated/index.js";
import { model } from "../../generated/index.js";
import { model as basis } from "../../generated/self-energy/index.js";
import { Evaluator } from "../../runtime/evaluator.js";
import { plainRecipe } from "../../runtime/question.js";
import { toResult } from "../../runtime/result.js";
import { ChartNumbers } from "../../runtime/rk4/chart-numbers.js";
import { planPath } from "../../runtime/rk4/path.js";
import { Run } from "../../runtime/rk4/run.js";
import { survey } from "../../runtime/rk4/survey.js";
import { check, derivativesOf, expectAgreement, logUniform, uniform } from "../solver/support.js";

test.each(["zero", "threshold", "pseudo2", "infinity"])("halving the step from %s divides the error by 16", (name) => {
  const question = { recipe: plainRecipe(model), numbers: [0.4, 0.6, 0.9, 0], side: "below" };
  const exact = sunrise([0.4, 0.6, 0.9], -5).values;
  const { system, starts, side } = survey(model, question, -5);
  const start = starts.find(({ chart }) => chart.name === name);
  const run = new Run(planPath(start, side), new ChartNumbers(model, system, start.chart, question, -5));
  const errors = [4, 8, 16].map((steps) => {
    const values = run.integrate(steps, true);
    return Math.hypot(...exact.map((value, j) => value.sub(values[j]).abs()));
  });
  expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(4, 0);
  expect(Math.log2(errors[1] / errors[2])).toBeCloseTo(4, 0);
});

test.each([
  ["a change that is small by chance", [1.3, 1.3, 0.00002661099266214958], -4.910488385296227, { accuracy: 1e-4 }],
  ["one cancellation", [6.853529422904787e-30, 0.4033344418183874, 1], -1.9693475555933895, { mu: 4420.100788650245 }],
])("the estimate holds despite %s", (_, masses, p2, options) => {
  expectAgreement(sunrise(masses, p2, { ...options, method: "rk4" }), sunrise(masses, p2, { mu: options.mu }));
});

describe("the self-energy basis", () => {
  const solve = (squares, s, options, extras) =>
    toResult(new Evaluator(basis, plainRecipe(basis), [...squares, 2], options, extras).at(s));

  function expectAsSeries(squares, s, options = {}) {
    const [series, rk4] = ["series", "rk4"].map((method) =>
      solve(squares, s, { ...options, method, derivatives: true }),
    );
    expectAgreement(rk4, series);
    expectAgreement(derivativesOf(rk4), derivativesOf(series), "the derivative of");
    return rk4;
  }

  test.each([
    ["above all thresholds", [1, 2, 3, 4, 5], 60],
    ["between thresholds", [1, 2, 3, 4, 5], 10],
    ["at 0", [1, 2, 3, 4, 5], 0],
    ["on a pseudothreshold", [1, 2, 9, 4, 5], 4],
    ["below the axis", [1, 2, 3, 4, 5], { re: 10, im: -3 }],
    ["with a zero mass, where some diverge", [0, 2, 3, 4, 5], 7],
    ["in a case of its own", [1, 1, 3, 3, 0], 12],
  ])("agrees with the series %s", (_, squares, s) => {
    for (const { re, im } of expectAsSeries(squares, s).errors) expect(Math.hypot(re, im)).toBeLessThan(1e-7);
  });

  test("has honest errors at random points", () => {
    const square = fc.oneof({ weight: 6, arbitrary: logUniform(-1, 1) }, fc.constantFrom(0, 1));
    const height = fc.oneof(fc.constant(0), uniform(-5, 5));
    check(25, fc.tuple(square, square, square, square, square), uniform(-10, 50), height, (squares, re, im) => {
      expect(expectAsSeries(squares, { re, im }, { accuracy: { abs: 1e-7 } }).start).toBe("infinity");
    });
  });

  test("is exactly real in the functions whose thresholds lie above", () => {
    const [series, rk4] = ["series", "rk4"].map((method) =>
      solve([1, 2, 3, 4, 5], 10, { method }).values.map(({ im }) => im === 0),
    );
    expect(rk4).toEqual(series);
    expect(new Set(rk4).size).toBe(2);
  });

  test("gives only what is wanted, and a regulated value on request", () => {
    const T = basis.functions.indexOf("Txuv");
    const [series, rk4] = ["series", "rk4"].map((method) =>
      solve([0, 2, 3, 4, 5], 7, { method }, { wanted: [T], regulated: true }),
    );
    expect(rk4.values[T].sub(series.values[T]).abs()).toBeLessThanOrEqual(rk4.errors[T].re + series.errors[T].re);
    expect(rk4.values[basis.functions.indexOf("M")].re).toBeNaN();
    expect(rk4.converged).toBe(true);
  });
});

describe("where RK4 cannot go", () => {
  const rk4 = { method: "rk4" };

  test("complex coefficients are refused", () => {
    expect(() => hypergeometric.solve({ a: { re: 1, im: 1 }, b: 1, c: 2 }, -3, rk4)).toThrow(
      "RK4 needs equations with real coefficients",
    );
  });

  test("a model without right-hand sides is refused", () => {
    const bare = (system) => ({ ...system, charts: system.charts.map(({ remainders: _, ...chart }) => chart) });
    const { solve } = createSolver({ ...hypergeometric.model, cases: hypergeometric.model.cases.map(bare) });
    expect(() => solve({ a: 1, b: 1, c: 2 }, -3, rk4)).toThrow("RK4 needs the right-hand sides of generated code");
  });

  test("parameters outside the domain get the error that the series gives", () => {
    expect(() => createSolver(model).solve({ m1: 3, m2: 2, m3: 4, l: 0 }, 1, rk4)).toThrow("must satisfy m1 <= m2");
  });
});
