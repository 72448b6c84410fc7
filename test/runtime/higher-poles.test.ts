// Singular points whose pole no rescaling of the functions makes simple: Fuchsian systems in a disguised basis.
import { describe, expect, test } from "vitest";
import { solverOf, specText } from "../generator/support.js";
import { difference } from "../solver/support.js";

const NAMES = ["F", "G", "H", "K"];

/** Function i gains weight·(1 − z)^power·function j; or where i is j, it is multiplied by (1 − z)^power. */
const change = (i, j, weight, power = 0) => ({ i, j, weight, power });
const rescale = (i, power) => change(i, i, 1, power);

const times = (a, b) => (a === "0" || b === "0" ? "0" : `(${a})*(${b})`);
const plus = (a, b) => (a === "0" ? b : b === "0" ? a : `${a} + ${b}`);

/** Each row holds the coefficients of a derivative, and then its source. */
function disguised({ rows, start, changes }) {
  const matrix = rows.map((row) => row.map(String));
  const values = [...start];
  for (const { i, j, weight, power } of changes) {
    const factor = `${weight}*(1-z)^(${power})`;
    if (i === j) {
      matrix[i] = matrix[i].map((entry) => times(factor, entry));
      for (const row of matrix) row[i] = times(`(1-z)^(${-power})`, row[i]);
      matrix[i][i] = plus(matrix[i][i], `(${-power})/(1-z)`);
    } else {
      matrix[i] = matrix[i].map((entry, k) => plus(entry, times(factor, matrix[j][k])));
      matrix[i][j] = plus(matrix[i][j], times(factor, `${-power}/(1-z)`));
      for (const row of matrix) row[j] = plus(row[j], times(`-(${factor})`, row[i]));
      values[i] += weight * values[j];
    }
  }
  const functions = NAMES.slice(0, rows.length);
  const sumOf = (row) => row.map((entry, k) => times(entry, functions[k] ?? "1")).reduce(plus);
  return specText({
    functions,
    equations: matrix.map((row, i) => `d${functions[i]}/dz = ${sumOf(row)}`),
    start: { at: 0, values: Object.fromEntries(functions.map((name, i) => [name, values[i]])) },
  });
}

/** The disguised functions and their derivatives at z = 1 − x, in doubles. */
function closedForm({ solution, derivatives, changes }, x) {
  const [values, slopes] = [solution(x), derivatives(x)];
  for (const { i, j, weight, power } of changes) {
    const factor = weight * x ** power;
    slopes[i] = (i === j ? 0 : slopes[i]) + factor * (slopes[j] - (power * values[j]) / x);
    values[i] = (i === j ? 0 : values[i]) + factor * values[j];
  }
  return { values, slopes };
}

const LOG_2 = "0.69314718055994530941723212145817656807550013436025525";

const CASES = [
  {
    name: "a rescaling between two constant changes",
    rows: [
      ["-1/(1-z) - 1/(1+z)", 0, 0],
      [0, "-3/2/(1-z)", 0],
    ],
    start: [1, 1],
    solution: (x) => [x / (2 - x), x ** 1.5],
    derivatives: (x) => [-2 / (2 - x) ** 2, -1.5 * x ** 0.5],
    changes: [change(0, 1, 1), change(1, 0, 2), rescale(1, -1), change(0, 1, 1), change(1, 0, -3)],
    limits: ["1", "-2"],
  },
  {
    name: "a double pole above the diagonal, with a logarithm",
    rows: [
      ["-3/(1-z)", "-1", 0],
      [0, "-2/(1-z)", 0],
    ],
    start: [0, 1],
    solution: (x) => [x ** 3 * Math.log(x), x ** 2],
    derivatives: (x) => [-x * x * (3 * Math.log(x) + 1), -2 * x],
    changes: [change(0, 1, 1, -2), change(1, 0, 3), change(0, 1, 2)],
    limits: ["7", "3"],
  },
  {
    name: "a source",
    rows: [
      [0, 0, "1/(1+z)"],
      [0, "-7/3/(1-z)", 0],
    ],
    start: [0, 1],
    solution: (x) => [Math.log(2 - x), x ** (7 / 3)],
    derivatives: (x) => [1 / (2 - x), (-7 / 3) * x ** (4 / 3)],
    changes: [change(0, 1, 1, -2), change(1, 0, 3), change(0, 1, -1), change(0, 1, 1, 1)],
    limits: [
      "-1.38629436111989061883446424291635313615100026872051050",
      "2.07944154167983592825169636437452970422650040308076576",
    ],
  },
  {
    name: "three functions, of which one stays finite",
    rows: [
      [0, 0, 0, "1/(1+z)"],
      [0, "-1/2/(1-z)", 0, 0],
      [0, 0, "-1/(1-z) - 1/(2+z)", 0],
    ],
    start: [0, 1, 1],
    solution: (x) => [Math.log(2 - x), x ** 0.5, (2 * x) / (3 - x)],
    derivatives: (x) => [1 / (2 - x), -0.5 / x ** 0.5, -6 / (3 - x) ** 2],
    changes: [
      change(0, 1, 1),
      change(0, 2, 1),
      change(1, 2, 1, -3),
      change(2, 0, 1, -1),
      change(2, 1, 2),
      change(1, 2, 1),
      change(0, 1, 1, 3),
    ],
    limits: [LOG_2, Infinity, Infinity],
  },
  {
    name: "a later block that reads it",
    rows: [
      ["-1/(1-z) - 1/(1+z)", 0, 0, 0],
      [0, "-3/2/(1-z)", 0, 0],
      ["1/(1-z)", 0, 0, 0],
    ],
    start: [1, 1, 0],
    solution: (x) => [x / (2 - x), x ** 1.5, Math.log(2 - x)],
    derivatives: (x) => [-2 / (2 - x) ** 2, -1.5 * x ** 0.5, 1 / (2 - x)],
    changes: [change(0, 1, 1, -3), change(1, 0, 2), change(0, 1, 1)],
    limits: [Infinity, Infinity, LOG_2],
  },
  {
    name: "two such blocks",
    rows: [
      ["-1/(1-z) - 1/(1+z)", 0, 0, 0, 0],
      [0, "-3/2/(1-z)", 0, 0, 0],
      ["1/(1-z)", 0, 0, 0, 0],
      [0, 0, 0, "-5/2/(1-z)", 0],
    ],
    start: [1, 1, 0, 1],
    solution: (x) => [x / (2 - x), x ** 1.5, Math.log(2 - x), x ** 2.5],
    derivatives: (x) => [-2 / (2 - x) ** 2, -1.5 * x ** 0.5, 1 / (2 - x), -2.5 * x ** 1.5],
    changes: [change(1, 0, 1, -1), change(0, 1, 2), change(2, 3, 1, -2), change(3, 2, 1)],
    limits: ["1", "0.5", LOG_2, LOG_2],
  },
];

