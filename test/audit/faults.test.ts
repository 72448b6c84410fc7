// Each check can fail, and then says where.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { audit } from "../../audit/audit.js";
import { derive } from "../../generator/derive/derive.js";
import { parseSpec } from "../../generator/spec/read.js";
import { edited, exampleText, specText, writeSolverOf } from "../generator/support.js";
import { auditOf, DILOGARITHM, derivationOf, editFile, faultsOf } from "./support.js";

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const auditOfEdited = (from, to, directory?) => auditOf(edited(DILOGARITHM, from, to), directory);

/** Off by less than doubles can show. */
const BARELY = new Fraction(10n ** 30n + 1n, 10n ** 30n);

test("the spec that the faults are put into passes every check", async () => {
  const { findings } = await auditOf(DILOGARITHM, await writeSolverOf(DILOGARITHM));
  expect(findings.filter(({ status }) => status !== "pass")).toEqual([]);
  expect(new Set(findings.map(({ check }) => check))).toEqual(new Set(["derivation", "starts", "code", "files"]));
});

describe("a fault in the generator's algebra", () => {
  async function tampered(tamper, text = DILOGARITHM) {
    const derivation = derivationOf(text);
    tamper(derivation.cases[0], derivation.cases[0].charts[1]);
    return audit(derivation);
  }

  test("a coefficient that is off in the thirtieth digit", async () => {
    const result = await tampered((_, { system }) => {
      system().matrix[1][0] = system().matrix[1][0].scale(BARELY);
    });
    expect(faultsOf(result)).toEqual([
      "general/threshold: the derived system does not satisfy the equation of D: it is off in the coefficient of G",
    ]);
  });

  test("a source of the finite parts, and a pole", async () => {
    const result = await tampered(({ system, poles }) => {
      system.source[0] = system.source[0].scale(BARELY);
      poles[0][0] = poles[0][0].scale(2);
    }, exampleText("bubble"));
    expect(faultsOf(result, "derivation")).toEqual([
      "general: the derived system does not satisfy the equation of B: it is off in the source",
      "general: the derived poles of B are not those of the spec",
    ]);
    expect(faultsOf(result, "code")).toEqual(
      matching(/^general: the code has the pole of order 1 of B off by 1.0e\+0/),
    );
  });

  test("a system that was derived with the wrong sign in an ansatz", async () => {
    const wrong = derivationOf(edited(DILOGARITHM, "D: c*t*log(t)", "D: -c*t*log(t)"));
    const result = await audit({ ...wrong, spec: derivationOf(DILOGARITHM).spec });
    expect(faultsOf(result, "derivation")).toEqual([
      "general/threshold: the derived system does not satisfy the equation of D: it is off in the source",
    ]);
    expect(faultsOf(result, "code")[0]).toMatch(
      /^general\/threshold: in the equation of D, the code has the source off/,
    );
  });

  test("poles that do not cancel", async () => {
    const text = exampleText("bubble");
    const { spec } = derivationOf(text);
    const poles = new Map([["B", { ...spec.expansion.poles.get("B"), text: "-3/(n-4)" }]]);
    const result = await audit({ ...derivationOf(text), spec: { ...spec, expansion: { ...spec.expansion, poles } } });
    expect(faultsOf(result, "derivation")).toContain("general: a pole of order 1 is left in the equation of B");
    expect(faultsOf(result, "starts")[0]).toMatch(/the equation of B has no finite limit/);
  });

  test("a term of the local series", async () => {
    const result = await tampered((_, { branches: [series] }) => {
      const levels = series.at(1, 0);
      levels[0] = levels[0].scale(2);
    });
    expect(faultsOf(result, "starts")).toEqual(matching(/^general\/threshold: the derived t\^0 term of H misses its/));
  });

  test("an exponent", async () => {
    const result = await tampered((_, { residue, scale }) => {
      residue()[0][0] = scale;
    });
    expect(faultsOf(result)).toEqual(matching(/^general\/threshold: the derived exponents are not those/));
  });
});

