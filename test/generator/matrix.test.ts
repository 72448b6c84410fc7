// Matrices and starting values from files.
import { expect, test } from "vitest";
import { formulaText } from "../../generator/spec/mathematica.js";
import { besideFiles, expectValues, generateText, modelOf, specText, valuesOf } from "./support.js";

// F = 1 + z and H = z + z²/2
const MATRIX = "{{1/(1 + z), 0},\n {1, 0}}\n";
const spec = (entries = {}) => ({
  functions: ["F", "H"],
  equations: undefined,
  matrix: "a.m",
  start: { at: 0, values: { F: 1, H: 0 } },
  ...entries,
});
const expectSolved = (entries, files) => expectValues(valuesOf(modelOf(spec(entries), files), 2), { F: 3, H: 4 });

test.each([
  [String.raw`2 x (1 + \[Epsilon])^2 y/3 \[CapitalDelta]`, "2*x*(1+ε)^2*y/3*Δ"],
  ["I Sqrt[7] Pi E^x PolyLog[4, 1/2]", "i*sqrt(7)*pi*exp(1)^x*Li(4,1/2)"],
  ["0.25`20. x + 1.5*^-3 - 2.`", "0.25*x+1.5e-3-2"],
  ["0.123456789`4 + 12.3456``2", "1235e-4+1235e-2"],
  ["1 + O[x]^5", "1+O((x)^5)"],
  ["sqrt(2)*x(1-x)", "sqrt(2)*x*(1-x)"],
])("%s is read as %s", (input, text) => expect(formulaText(input, () => false)).toBe(text));

test("a name of the spec keeps its meaning", () => {
  expect(formulaText("E I", (name) => name === "E")).toBe("E*i");
});

test.each([
  ["plain", MATRIX],
  ["with comments and a name", `(* a (* nested *) one, { *)\nA = ${MATRIX.replace("0}}", "0 (* none *)}};")}`],
  ["with a broken line", MATRIX.replace("{1, 0}", "{100\\\n  00/10000, 0}")],
  ["from Windows", Buffer.from(`\ufeff${MATRIX.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["as a table", "1/(1+z)\t0\n\n1\t0\t\n"],
])("a matrix %s", (_, content) => expectSolved({}, { "a.m": content }));

test("a matrix may be one of a list, or a weighted sum of files", () => {
  expectSolved({ matrix: "a.m[[2]]" }, { "a.m": `{{{0, 0}, {0, 0}}, ${MATRIX}}` });
  const files = { "a.m": "{{d, 0}, {0, 0}}", "b.m": "{{0, 0}, {1, 0}}" };
  expectSolved({ matrix: { "a.m": "1/(2 + 2*z)", "b.m": 1 }, definitions: { d: 2 } }, files);
});

test("starting values may be a list", () => {
  const values = "{Subscript[B, 1][0, 1] == Zeta[2] 6/Pi^2, B2 -> 0}";
  expectSolved({ start: { at: 0, values: "v.m" } }, { "a.m": MATRIX, "v.m": values });
});

test.each([
  ["{{1, 0},\n {1, w}}", 'a.m:2: row 2, column 2: unknown symbol "w"'],
  ["{{1, 0},\n {Sqrt[z], 0}}", "a.m:2: row 2, column 1: sqrt(…) depends on z"],
  ["{{1, 1/0}, {1, 0}}", "a.m:1: row 1, column 2: division by zero"],
  ["{{1, 2 +}, {1, 0}}", "row 1, column 2: syntax error"],
  ["{{1, (2}, {1, 0}}", 'row 1, column 2: a ")" is missing'],
  ["{{1, }, {1, 0}}", "row 1, column 2: the entry is empty"],
  ["{{1, 1 000}, {1, 0}}", "row 1, column 2: the number 000 follows another"],
  ["{{1, 0}, {1, 0, 0}}", "row 2: 2 functions need as many columns, not 3"],
  ["{{1, 0}}", "2 functions need as many rows, not 1"],
  ["{{1, 0}, {1, 0}", 'expected "," or "}"'],
  ["{{1, 0}, {1, 0}} + z", "there is more after the end"],
  ["{{{1, 0}, {1, 0}}, {{1, 0}, {1, 0}}}", 'choose one, as in "a.m[[1]]"'],
  ["(* open", 'a comment lacks its "*)"'],
  ["1\t0\n1,5\t0", "a.m:2: row 2, column 1: syntax error"],
  ["", "2 functions need as many rows, not 0"],
])("%j is refused", (content, message) => expect(() => modelOf(spec(), { "a.m": content })).toThrow(message));

test("the manifest lists the file, and changes with it", async () => {
  const [first, second] = await Promise.all(
    [MATRIX, MATRIX.replace("{1, 0}", "{2, 0}")].map((text) =>
      generateText(specText(spec()), besideFiles({ "a.m": text })),
    ),
  );
  expect(first.manifest.inputs).toEqual(["a.m"]);
  expect(second.manifest.entries.general["matrix[H, F]"]).not.toBe(first.manifest.entries.general["matrix[H, F]"]);
});
