import { readFileSync } from "node:fs";
import { Complex } from "complex.js";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { poles, sunrise, tsilBasis } from "sunrise-integrals";
import { describe, expect, test } from "vitest";

const NAMES = ["S", "Tx", "Ty", "Tz", "Tbarx", "Tbary", "Tbarz"];
const ZETA2 = Math.PI ** 2 / 6;
const INFINITE = { re: Infinity, im: 0 };
const SEEDED = { seed: 2002, numRuns: 25 };

const flatten = ({ S, T, Tbar }) => [S, ...T, ...Tbar];
const sum = (list) => list.reduce((a, b) => a + b);
/** log(−s/qq) at s + i0 */
const logMinus = (s, qq) => new Complex(Math.log(Math.abs(s) / qq), s > 0 ? -Math.PI : 0);

function expectClose(actual, expected, scale = 1) {
  const wanted = new Complex(expected);
  expect(wanted.sub(actual).abs(), `${actual} for ${wanted}`).toBeLessThan(1e-13 * Math.max(wanted.abs(), scale));
}

const square = fc.integer({ min: 1, max: 4000 }).map((k) => k / 64);
const squares = fc.tuple(square, square, square);
const momentum = fc.integer({ min: -4000, max: 4000 }).map((k) => k / 4);

describe("against a dispersion integral", () => {
  const rows = parse(readFileSync(new URL("reference.csv", import.meta.url)), { columns: true });

  test.each(rows)("x, y, z = $x, $y, $z at s = $s", (row) => {
    const [x, y, z, s, qq] = [row.x, row.y, row.z, row.s, row.qq].map(Number);
    const basis = tsilBasis(x, y, z, s, qq);
    const errors = flatten(basis.errors);
    expect(basis.converged).toBe(true);
    for (const [k, value] of flatten(basis).entries()) {
      const name = NAMES[k];
      if (row[`${name}_re`] === "") {
        expect(value).toMatchObject(INFINITE);
        continue;
      }
      const exact = new Complex(Number(row[`${name}_re`]), Number(row[`${name}_im`]));
      const scale = Math.max(exact.abs(), k === 0 ? x + y + z : 1);
      expectClose(value, exact, scale);
      for (const part of ["re", "im"]) {
        // The reference is rounded too, as it is read.
        const allowed = errors[k][part] + 2 ** -53 * Math.abs(exact[part]);
        expect(Math.abs(value[part] - exact[part]), `${name}.${part}`).toBeLessThanOrEqual(allowed);
        expect(errors[k][part]).toBeLessThan(1e-12 * scale);
      }
    }
  });
});

describe("zero masses", () => {
  test.each([-30, -1e-9, 0.5, 1e12])("three give the closed forms at s = %d", (s) => {
    const { S, T, Tbar } = tsilBasis(0, 0, 0, s, 3);
    const log = logMinus(s, 3);
    expectClose(S, log.mul(-s / 2).add((13 * s) / 8), 0);
    for (const value of Tbar) expectClose(value, log.sub(1).pow(2).div(-2));
    expect(T).toMatchObject([INFINITE, INFINITE, INFINITE]);
  });

  test("two give the closed forms at s = 0, where the massless bubble diverges", () => {
    const L = Math.log(5 / 3);
    const { S, T, Tbar, converged } = tsilBasis(0, 5, 0, 0, 3);
    expectClose(S, 5 * (-(L ** 2) / 2 + 2 * L - 5 / 2 - ZETA2));
    expectClose(T[1], (L - 1) ** 2 / 2 + ZETA2);
    expectClose(Tbar[0], -(L ** 2) / 2 + 1 / 2 - ZETA2);
    expect([T[0], T[2], Tbar[1]]).toMatchObject([INFINITE, INFINITE, INFINITE]);
    expect(converged).toBe(true);
  });

  test("with no scale at all, S is 0 and the rest diverges", () => {
    expect(flatten(tsilBasis(0, 0, 0, 0, 1)).map((value) => value.re)).toEqual([0, ...Array(6).fill(Infinity)]);
  });

  test.each([-7, 2, 40])("S and Tbar are the limits of light masses at s = %d", (s) => {
    for (const y of [0, 2]) {
      const [limit, light] = [tsilBasis(0, y, 3, s, 5), tsilBasis(1e-200, y || 1e-202, 3, s, 5)];
      expectClose(light.S, limit.S);
      for (const k of [0, 1, 2]) expectClose(light.Tbar[k], limit.Tbar[k]);
    }
  });
});

