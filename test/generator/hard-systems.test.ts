// Systems on which a simple error bound or choice of path goes wrong. The values are mpmath's, at 60 digits.
import { expect, test } from "vitest";
import { ENGINES, expectWithinError } from "../examples/agreement.js";
import { solverOf, specText } from "./support.js";

const regularAtZero = (equation, parameters = []) => ({ parameters, equations: [equation], start: { at: 0 } });
const hypergeometric = (equation, parameters = []) => ({
  parameters,
  functions: ["F", "H"],
  equations: ["dF/dz = H", `z*(1-z)*dH/dz = ${equation}`],
  start: { at: 0, values: { F: 1 } },
});

const HARD = {
  "terms that fall for a hundred orders and then grow": {
    spec: hypergeometric("F/8 + (100.5 + 7/4*z)*H"),
    z: 0.55,
    mayGiveUp: true,
    re: -88423188.00990382,
  },
  "a large negative exponent, which never makes a term jump": {
    spec: hypergeometric("F - (200 - 3*z)*H"),
    z: 0.3,
    re: 1.001504497680501,
  },
  "a late exponent that is nearly resonant": {
    spec: regularAtZero("z*dF/dz = 80.00000001*F + 1/(1-z)"),
    z: 0.55,
    re: -0.02822168685146839,
  },
  "a parameter near a resonance": {
    spec: regularAtZero("z*dF/dz = a/3*F + 1/(1-z)", ["a"]),
    parameters: { a: 6.00001 },
    z: 0.01,
    re: -30.50999812943364,
  },
  "a parameter near a later resonance": {
    spec: regularAtZero("z*dF/dz = a/3*F + 1/(1-z)", ["a"]),
    parameters: { a: 29.99999 },
    z: 0.3,
    re: 1.6208879383696175,
  },
  "a series that nearly ends and then grows": {
    spec: hypergeometric("a*F - (c - (a+2)*z)*H", ["a", "c"]),
    parameters: { a: -2 + 1e-15, c: -25.5 },
    z: 0.6,
    re: 1.0482112845138885,
  },
  "a path between the two poles of a narrow resonance": {
    spec: { parameters: ["a"], equations: ["dF/dz = (2*z-6)/((z-3)^2+a) + 1/(1-z)"] },
    parameters: { a: 1e-14 },
    z: 10,
    re: -0.5026288565618131,
    im: Math.PI,
  },
  "a start at infinity with complex singular points": {
    spec: { equations: ["(z^2+1)*dF/dz = z*F/2"], start: { at: "infinity", terms: [{ power: "-1/2", F: 1 }] } },
    z: -3,
    re: 0,
    im: 1.7782794100389228,
  },
};

/** RK4 may find no digit at all, and must then say so. */
function expectHonest(result, method, exact) {
  if (method !== "rk4" || !Number.isNaN(result.values[0].re)) return expectWithinError(result, 0, exact);
  expect([result.converged, result.errors[0].re]).toEqual([false, Infinity]);
}

test.each(Object.keys(HARD))("%s", async (name) => {
  const { spec, parameters = {}, z, re, im = 0, mayGiveUp = false } = HARD[name];
  const { solve } = await solverOf(specText(spec));
  for (const { method } of ENGINES) expectHonest(solve(parameters, z, { method }), method, { re, im });
  const { errors, converged } = solve(parameters, z);
  if (converged || !mayGiveUp) expect(errors[0].re).toBeLessThan(1e-6 * Math.hypot(re, im));
});

test("five coupled functions whose exponents vary stay within their errors", async () => {
  const residue = [
    ["0", "0", "5/6", "5/2", "3"],
    ["-1 - 7*a/6", "-1/2", "3/14", "-1/2", "0"],
    ["-3/2", "0", "0", "0", "-1/14"],
    ["-9/4 - a/8", "a/3 - 9/4", "5/4", "-1/2", "7/6 - 5*a/24"],
    ["-3/14", "0", "0", "0", "9/8"],
  ];
  const functions = residue.map((_, j) => `F${j}`);
  // The solution that is regular at 0 is the constant Fj = j + 1.
  const equations = residue.map(
    (row, i) => `z*dF${i}/dz = ${row.map((entry, j) => `(${entry})*(F${j} - ${j + 1})`).join(" + ")}`,
  );
  const { solve } = await solverOf(specText({ parameters: ["a"], functions, equations, start: { at: 0 } }));
  for (let a = -4.987; a < 5; a += 0.0713) {
    const result = solve({ a }, 0.01);
    expect(result.converged).toBe(true);
    for (const j of functions.keys()) expectWithinError(result, j, { re: j + 1, im: 0 });
  }
});

test("a solution that underflows on its way is not reported as an exact 0", async () => {
  const { solve } = await solverOf(specText({ equations: ["dF/dz = (2*z-60)*F"], start: { at: 0, values: { F: 1 } } }));
  for (const { method } of ENGINES) expectHonest(solve({}, 60, { method }), method, { re: 1, im: 0 });
});

test("a scan is right beside points at which the solution underflows", async () => {
  const { prepare } = await solverOf(specText({ equations: ["dF/dz = z^40*F"], start: { at: 0, values: { F: 1 } } }));
  const { values, converged } = prepare({}).scan([-1.1]);
  expect(converged).toBe(true);
  expect(values[0]).toBeCloseTo(Math.exp((-1.1) ** 41 / 41), 12);
});