describe.each(CASES)("$name", (example) => {
  test.each([
    [{}, 1e-13],
    [{ digits: 40 }, 1e-38],
  ])("has its limits with %o", async (options, accuracy) => {
    const { solve } = await solverOf(disguised(example));
    const { values, errors } = solve({}, 1, options);
    for (const [j, limit] of example.limits.entries()) {
      if (limit === Infinity) {
        expect(+values[j].re).toBe(Infinity);
      } else {
        expect(Math.abs(difference(values[j].re, limit))).toBeLessThanOrEqual(+errors[j].re);
        expect(+errors[j].re).toBeLessThan(accuracy * Math.abs(+limit));
      }
    }
  });

  test("has its values and derivatives right beside the point", async () => {
    const { solve } = await solverOf(disguised(example));
    const x = 2 ** -50;
    const result = solve({}, 1 - x, { derivatives: true });
    const { values, slopes } = closedForm(example, x);
    expect(result.converged).toBe(true);
    for (const j of values.keys()) {
      expect(result.values[j].re / values[j]).toBeCloseTo(1, 12);
      expect(result.derivatives[j].re / slopes[j]).toBeCloseTo(1, 6);
    }
  });
});

test("divergent terms that cancel in a later block leave a finite limit", async () => {
  const { solve } = await solverOf(disguised({ ...CASES[4], changes: [change(0, 1, 1, -8)] }));
  const { values, errors } = solve({}, 1);
  expect(Math.abs(difference(values[2].re, LOG_2))).toBeLessThanOrEqual(errors[2].re);
  expect(errors[2].re).toBeLessThan(1e-13);
});

test("a derivative has its limit", async () => {
  const { solve } = await solverOf(
    disguised({ ...CASES[1], changes: [change(0, 1, 1, -1), change(0, 1, 1, -2), change(1, 0, 3)] }),
  );
  const { derivatives } = solve({}, 1, { derivatives: true });
  expect(derivatives[0].re).toBeCloseTo(-1, 13);
  expect(derivatives[1].re).toBeCloseTo(-3, 13);
});

test("a limit of exactly 0 is not taken for a divergence as the precision rises", async () => {
  const { solve } = await solverOf(
    disguised({
      rows: [
        ["-3/(1-z) + 1/(3+z)", 0, 0, 0, 0],
        [0, "1/(1-z)", 0, 0, 0],
        [0, 0, "-3/(1-z) - 1/2/(2+z)", 0, 0],
        ["-3/(1-z) + 1/(3+z)", 0, 0, 0, 0],
      ],
      start: [1, 1, 1, 1],
      changes: [
        change(1, 2, 1),
        change(0, 2, -3, -1),
        change(2, 0, 5),
        change(1, 0, -1, -1),
        change(0, 1, -3),
        change(2, 1, 5),
      ],
    }),
  );
  const { values, errors } = solve({}, 1);
  expect(Math.abs(values[3].re)).toBeLessThanOrEqual(errors[3].re);
  expect(errors[3].re).toBeLessThan(1e-100);
});

test("two poles that merge into an irregular point give no number there", async () => {
  // At a = 1, F − G is exp(1/(1 − z) − 1).
  const { solve } = await solverOf(
    specText({
      parameters: ["a"],
      functions: ["F", "G"],
      equations: ["dF/dz = 2*(F-G)/((1-z)*(a-z))", "dG/dz = (F-G)/((1-z)*(a-z))"],
      start: { at: 0, values: { F: 2, G: 1 } },
    }),
  );
  const { values, reason } = solve({ a: 1 }, 1);
  expect(values.map(({ re }) => re)).toEqual([NaN, NaN]);
  expect(reason).toMatch(/no local series/);
});
