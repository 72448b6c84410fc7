// The data that a spec gives, read in the audit's arithmetic, so that no engine is involved.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { tapeReader } from "../../audit/code/tape.js";
import { ClosedForms } from "../../audit/reference/closed-forms.js";
import { derive } from "../../generator/derive/derive.js";
import { buildModel } from "../../generator/model/model.js";
import { parseSpec } from "../../generator/spec/read.js";
import { scratchDirectory } from "../support/cli.js";
import { generateText, specText } from "./support.js";

/** The general case, with the values of its registers at `parameters`. */
function generalCase(entries, parameters = {}, file = "test.yaml") {
  const model = buildModel(derive(parseSpec(specText(entries), file)));
  const own = model.cases.at(-1);
  const treeOf = tapeReader(own.tape, model.parameters);
  const constants = new ClosedForms(new Map(Object.entries(parameters).map(([name, x]) => [name, new Fraction(x)])));
  const value = (register) => constants.real(treeOf(register)).toNumber();
  const polynomial = (index) => own.polynomials[index].map(value);
  const [branch] = own.charts[0].branches;
  return {
    ...own,
    value,
    polynomial,
    through: branch.through,
    terms: branch.terms.map(([index, order, level, register]) => [
      model.functions[index],
      order,
      level,
      value(register),
    ]),
    written: own.rows.map(({ denominator, entries }) => [
      polynomial(denominator),
      ...entries.map(([column, index]) => [model.functions[column] ?? column, polynomial(index)]),
    ]),
  };
}

describe("a start", () => {
  test("gets the logarithms that the equations imply", () => {
    const { terms, charts } = generalCase({
      functions: ["A", "B", "C"],
      equations: ["dA/dz = 0", "z*dB/dz = A", "z*dC/dz = B"],
      start: { at: 0, values: { A: 1, B: 0, C: 3 } },
    });
    expect(terms).toEqual([
      ["A", 0, 0, 1],
      ["B", 0, 1, 1],
      ["C", 0, 0, 3],
      ["C", 0, 2, 0.5],
    ]);
    expect(charts[0]).toMatchObject({ singular: true, regular: false });
  });

  test("keeps a logarithm whose coefficient is a closed form", () => {
    const { terms } = generalCase({
      functions: ["A", "B"],
      equations: ["dA/dz = 0", "z*dB/dz = A"],
      start: { at: 0, values: { A: "gamma(4)", B: 0 } },
    });
    expect(terms).toEqual([
      ["A", 0, 0, 6],
      ["B", 0, 1, 6],
    ]);
  });

  test("is rescaled where an equation of third order has a double pole", () => {
    const { terms, through, charts } = generalCase({
      functions: ["F", "G", "H"],
      equations: ["dF/dz = G", "dG/dz = H", "z^2*(1-z)*dH/dz = F/8 - (1 - 13/4*z)*G - z*(3 - 9/2*z)*H"],
      start: { at: 0, values: { F: 1 } },
    });
    expect(terms).toEqual([
      ["F", 0, 0, 1],
      ["G", 0, 0, 1 / 8],
    ]);
    expect(through).toEqual([0, 0, -1]);
    expect(charts[0].regular).toBe(true);
  });

  test("may have a pole without an ansatz", () => {
    const { terms, through } = generalCase({
      equations: ["z*dF/dz = F + z"],
      start: { at: "infinity", terms: [{ power: -1, F: 5 }] },
    });
    expect(terms).toEqual([
      ["F", -1, 0, 5],
      ["F", -1, 1, -1],
    ]);
    expect(through).toEqual([-1]);
  });

  test("goes no further in a block than that block needs", () => {
    const { through } = generalCase({
      functions: ["F", "H"],
      equations: ["dF/dz = F", "z*dH/dz = 3*H + F"],
      start: { at: 0, values: { F: 1 }, terms: [{ power: 3, H: 0 }] },
    });
    expect(through).toEqual([0, 3]);
  });

  test("of one function may be given through a later one", () => {
    const { terms } = generalCase({
      functions: ["F", "H"],
      equations: ["dF/dz = 0", "z*dH/dz = 2*F - H"],
      start: { at: 0, values: { H: 6 } },
    });
    expect(terms).toEqual([
      ["F", 0, 0, 3],
      ["H", 0, 0, 6],
    ]);
  });
});

