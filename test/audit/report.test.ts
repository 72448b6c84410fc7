import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { evaluate } from "mathjs";
import { beforeAll, expect, test } from "vitest";
import { latexText } from "../../audit/report/latex-text.js";
import { reportOf } from "../../audit/report/report.js";
import { edited, specText } from "../generator/support.js";
import { browserTest } from "../support/browser.js";
import { scratchDirectory } from "../support/cli.js";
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
    equations: ["(E - z)*dN/dz = I*lambda*m_1*μ*sp + 1/(1+2)"],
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

browserTest("names and descriptions stay text in the page", async (page) => {
  await open(page, awkward);
  expect(await page.title()).toBe(`Audit of ${NAME}`);
  expect(await page.locator("h1").textContent()).toBe(`Audit of ${NAME}`);
  expect(await page.getByText(DESCRIPTION, { exact: true }).count()).toBe(2);
  expect(await page.locator("script, img").count()).toBe(0);
});

browserTest("a failure stands at the top of the page, and leads to its chart", async (page) => {
  await open(page, reportOf(await auditOf(edited(DILOGARITHM, "H: -c*pi^2/6", "H: c*pi^2/6"))));
  expect(await page.locator("h2").first().textContent()).toContain("The audit failed");
  await page.locator("main").getByRole("link", { name: "general/infinity" }).click();
  expect(await page.locator(":target h2").textContent()).toMatch(/Chart infinity.*fail/);
});

test("names and descriptions stay text in the LaTeX", () => {
  const latex = awkward["systems.tex"];
  expect(latex).toContain(latexText(NAME));
  expect(latex.split(latexText(DESCRIPTION))).toHaveLength(3);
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
