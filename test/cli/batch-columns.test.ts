import { Readable } from "node:stream";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { LineReader } from "../../cli/batch/lines.js";
import { readPoint } from "../../cli/batch/read-point.js";
import { readTable } from "../../cli/batch/read-table.js";
import { parseNumber } from "../../cli/points/parse-number.js";
import { sunrise } from "../../sunrise/index.js";
import { runCli } from "../support/cli.js";

const batch = (input, ...args) => runCli(["batch", ...args], { input });
const TSIL = ["--convention", "tsil"];

describe("a column that looks like an input", () => {
  const warned = (required, titles, ...args) => {
    const header = [...required, ...titles];
    const { stderr, status } = batch(`${header}\n${header.map(() => 2)}\n`, ...args);
    expect(status).toBe(0);
    return [...stderr.matchAll(/^warning: standard input: "(.*?)" /gm)].map(([, title]) => title);
  };
  const PAPER = ["m1", "m2", "m3", "p2"];

  test.each([
    ["im", "Imag", "imaginary part", "Im(s)", "s_im", "ip2", "p2_im_GeV2"],
    ["scale", "mu^2", "Q2", "mu_R", "mu_GeV", "renormalisation scale"],
    ["m1^2", "m2sq", "msq3", "m4", "s", "sqrt(s)", "-p2", "re", "reduced", "side"],
  ])("and is not read gets a warning: %s, …", (...titles) => {
    expect(warned(PAPER, titles)).toEqual(titles);
  });

  test("gets one in TSIL's convention too", () => {
    const titles = ["u", "im", "p2", "m1", "x^2", "mu"];
    expect(warned(["x", "y", "z", "s", "qq"], titles, ...TSIL)).toEqual(titles);
  });

  test("gets none if it is read, or if a flag takes its place; nor does any other column", () => {
    expect(
      warned(PAPER, [
        "p2-imaginary",
        "mu",
        "mass",
        "time",
        "image",
        "x",
        "i",
        "F0_im",
        "fit of s p q k mu im re at last",
      ]),
    ).toEqual([]);
    expect(warned(PAPER, ["Q2"], "--mu", "3")).toEqual([]);
  });

  test("gets one warning, if it first comes in a later JSON object", () => {
    const [plain, odd] = ['{"m1":1,"m2":2,"m3":3,"p2":4}\n', '{"m1":1,"m2":2,"m3":3,"p2":4,"im":1}\n'];
    expect(batch(plain + odd + plain + odd).stderr).toBe(
      'warning: standard input: line 2: "im" does not set the imaginary part of p²; only a column p2_im does\n',
    );
  });

  test.each([
    ["m1^2,m2^2,m3^2,p2", /"m1\^2" does not set a mass; .* --convention tsil/],
    ["# m1sq m2sq m3sq s", /"m1sq" does not set a mass/],
    ["m1,m2,m3,s", /p2 is missing; "s" does not set the momentum; .* p² = −s/],
    ["m1 (squared),m2,m3,p2", /not that of a mass/],
    ["x,y,z,s", /need --convention tsil/],
  ])("is named when the input is missing, with no advice to rename it blindly: %s", (header, message) => {
    const { status, stderr } = batch(`${header}\n1,4,9,-50\n`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(stderr).not.toContain("--columns");
  });

  test("the advice to name the columns says what they must hold", () => {
    expect(batch("a,b,c,d\n1,4,9,-50\n").stderr).toContain(
      "if they are three masses, not squared, and the Euclidean p²",
    );
  });
});

describe("a complex number in one cell", () => {
  const expected = String(sunrise([1, 2, 3], { re: -50.5, im: -0.25 }).values[0].im);
  const json = (p2) => `{"m1":1,"m2":2,"m3":3,"p2":${p2}}\n`;

  test.each([
    ...["-50.5-0.25i", "(-50.5-0.25j)", "-50.5 - 2.5*^-1*I", "−50.5 − 0.25im", '"(-50.5, -2.5D-1)"'].map(
      (cell) => `m1,m2,m3,p2\n1,2,3,${cell}\n`,
    ),
    "m1;m2;m3;p2\n1;2;3;-50,5-0,25i\n",
    "m1\tm2\tm3\tp2\n1\t2\t3\t-50,5-0,25i\n",
    "m1 m2 m3 p2\n1 2 3 (-50.5,-0.25)\n",
    "# m1,m2,m3,p2\n (1e+00+0e+00j)  (2e+00+0e+00j)  (3e+00+0e+00j)  (-5.05e+01+-2.5e-01j)\n",
    "m1,m2,m3,p2,p2_im\n1,2,3,-50.5-0.25i,\n",
    json('"-50.5-0.25i"'),
    json('{"re": -50.5, "im": -0.25}'),
    json('{"im": "-0.25", "re": "-50.5"}'),
  ])("is read: %j", (input) => {
    const { stdout, stderr } = batch(input, "--format", "csv");
    expect(stderr).toBe("");
    expect(parse(stdout, { columns: true })).toMatchObject([{ m1: "1", p2: "-50.5-0.25i", F0_im: expected }]);
  });

  test.each(["csv", "semicolon", "jsonl"])("is written so that it can be read again, as %s", (format) => {
    const written = batch(json('"-50.5-0.25i"'), "--format", format).stdout;
    expect(parse(batch(written, "--format", "csv").stdout, { columns: true })).toMatchObject([{ F0_im: expected }]);
  });

  test.each([
    ["m1,m2,m3,p2\n1+2i,2,3,4\n", [], "m1 must be real"],
    ["x,y,z,s,qq\n1,2,3,4,5+i\n", TSIL, "qq must be real"],
    ["m1,m2,m3,p2,p2_im\n1,2,3,4+i,2\n", [], "both p2 and p2_im give an imaginary part"],
    ["m1;m2;m3;p2\n1;2;3;(1,5)\n", [], "p2 must be a finite number"],
    ['m1,m2,m3,p2\n1,2,3,"4+1,500i"\n', [], "the imaginary part of p2 is ambiguous"],
    [json('{"re": 1}'), [], 'an object with just "re" and "im"'],
  ])("is refused in %j", (input, args, cause) => {
    expect(batch(input, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

test("the reader serves any columns, even two that differ only in case", async () => {
  const columns = [{ name: "m" }, { name: "M" }, { name: "z", complex: true }];
  const inputs = { columns, meaning: "", lookalikes: [], alternatives: [] };
  const lines = new LineReader(Readable.from(["A title\nz;M;m\n1+2i;-3;0,5\n"])[Symbol.asyncIterator]());
  const { rows, layout } = await readTable(lines, inputs, {});
  const points = (await Readable.from(rows).toArray()).map((row) => readPoint(row, layout, parseNumber).point);
  expect(points).toEqual([{ m: 0.5, M: -3, z: { re: 1, im: 2 } }]);
});
