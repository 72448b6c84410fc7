// A printed formula means what its tree does.
import fc from "fast-check";
import Fraction from "fraction.js";
import { evaluate } from "mathjs";
import temml from "temml";
import { describe, expect, test } from "vitest";
import { evaluator, fieldOf } from "../../audit/formula/evaluate.js";
import { TexWriter } from "../../audit/formula/tex.js";
import { TexNames } from "../../audit/formula/tex-names.js";
import { formulaText } from "../../audit/formula/text.js";
import { call, number, operation, product, sum, symbol } from "../../audit/formula/tree.js";
import { Glossary } from "../../audit/present/glossary.js";
import { Quoter } from "../../audit/present/quoter.js";
import { generalScope } from "../../audit/reading/read.js";
import { parseFormula } from "../../generator/spec/parse.js";
import { parseSpec } from "../../generator/spec/read.js";
import { specText } from "../generator/support.js";

const VALUES = { x: new Fraction(1009, 97), y: new Fraction(-577, 1013), z: new Fraction(31, 7919) };

const valueOfTree = (tree) =>
  evaluator(
    fieldOf((value) => value),
    ({ name }) => VALUES[name],
  )(tree);

const { tree: anyTree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 7, depthSize: "xlarge" },
    fc.constantFrom(...Object.keys(VALUES)).map(symbol),
    fc
      .tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: 1, max: 3 }))
      .map(([n, d]) => number(new Fraction(n, d))),
    {
      weight: 6,
      arbitrary: fc.tuple(tie("tree"), fc.constantFrom(..."+-*/"), tie("tree")).map((parts) => operation(...parts)),
    },
    fc.tuple(tie("tree"), fc.integer({ min: -2, max: 2 })).map(([base, n]) => operation(base, "^", number(n))),
  ),
}));

function isDefined(tree) {
  try {
    return valueOfTree(tree) !== undefined;
  } catch {
    return false;
  }
}

function expectSameValue(print) {
  const property = fc.property(anyTree.filter(isDefined), (tree) => {
    expect(valueOfTree(parseFormula(print(tree))).toFraction()).toBe(valueOfTree(tree).toFraction());
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
}

/** Reads back the TeX that the writer makes of plain arithmetic. */
function textOfTex(tex) {
  let text = tex
    .replace(/\\left|\\right|\\,|\{\}/g, " ")
    .replaceAll("{-}", "-")
    .replaceAll("\\Bigl[", "(")
    .replaceAll("\\Bigr]", ")")
    .replaceAll("\\cdot", "*")
    .replace(/\^\{(-?\d+)\}/g, "^($1)");
  while (text.includes("\\frac")) text = text.replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/, "(($1)/($2))");
  return text.replace(/([)a-z]|\d(?!\d))\s*(?=[(a-z\d])/g, "$1*");
}

test("as text", () => expectSameValue((tree) => formulaText(tree)));

test("as TeX, in pieces that can each be typeset", () => {
  const writer = new TexWriter(new TexNames([]), ["z"]);
  let longest = 0;
  expectSameValue((tree) => {
    const pieces = writer.lines(tree).flat();
    for (const piece of pieces) temml.renderToString(piece, { throwOnError: true });
    longest = Math.max(longest, pieces.filter((piece) => piece.includes("\\Bigl")).length);
    return textOfTex(pieces.join(" "));
  });
  expect(longest).toBeGreaterThan(1);
});

test("names read as a physicist writes them, and distinct ones stay distinct", () => {
  const names = new TexNames(["F"]);
  const texOf = (list) => list.map((name) => names.of(name).trim());
  expect(texOf(["m1", "Lx", "rho", "t_threshold", "dF"])).toEqual([
    "m_{1}",
    "L_{x}",
    "\\rho",
    "t_{\\mathrm{threshold}}",
    "\\mathrm{d}F",
  ]);
  const lookalikes = ["m1", "m_1", "Lx", "L_x", "rho", "ρ", "a_", "a", "a__", "o", "ο"];
  expect(new Set(texOf(lookalikes)).size).toBe(lookalikes.length);
});

test("a derivative and an unknown stand behind their coefficients, and a call differs from a product", () => {
  const writer = new TexWriter(new TexNames(["p", "F"]), ["F"]);
  const [p, x, F, dF, dp, root] = ["p", "x", "F", "dF", "dp", "root"].map(symbol);
  const P = { name: "P", parameters: ["x"], body: x };
  expect(
    [
      operation(product([p, dF]), "/", dp),
      operation(product([F, x]), "/", p),
      call(P, [sum([p, x])]),
      product([x, root, sum([p, x])]),
    ].map((tree) => writer.whole(tree)),
  ).toEqual([
    String.raw`p\,\frac{\mathrm{d}F}{\mathrm{d}p}`,
    String.raw`\frac{x}{p}\,F`,
    String.raw`\mathrm{P}(p +x)`,
    String.raw`x\,\mathrm{root} \cdot (p +x)`,
  ]);
});

test("a long call breaks between its arguments", () => {
  const parameters = Array.from({ length: 30 }, (_, k) => `a${k}`);
  const tree = call({ name: "leg", parameters, body: number(1) }, parameters.map(symbol));
  const pieces = new TexWriter(new TexNames([])).lines(tree).flat();
  const typeset = pieces.map((piece) => temml.renderToString(piece, { throwOnError: true }).replace(/<.*?>|\s/g, ""));
  expect([pieces.length, typeset.join("")]).toEqual([30, `leg(${parameters})`]);
});

describe("a formula that is quoted from the spec", () => {
  const spec = parseSpec(
    specText({
      parameters: ["a", "b", "c"],
      functions: ["F", "G", "H"],
      cycles: [
        ["a", "b", "c"],
        ["u", "v", "w"],
        ["F", "G", "H"],
      ],
      definitions: {
        u: "closed(a, 2)",
        "closed(b,ignored)": "b^2 + z",
        // Turned once, its c becomes an a, which is not its parameter.
        "open(a)": "a/c + closed(u, a)",
        "outer(z)": "z*open(z + 1)",
      },
      equations: ["dF/dz = outer(b)*G + closed(c, w)"],
    }),
    "test.yaml",
  );
  const scope = generalScope(spec);
  const values = { a: 2, b: 3, c: 7, z: 11, F: 13, G: 17, H: 19 };

  test.each([
    [0, "outer(b)*G + closed(c, w)"],
    [1, "outer_turn1(c)*H + closed(a, u)"],
    [2, "outer_turn2(a)*F + closed(b, v)"],
  ])(
    "keeps its helpers, and with the printed definitions has the value that is checked: turned %i times",
    (k, text) => {
      const quoter = new Quoter(spec);
      const checked = scope.resolve(spec.equations[k].right);
      const quoted = quoter.quote(checked, [spec.equations[k].right]);
      const definitions = new Glossary(quoter)
        .missingFrom([quoted])
        .map(({ name, parameters, body }) => `${name}${parameters ? `(${parameters})` : ""} = ${formulaText(body)}`);
      const expected = evaluator(
        fieldOf((value) => value),
        ({ kind, name }) => (kind === "symbol" ? new Fraction(values[name]) : undefined),
      )(checked);
      expect(formulaText(quoted)).toBe(text);
      expect(evaluate([...definitions, text], { ...values }).at(-1)).toBeCloseTo(expected.valueOf(), 8);
    },
  );

  test("is not printed in place of another", () => {
    const checked = scope.resolve(spec.equations[0].right);
    expect(new Quoter(spec).quote(checked, [spec.equations[1].right])).toBe(checked);
  });
});
