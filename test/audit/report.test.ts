import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { evaluate } from "mathjs";
import { beforeAll, describe, expect, test } from "vitest";
import { sum, symbol } from "../../audit/formula/tree.js";
import { documentOf } from "../../audit/report/document.js";
import { latexText } from "../../audit/report/latex-text.js";
import { ROOM } from "../../audit/report/passage.js";
import { reportOf } from "../../audit/report/report.js";
import { EXAMPLES, edited, exampleNames, exampleText, specText } from "../generator/support.js";
import { browserTest } from "../support/browser.js";
import { scratchDirectory } from "../support/cli.js";
import { unfold, usedBeforeDefined } from "./page.js";
import { auditOf, DILOGARITHM } from "./support.js";

const NAME = "</title><script>document.title = 1</script> & $x^2$";
const DESCRIPTION = '<img src="x.png"> \\end{document} 100% #1 {a_b} ^^5c *) " \\';

let awkward = {};

beforeAll(async () => {
  const entries = {
    name: NAME,
    description: DESCRIPTION,
    parameters: ["E", "I", "lambda", "m_1", "μ", "sp"],
    functions: ["N"],
    symbols: { N: DESCRIPTION, half: DESCRIPTION },
    definitions: { half: "1/2" },
    equations: ["(E - z)*dN/dz = I*lambda*m_1*μ*sp + half/(1+2)"],
    start: { description: DESCRIPTION, at: 0, values: { N: "2^(-1) + 1/3 + Li2(1/2)" } },
  };
  awkward = reportOf(await auditOf(specText(entries)));
});

async function open(page, report) {
  const file = join(scratchDirectory(), "index.html");
  writeFileSync(file, report["index.html"]);
  await page.goto(pathToFileURL(file).href);
}

test("the JSON holds the system, with all that is needed to evaluate it", async () => {
  const { cases } = JSON.parse(reportOf(await auditOf(DILOGARITHM))["systems.json"]);
  const { matrix, source, change, series, definitions, exponents, unknowns } = cases.general.charts.threshold;
  const [m, t] = [1.5, 0.25];
  const scope = { m, t };
  for (const [name, formula] of definitions.toReversed()) scope[name] = evaluate(formula, scope);
  const near = (value) => expect.closeTo(value, 14);
  const c = Math.log(2 + m);
  expect([unknowns, exponents]).toEqual([
    ["G", "H"],
    ["0", "0"],
  ]);
  expect(evaluate(change, scope)).toEqual(near(m * m * (1 - t)));
  expect(matrix.map((row) => evaluate(row, scope))).toEqual([
    [0, 0],
    [near(1 / (t - 1)), 0],
  ]);
  expect(evaluate(source, scope)).toEqual([0, near((c * t * Math.log(t)) / (1 - t) - c)]);
  expect(series.map(({ power, log, coefficients }) => [power, log, evaluate(coefficients[1], scope)])).toEqual([
    ["0", "0", near((c * Math.PI ** 2) / 6)],
    ["1", "0", near(-c)],
    ["2", "1", near(c / 2)],
    ["2", "0", near(-c / 4)],
    ["3", "1", near(c / 3)],
    ["3", "0", near(-c / 9)],
  ]);
});

test.each([
  ["a/(z-1) + b/(z+2)", "a/(z - 1) + b/(z + 2)"],
  ["1/((z-a)*(z-b))", "1/((a - z)*(b - z))"],
  ["1/(z-1) + 1/(z^2+1)", "z*(z + 1)/((z - 1)*(z^2 + 1))"],
])("%s is in partial fractions only if it splits and that is shorter", async (right, printed) => {
  const result = await auditOf(specText({ parameters: ["a", "b"], equations: [`dF/dz = ${right}`] }));
  expect(JSON.parse(reportOf(result)["systems.json"]).cases.general.source).toEqual([printed]);
});

