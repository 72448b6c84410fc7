// scan, plot and batch with --spec.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli, scratchDirectory } from "../support/cli.js";
import { DILOGARITHM, near, POWER, readPlot, readRows, shape } from "./support.js";

const run = (command, spec, args, input?) =>
  runCli([command, "--spec", spec, ...args.split(" ").filter(Boolean)], { input });
const column = ({ stdout }, name) => readRows(stdout).map((row) => Number(row[name]));
const close = (list) => list.map((value) => expect.closeTo(value, 13));

function specWith(functions, equations, start) {
  const file = join(scratchDirectory(), "spec.yaml");
  writeFileSync(
    file,
    `format: 1\nname: test\nvariable: x\nfunctions: [${functions}]\nequations: [${equations}]\nstart: ${start}\n`,
  );
  return file;
}

describe("scan", () => {
  test("gives each chosen order its own columns", () => {
    const table = run("scan", POWER, "--set a=2,A=0 --from 1 --to 3 --points 3 --functions Q[1],P[0]");
    expect(table.stdout).toMatch(/^x,Q\[1\]_re,Q\[1\]_im,P\[0\]_re,P\[0\]_im,Q\[1\]_re_err,.*,converged,reason\n/);
    expect(column(table, "P[0]_re")).toEqual(close([1, 2, 3].map(Math.log)));
    expect(column(table, "Q[1]_re")).toEqual(close([1, 2, 3].map((x) => Math.log(x) ** 2)));
  });

  test.each([
    ["", Math.PI],
    ["--side below", -Math.PI],
    ["--via 1-i", -Math.PI],
  ])("takes the side of the cut that it is told: %s", (path, im) => {
    const table = run("scan", DILOGARITHM, `--set m=1 --from 2 --to 3 --points 2 ${path}`);
    expect(column(table, "L_im")).toEqual(close([im, im]));
  });

  test("follows a line in the complex plane", () => {
    const table = run("scan", DILOGARITHM, "--set m=1 --from 2-i --to 2+i --points 2");
    expect([column(table, "s"), column(table, "s_im")]).toEqual([
      [2, 2],
      [-1, 1],
    ]);
    expect(column(table, "L_im")).toEqual(close([-0.75 * Math.PI, 0.75 * Math.PI]));
  });

  test("with --digits, a value belongs to the decimal that is printed", () => {
    const [row] = readRows(run("scan", DILOGARITHM, "--set m=1 --from 0.9 --to 0 --points 2 --digits 30").stdout);
    expect([row.s, row.L_re]).toEqual(["0.9", "2.30258509299404568401799145468"]);
  });

  test.each([
    ["--set m=-1", /must satisfy 0 < m/],
    ["", /add --set m=…/],
    ["--set m=1 --masses 1,2,3", /--masses does not go with --spec/],
    ["--set m=1 --method rk4", /RK4 needs the code that sunrise generate writes/],
  ])("refuses %s", (args, message) => {
    const outcome = run("scan", DILOGARITHM, `--from 1 --to 2 ${args}`);
    expect(outcome).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  });

  test("refuses --set without a spec", () => {
    expect(runCli("scan --masses 1,2,3 --from 1 --to 2 --set m=1".split(" ")).stderr).toContain("needs --spec");
  });
});