describe("a fault in the spec", () => {
  test("a changed coefficient", async () => {
    const result = await auditOfEdited("s * dD/ds = L", "s * dD/ds = 1.001*L", await writeSolverOf(DILOGARITHM));
    expect(faultsOf(result, "derivation")).toEqual([]);
    expect(faultsOf(result, "starts")).toContainEqual(
      expect.stringMatching(/^general\/threshold: the equation of D is off by .* at order t\*log\(t\)/),
    );
    expect(faultsOf(result, "code").slice(0, 2)).toEqual(
      matching(
        /^general: in the equation of D, the code has the coefficient of L off/,
        /^general\/zero: in the equation of D, the code has the coefficient of G off/,
      ),
    );
    expect(faultsOf(result, "files")).toContain("general/zero: since the code was generated: changed matrix[H, G]");
  });

  test("a wrong sign in an ansatz", async () => {
    const result = await auditOfEdited("D: c*t*log(t)", "D: -c*t*log(t)");
    expect(faultsOf(result)).toEqual(
      matching(
        /^general\/threshold: the equation of D is off by .* at order t\*log\(t\): a starting value or the ansatz/,
        /^general\/threshold: the equation of D is off by .* at order t: /,
      ),
    );
  });

  test("a wrong sign in an ansatz that only spoils the promised smoothness", async () => {
    const result = await auditOf(edited(edited(DILOGARITHM, "D: c*t*", "D: -c*t*"), "    slopes: { H: -c }\n", ""));
    expect(faultsOf(result)).toEqual([
      "general/threshold: the ansatz of D is wrong: its equation leaves H a term in t*log(t) (at m = 17/43)",
    ]);
  });

  test("a starting value that its equation forbids", async () => {
    const result = await auditOfEdited("slopes: { H: -c }", "slopes: { H: -c*(1 + 1e-20) }");
    expect(faultsOf(result)).toEqual(matching(/^general\/threshold: the equation of D is off by 8.7e-21 at order t: /));
  });

  test("a starting value that only another start contradicts", async () => {
    const result = await auditOfEdited("H: -c*pi^2/6", "H: -c*pi^2/6 + 1e-15");
    expect(faultsOf(result)).toEqual(
      matching(/^general\/infinity: the solution of the equation of D differs by .* carried over from the chart zero/),
    );
  });

  test("two starts that contradict each other are both blamed", async () => {
    const result = await auditOf(specText({ charts: { half: { at: "1/2", values: { F: "log(3)" } } } }));
    expect(faultsOf(result)).toEqual(matching(/^general\/start: .* chart half$/, /^general\/half: .* chart start$/));
  });

  test("a starting value that is not a real number", async () => {
    const result = await auditOfEdited("H: c*pi^2/6", "H: log(-m)");
    expect(faultsOf(result, "starts")).toEqual(matching(/^general\/threshold: a starting value of H is not real/));
  });

  test.each(["(1-z)*dF/dz = 1", "(1-z)*dF/dz = F + 1"])("a false promise that %s is regular at 1", async (equation) => {
    const result = await auditOf(
      specText({ equations: [equation], singularPoints: { one: { at: 1, regular: true } } }),
    );
    expect(faultsOf(result)).toEqual([
      'general: the point one is marked "regular", but the solution of the equation of F is singular there',
    ]);
  });

  test("a chart that no sample can test", async () => {
    const entries = {
      parameters: ["a"],
      samples: [{ a: 0 }],
      equations: ["z*(z-a)*dF/dz = z^2 - F"],
      start: { at: 0 },
    };
    expect(faultsOf(await auditOf(specText(entries)), "starts")).toEqual(
      matching(/^general\/start: two singular points/),
    );
  });
});

describe("a fault in the generated files", () => {
  /** Makes the products in a function wrong, leaving aside the indices. */
  function spoil(directory, path, name) {
    const file = join(directory, path);
    const text = readFileSync(file, "utf8");
    const from = text.search(`function ${name}[<(]`);
    const product = /(?<=[A-Za-z]\w*) \* |ops\.mul\(/g;
    const spoilt = (found) => (found === " * " ? " * 1.001 * " : "((a, b) => ops.scale(ops.mul(a, b), 1.001))(");
    expect(from).toBeGreaterThan(0);
    const to = text.indexOf("\n}", from);
    writeFileSync(file, text.slice(0, from) + text.slice(from, to).replace(product, spoilt) + text.slice(to));
  }

  test("an edit of a right-hand side", async () => {
    const directory = await writeSolverOf(DILOGARITHM);
    spoil(directory, "general/threshold.ts", "rhs");
    const result = await auditOf(DILOGARITHM, directory);
    expect(faultsOf(result, "code")[0]).toMatch(/^general\/threshold: in the equation of [LD], the code has .* off by/);
    expect(faultsOf(result, "files")[0]).toMatch(/^general\/threshold: general\/threshold.ts:\d+ has .*1\.001/);
    expect([...faultsOf(result, "derivation"), ...faultsOf(result, "starts")]).toEqual([]);
  });

  test.each([
    ['["number", "2"]', '["number", "3"]', /^general: in the equation of L, the code has the source off by/],
    ['["pi"]', '["number", "3"]', /^general\/threshold: the series engine misses the solution of the equation of D/],
  ])("an edit of %s on the tape", async (from, to, message) => {
    const directory = await writeSolverOf(DILOGARITHM);
    editFile(directory, "general/tape.ts", from, to);
    const result = await auditOf(DILOGARITHM, directory);
    expect(faultsOf(result, "code")[0]).toMatch(message);
    expect(faultsOf(result, "files")[0]).toMatch(/^general: general\/tape.ts:\d+ has /);
    expect([...faultsOf(result, "derivation"), ...faultsOf(result, "starts")]).toEqual([]);
  });

  test("an edit that changes no number, a missing file and a stray one", async () => {
    const directory = await writeSolverOf(DILOGARITHM);
    editFile(directory, "general/zero.ts", "Do not edit", "Edited");
    writeFileSync(join(directory, "general/old.ts"), readFileSync(join(directory, "general/infinity.ts")));
    rmSync(join(directory, "general/infinity.ts"));
    const result = await auditOf(DILOGARITHM, directory);
    expect(faultsOf(result).sort()).toEqual(
      matching(
        /^general\/infinity: general\/infinity.ts is missing/,
        /^general\/zero: general\/zero.ts:1 has .*Edited/,
        /^general: general\/old.ts is no longer generated/,
        /^the code cannot be run: general\/infinity.ts is missing/,
      ),
    );
  });

  test("comments that differ everywhere do not bury an edited statement", async () => {
    const directory = await writeSolverOf(DILOGARITHM);
    spoil(directory, "general/threshold.ts", "rhs");
    const renamed = derive(parseSpec(DILOGARITHM, "renamed.yaml"));
    expect(faultsOf(await audit(renamed, directory), "files")).toEqual(
      matching(
        /^general\/threshold: .*1\.001/,
        /^manifest.json:\d+ has .*test.yaml/,
        /^index.ts:1 has .*test.yaml/,
        /^the comments differ in \d+ more files/,
      ),
    );
  });

  test("an edited plain formula", async () => {
    const text = specText({ formulas: { "f(a,b)": "a*Li2(b)" } });
    const directory = await writeSolverOf(text);
    spoil(directory, "formulas.ts", "fFormula");
    expect(faultsOf(await auditOf(text, directory), "code")[0]).toMatch(
      /^the code has the formula f\(.*\) off by 1.0e-3/,
    );
  });
});