browserTest("names and descriptions stay text in the page", async (page) => {
  await open(page, awkward);
  expect(await page.title()).toBe(`Audit of ${NAME}`);
  expect(await page.locator("h1").textContent()).toBe(`Audit of ${NAME}`);
  expect(await page.getByText(DESCRIPTION, { exact: true }).count()).toBe(4);
  expect(await page.locator("script, img").count()).toBe(0);
});

browserTest("a failure stands at the top of the page, and leads to its chart", async (page) => {
  await open(page, reportOf(await auditOf(edited(DILOGARITHM, "H: -c*pi^2/6", "H: c*pi^2/6"))));
  expect(await page.locator("h2").first().textContent()).toContain("The audit failed");
  await page.locator("main").getByRole("link", { name: "general/infinity" }).click();
  expect(await page.locator(":target h2").textContent()).toMatch(/Chart infinity.*fail/);
});

browserTest("a chart that would be folded stands open if it fails", async (page) => {
  const result = await auditOf(DILOGARITHM);
  const failure = { check: "code", place: "general/zero", status: "fail", text: "a slip" };
  const checks = page.locator('[id="general/zero"] .verdicts');
  await open(page, reportOf(result));
  expect(await checks.isVisible()).toBe(false);
  await open(page, reportOf({ ...result, findings: [...result.findings, failure] }));
  expect(await checks.isVisible()).toBe(true);
});

test("charts at singularities of the solution come first, whatever their names", async () => {
  const text = edited(edited(DILOGARITHM, "  zero:", "  threshold1:"), "  threshold:", "  cut:");
  const { sections } = documentOf(await auditOf(edited(text, "  infinity:", "  far:")));
  expect(sections.slice(-3).map(({ id }) => id)).toEqual(["general/cut", "general/far", "general/threshold1"]);
});

browserTest("the examples define every symbol before its first use", async (page) => {
  for (const name of exampleNames) {
    await open(page, reportOf(await auditOf(exampleText(name), undefined, join(EXAMPLES, name, `${name}.yaml`))));
    expect(await usedBeforeDefined(page), name).toEqual([]);
  }
});

browserTest("a definition that comes too late would be noticed", async (page) => {
  await open(page, reportOf(await auditOf(DILOGARITHM)));
  await page
    .locator('[id="general/threshold"] .definitions')
    .first()
    .evaluate((block) => block.parentNode.append(block));
  expect(await usedBeforeDefined(page)).toEqual(["general/threshold: x"]);
});

browserTest("a case that defines a constant anew drops what the spec says of it", async (page) => {
  const entries = {
    parameters: ["a"],
    symbols: { L: "a logarithm" },
    definitions: { L: "log(a)", unused: 1 },
    equations: ["(1-z)*dF/dz = 1 + L"],
    cases: { none: { when: { a: 0 }, definitions: { L: 0, unused: "t" } } },
  };
  await open(page, reportOf(await auditOf(specText(entries))));
  const definitionsIn = (id) => page.locator(`[id="${id}"] .definitions`).allTextContents();
  expect(await definitionsIn("general")).toEqual([expect.stringContaining("a logarithm")]);
  expect(await definitionsIn("none")).toEqual(["L≡0"]);
});

browserTest("an equation is folded as the turn of another only where that is true", async (page) => {
  const entries = {
    parameters: ["a", "b"],
    functions: ["F", "G"],
    cycles: [
      ["a", "b"],
      ["F", "G"],
    ],
    equations: ["(1-z)*dF/dz = log(a)*G"],
    start: { at: 0, values: { F: "a" } },
    charts: { lopsided: { change: "z = a*t", values: { F: "a" } } },
  };
  await open(page, reportOf(await auditOf(specText(entries))));
  const foldedIn = (id) =>
    page
      .locator(`[id="${id}"] details:has(> summary:has-text("the same with")) > .formulas:not(.definitions) .left`)
      .allTextContents();
  expect(await foldedIn("the-equations")).toEqual([expect.stringContaining("dG")]);
  expect(await foldedIn("general/start")).toEqual(["dGdt=", "Gvalue≡[t0]G=", "G="]);
  expect(await foldedIn("general/lopsided")).toEqual(["Gvalue≡[t0]G="]);
});

