// The tape's functions and the balls that carry them.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { atan, double, doubleDouble, EulerGamma, exp, Li2, log, pi, ratio, sin, sqrt } from "sunrise-integrals/runtime";
import { describe, expect, test } from "vitest";
import { record, recordExact } from "../../runtime/arithmetic/recorder.js";
import { evaluateOnce } from "../../runtime/evaluate.js";
import { ratioOf, timesPowerOfTwo } from "../../runtime/exact.js";
import { check, difference, logUniform, uniform } from "../solver/support.js";

const rows = parse(readFileSync(new URL("functions.csv", import.meta.url)), { columns: true });

/** The distance of a ball's centre from doubles or decimal text. */
function missOf(ball, truth) {
  const [re, im] = ["re", "im"].map((part) => {
    const [[a, b], [c, d]] = [ratioOf(ball[part]), ratioOf(ball[`${part}Tail`])];
    return difference(`${a * d + c * b}/${b * d}`, truth[part]) - (truth[`${part}Tail`] ?? 0);
  });
  return Math.hypot(re, im);
}

/** The reference has 40 digits or more, or a radius of its own. */
function expectEnclosed(ball, truth, largestRadius) {
  const size = Math.hypot(truth.re, truth.im);
  expect(missOf(ball, truth)).toBeLessThanOrEqual(ball.radius + (truth.radius ?? 1e-39 * size));
  expect(ball.radius).toBeLessThan(largestRadius * Math.max(size, 1));
}

const apply = (m, { name, index }, z) => (index === "" ? m.call(name, z) : m.call(name, m.of(+index), z));
const precisely = (compute) =>
  evaluateOnce(
    record(0, (m) => [compute(m)]),
    [],
    { bits: 200 },
  )[0];

describe.each(rows)("$name $index at $zRe, $zIm", (row) => {
  test.each([58, 300])("is mpmath's, asked for %d bits", (bits) => {
    const program = recordExact([{ re: row.zRe, im: row.zIm }], (m, [z]) => [apply(m, row, z)]);
    expectEnclosed(evaluateOnce(program, [], { bits })[0], row, 2 ** -Math.min(bits - 2, 98));
  });
});

const signed = fc.tuple(fc.constantFrom(1, -1), logUniform(-6, 1.3)).map(([sign, size]) => sign * size);
const operands = fc.tuple(signed, fc.oneof(fc.constant(0), signed));

describe.each([
  ["double", double],
  ["double-double", doubleDouble],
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
    ["a long fraction", () => ratio(m, 10n ** 60n + 1n, 3n * 10n ** 60n), `0.${"3".repeat(45)}`],
  ])("hold %s", (_, compute, re) => {
    expectEnclosed(compute(), { re, im: 0, radius: 1e-40 }, 1000 * m.unit);
  });

  test.each(["sqrt", "log", "exp", "atan", "Li2", "xlogx", "abs"])("hold the true %s", (name) => {
    check(25, operands, ([re, im]) => {
      // A third is inexact, so the radius of the argument has to be carried as well.
      const compute = (ops) => ops.call(name, ops.div(ops.of(re, im), ops.of(3)));
      expectEnclosed(compute(m), precisely(compute), 1e5 * m.unit);
    });
  });

  test("hold the true sums, products and quotients", () => {
    check(100, operands, operands, operands, (...inputs) => {
      const compute = (ops) => {
        const [a, b, c] = inputs.map((parts) => ops.div(ops.of(...parts), ops.of(7)));
        const real = [a, b, c].map((entry) => ops.re(entry));
        return ops.combine(
          [1, -0.5, 3],
          [ops.dot([a, b], [ops.sub(b, c), c]), ops.mulAdd(ops.div(a, b), b, c), ops.polynomial(real, 3, a)],
        );
      };
      expectEnclosed(compute(m), precisely(compute), 1e5 * m.unit);
    });
  });

  test("take the negative axis as above the cut", () => {
    expect(m.imag(log(m, m.of(-3)))).toBe(Math.PI);
    expect(m.imag(log(m, m.of(-3, -1e-30)))).toBe(-Math.PI);
    expect(m.imag(sqrt(m, m.of(-4)))).toBe(2);
  });
});

test("Euler's constant", () => {
  expectEnclosed(precisely(EulerGamma), { re: "0.5772156649015328606065120900824024310422", im: 0 }, 1e-29);
});

test("Li2 holds the true value all over the plane", () => {
  const angles = fc.oneof(fc.constantFrom(0, Math.PI / 2, Math.PI), uniform(-Math.PI, Math.PI));
  check(1500, fc.oneof(logUniform(-9, 9), uniform(0.3, 2.5)), angles, (size, angle) => {
    const compute = (m) => Li2(m, m.of(size * Math.cos(angle), angle === Math.PI ? 0 : size * Math.sin(angle)));
    const [value, truth] = [compute(doubleDouble), precisely(compute)];
    expectEnclosed(value, truth, 1e-13);
    expect(value.radius).toBeLessThan(1e-13 * Math.hypot(truth.re, truth.im));
  });
});

test("powers of two scale exactly, also beyond their own range", () => {
  expect(timesPowerOfTwo(3, -1074)).toBe(3 * Number.MIN_VALUE);
  expect(timesPowerOfTwo(2 ** -1000, 2000)).toBe(2 ** 1000);
  expect(timesPowerOfTwo(1.5, 1023)).toBe(1.5 * 2 ** 1023);
  expect([-129, -128, 0, 128, 129].map((k) => timesPowerOfTwo(1, k))).toEqual([
    2 ** -129,
    2 ** -128,
    1,
    2 ** 128,
    2 ** 129,
  ]);
});

describe("exact zeros", () => {
  const resultOf = (inputs, compute) => evaluateOnce(recordExact(inputs, (m, list) => [compute(m, ...list)]))[0];

  test.each([
    ["0.1 + 0.2 − 0.3", ["0.1", "0.2", "0.3"], (m, a, b, c) => m.combine([1, 1, -1], [a, b, c])],
    ["3·(1/3) − 1", ["1/3", 1], (m, a, b) => m.combine([3, -1], [a, b])],
    ["√2·√2 − 2", [2], (m, a) => m.sub(m.mul(m.sqrt(a), m.sqrt(a)), a)],
    [
      "log 6 − log 2 − log 3",
      [6, 2, 3],
      (m, ...all) =>
        m.combine(
          [1, -1, -1],
          all.map((a) => m.log(a)),
        ),
    ],
  ])("%s is 0, without a radius", (_, inputs, compute) => {
    const { re, im, radius } = resultOf(inputs, compute);
    expect([re + 0, im + 0, radius]).toEqual([0, 0, 0]);
  });

  test("a difference in the 200th digit is not 0", () => {
    const { re } = resultOf([`0.1${"0".repeat(198)}1`, "0.1"], (m, a, b) => m.sub(a, b));
    expect(re / 1e-200).toBeCloseTo(1, 14);
  });

  test("a choice takes an exact 0 as not positive, and leaves the other branch alone", () => {
    const choose = (m, a, b) => m.call("ifPositive", m.combine([3, -1], [a, b]), m.div(b, m.of(0)), m.of(7));
    expect(resultOf(["1/3", 1], choose).re).toBe(7);
  });

  test("a quotient by one has no value", () => {
    const quotient = resultOf(["1/3", 1], (m, a, b) => m.div(b, m.combine([3, -1], [a, b])));
    expect(quotient).toMatchObject({ re: Number.NaN, radius: Infinity });
  });
});
