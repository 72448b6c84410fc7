import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { readPrinted } from "../../cli/tables/compare.js";
import { ROOT, runCli } from "../support/cli.js";

const reference = ["paper-masters.csv", "paper-t123n.csv"].flatMap((name) =>
  parse(readFileSync(join(ROOT, "test/data", name)), { columns: true }),
);

test.each(["series", "rk4"])("all seven tables agree by %s", (method) => {
  const { stdout, stderr, status } = runCli(["tables", "--method", method]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout.match(/^Table \d/gm)).toHaveLength(7);
  expect(stdout).toContain("140 of 140 values agree");
  expect(stdout.match(/misprint.*/g)).toEqual(["misprint for -12.1816923648(68)"]);
});

test("the printed columns are the paper's, and the computed ones are within their errors of the exact values", () => {
  const entries = JSON.parse(runCli(["tables", "--json"]).stdout);
  expect(entries).toHaveLength(reference.length);
  for (const [i, row] of reference.entries()) {
    const { table, part, printed, computed, error } = entries[i];
    expect([table, part]).toEqual([Number(row.table), row.part]);
    expect(readPrinted(printed)).toEqual({ value: Number(row.printed), error: Number(row.printed_error) || undefined });
    // The exact value is rounded as it is read.
    expect(Math.abs(computed - row.exact)).toBeLessThanOrEqual(error + Math.abs(row.exact) * 2 ** -53);
  }
});

test("a value that disagrees fails the command", () => {
  const { stdout, stderr, status } = runCli(["tables", "1", "--method", "rk4", "--accuracy", "1e-3"]);
  expect(status).toBe(1);
  expect(stdout).toContain("DISAGREES");
  expect(stdout.match(/^Table \d/gm)).toEqual(["Table 1"]);
  expect(stderr).toMatch(/\d+ of 16 values disagree/);
});

test("refuses a table that the paper does not have", () => {
  expect(runCli(["tables", "8"])).toMatchObject({ status: 1, stderr: expect.stringContaining("at most 7") });
});