describe("a large system", () => {
  const functions = Array.from({ length: 30 }, (_, k) => `F${k}`);
  let result = {};

  beforeAll(async () => {
    const equations = functions.map((name, k) => `(2-z)*d${name}/dz = ${functions[k - 1] ?? 1}`);
    const values = Object.fromEntries(functions.map((name) => [name, 0]));
    result = await auditOf(specText({ functions, equations, start: { at: 0, values } }));
  });

  browserTest("shows its first equations, without their zeros, and folds the others", async (page) => {
    await open(page, reportOf(result));
    const rows = page.locator('[id="general/start"] .formula:visible', { hasText: /^dF/ });
    expect(await rows.count()).toBe(ROOM.openEquations);
    await unfold(page);
    expect(await rows.count()).toBe(functions.length);
    expect((await rows.last().textContent()).match(/F\d+/g)).toEqual(["F29", "F28"]);
  });

  test("leaves to the data files what finds no room, and says so", () => {
    const [owner] = result.cases;
    const [chart] = owner.charts;
    const long = sum(Array(ROOM.listSize / 10).fill(symbol("t")));
    const dense = { ...chart, system: { ...chart.system, source: functions.map(() => long) } };
    const documentWith = (count) =>
      JSON.stringify(documentOf({ ...result, cases: [{ ...owner, charts: Array(count).fill(dense) }] }));
    const [one, some, many] = [1, 15, 60].map(documentWith);
    expect(one.match(/There is no room here for .*?": see ",\{"code":"systems.json"/g)).toHaveLength(1);
    expect(many.length / some.length).toBeLessThan(1.2);
  });
});

test("names and descriptions stay text in the LaTeX", () => {
  const latex = awkward["systems.tex"];
  expect(latex).toContain(latexText(NAME));
  expect(latex.split(latexText(DESCRIPTION))).toHaveLength(5);
  expect(latex.match(/\\end\{document\}/g)).toHaveLength(1);
  expect(latex).toMatch(/^[ -~\n]*$/);
  const withoutSymbols = latexText(DESCRIPTION).replace(/\\texttt\{\\symbol\{\d+\}\}|\\\([<>]\\\)|\{\*\}/g, "");
  expect(withoutSymbols).not.toMatch(/[\\{}$%#&_^~<>]/);
  expect(latexText("μ² é\n\n中")).toBe("\\(\\mu \\)\\({}^{2}\\) \\'{e} {[}U+4E2D{]}");
});

test("SymPy gets no keyword for a name, and no division of Python's integers", () => {
  const python = awkward["systems.py"];
  for (const line of ['E = sp.Symbol("E")', '_lambda = sp.Symbol("lambda")', '_sp = sp.Symbol("sp")'])
    expect(python).toContain(`\n${line}\n`);
  expect(python).toContain("(Nvalue, sp.Integer(2)**(-1) + sp.Integer(1)/3 + sp.polylog(2, sp.Integer(1)/2))");
  expect(python).toContain(`"description": ${JSON.stringify(DESCRIPTION)}`);
});

test("Mathematica gets no built-in name, pattern or raw Greek letter for a symbol", () => {
  const text = awkward["systems.wl"];
  expect(text).toContain('"parameters" -> {$$E, $$I, lambda, m$1, \\:03bc, sp}');
  expect(text).toContain("$$Nvalue -> 2^(-1) + 1/3 + PolyLog[2, 1/2]");
  expect(text).toContain(`"description" -> ${JSON.stringify(DESCRIPTION)}`);
});

test("a closed form that is too long to print is refused by name", async () => {
  const helpers = Array.from({ length: 30 }, (_, k) => [`h${k}(a)`, k === 0 ? "a" : `h${k - 1}(a)/2 + h${k - 1}(a)/3`]);
  const result = await auditOf(
    specText({ definitions: Object.fromEntries(helpers), start: { at: 0, values: { F: "h29(pi)" } } }),
  );
  expect(() => reportOf(result)).toThrow("with its helpers written out, Fvalue is too long to print");
});
