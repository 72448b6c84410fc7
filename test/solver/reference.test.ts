// The reference values come from a dispersion integral, which does not use the differential equations.
import { sunrise, t123n } from "sunrise-integrals";
import { describe, expect, test } from "vitest";
import { massesOf, readTable, scaleOf } from "./support.js";

const rows = readTable("masters.csv");
const classes = [...new Set(rows.map((row) => row.class))];
/** The reference is rounded to a double on reading. */
const READING = 2 ** -53;

/** For each function: its error and the estimate of that error, both relative to its scale. */
function measure(row, options) {
  const masses = massesOf(row);
  const result = sunrise(masses, { re: +row.p2_re, im: +row.p2_im }, options);
  const functions = result.values.flatMap((value, j) => {
    const label = `${masses} at ${row.p2_re}, F${j}`;
    if (row[`F${j}_re`] === "") {
      expect(value.re, label).toBe(Infinity);
      return [];
    }
    const exact = { re: +row[`F${j}_re`], im: +row[`F${j}_im`] };
    for (const part of ["re", "im"]) {
      const allowed = result.errors[j][part] + READING * Math.abs(exact[part]);
      expect(Math.abs(value[part] - exact[part]), `${label}.${part}`).toBeLessThanOrEqual(allowed);
    }
    const scale = scaleOf(exact, j, masses);
    const estimate = Math.hypot(result.errors[j].re, result.errors[j].im) / scale;
    return [{ label, value, exact, error: value.sub(exact).abs() / scale, estimate }];
  });
  return { converged: result.converged, functions };
}

describe.each(classes)("%s points", (name) => {
  const points = rows.filter((row) => row.class === name);

  test("the series gives 13 digits, and knows it", () => {
    for (const row of points) {
      const { converged, functions } = measure(row, {});
      expect(converged).toBe(true);
      for (const { label, value, exact, estimate } of functions) {
        expect(estimate, label).toBeLessThanOrEqual(1e-13);
        if (+row.p2_im === 0)
          expect(Math.abs(value.im - exact.im), label).toBeLessThanOrEqual(1e-10 * Math.abs(exact.im));
      }
    }
  });

  test("RK4 gives 9 digits", () => {
    const results = points.flatMap((row) => measure(row, { method: "rk4", accuracy: 1e-10 }).functions);
    for (const { label, error } of results) expect(error, label).toBeLessThan(1e-9);
  });
});

describe.each([
  ["series", {}, 1],
  ["rk4", { method: "rk4", accuracy: 1e-11 }, 3],
])("the paper's tables by %s", (_, options, printedErrors) => {
  test("tables 1 to 3", () => {
    const pseudothresholds = { ps1: -(190 ** 2), ps2: -(192 ** 2), ps3: -(208 ** 2) };
    for (const row of readTable("paper-masters.csv")) {
      const j = +row.function[1];
      const p2 = pseudothresholds[row.p2_reduced] ?? row.p2_reduced * 44100;
      const value = sunrise(massesOf(row), p2, options).values[j][row.part] / (j ? 1 : 44100);
      expect(Math.abs(value - row.exact)).toBeLessThanOrEqual(1e-11 * Math.max(Math.abs(row.exact), 0.1));
    }
  });

  test("tables 4 to 7", () => {
    for (const row of readTable("paper-t123n.csv")) {
      const { value, error } = t123n(massesOf(row), +row.p2, options);
      const miss = Math.abs(value[row.part] - row.exact);
      expect(miss).toBeLessThanOrEqual(printedErrors * row.printed_error);
      expect(miss).toBeLessThanOrEqual(error[row.part] + READING * Math.abs(row.exact));
    }
  });
});