describe("singular points", () => {
  const entries = { parameters: ["a"], equations: ["(z^2 - a)*(z^2 + 1)*dF/dz = 1"] };

  test("with square roots are assigned to their factor", () => {
    const singularPoints = { plus: { at: "sqrt(a)" }, minus: { at: "-sqrt(a)", regular: true } };
    const { factors, value, polynomial } = generalCase({ ...entries, singularPoints }, { a: 9 });
    expect(factors.map((factor) => [polynomial(factor.polynomial), factor.roots.map(value), factor.regular])).toEqual([
      [
        [-9, 0, 1],
        [3, -3],
        [false, true],
      ],
      [[1, 0, 1], [], [false]],
    ]);
  });

  test("that are regular and foreign to a block go into a quotient", () => {
    const singularPoints = { apparent: { rootsOf: "z^2 + 1", regular: true } };
    const { quotients, factors, polynomial, written } = generalCase({ ...entries, singularPoints }, { a: 9 });
    expect(written).toEqual([
      [
        [-9, 0, 1],
        [1, [1]],
      ],
    ]);
    expect(quotients[0].factors.map((k) => polynomial(factors[k].polynomial))).toEqual([[1, 0, 1]]);
  });

  test("that an earlier function's derivative brings are written with that derivative", () => {
    const { quotients, rows, polynomial, written } = generalCase({
      functions: ["F", "H"],
      equations: ["(z^2 + 9)*dF/dz = (z + 1)*F + 1", "dH/dz = (z + 2)*dF/dz + 5*F"],
      singularPoints: { apparent: { rootsOf: "z^2 + 9", regular: true } },
      start: { at: 0, values: { F: 1, H: 0 } },
    });
    expect(quotients).toEqual([]);
    expect(written[1]).toEqual([[1], ["F", [5]]]);
    expect(rows[1].derivatives.map(([column, index]) => [column, polynomial(index)])).toEqual([[0, [2, 1]]]);
  });
});

describe("formulas", () => {
  const startingValue = (F, entries = {}, parameters = {}) =>
    generalCase({ ...entries, start: { at: 0, values: { F } } }, parameters).terms[0][3];

  test("know gamma, zeta, Li and EulerGamma", () => {
    const value = startingValue("gamma(5) + 6*zeta(2)/pi^2 + Li(1, 1/2)/log(2) + EulerGamma");
    expect(value).toBeCloseTo(26.577215664901534, 13);
  });

  test("are checked against the equations by their values", async () => {
    const entries = { equations: ["z*dF/dz = pi^2/6 - F"] };
    await expect(
      generateText(specText({ ...entries, start: { at: 0, values: { F: "zeta(2)" } } })),
    ).resolves.toHaveProperty("files");
    await expect(generateText(specText({ ...entries, start: { at: 0, values: { F: "zeta(3)" } } }))).rejects.toThrow(
      "a starting value is wrong",
    );
  });

  test.each([
    [3, 1 / 3],
    [0, 7],
  ])("choose by ifPositive at a = %d", (a, expected) => {
    expect(startingValue("ifPositive(a, 1/a, 7)", { parameters: ["a"] }, { a })).toBe(expected);
  });

  test("keep a spec's own meaning of a newer built-in name", () => {
    const definitions = {
      "zeta(u)": "2*u",
      "ifPositive(u)": "u + 1",
      "sumOfImages(u)": "10*u",
      EulerGamma: 100,
      Li: 1000,
    };
    const entries = { parameters: ["gamma"], definitions };
    expect(startingValue("sumOfImages(ifPositive(zeta(gamma))) + EulerGamma + Li", entries, { gamma: 3 })).toBe(1170);
  });
});

