// The commands in TSIL's convention: five squared masses, and complex s.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SELF_ENERGY_FUNCTIONS, selfEnergy, sunrise } from "../../sunrise/index.js";
import { browserTest } from "../support/browser.js";
import { ROOT, runCli } from "../support/cli.js";
import { near, readPlot, readRows, shape } from "./support.js";

const run = (args, input?) => runCli(args.split(" "), { input });
const plain = (value) => JSON.parse(JSON.stringify(value));
const SQUARES = [1, 4, 9, 16, 25] as const;
const FIVE = `--convention tsil --masses ${SQUARES} --qq 7`;
const S = { re: 90, im: -2 };

describe("eval", () => {
  test("gives the basis, Tbar and the bold functions at a complex s", () => {
    const result = selfEnergy(SQUARES, S, 7);
    const args = `eval ${FIVE} --s 90-2i --poles`;
    const expected = plain({ x: 1, v: 25, s: S, qq: 7, ...result, Tbar: result.Tbar, bold: result.bold });
    expect(JSON.parse(run(`${args} --json`).stdout)).toMatchObject(expected);
    const text = run(args).stdout.replace(/ +/g, " ");
    expect(text).toContain(`\nM ${result.values.M.re} ± `);
    expect(text).toContain(`\nTbarvyz ${result.Tbar.values.Tvyz.re} ± `);
    expect(text).toContain("\nbold Sxuv -21 ");
  });

  test("--digits takes the input as it is written", () => {
    const { values, errors } = selfEnergy(["0.1", "1/3", 3, 4, 5], "0.7", "1.1", { digits: 20 });
    const { stdout } = run("eval --convention tsil --masses 0.1,1/3,3,4,5 --s 0.7 --qq 1.1 --digits 20 --json");
    expect(JSON.parse(stdout)).toMatchObject({ values, errors, converged: true });
  });

  test("three squared masses take a complex s too, and give the basis's S, T and Tbar", () => {
    const { values, Tbar, bold } = selfEnergy(SQUARES, S, 7);
    const found = JSON.parse(run("eval --convention tsil --masses 1,16,25 --qq 7 --s 90-2i --poles --json").stdout);
    const close = ({ re, im }) => ({ re: expect.closeTo(re, 9), im: expect.closeTo(im, 9) });
    const ofT = (record) => [record.Txuv, record.Tuxv, record.Tvxu];
    expect(found).toMatchObject({
      S: close(values.Sxuv),
      T: ofT(values).map(close),
      Tbar: ofT(Tbar.values).map(close),
      bold: { S: bold.values.Sxuv.map(close), T: ofT(bold.values).map((orders) => orders.map(close)) },
    });
  });

  test.each([
    ["--masses 1,2,3,4,5 --p2 1", /five masses need --convention tsil/],
    ["--convention tsil --masses 1,2,3,4 --s 1 --qq 1", /or five with --convention tsil, not 4/],
    ["--convention tsil --masses 1,2,3,-4,5 --s 1 --qq 1", /mass 4 \(u\) must not be negative/],
    ["--convention tsil --masses 1,2,3,4,5 --s 1", /--qq/],
    [FIVE, /--s/],
    [`${FIVE} --s 1+xi`, /s must be a finite number/],
    [`${FIVE} --s 1 --mu 1`, /--mu does not go with --convention tsil/],
    [`${FIVE} --s 1 --via 1+i`, /--via does not go with --convention tsil/],
  ])("refuses %s", (args, message) => {
    expect(run(`eval ${args}`)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("batch", () => {
  test("runs the reference's Standard Model rows as they are, and gives their values", () => {
    const lines = readFileSync(join(ROOT, "test/data/basis.csv"), "utf8").split("\n");
    const { stdout, stderr, status } = run("batch", lines.filter((line) => /^(class|smdr),/.test(line)).join("\n"));
    const rows = readRows(stdout);
    expect([status, stderr, rows.length]).toEqual([0, "", 108]);
    for (const row of rows) {
      for (const name of SELF_ENERGY_FUNCTIONS) {
        if (row[`input_${name}_re`] === "") {
          expect(row[`${name}_re`]).toBe("Infinity");
          continue;
        }
        const partsOf = (prefix, suffix = "") =>
          ["re", "im"].map((part) => Number(row[`${prefix}${name}_${part}${suffix}`]));
        const [right, found, errors] = [partsOf("input_"), partsOf(""), partsOf("", "_err")];
        const off = Math.hypot(found[0] - right[0], found[1] - right[1]);
        expect(off, name).toBeLessThanOrEqual(Math.hypot(...errors) + Number.EPSILON * Math.hypot(...right));
      }
    }
  });

  test.each([
    ["x,y,z,u,v,s,qq\n1,4,9,16,25,90-2i,7\n", ""],
    ["V;U;Z;Y;X;Im(s);Re(s)\n25;16;9;4;1;-2,0;90\n", " --convention tsil --qq 7"],
    ["1 4 9 16 25 90 -2 7\n", " --columns x,y,z,u,v,s,s_im,qq"],
    ['{"x":1,"y":4,"z":9,"u":16,"v":25,"s":{"re":90,"im":-2},"Q2":7}\n', ""],
  ])("tells five masses from the columns of %j", (input, args) => {
    const { values, Tbar } = selfEnergy(SQUARES, S, 7);
    const [row] = readRows(run(`batch --format csv --functions M,Tbarxuv${args}`, input).stdout);
    expect([row.M_im, row.Tbarxuv_re, row.Bxz_re]).toEqual([`${values.M.im}`, `${Tbar.values.Txuv.re}`, undefined]);
  });

  test("a comment that mentions five masses does not outrank a header with three", () => {
    const { stdout, status } = run("batch --convention tsil", "# x y z u v s qq or fewer\nx,y,z,s,qq\n1,2,3,4,5\n");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^x,y,z,s,qq,S_re,/)]);
  });

  test.each([
    ["x,y,z,u,v,s,qq\n1,2,3,-4,5,6,7\n", "", 2, "line 2: u must not be negative"],
    ["x,y,z,u,v,s\n1,2,3,4,5,6\n", " --convention tsil", 1, "qq is missing"],
    ["x,y,z,u,v,s,qq\n1,2,3,4,5,6,7\n", " --mu 3", 1, "--mu does not go with"],
    ["x,y,z,u,v,s,qq\n1,2,3,4,5,6,7\n", " --digits 20 --functions Tbar", 1, "Tbarxuv comes only in doubles"],
  ])("refuses %j%s", (input, args, status, message) => {
    expect(run(`batch${args}`, input)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});

describe("scan", () => {
  test.each([
    ["--from 0 --to 120", 0],
    ["--from 0-2i --to 120-2i", -2],
  ])("%s agrees with single points, within the errors", (range, im) => {
    const rows = readRows(run(`scan ${FIVE} ${range} --points 6 --functions B,M`).stdout);
    expect(rows.map(({ s }) => Number(s))).toEqual([0, 24, 48, 72, 96, 120]);
    for (const row of rows) {
      const { values, errors } = selfEnergy(SQUARES, { re: Number(row.s), im }, 7);
      for (const name of ["Bxz", "Byu", "M"]) {
        for (const part of ["re", "im"]) {
          const allowed = Number(row[`${name}_${part}_err`]) + errors[name][part];
          expect(Math.abs(row[`${name}_${part}`] - values[name][part])).toBeLessThanOrEqual(allowed);
        }
      }
    }
  });

  test("three masses take --digits and a complex range", () => {
    const [row] = readRows(run("scan --masses 0.1,2,3 --from -0.3-0.1i --to 1 --points 2 --digits 25").stdout);
    const { re, im } = sunrise(["0.1", 2, 3], { re: "-0.3", im: "-0.1" }, { digits: 25 }).values[1];
    expect(row).toMatchObject({ p2: "-0.3", p2_im: "-0.1", F1_re: re, F1_im: im });
  });
});

describe("plot", () => {
  const RANGE = `plot ${FIVE} --from 10 --to 130 --points 4 --part re`;
  const valuesOf = (name) => [10, 50, 90, 130].map((s) => selfEnergy(SQUARES, s, 7).values[name].re);
  const heights = (curve) => curve.map(([, y]) => y);

  test("draws M, and marks the four thresholds", () => {
    const { curves, rules } = readPlot(run(RANGE).stdout);
    const [curve] = curves("M");
    expect(shape(heights(curve))).toEqual(near(shape(valuesOf("M"))));
    expect(shape([curve[0][0], ...rules("threshold"), curve[3][0]])).toEqual(near(shape([10, 16, 36, 100, 100, 130])));
  });

  test("functions of different dimension share an axis in units of Q²", () => {
    const { curves } = readPlot(run(`${RANGE} --functions M,Bxz,Sxuv`).stdout);
    const drawn = ["M · Q²", "Bxz", "Sxuv / Q²"].flatMap((label) => heights(curves(label)[0]));
    const expected = [...valuesOf("M").map((M) => 7 * M), ...valuesOf("Bxz"), ...valuesOf("Sxuv").map((S) => S / 7)];
    expect(shape(drawn)).toEqual(near(shape(expected)));
  });

  browserTest("a long title and many keys stay on the page, and clear of each other", async (page) => {
    const masses = [1, 2, 3, 4, 5].map((k) => k * 26352.996630701033);
    const args = `--masses ${masses} --qq 29721.76 --from 1 --to 1e7 --log --points 5 --functions M,U,V,S,T,B`;
    await page.setContent(run(`plot --convention tsil ${args}`).stdout);
    const texts = page.locator("svg > svg").first().locator("text");
    const boxes = await texts.evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
    const { x, width } = await page.locator("svg").first().boundingBox();
    expect(boxes.length).toBeGreaterThan(20);
    for (const [k, a] of boxes.entries()) {
      expect(a.right).toBeLessThan(x + width);
      const overlaps = (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(boxes.slice(0, k).filter(overlaps)).toEqual([]);
    }
  });
});
