// A printed formula means what its tree does.
import fc from "fast-check";
import Fraction from "fraction.js";
import temml from "temml";
import { expect, test } from "vitest";
import { evaluator, fieldOf } from "../../audit/formula/evaluate.js";
import { TexWriter } from "../../audit/formula/tex.js";
import { TexNames } from "../../audit/formula/tex-names.js";
import { formulaText } from "../../audit/formula/text.js";
import { number, operation, symbol } from "../../audit/formula/tree.js";
import { parseFormula } from "../../generator/spec/parse.js";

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
  const writer = new TexWriter(new TexNames([]));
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
