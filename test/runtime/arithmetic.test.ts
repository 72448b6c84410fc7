import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { model } from "../../generated/index.js";
import { ratio, sizeOf } from "../../runtime/arithmetic/arithmetic.js";
import { timesPowerOfTwo } from "../../runtime/arithmetic/big-float.js";
import { DOUBLE_UNIT, double } from "../../runtime/arithmetic/double.js";
import { doubleDouble } from "../../runtime/arithmetic/double-double.js";
import { abs, atan, exp, Li2, log, pi, sin, sqrt, xlogx } from "../../runtime/arithmetic/functions.js";
import { highestPrecision, multiprecision } from "../../runtime/arithmetic/multiprecision.js";
import { tailOf } from "../../runtime/input.js";
import { polynomialRoots } from "../../runtime/polynomial-roots.js";
import { Problem } from "../../runtime/problem.js";
import { check, genericMasses, logUniform, uniform } from "../solver/support.js";

const exact = highestPrecision;

/** A ball's centre in the highest precision. */
function centreOf(m, value) {
  let centre = exact.of(0);
  for (let rest = value, k = 0; k < 7; k++, rest = tailOf(m, rest))
    centre = exact.add(centre, exact.of(m.real(rest), m.imag(rest)));
  return centre;
}

function expectEnclosed(m, value, truth, tightness) {
  expect(sizeOf(exact, exact.sub(centreOf(m, value), truth))).toBeLessThanOrEqual(
    m.radius(value) + exact.radius(truth),
  );
  expect(m.radius(value)).toBeLessThan(tightness * m.unit * Math.max(sizeOf(m, value), 1));
}

const decimal = (text) => exact.withRadius(ratio(exact, BigInt(text.replace(".", "")), 10n ** 40n), 1e-40);
const signed = fc.tuple(fc.constantFrom(1, -1), logUniform(-6, 1.3)).map(([sign, size]) => sign * size);
const operands = fc.tuple(signed, fc.oneof(fc.constant(0), signed));

describe.each([
  ["double", double],
  ["double-double", doubleDouble],
  ["multiprecision", multiprecision],
])("%s balls", (_, m) => {
  test.each([
    ["π", () => pi(m), "3.1415926535897932384626433832795028841971"],
    ["log 10", () => log(m, m.of(10)), "2.3025850929940456840179914546843642076011"],
    ["e", () => exp(m, m.of(1)), "2.7182818284590452353602874713526624977572"],
    ["√2", () => sqrt(m, m.of(2)), "1.4142135623730950488016887242096980785696"],
    ["sin 1", () => sin(m, m.of(1)), "0.8414709848078965066525023216302989996225"],
    ["atan 1", () => atan(m, m.of(1)), "0.7853981633974483096156608458198757210492"],
    ["Li2(1/2)", () => Li2(m, m.of(0.5)), "0.5822405264650125059026563201596801087441"],
    ["Catalan's constant, Im Li2(i)", () => m.im(Li2(m, m.of(0, 1))), "0.9159655941772190150546035149323841107741"],
  ])("hold %s", (_, compute, digits) => expectEnclosed(m, compute(), decimal(digits), 1000));

  test.each(Object.entries({ sqrt, log, exp, atan, Li2, xlogx, abs }))("hold the true %s", (_, apply) => {
    check(25, operands, ([re, im]) => {
      // A third is inexact, so the radius of the argument has to be carried as well.
      const [value, truth] = [m, exact].map((ops) => apply(ops, ops.div(ops.of(re, im), ops.of(3))));
      expectEnclosed(m, value, truth, 1e5);
    });
  });

  test("hold the true sums, products and quotients", () => {
    check(100, operands, operands, operands, (...inputs) => {
      const [value, truth] = [m, exact].map((ops) => {
        const [a, b, c] = inputs.map((parts) => ops.div(ops.of(...parts), ops.of(7)));
        const real = [a, b, c].map((entry) => ops.re(entry));
        return ops.combine(
          [1, -0.5, 3],
          [ops.dot([a, b], [ops.sub(b, c), c]), ops.mulAdd(ops.div(a, b), b, c), ops.polynomial(real, 3, a)],
        );
      });
      expectEnclosed(m, value, truth, 1e5);
    });
  });

  test("take the negative axis as above the cut", () => {
    expect(m.imag(log(m, m.of(-3)))).toBe(Math.PI);
    expect(m.imag(log(m, m.of(-3, -1e-30)))).toBe(-Math.PI);
    expect(m.imag(sqrt(m, m.of(-4)))).toBe(2);
  });
});

