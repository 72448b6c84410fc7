// Sound specs of many shapes raise no false alarm.
import { expect, test } from "vitest";
import { reportOf } from "../../audit/report/report.js";
import { specText } from "../generator/support.js";
import { auditOf, faultsOf } from "./support.js";

const from = (at, values) => ({ at, values });

const SHAPES = {
  "derivatives that are mixed on the left": {
    functions: ["F", "G"],
    equations: ["z*dF/dz + dG/dz = 0", "dF/dz + z*dG/dz = 2"],
    start: from(0, { F: 0, G: 0 }),
  },
  "three starts, and singular points off the axis": {
    equations: ["(1+z^2)*dF/dz = 1"],
    charts: { far: from("infinity", { F: "pi/2" }), one: from(1, { F: "pi/4" }) },
  },
  "a stiff equation with no singular point": {
    equations: ["dF/dz = -40*F"],
    start: from(0, { F: 1 }),
    charts: { one: from(1, { F: "exp(-40)" }) },
  },
  "a function that vanishes everywhere, and a start that is 0 only after rounding": {
    functions: ["F", "G"],
    equations: ["z*dF/dz = -F", "dG/dz = F + 1/(1-z)"],
    start: from(0, { F: "sin(pi)", G: 0 }),
  },
  "a factor that cancels from an equation": { equations: ["(z+1/100)*(1-z)*dF/dz = z + 1/100"] },
  "scales that lie far apart, and a scaled logarithm": {
    parameters: ["a", "b"],
    remainders: ["G"],
    samples: [{ a: "1e-6", b: "1e6" }],
    equations: ["dF/dz = 1/(z+a) + 1/(z+b)"],
    charts: { far: { at: "infinity", ansatz: { F: "log(z/a) + log(z/b) + G" }, values: { G: 0 } } },
  },
  "fractional powers and a pole at the start": {
    functions: ["F", "G"],
    remainders: ["U", "V"],
    equations: ["z*dF/dz = F/3", "z*dG/dz = -2*G + F + 1/(1-z)"],
    start: { at: 0, ansatz: { G: "V/z^2" }, values: { V: 1 }, terms: [{ power: "1/3", U: 1 }] },
  },
  "irrational exponents": {
    parameters: ["a"],
    functions: ["F", "G"],
    equations: ["z*dF/dz = G + z", "z*dG/dz = a*F + G/5"],
    start: { at: 0 },
  },
  "a true promise of regularity": {
    equations: ["(1-z)*dF/dz = -2*F"],
    start: from(0, { F: 1 }),
    singularPoints: { one: { at: 1, regular: true } },
  },
  "cases in which an equation reads 0 = 0, or that doubles cannot hit": {
    parameters: ["a", "b"],
    equations: ["a*(z+a+1)*(z+b)*dF/dz = a*F + a^2"],
    cases: {
      none: { when: { a: 0 }, charts: { start: { values: { F: 1 } } } },
      third: { when: { a: "b/3" }, charts: { start: {} } },
    },
  },
  "powers of n − 3, and a pole that is rational in the variable": {
    parameters: ["mu"],
    expansion: { variable: "n", around: 3, poles: { F: "z^2/(z+1)/(n-3)" } },
    equations: ["dF/dz = mu^(n-3)*(z^2+2*z)/(z+1)^2/(n-3) + mu^(n/2)"],
  },
  "every function in a plain formula": {
    formulas: {
      "f(x,y)": "Li2(x+i*y) + Li2(5*y) + atan(9*i*x*y) + sin(x)*cos(i*y) + xlogx(-x) + sqrt(-y) + x^y",
      "g(x,y)": "sign(x-y) + abs(x+i) + re(exp(i*x))*im(log(y+i))",
    },
  },
};

test.each(Object.keys(SHAPES))("%s", async (name) => {
  const result = await auditOf(specText(SHAPES[name]));
  expect(faultsOf(result)).toEqual([]);
  expect(result.findings.filter(({ status }) => status === "pass").length).toBeGreaterThanOrEqual(6);
  expect(JSON.parse(reportOf(result)["systems.json"]).passed).toBe(true);
});
