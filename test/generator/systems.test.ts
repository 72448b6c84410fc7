// Systems of many shapes, through the generator and both engines, against their closed forms.
import { Complex } from "complex.js";
import { test } from "vitest";
import { ENGINES, expectAccuracy, expectWithinError } from "../examples/agreement.js";
import { solverOf, specText } from "./support.js";

const POINTS = [0.25, -0.75, 1.25, 7, -3.5, { re: 2, im: 0.5 }, { re: -0.5, im: -3 }];
/** The closed forms are computed in doubles, to within this much of their size or of 1. */
const CLOSED_FORM_ERROR = 2e-14;

const from = (at, values) => ({ at, values });
const oneMinus = (z) => z.neg().add(1);
const log1m = (z) => oneMinus(z).log();
const LEVELS = [1, 2, 3, 4, 5];

const SYSTEMS = {
  "a plain integral": { spec: {}, exact: (z) => [log1m(z).neg()] },
  "the same below the cut": { spec: { side: "below" }, exact: (z) => [log1m(z).neg()] },
  "three functions and no finite singular point": {
    spec: {
      functions: ["F", "G", "H"],
      equations: ["dF/dz = G", "dG/dz = -F", "dH/dz = F + 2*z"],
      start: from(0, { F: 0, G: 1, H: -1 }),
    },
    exact: (z) => [z.sin(), z.cos(), z.mul(z).sub(z.cos())],
  },
  "five iterated integrals": {
    spec: {
      functions: LEVELS.map((k) => `F${k}`),
      equations: LEVELS.map((k) => `(z-1)*dF${k}/dz = ${k === 1 ? 1 : `${k}*F${k - 1}`}`),
      start: from(0, Object.fromEntries(LEVELS.map((k) => [`F${k}`, 0]))),
    },
    exact: (z) => LEVELS.map((k) => log1m(z).pow(k)),
  },
  "derivatives that are mixed on the left": {
    spec: {
      functions: ["F", "G"],
      equations: ["z*dF/dz + dG/dz = 0", "dF/dz + z*dG/dz = 2"],
      start: from(0, { F: 0, G: 0 }),
    },
    exact: (z) => [log1m(z.neg()).sub(log1m(z)), log1m(z.neg()).add(log1m(z))],
  },
  "complex singular points, whose cuts point away from the start": {
    spec: { equations: ["dF/dz = 2*z/(1+z^2) + 1/(1-z)"] },
    exact: (z) => [
      log1m(z.mul(0, 1))
        .add(log1m(z.mul(0, -1)))
        .sub(log1m(z)),
    ],
  },
  "irrational singular points": {
    spec: { equations: ["(2-z^2)*dF/dz = -z*F"], start: from(0, { F: "sqrt(2)" }) },
    exact: (z) => [z.neg().add(Math.SQRT2).sqrt().mul(z.add(Math.SQRT2).sqrt())],
  },
  "a chart at a named irrational point": {
    spec: {
      definitions: { r: "sqrt(2)" },
      equations: ["(r-z)*(r+z)*dF/dz = -z*F"],
      start: { change: "z = r - t", terms: [{ power: "1/2", F: "sqrt(2*r)" }] },
    },
    exact: (z) => [z.neg().add(Math.SQRT2).sqrt().mul(z.add(Math.SQRT2).sqrt())],
  },
  "a resonant exponent": {
    spec: {
      equations: ["z*dF/dz = 3*F + z^3/(1-z)"],
      start: {
        at: 0,
        terms: [
          { power: 3, log: 1, F: 1 },
          { power: 3, F: 0 },
        ],
      },
    },
    exact: (z) => [z.log().sub(log1m(z)).mul(z.pow(3))],
  },
  "exponents that depend on a parameter": {
    spec: { parameters: ["a"], equations: ["z*(1-z)*dF/dz = a*(1-z) - a*F + a*z*F - z*F"], start: { at: 0 } },
    parameters: { a: 2 },
    // z²·F/(1−z) = ∫ 2z/(1−z) dz
    exact: (z) => [log1m(z).add(z).mul(-2).mul(oneMinus(z)).div(z.mul(z))],
  },
  "two fractional powers": {
    spec: {
      functions: ["F", "G"],
      equations: ["z*dF/dz = F/3", "z*dG/dz = -G/4 + 19/12*z*F"],
      start: {
        at: 0,
        terms: [
          { power: "1/3", F: 1 },
          { power: "-1/4", G: 2 },
        ],
      },
    },
    exact: (z) => [
      z.pow(1 / 3),
      z
        .pow(-1 / 4)
        .mul(2)
        .add(z.pow(4 / 3)),
    ],
  },
  "a pole at the start": {
    spec: {
      remainders: ["G"],
      equations: ["z*dF/dz = -2*F + 1/(z*(1-z))"],
      start: { at: 0, ansatz: { F: "G/z^2" }, values: { G: 1 } },
    },
    exact: (z) => [oneMinus(log1m(z)).div(z.mul(z))],
  },
  "a scaled logarithm subtracted at infinity": {
    spec: {
      parameters: ["m"],
      remainders: ["G"],
      equations: ["dF/dz = 1/(z+m)"],
      start: { at: "infinity", ansatz: { F: "log(z/m) + G" }, values: { G: 0 } },
    },
    parameters: { m: 1.5 },
    exact: (z) => [z.div(1.5).add(1).log()],
  },
  "a regular singular point with a double pole": {
    spec: {
      parameters: ["a"],
      functions: ["F", "G"],
      equations: ["(z-a)^2*dF/dz = F - G", "(z-a)^2*dG/dz = F - G"],
      start: from("a + 1", { F: 1, G: 0 }),
    },
    parameters: { a: 1 },
    exact: (z) => [oneMinus(z).inverse().add(2), oneMinus(z).inverse().add(1)],
  },
  "a case in which a regular point merges with a branch point": {
    spec: {
      parameters: ["a"],
      equations: ["(z-a)*dF/dz = F + (z-a)^2/(z-1)"],
      singularPoints: { harmless: { at: "a", regular: true } },
      cases: { merged: { when: { a: 1 } } },
    },
    parameters: { a: 1 },
    exact: (z) => [z.sub(1).mul(log1m(z))],
  },
  "an expansion in ε with a pole": {
    spec: { expansion: { variable: "eps", around: 0, poles: { F: "1/eps" } }, equations: ["(1-z)*dF/dz = eps*F"] },
    exact: (z) => [log1m(z).neg()],
  },
  "an expansion about three dimensions": {
    spec: {
      parameters: ["m"],
      expansion: { variable: "d", around: 3 },
      equations: ["(z+m)*dF/dz = (d/2-2)*F + m^(d/2-1)"],
    },
    parameters: { m: 2.25 },
    exact: (z) => [oneMinus(z.div(2.25).add(1).pow(-0.5)).mul(3)],
  },
  "a polynomial pasted as a thousand terms": {
    spec: { equations: [`dF/dz = ${Array.from({ length: 1000 }, (_, k) => (k % 4 === 0 ? "- z" : "+ z")).join(" ")}`] },
    exact: (z) => [z.mul(z).mul(250)],
  },
};

test.each(Object.keys(SYSTEMS))("%s", async (name) => {
  const { spec, parameters = {}, exact } = SYSTEMS[name];
  const { prepare } = await solverOf(specText(spec));
  for (const { method, accuracy } of ENGINES) {
    const solver = prepare(parameters, { method });
    for (const point of POINTS) {
      const result = solver.at(point);
      const z = new Complex(typeof point === "number" ? { re: point, im: spec.side ? -1e-30 : 1e-30 } : point);
      for (const [j, value] of exact(z).entries()) {
        const slack = CLOSED_FORM_ERROR * Math.max(value.abs(), 1);
        expectWithinError(result, j, value, { re: slack, im: slack });
      }
      expectAccuracy(result, accuracy);
    }
  }
});
