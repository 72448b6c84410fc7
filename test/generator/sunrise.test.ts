// The derivation of the sunrise, against facts that are known without the generator.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Fraction from "fraction.js";
import { sunrise } from "sunrise-integrals";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { Rational } from "../../generator/algebra/rational.js";
import { rationalText } from "../../generator/algebra/text.js";
import { checkStarts } from "../../generator/check-starts.js";
import { derive } from "../../generator/derive/derive.js";
import { exponentsOf } from "../../generator/derive/exponents.js";
import { emit } from "../../generator/generate.js";
import { compareOutput } from "../../generator/output.js";
import { parseSpec } from "../../generator/spec/read.js";
import { expectWithinError } from "../examples/agreement.js";
import { ROOT } from "../support/cli.js";
import { valueAt } from "./arbitraries.js";
import { edited, solverOf } from "./support.js";

const SPEC = readFileSync(join(ROOT, "spec/sunrise.yaml"), "utf8");
const derivation = derive(parseSpec(SPEC, "sunrise.yaml"));
const [general] = derivation.cases;
const chart = (name) => general.charts.find(({ spec }) => spec.name === name);

/** The general case with the given charts alone, which derives in a fraction of the time. */
function reduced(...charts) {
  const spec = parse(SPEC, { schema: "failsafe" });
  const kept = Object.fromEntries(charts.map((name) => [name, spec.charts[name]]));
  return stringify({ ...spec, charts: kept, cases: {}, formulas: {}, symbols: {} }, { lineWidth: 0 });
}

test("the committed solver is, byte for byte, what the spec gives", async () => {
  const { files } = await emit(derivation);
  expect(compareOutput(join(ROOT, "generated"), files), "run npm run generate").toEqual([]);
});

test("the finite-part system has the known source term", () => {
  const numbers = { p: 1, Lx: 7, Ly: 11, Lz: 13 };
  const at = Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, new Fraction(value)]));
  // p·D times the source, at the squared masses 2, 3 and 5.
  const { ring } = derivation;
  const [p, m1, m2, m3] = ["p", "m1", "m2", "m3"].map((name) => Rational.symbol(ring, name));
  const thresholds = [1, -1].flatMap((a) => [1, -1].map((b) => p.add(m1.add(m2.scale(a)).add(m3.scale(b)).pow(2))));
  let numerator = thresholds.reduce((product, factor) => product.mul(factor), general.system.source[1].mul(p));
  for (const [mass, square] of Object.entries({ m1: 2, m2: 3, m3: 5 })) {
    const terms = numerator
      .simplified()
      .coefficients(mass)
      .map((term, k) => term.scale(square ** Math.floor(k / 2)));
    expect(terms.every((term, k) => k % 2 === 0 || term.isZero)).toBe(true);
    numerator = Rational.sum(ring, terms);
  }
  expect(valueAt(numerator, at).toFraction()).toBe("-468987/64");
});

test("the exponents at the threshold and the pseudothresholds are 0, 0, 0 and 1", () => {
  for (const name of ["threshold", "pseudo1", "pseudo2", "pseudo3"]) {
    expect(exponentsOf(chart(name).residue).roots.map(rationalText).sort()).toEqual(["0", "0", "0", "1"]);
  }
});

test("the growing terms at infinity cancel symbolically", () => {
  const { system, spec } = chart("infinity");
  for (const source of system().source) expect(source.valuation(spec.variable)).toBeGreaterThanOrEqual(-1);
});

describe("a slip in the spec is refused", () => {
  const refusal = (charts, from, to) => () =>
    checkStarts(derive(parseSpec(edited(reduced(...charts), from, to), "sunrise.yaml")));

  test.each([
    ["a simple pole", "Lx/8 - 1/16", "Lx/8 + 1/16", /poles do not cancel in the equation of F0: .* \(n-4\)\^1/],
    ["a double pole", "F1: 1/8/(n-4)^2", "F1: 1/4/(n-4)^2", /poles do not cancel in the equation of F0: .*\^2/],
    ["a coefficient", "40*x*y*z", "41*x*y*z", /equations.2: the poles do not cancel in the equation of F1/],
  ])("in %s", (_, from, to, message) => expect(refusal(["zero"], from, to)).toThrow(message));

  test.each([
    ["threshold", "F0: -rho/32", "F0: rho/32"],
    ["threshold", "F1: rho/16", "F1: rho/8"],
    ["threshold", "rho: pi*sqrt", "rho: -pi*sqrt"],
    ["infinity", "Lp - 13/4", "Lp - 11/4"],
    ["infinity", "-Lp^2/32", "Lp^2/32"],
  ])("in the ansatz at %s: %s", (name, from, to) => {
    expect(refusal([name], from, to)).toThrow(
      new RegExp(`charts.${name}: .*the ansatz fails to remove the singularity`),
    );
  });

  test("in a starting value", () => {
    expect(refusal(["zero"], "(Lx-1)^2 + Lx*Ly", "(Lx-2)^2 + Lx*Ly")).toThrow(/charts.zero: .*starting value is wrong/);
  });
});

test("an edit of the spec changes the solver's results accordingly", async () => {
  const masses = { m1: 1, m2: 2, m3: 4, l: 0 };
  const text = reduced("infinity");
  const [before, after] = [
    await solverOf(text),
    await solverOf(edited(text, "M: m1 + m2 + m3", "M: 2*(m1 + m2 + m3)")),
  ];
  // M is the scale μ.
  for (const [solver, mu] of [
    [before, 7],
    [after, 14],
  ]) {
    const expected = sunrise([1, 2, 4], -80, { mu });
    const result = solver.solve(masses, -80);
    expect(result.converged).toBe(true);
    for (const j of [0, 1, 2, 3]) expectWithinError(result, j, expected.values[j], expected.errors[j]);
  }
  expect(Math.abs(after.solve(masses, -80).values[1].re - before.solve(masses, -80).values[1].re)).toBeGreaterThan(
    0.01,
  );
});