describe("batch", () => {
  test("tells parameters apart by their case, and --set serves the rows that give none", () => {
    const table = run("batch", POWER, "--set a=5 --functions Q[-1]", "A,x,a,A_im\n1,2,3,\n2,2,,1/2\n");
    expect([table.stderr, column(table, "Q[-1]_re"), column(table, "Q[-1]_im")]).toEqual([
      "",
      close([13, 25]),
      close([0, 5]),
    ]);
  });

  test("takes its cells exactly, and writes them as they were", () => {
    const { stdout } = run("batch", DILOGARITHM, "--format semicolon --digits 25", "m;s\n0,1;0,01\n1;-1/1\n");
    const [, singular, regular] = stdout.split("\n");
    expect(singular).toMatch(/^0,1;0,01;Infinity;0;1,644934066848226436472415;0;/);
    expect(regular).toMatch(/^1;-1\/1;-0,6931471805599453094172321;0;/);
  });

  test.each([
    "s\n1/2\n",
    "Run 7 of 2024\n\nlabel,S\nrow 1,0.5\n",
    "# s\n5.0D-01\n",
    "Re(s)\tIm(s)\n0,5\t0\n",
    '{"s": 0.5}\n',
  ])("finds a lone required column in %j", (input) => {
    const table = run("batch", DILOGARITHM, "--set m=1 --format csv", input);
    expect([table.stderr, column(table, "L_re")]).toEqual(["", close([Math.log(2)])]);
  });

  test("warns of a column that looks like an input and is not read", () => {
    const table = run("batch", DILOGARITHM, "--set m=1", "s,M,im\n0.5,7,7\n");
    expect(column(table, "L_re")).toEqual(close([Math.log(2)]));
    expect(table.stderr).toMatch(
      /"M" is not read; only a column spelt m .*\n.*"im" does not set the imaginary part of s/,
    );
  });

  test.each([
    ["m,s\n-1,2\n", "", 2, "line 2: the parameters must satisfy 0 < m"],
    ["m_im,s\n1,2\n", "--set m=1", 2, "line 2: m_im is given without m"],
    ["s,t\n1,2\n", "", 1, "m is missing"],
    ["m,s\n1,2\n", "--start zero", 1, "start must be one of"],
  ])("refuses %j %s", (input, args, status, message) => {
    expect(run("batch", DILOGARITHM, args, input)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });

  test("a row on which the solver gives up holds NaN and the reason", () => {
    const reason = "the path runs into a singular point";
    const { stdout, stderr, status } = run("batch", DILOGARITHM, "--via 1", "m,s\n2,3\n1,3\n");
    expect(readRows(stdout)).toMatchObject([
      { converged: "true", reason: "" },
      { L_re: "NaN", L_re_err: "Infinity", converged: "false", reason },
    ]);
    expect([status, stderr]).toEqual([3, `warning: 1 row did not converge: ${reason} (at line 3)\n`]);
  });
});

describe("plot", () => {
  test("draws the functions, and marks the singular point", () => {
    const { curves, rules } = readPlot(run("plot", DILOGARITHM, "--set m=2 --from -3 --to 5 --points 5").stdout);
    const [re] = curves("L");
    const expected = [-3, -1, 1, 3, 5].map((s) => -Math.log(Math.abs(1 - s / 4)));
    expect(shape(re.map(([, y]) => y))).toEqual(near(shape(expected)));
    expect(rules("threshold")).toContainEqual(expect.closeTo((re[3][0] + re[4][0]) / 2, 2));
  });

  test("curves that are merely small do not count as one", () => {
    const svg = run("plot", POWER, "--set a=1e-30,A=0 --from 2 --to 5 --points 4 --functions Q --part re").stdout;
    expect(["Q[-1]", "Q[0]", "Q[1]"].map((name) => readPlot(svg).curves(name).length)).toEqual([1, 1, 1]);
  });

  test("says why there is nothing to draw", () => {
    const { stderr, status } = run("plot", DILOGARITHM, "--set m=1 --from 2 --to 3 --points 2 --via 1");
    expect([status, stderr]).toEqual([1, expect.stringContaining("the path runs into a singular point")]);
  });

  test("crosses a point that has no value", () => {
    const spec = specWith(["F"], ["x^2*dF/dx = F"], "{ at: 1, values: { F: 1 } }");
    const { stdout, status } = run("plot", spec, "--from 0 --to 2 --points 3 --part re");
    expect([status, readPlot(stdout).lost]).toEqual([3, 1]);
  });

  test("draws a vertical line in the complex plane against the imaginary part", () => {
    const { stdout } = run("plot", DILOGARITHM, "--set m=1 --from 0 --to 3i --points 4 --part im --functions L");
    const [curve] = readPlot(stdout).curves("L");
    expect(shape(curve.map(([, y]) => y))).toEqual(near(shape([0, 1, 2, 3].map(Math.atan))));
    expect(stdout).toContain("Im s, at Re s = 0");
  });

  test("refuses more curves than a reader can tell apart", () => {
    const names = Array.from({ length: 29 }, (_, k) => `f${k}`);
    const equations = names.map((name, k) => `d${name}/dx = ${k}`);
    const start = `{ at: 0, values: { ${names.map((name) => `${name}: 0`).join(", ")} } }`;
    const spec = specWith(names, equations, start);
    expect(run("plot", spec, "--from 1 --to 2 --points 2").stderr).toContain("choose up to 28 with --functions");
  });
});
