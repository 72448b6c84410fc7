import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect } from "vitest";
import { massesOf, readTable, scaleOf } from "../solver/support.js";
import { browserTest } from "../support/browser.js";
import { ROOT } from "../support/cli.js";

async function loadSolver(page) {
  const entryPoints = [join(ROOT, "dist/sunrise/index.js")];
  const { outputFiles } = buildSync({
    entryPoints,
    bundle: true,
    minify: true,
    globalName: "solver",
    write: false,
    logLevel: "error",
  });
  await page.addScriptTag({ content: outputFiles[0].text });
}

browserTest("the bundled solver gives the reference values in Chromium", async (page) => {
  await loadSolver(page);
  const rows = readTable("masters.csv").filter((_, index) => index % 5 === 0);
  const points = rows.map((row) => [massesOf(row), { re: +row.p2_re, im: +row.p2_im }]);
  const results = await page.evaluate((all) => all.map((point) => solver.sunrise(...point).values), points);
  rows.forEach((row, index) => {
    for (const [j, value] of results[index].entries()) {
      if (row[`F${j}_re`] === "") {
        expect(value.re).toBe(Infinity);
        continue;
      }
      const [re, im] = [+row[`F${j}_re`], +row[`F${j}_im`]];
      expect(Math.hypot(value.re - re, value.im - im)).toBeLessThan(1e-13 * scaleOf({ re, im }, j, massesOf(row)));
    }
  });
});

browserTest("RK4, scans and TSIL's basis run in Chromium too", async (page) => {
  await loadSolver(page);
  const { rk4, scanned, S } = await page.evaluate(() => ({
    rk4: solver.sunrise([1, 9, 200], -66150, { method: "rk4", accuracy: 1e-10 }).values[1].re,
    scanned: solver.prepare([1, 9, 200]).scan(Float64Array.of(-66150, 0)).values[2],
    S: solver.tsilBasis(0, 0, 0, -8, 8).S.re,
  }));
  expect(rk4).toBeCloseTo(scanned, 9);
  expect(S).toBeCloseTo(-13, 13);
});