describe("the bold functions", () => {
  test("have the coefficients that define S and T in hep-ph/0307101", () => {
    fc.assert(
      fc.property(squares, momentum, square, (masses, s, qq) => {
        const { S, T, bold } = tsilBasis(...masses, s, qq);
        const A = (x) => x * (Math.log(x / qq) - 1);
        const Aeps = (x) => x * (-1 - ZETA2 / 2 + Math.log(x / qq) - Math.log(x / qq) ** 2 / 2);
        const total = sum(masses);
        expectClose(bold.S[2], -total / 2);
        expectClose(bold.S[1], sum(masses.map(A)) - total / 2 + s / 4, total);
        expectClose(bold.S[0], S.add(sum(masses.map(Aeps))), S.abs() + total);
        masses.forEach((x, k) => {
          expectClose(bold.T[k][2], 1 / 2);
          expectClose(bold.T[k][1], -A(x) / x - 1 / 2);
          expectClose(bold.T[k][0], T[k].add((A(x) - Aeps(x)) / x));
        });
      }),
      SEEDED,
    );
  });

  test("of a zero mass keep only T's double pole, and S's poles", () => {
    const { bold } = tsilBasis(3, 0, 0, 8, 3);
    expect(bold.T[1]).toMatchObject([INFINITE, INFINITE, { re: 0.5, im: 0 }]);
    expectClose(bold.S[2], -3 / 2);
    expectClose(bold.S[1], -3 - 3 / 2 + 8 / 4);
  });
});

describe("the two conventions", () => {
  test("are related as docs/conventions.md says", () => {
    fc.assert(
      fc.property(squares, momentum, square, (masses, s, mu) => {
        const [x, y, z] = masses.map((mass) => mass * mass);
        const { S, T, bold } = tsilBasis(x, y, z, 16 * s, mu * mu);
        const F = sunrise(masses, -16 * s, { mu }).values;
        const { single, double } = poles(masses, -16 * s, { mu });
        const L = masses.map((mass) => 2 * Math.log(mass / mu));
        const shift = sum([x, y, z].map((m, k) => m * (1 + (L[k] - 1) ** 2))) / 2;
        expectClose(S, F[0].mul(16).add(shift), shift);
        for (const k of [0, 1, 2]) expectClose(T[k], F[k + 1].mul(16).sub(L[k] ** 2 / 2), 1 + L[k] ** 2);
        [bold.S, ...bold.T].forEach((coefficients, j) => {
          expectClose(coefficients[2], double[j].mul(4));
          expectClose(coefficients[1], single[j].mul(-8));
          expectClose(coefficients[0], F[j].mul(16).add(double[j].mul(4 * ZETA2)), j ? 1 : shift);
        });
      }),
      SEEDED,
    );
  });

  test("a permutation of the masses permutes the results", () => {
    fc.assert(
      fc.property(squares, momentum, ([x, y, z], s) => {
        const [first, cycled] = [tsilBasis(x, y, z, s, 2), tsilBasis(y, z, x, s, 2)];
        expectClose(cycled.S, first.S);
        for (const k of [0, 1, 2]) {
          expectClose(cycled.T[k], first.T[(k + 1) % 3]);
          expectClose(cycled.Tbar[k], first.Tbar[(k + 1) % 3]);
        }
      }),
      SEEDED,
    );
  });
});

describe("the ends of the range of doubles", () => {
  test.each([1e-250, 1e250])("a common factor of %d scales S and nothing else", (factor) => {
    const plain = tsilBasis(2, 3, 5, 100, 3);
    const scaled = tsilBasis(...[2, 3, 5, 100, 3].map((value) => value * factor));
    expectClose(new Complex(scaled.S.re / factor, scaled.S.im / factor), plain.S);
    for (const k of [0, 1, 2]) expectClose(scaled.Tbar[k], plain.Tbar[k]);
    expect(scaled.converged).toBe(true);
  });

  test("an S that overflows is flagged", () => {
    expect(tsilBasis(1e308, 1e308, 1e308, 0, 1)).toMatchObject({ converged: false, errors: { S: { re: Infinity } } });
  });

  test("an S that underflows is flagged, and its error covers the lost digits", () => {
    const unit = Number.MIN_VALUE;
    const tiny = tsilBasis(unit, unit, unit, 10 * unit, unit);
    const { S } = tsilBasis(1, 1, 1, 10, 1);
    expect(tiny.converged).toBe(false);
    for (const part of ["re", "im"]) {
      expect(Math.abs(tiny.S[part] / unit - S[part])).toBeLessThanOrEqual(tiny.errors.S[part] / unit);
    }
  });
});

test.each([
  [[-1, 1, 1, 1, 1], "x must not be negative"],
  [[1, Number.NaN, 1, 1, 1], "y must be a finite number"],
  [[1, 1, "1", 1, 1], "z must be a finite number"],
  [[1, 1, 1, Infinity, 1], "s must be a finite number"],
  [[1, 1, 1, { re: 1, im: 1 }, 1], "s must be a finite number"],
  [[1, 1, 1, 1, 0], "qq must be positive"],
  [[1, 1, 1, 1], "qq is missing"],
  [[1e300, 1e-300, 1, 0, 1], "y is below 1e-290"],
  [[1e300, 0, 0, 1e-300, 1], "s is below 1e-290"],
  [[1, 1, 1, -1e290, 1], "s is beyond"],
])("%j is refused: %s", (args, message) => {
  expect(() => tsilBasis(...args)).toThrow(message);
});