test("swaps give the images of equations and values, and their sum", () => {
  const { written, terms } = generalCase(
    {
      parameters: ["a", "b", "c", "d"],
      functions: ["A", "B", "C", "D"],
      swaps: [
        { a: "b", c: "d", A: "B", C: "D" },
        { a: "c", b: "d", A: "C", B: "D" },
      ],
      equations: ["dA/dz = a*B + sumOfImages(a*b)"],
      start: { at: 0, values: { A: "c" } },
    },
    { a: 2, b: 3, c: 5, d: 7 },
  );
  const row = (column, weight) => [[1], [column, [weight]], [-1, [82]]];
  expect(written).toEqual([row("B", 2), row("A", 3), row("D", 5), row("C", 7)]);
  expect(terms.map((term) => term[3])).toEqual([5, 7, 2, 3]);
});

describe("a used spec", () => {
  function using(used, entries, parameters) {
    const directory = scratchDirectory();
    writeFileSync(join(directory, "used.yaml"), specText(used));
    return generalCase({ equations: undefined, ...entries }, parameters, join(directory, "test.yaml"));
  }

  test("follows the chain rule", () => {
    // F = exp(a·w) with w = 2·z, so H = z·F.
    const { written } = using(
      { variable: "w", parameters: ["a"], equations: ["dF/dw = a*F"] },
      {
        functions: ["H"],
        uses: [{ spec: "used.yaml", with: { w: "2*z", a: 3, F: "H/z" } }],
        start: { at: 1, values: { H: 1 } },
      },
    );
    expect(written).toEqual([
      [
        [0, 1],
        ["H", [1, 6]],
      ],
    ]);
  });

  const expanded = {
    equations: ["z*dF/dz = (n-4)*F"],
    expansion: { variable: "n", around: 4, poles: { F: "3/(n-4)" } },
  };

  test("brings its expansion and its poles", () => {
    const { written, poles } = using(expanded, { uses: [{ spec: "used.yaml" }] });
    expect(written).toEqual([
      [
        [0, 1],
        [-1, [3]],
      ],
    ]);
    expect(poles).toEqual([]);
  });

  test("brings neither if the variable of its expansion is bound", () => {
    const { written } = using(expanded, {
      uses: [{ spec: "used.yaml", with: { n: 6 } }],
      start: { at: 1, values: { F: 1 } },
    });
    expect(written).toEqual([
      [
        [0, 1],
        ["F", [2]],
      ],
    ]);
  });

  test.each([
    [{ uses: [{ spec: "absent.yaml" }] }, /test.yaml:\d+: uses.1.spec: there is no file .*absent.yaml/],
    [{ uses: [{ spec: "test.yaml" }] }, /uses.1.spec: specs use each other in a circle/],
    [
      { uses: [{ spec: "used.yaml", with: { q: 1 } }] },
      /uses.1.with.q: used.yaml has no variable, parameter, function or named formula "q"/,
    ],
    [{ uses: [{ spec: "used.yaml", with: { z: 1 } }] }, /uses.1: z must be bound to something that depends on/],
    [{ uses: [{ spec: "used.yaml", with: { z: "exp(z)" } }] }, /test.yaml:\d+: uses.1: .* only to what is rational/],
    [{ variable: "s", uses: [{ spec: "used.yaml" }] }, /test.yaml:\d+: uses.1: unknown symbol "z"/],
    [{ parameters: ["n"], uses: [{ spec: "used.yaml" }] }, /uses: "n" is the variable of a used expansion too/],
    [{ expansion: { variable: "eps", around: 0 }, uses: [{ spec: "used.yaml" }] }, /uses.1: .* expanded in n around 4/],
  ])("is refused: %j", (entries, message) => expect(() => using(expanded, entries)).toThrow(message));
});

test("a chain of 200 functions has the 200 rows that it was given", () => {
  const functions = Array.from({ length: 200 }, (_, k) => `F${k}`);
  const { written, terms } = generalCase({
    functions,
    equations: functions.map((name, k) => `(z - ${k % 5})*d${name}/dz = ${functions[k - 1] ?? 1}`),
    start: { at: 0, values: Object.fromEntries(functions.map((name) => [name, 0])) },
  });
  expect(written.slice(1)).toEqual(
    functions.slice(1).map((_, k) => [
      [0 - ((k + 1) % 5), 1],
      [functions[k], [1]],
    ]),
  );
  expect(terms).toEqual([["F0", 0, 1, 1]]);
});
