import { Complex } from "complex.js";
import { all, create } from "mathjs";
import { describe, expect, test } from "vitest";
import { prepare, solve } from "../../examples/bubble/generated/index.js";
import { ENGINES, expectAccuracy, expectWithinError } from "./agreement.js";

const Big = create(all, { precision: 70 }).BigNumber;
const big = (value) => new Big(value.toPrecision(70));

/** The closed form at p − i0, for a real p other than 0. */
function closedForm({ m1, m2, mu }, point) {
  const [x, y, scale] = [m1, m2, mu].map((mass) => big(mass).pow(2));
  const p = big(point);
  const u = p.add(x).add(y);
  const lambda = u.pow(2).sub(x.mul(y).mul(4));
  const root = lambda.abs().sqrt();
  const angle = lambda.isNeg() ? Big.atan2(root, u) : u.sub(root).div(u.add(root)).ln().div(2);
  const logarithms = x
    .sub(y)
    .div(p)
    .mul(x.div(y).ln())
    .sub(x.mul(y).div(scale.pow(2)).ln());
  return {
    re: logarithms.div(2).add(root.div(p).mul(angle)).add(2).toNumber(),
    im: u.isNeg() && lambda.gt(0) ? Big.acos(-1).mul(root).div(p.neg()).toNumber() : 0,
  };
}

/** The Feynman-parameter integral by Simpson's rule, whose integrand is smooth off the real axis. */
function feynmanIntegral({ m1, m2, mu }, p, intervals = 20_000) {
  let sum = Complex.ZERO;
  for (let k = 0; k <= intervals; k++) {
    const u = k / intervals;
    const delta = new Complex(p).mul(u * (1 - u)).add(u * m1 ** 2 + (1 - u) * m2 ** 2);
    const weight = k % intervals === 0 ? 1 : 2 + 2 * (k % 2);
    sum = sum.add(
      delta
        .div(mu ** 2)
        .log()
        .mul(weight),
    );
  }
  return sum.div(-3 * intervals);
}

const MASSES = [
  { m1: 1, m2: 2, mu: 1 },
  { m1: 80.375, m2: 4.25, mu: 91.1875 },
  { m1: 1, m2: 1.0009765625, mu: 3 },
  { m1: 3, m2: 3, mu: 2 },
];
/** In units of the threshold, which is at 1. */
const POINTS = [-1e6, -7, -0.3, -1e-4, 0.05, 0.5, 0.9, 1 - 2 ** -20, 1, 1 + 2 ** -20, 1.2, 3, 1e4];

describe.each(ENGINES)("the bubble by $method", ({ method, accuracy }) => {
  test.each(MASSES)("is its closed form on the real axis for $m1, $m2", (masses) => {
    const { m1, m2 } = masses;
    const bubble = prepare(masses, { method });
    const pseudothreshold = m1 === m2 ? [] : [-((m1 - m2) ** 2)];
    for (const p of [...POINTS.map((x) => -x * (m1 + m2) ** 2), ...pseudothreshold]) {
      const result = bubble.at(p);
      expectWithinError(result, 0, closedForm(masses, p));
      expectAccuracy(result, accuracy, 1);
    }
  });

  test.each(["zero", "threshold", "infinity"])("is the same from the start %s", (start) => {
    for (const p of [5, -0.5, -4, -20]) {
      const result = solve(MASSES[0], p, { method, start });
      expect(result.start).toBe(start);
      expectWithinError(result, 0, closedForm(MASSES[0], p));
      expectAccuracy(result, accuracy, 1);
    }
  });

  test("is its Feynman-parameter integral at 0 and on both sides of the cut", () => {
    for (const p of [0, { re: -20, im: -5 }, { re: -20, im: 5 }, { re: 3, im: 8 }]) {
      const result = solve(MASSES[0], p, { method });
      expectWithinError(result, 0, feynmanIntegral(MASSES[0], p), { re: 1e-13, im: 1e-13 });
      expectAccuracy(result, accuracy, 1);
    }
  });
});

test("a scan of the bubble is its closed form", () => {
  const points = Array.from({ length: 60 }, (_, k) => -20.25 + k / 2);
  const { values, errors, converged } = prepare(MASSES[0]).scan(points);
  const pairs = (list) => points.map((_, k) => ({ re: list[2 * k], im: list[2 * k + 1] }));
  expect(converged).toBe(true);
  for (const [k, p] of points.entries()) {
    expectWithinError({ values: pairs(values), errors: pairs(errors) }, k, closedForm(MASSES[0], p));
  }
});

test("a mass outside the spec's domain is refused", () => {
  expect(() => solve({ m1: 0, m2: 1, mu: 1 }, 1)).toThrow("must satisfy 0 < m1");
});
