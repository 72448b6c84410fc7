// The whole audit of the sunrise, run once.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { browserTest } from "../support/browser.js";
import { runCli } from "../support/cli.js";
import { unfold, usedBeforeDefined } from "./page.js";

let [run, data, url] = [];

beforeAll(() => {
  const cwd = mkdtempSync(join(tmpdir(), "sunrise-"));
  run = runCli(["audit"], { cwd });
  data = JSON.parse(readFileSync(join(cwd, "audit-report/systems.json"), "utf8"));
  url = pathToFileURL(join(cwd, "audit-report/index.html")).href;
  return () => rmSync(cwd, { recursive: true });
});

const places = () =>
  Object.entries(data.cases).flatMap(([name, { charts }]) => Object.keys(charts).map((chart) => `${name}/${chart}`));

test("from any folder, the package's own spec and code pass every check, and none is skipped", () => {
  expect(data.checks.filter(({ status }) => status !== "pass")).toEqual([]);
  expect([run.status, run.stderr, run.stdout.match(/^PASS/gm).length]).toEqual([0, "", 4]);
  for (const place of places()) {
    const checks = data.checks.filter((finding) => finding.place === place).map(({ check }) => check);
    expect(checks, place).toEqual(["derivation", "starts", "starts", "code", "code", "code"]);
  }
});

test("the threshold system is short enough to read", () => {
  const { matrix, source, exponents } = data.cases.general.charts.threshold;
  expect(matrix[1][0]).toContain("1/(2*m1*M*t)");
  expect(exponents.toSorted()).toEqual(["0", "0", "0", "1"]);
  // Multiplied out, the longest of them have some 2,400 and 31,000 characters.
  expect(Math.max(...matrix.flat().map(({ length }) => length))).toBeLessThan(400);
  expect(Math.max(...source.map(({ length }) => length))).toBeLessThan(2000);
});

browserTest("the page shows every chart in full, typeset and within the window, and loads nothing", async (page) => {
  const events = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  await page.context().setOffline(true);
  await page.setViewportSize({ width: 1280, height: 900 });
  await page.goto(url);
  expect(events).toEqual([url]);

  await unfold(page);
  for (const place of places()) {
    expect(await page.locator(`[id="${place}"] h3`).allTextContents()).toEqual([
      "Change of variable",
      "Ansatz",
      "Singular points",
      "Derived system",
      "Starting values",
      "Local series",
      "Checks",
    ]);
  }
  const layout = await page.evaluate(() => {
    const [above, below] = [...document.querySelector("mfrac").children].map((part) => part.getBoundingClientRect());
    const boxes = [document.documentElement, ...document.querySelectorAll(".formulas, .scroll")];
    return {
      isStacked: above.height > 0 && above.bottom <= below.top,
      overflowing: boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).length,
      hasRawTex: document.body.textContent.includes("\\"),
    };
  });
  expect(layout).toEqual({ isStacked: true, overflowing: 0, hasRawTex: false });
});

browserTest("the page opens with the symbols, the spec's own equations and the paper's two systems", async (page) => {
  await page.goto(url);
  const ids = await page.locator("section").evaluateAll((sections) => sections.map(({ id }) => id));
  expect(ids.slice(1, 6)).toEqual(["the-symbols", "the-equations", "general", "general/threshold", "general/infinity"]);
  expect(await page.locator("#the-symbols").textContent()).toContain("the Euclidean momentum squared");
  const equations = await page.locator("#the-equations > .formulas:not(.definitions) .right").allTextContents();
  expect(equations).toEqual([expect.any(String), expect.stringMatching(/U.*P.*Q.*tadpole/)]);
  const rowsInView = (place) => page.locator(`[id="${place}"] .left:visible`, { hasText: /^dG/ }).count();
  expect(await Promise.all(["general/threshold", "general/infinity", "general/zero"].map(rowsInView))).toEqual([
    2, 2, 0,
  ]);
});

browserTest("every symbol is defined before its first use, whatever is unfolded", async (page) => {
  await page.goto(url);
  expect(await usedBeforeDefined(page)).toEqual([]);
});
