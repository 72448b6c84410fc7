// Whatever a spec calls things, and whatever it says about them, the generated code means the same.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { generateText, importSolver, specText, typeErrors, writeSolverOf } from "./support.js";

const ROLES = ["variable", "p", "q", "F", "H", "G", "K", "constant", "helper", "local", "chart", "special", "formula"];

function namedSpec(names, text = "plain") {
  const { variable: z, p, q, F, H, G, K, constant, helper, local, chart, special, formula } = names;
  return specText({
    name: text,
    description: text,
    variable: z,
    parameters: [p, q],
    functions: [F, H],
    remainders: [G, K],
    domain: [`0 < ${p}`],
    definitions: { [constant]: `log(${p} + 2)`, [`${helper}(${q})`]: `1 - ${q}` },
    equations: [`${helper}(${z})*d${F}/d${z} = ${constant} + ${q}*${F}`, `${z}*d${H}/d${z} = ${F}`],
    singularPoints: { [chart]: { at: 1 } },
    start: undefined,
    charts: { [chart]: { description: text, variable: local, at: 0, values: { [G]: 0, [K]: p } } },
    cases: { [special]: { description: text, when: { [q]: 1 } } },
    formulas: { [`${formula}(${p},${local})`]: `${p}*exp(${local}) + pi` },
  });
}

const byRole = (words) => Object.fromEntries(ROLES.map((role, k) => [role, words[k % words.length]]));
const PLAIN = byRole("z p q F H G K L f t origin special g".split(" "));

function resultsOf({ solve }, { p, q }) {
  return ["series", "rk4"].flatMap((method) =>
    [0.5, 1].map((value) => solve({ [p]: 3, [q]: value }, 2.5, { method }).values),
  );
}

const AWKWARD = [
  "class new this var let function return default import export await yield enum",
  "in to mod and or not xor true false null undefined NaN Infinity",
  "T v0 c k n ops one table state terms from step v1",
  "constructor toString valueOf hasOwnProperty prototype length Math Array Object name index taylor formulas",
  "y slope drive tRe logRe upper weight power exponent parameters variable chart system",
  "ratio model solve prepare margins e E kBounds owed0_0 q0_0 start constants frobenius",
  "σ α β Φ Ψ Γ Δ Λ φ τ Ω Σ ξ",
].map((line) => line.split(" "));

/** Each word takes two of the roles. */
const ASSIGNMENTS = AWKWARD.flatMap((words) => [0, 6].map((k) => [...words.slice(k), ...words.slice(0, k)].join(" ")));

test("names change no result, and the code stays well typed", async () => {
  const expected = resultsOf(await importSolver(await writeSolverOf(namedSpec(PLAIN))), PLAIN);
  const modules = [];
  for (const words of ASSIGNMENTS) {
    const names = byRole(words.split(" "));
    const directory = await writeSolverOf(namedSpec(names));
    expect(resultsOf(await importSolver(directory), names), words).toEqual(expected);
    expect(Object.keys(await import(join(directory, "formulas.ts")))).toEqual([names.formula]);
    modules.push(join(directory, "index.ts"), join(directory, "formulas.ts"));
  }
  expect(typeErrors(...modules)).toEqual([]);
});

test("files stay distinct where the file system ignores case", async () => {
  const chart = { at: 0, values: { F: 0 } };
  const charts = { a: chart, A: chart, Index: chart, aSeries: chart, Taylor: chart };
  const { files } = await generateText(specText({ start: undefined, charts }));
  const paths = [...files.keys()].map((path) => path.toLowerCase());
  expect(new Set(paths).size).toBe(paths.length);
  expect(paths).toContain("general/index.ts");
});

/** The code of each module as the compiler reads it, without comments. */
function codeOf(files) {
  const compilerOptions = { removeComments: true, target: ts.ScriptTarget.ESNext };
  const modules = [...files].filter(([path]) => path.endsWith(".ts"));
  return modules.map(([path, text]) => [path, ts.transpileModule(text, { compilerOptions }).outputText]);
}

test.each([
  "*/ throw 1; /*",
  "a\nthrow 1;",
  "a\rthrow 1;\u2028throw 2;\u2029throw 3;",
  '"; throw 1; `$' + "{1}` '\\",
  `${"long ".repeat(22)}\n@ts-nocheck\n# sourceMappingURL=x\n/ <reference path="x" /> \u202e`,
])("the description or file name %j stays a comment", async (text) => {
  const { files } = await generateText(namedSpec(PLAIN, text), `${text.replaceAll("/", "")}.yaml`);
  expect(codeOf(files)).toEqual(codeOf((await generateText(namedSpec(PLAIN))).files));
  for (const [path, module] of files) {
    if (path.endsWith(".ts")) expect(module).not.toMatch(/@ts-|^\/\/[/#]|[\r\u2028\u2029\u202e]/m);
  }
  expect(JSON.parse(files.get("manifest.json")).name).toBe(text);
});

test("a description reaches the reader of the generated code", async () => {
  const directory = await writeSolverOf(namedSpec(PLAIN, "Größe <b> & 50% of μ²"));
  expect(readFileSync(join(directory, "index.ts"), "utf8")).toContain("Größe <b> & 50% of μ²");
});
