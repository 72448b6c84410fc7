import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sunrise } from "../../sunrise/index.js";
import { browserTest } from "../support/browser.js";
import { ROOT, runCli } from "../support/cli.js";
import { near, readPlot, shape } from "./support.js";

const plot = (args, ...more) => runCli(["plot", ...args.split(" "), ...more]);
const RANGE = "--masses 2,1,4 --from -147 --to 49 --points 5";

test("draws the real part above the imaginary part, and marks the special points", () => {
  const { curves, rules, crosses } = readPlot(plot(RANGE).stdout);
  const values = [-147, -98, -49, 0, 49].map((p2) => sunrise([2, 1, 4], p2).values[2]);
  const [re, im] = curves("F2");
  expect(shape(re.map(([, y]) => y))).toEqual(near(shape(values.map((value) => value.re))));
  expect(shape(im.map(([, y]) => y))).toEqual(near(shape(values.map((value) => value.im))));
  const marked = [re[0][0], rules("threshold")[0], ...rules("pseudothresholds").slice(0, 3), re[4][0]];
  expect(shape(marked)).toEqual(near(shape([-147, -49, -1, -25, -9, 49])));
  expect(crosses).toBe(0);
});

test("marks TSIL's threshold at a positive s, on a logarithmic axis", () => {
  const { curves, rules } = readPlot(
    plot("--convention tsil --masses 1,4,49 --qq 1 --from 10 --to 1000 --points 3 --log --part im --functions tx")
      .stdout,
  );
  expect(curves("Ty")).toEqual([]);
  expect(rules("threshold")).toEqual(near([curves("Tx")[0][1][0]]));
});

test.each([
  ["--masses 1,9,200 --from -1e3 --to -1e9 --log", "F0 / (|p²| + (m1+m2+m3)²)", "F1"],
  ["--masses 1,9,200 --reduced --from -1e6 --to 1", "F0 / (|p²| + (m1+m2+m3)²)", "F1"],
  ["--convention tsil --masses 1,4,49 --qq 1 --from 1 --to 1e9 --log", "S / (|s| + x+y+z)", "Tx"],
])("over a wide range, the first function does not flatten the others: %s", (args, first, other) => {
  const { curves } = readPlot(plot(`${args} --points 20 --part re`).stdout);
  const heights = curves(other)[0].map(([, y]) => y);
  expect(curves(first)).toHaveLength(1);
  expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(200);
});

test("over a wide range, F0 is divided by what its label says", () => {
  const { curves } = readPlot(plot("--masses 2,1,4 --from -10 --to -1e4 --points 4 --log --part re").stdout);
  const values = [-10, -100, -1e3, -1e4].map((p2) => sunrise([2, 1, 4], p2).values[0].re / (49 - p2));
  expect(shape(curves("F0 / (|p²| + (m1+m2+m3)²)")[0].map(([, y]) => y))).toEqual(near(shape(values)));
});

browserTest("the label of an axis keeps clear of its ticks, however long they are", async (page) => {
  for (const range of ["--from -1e3 --to -1e9 --log", "--from -1000 --to -1001 --functions F1"]) {
    await page.setContent(plot(`--masses 1,9,200 ${range} --points 5 --part re`).stdout);
    const box = (label) => page.locator(`[aria-label="${label}"]`).evaluate((g) => g.getBoundingClientRect().toJSON());
    expect((await box("y-axis tick label")).left - (await box("y-axis label")).right).toBeGreaterThan(4);
  }
});

test("leaves a divergent function out, and says so", () => {
  const { stdout, stderr, status } = plot("--masses 0,1,4 --from -50 --to 5 --points 4");
  expect([status, stderr]).toEqual([0, expect.stringContaining("F1 diverges")]);
  expect([readPlot(stdout).curves("F1").length, readPlot(stdout).curves("F2").length]).toEqual([0, 2]);
});

test("curves that coincide share a label", () => {
  const { curves } = readPlot(plot("--masses 1,4,1 --from -50 --to 5 --points 4 --part re").stdout);
  expect(["F1 = F3", "F2", "F3"].map((name) => curves(name).length)).toEqual([1, 1, 0]);
});

test("crosses the points that missed the accuracy", () => {
  const { stdout, status } = plot(`${RANGE} --accuracy 1e-30 --part re --functions F1`);
  expect([status, readPlot(stdout).crosses]).toEqual([3, 5]);
});

test("a title is text, not markup", () => {
  expect(plot(RANGE, "--title", "<b>a & b</b>").stdout).toContain("&lt;b&gt;a &amp; b&lt;/b&gt;");
});

test.each([
  ["--functions F4", /"F4", which is none of F0/],
  ["-o plot.png", /only SVG/],
  ["--points 1e7", /at most 100000/],
])("refuses %s", (args, message) => {
  expect(plot(`${RANGE} ${args}`)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("the manual's four figures are what its commands draw", () => {
  const commands = [...readFileSync(join(ROOT, "docs/cli.md"), "utf8").matchAll(/^sunrise plot (.*) -o (docs\S+)$/gm)];
  expect(commands).toHaveLength(4);
  for (const [, args, file] of commands) {
    const [drawn, committed] = [plot(args).stdout, readFileSync(join(ROOT, file), "utf8")].map(readPlot);
    for (const name of ["F0 / (m1+m2+m3)²", "F1", "F2", "F3"]) {
      const [fresh, stored] = [drawn, committed].map((figure) => figure.curves(name)[0].flat());
      expect(stored).toHaveLength(2 * 6000);
      // Coordinates are written to a thousandth of a pixel, and the last digit may round either way.
      expect(Math.max(...fresh.map((value, i) => Math.abs(value - stored[i])))).toBeLessThan(0.0015);
    }
  }
});
