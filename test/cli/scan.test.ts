import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { sunrise, tsilBasis } from "../../sunrise/index.js";
import { runCli, scratchDirectory } from "../support/cli.js";

const scan = (args, ...more) => runCli(["scan", "--masses", "2,1,4", ...args.split(" "), ...more]);
const rows = (args) => parse(scan(args).stdout, { columns: true, cast: true });

test("a linear range has round points, and the library's values and errors", () => {
  const table = rows("--reduced --from -1.2 --to -0.8 --points 5 --derivatives");
  expect(table.map((row) => row.p2)).toEqual([-1.2, -1.1, -1, -0.9, -0.8]);
  const { values, errors, derivatives } = sunrise([2, 1, 4], -1.1, { reduced: true, derivatives: true });
  expect(table[1]).toMatchObject({
    F0_re: values[0].re,
    F3_im: values[3].im,
    F2_im_err: errors[2].im,
    dF1_re: derivatives[1].re,
    converged: "true",
  });
});

test("a long scan across the threshold agrees with single points, within the errors", () => {
  const table = rows("--mu 3 --from -99 --to 21 --points 601");
  expect(table).toHaveLength(601);
  for (const row of table) {
    const { values, errors } = sunrise([2, 1, 4], row.p2, { mu: 3 });
    for (const j of [0, 1, 2, 3]) {
      for (const part of ["re", "im"]) {
        const allowed = row[`F${j}_${part}_err`] + errors[j][part];
        expect(Math.abs(row[`F${j}_${part}`] - values[j][part])).toBeLessThanOrEqual(allowed);
      }
    }
  }
});

test("a logarithmic range may be negative and may fall", () => {
  expect(rows("--from -1e2 --to -1e-5 --points 8 --log").map((row) => row.p2)).toEqual([
    -100, -10, -1, -0.1, -0.01, -0.001, -0.0001, -0.00001,
  ]);
});

test("scans s in TSIL's convention, to a file whose extension sets the format", () => {
  const file = join(scratchDirectory(), "scan.jsonl");
  expect(scan("--convention tsil --qq 3 --from 0 --to 50 --points 2 -o", file).status).toBe(0);
  const { S, Tbar } = tsilBasis(2, 1, 4, 50, 3);
  const last = JSON.parse(readFileSync(file, "utf8").split("\n")[1]);
  expect(last).toMatchObject({ s: 50, S_im: S.im, Tbarz_re: Tbar[2].re, converged: true });
});

test("counts the points that missed the accuracy", () => {
  const { stdout, stderr, status } = scan("--from 1 --to 2 --points 2 --accuracy 1e-30");
  expect(status).toBe(3);
  expect(stdout.match(/,false$/gm)).toHaveLength(2);
  expect(stderr).toMatch(/2 points did not converge: .* finer than a double .*\(first at p2 = 1\)/);
});

test.each([
  ["--from 1", /--to/],
  ["--from 1 --to 1", /must differ/],
  ["--from -1 --to 1 --log", /--log needs/],
  ["--from 0 --to 1 --log", /--log needs/],
  ["--from 0 --to 1 --points 1", /points must be at least 2/],
  ["--from 0 --to 1 --points 2.5", /whole number/],
  ["--from 0 --to 1 -o scan.xlsx", /would not be what its name says/],
  ["--from 0 --to 1 --convention tsil", /--qq/],
])("refuses %s", (args, message) => {
  expect(scan(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});
