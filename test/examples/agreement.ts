import { expect } from "vitest";

/** Each engine, with the relative accuracy that it promises by default. */
export const ENGINES = [
  { method: "series", accuracy: 1e-13 },
  { method: "rk4", accuracy: 1e-10 },
] as const;

/**
 * Expects function `j` of a result to be `exact` within its reported error. A reference that is only rounded to
 * doubles is allowed that rounding; any other brings its own `uncertainty`.
 */
export function expectWithinError(result, j, exact, uncertainty = { re: 0, im: 0 }) {
  for (const part of ["re", "im"]) {
    const allowed = result.errors[j][part] + uncertainty[part] + (Number.EPSILON / 2) * Math.abs(exact[part]);
    const label = `${part} of function ${j}: ${result.values[j][part]} for ${exact[part]}`;
    expect(Math.abs(result.values[j][part] - exact[part]), label).toBeLessThanOrEqual(allowed);
  }
}

/** Expects the result to have converged, with errors that bear it out. `floor` is the spec's scale. */
export function expectAccuracy(result, accuracy, floor = 0) {
  expect(result.converged).toBe(true);
  for (const [j, { re, im }] of result.errors.entries()) {
    expect(Math.hypot(re, im)).toBeLessThanOrEqual(accuracy * Math.max(result.values[j].abs(), floor));
  }
}