test("powers of two scale exactly, also beyond their own range", () => {
  expect(timesPowerOfTwo(3, -1074)).toBe(3 * Number.MIN_VALUE);
  expect(timesPowerOfTwo(2 ** -1000, 2000)).toBe(2 ** 1000);
  expect(timesPowerOfTwo(1.5, 1023)).toBe(1.5 * 2 ** 1023);
});

test("a replayed table is the generated one, to a few roundings of its bounds", () => {
  check(20, genericMasses, uniform(-3, 3), (masses, l) => {
    for (const site of new Problem(model, [...masses.toSorted((a, b) => a - b), l]).sites) {
      for (const name of ["chartTable", "plainTable", "ansatzTable"]) {
        const { values, bounds } = site.table(name);
        const misses = site
          .preciseTable(doubleDouble, name)
          .filter(([high], k) => !(Math.abs(values[k] - high) <= 16 * DOUBLE_UNIT * bounds[k]));
        expect(misses).toEqual([]);
      }
    }
  });
});

test.each([
  ["start", double],
  ["start", doubleDouble],
  ["chartTable", doubleDouble],
])("a replayed %s holds the true values, as tightly as the generated code does", (name, m) => {
  check(6, genericMasses, uniform(-3, 3), (masses, l) => {
    const problem = new Problem(model, [...masses.toSorted((a, b) => a - b), l]);
    for (const site of problem.sites) {
      const [truth, direct] = [multiprecision, m].map((ops) => site.chart[name](ops, problem.constants(ops)));
      const replayed = name === "start" ? site.start(m) : site.preciseTable(m, name);
      for (const [k, value] of replayed.entries()) {
        expect(sizeOf(exact, exact.sub(centreOf(m, value), truth[k]))).toBeLessThanOrEqual(
          m.radius(value) + truth[k].radius,
        );
        expect(m.radius(value)).toBeLessThanOrEqual(2 * m.radius(direct[k]));
      }
    }
  });
});

test("Li2 in plain doubles holds the true value all over the plane", () => {
  const angles = fc.oneof(fc.constantFrom(0, Math.PI / 2, Math.PI), uniform(-Math.PI, Math.PI));
  check(1500, fc.oneof(logUniform(-9, 9), uniform(0.3, 2.5)), angles, (size, angle) => {
    const z = [size * Math.cos(angle), angle === Math.PI ? 0 : size * Math.sin(angle)];
    const [re, reLow, im, imLow] = Li2(doubleDouble, doubleDouble.of(...z));
    const value = Li2(double, double.of(...z));
    expect(Math.hypot(value[0] - re - reLow, value[1] - im - imLow)).toBeLessThanOrEqual(value[2]);
    expect(value[2]).toBeLessThan(1e-13 * Math.hypot(re, im));
  });
});

test.each([
  [1e-20, [-1e-10, 1e-10]],
  [1e-80, [-1e-40, 1e-40]],
  [0, [0, 0]],
  [-1e-20, [0, 0]],
])("the roots of (x − 3)² + %f are told from a real pair", (shift, heights) => {
  const roots = polynomialRoots((m) => [m.add(m.of(9), m.of(shift)), m.of(-6), m.of(1)]).sort((a, b) => a.im - b.im);
  roots.forEach(({ re, im }, k) => {
    expect(re).toBeCloseTo(3, 9);
    expect(Math.abs(im - heights[k])).toBeLessThanOrEqual(1e-9 * Math.abs(heights[k]));
  });
});
