import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli, scratchDirectory } from "../support/cli.js";
import { DILOGARITHM, POWER } from "./support.js";

const solve = (spec, args, options = {}) => runCli(["solve", spec, ...args.split(" ")], options);
const json = (spec, args) => JSON.parse(solve(spec, `${args} --json`).stdout);
const close = (value) => expect.closeTo(value, 13);

test("prints a table of values with errors, and names a divergence", () => {
  const { stdout, stderr, status } = solve(DILOGARITHM, "--set m=1/3 --at 1/9");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^dilogarithm: s = 1\/9; m = 1\/3$/m);
  expect(stdout).toMatch(/^L +Infinity +\(diverges\)$/m);
  const [value, error] = /^D +(\S+) +± (\S+) +0 +± 0$/m.exec(stdout).slice(1).map(Number);
  expect(Math.abs(value - Math.PI ** 2 / 6)).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(1e-13);
});

test("decimals are exact, so that 0.01 is the singular point 0.1²", () => {
  expect(json(DILOGARITHM, "--set m=0.1 --at 0.01")).toEqual({
    converged: true,
    values: [
      { function: "L", order: 0, re: "Infinity", im: 0, error: 0 },
      { function: "D", order: 0, re: close(Math.PI ** 2 / 6), im: 0, error: close(0) },
    ],
  });
});

test("--digits gives decimal text", () => {
  const [{ re, error }] = json(DILOGARITHM, "--set m=1 --at 1/2 --digits 50").values;
  expect(re).toBe("0.69314718055994530941723212145817656807550013436026");
  expect(Number(error)).toBeLessThan(1e-50);
});

test("gives each order of an expansion, with complex parameters", () => {
  const log = Math.log(2);
  const orders = [1, log, log ** 2 / 2];
  expect(json(POWER, "--set a=1/2-0.25i --set A=(1,2) --at 2").values).toMatchObject([
    ...orders.map((re, k) => ({ function: "P", order: k - 1, re: close(re), im: close(0) })),
    ...orders.map((re, k) => ({ function: "Q", order: k - 1, re: close(10.5 * re), im: close(19.75 * re) })),
  ]);
});

test("--functions takes a function with all its orders, or one order", () => {
  const { stdout } = solve(POWER, "--set a=1,A=0 --at 2 --functions Q[0],P");
  expect(stdout).toContain("[k] is the coefficient of eps^k");
  expect(stdout.match(/^\w\[.*?\]/gm)).toEqual(["Q[0]", "P[-1]", "P[0]", "P[1]"]);
});

test.each([
  ["", Math.PI],
  [" --side below", -Math.PI],
  [" --via 1-i", -Math.PI],
  [" --via 1+i,2,1-i,1/2,1+i", 3 * Math.PI],
])("the path chooses the sheet:%s", (path, im) => {
  const [L] = json(DILOGARITHM, `--set m=1 --at 3 --functions L${path}`).values;
  expect(L).toMatchObject({ re: close(-Math.log(2)), im: close(im) });
});

test("--derivatives gives them apart from the values", () => {
  const { values, derivatives } = json(DILOGARITHM, "--set m=1 --at 1/2 --derivatives");
  expect(values).toHaveLength(2);
  expect(derivatives).toMatchObject([
    { function: "L", re: close(2) },
    { function: "D", re: close(2 * Math.log(2)) },
  ]);
});

test("a solver that gives up prints NaN and its reason", () => {
  const args = "--set m=1 --at 3 --via 1";
  const { stdout, stderr, status } = solve(DILOGARITHM, args);
  const reason = "the path runs into a singular point";
  expect(stdout).toMatch(/^L +NaN +\(was not found\)$/m);
  expect(stdout).toContain(`NOT CONVERGED: ${reason}`);
  expect([status, stderr]).toEqual([3, expect.stringContaining(reason)]);
  const lost = { re: "NaN", im: "NaN", error: "Infinity" };
  expect(json(DILOGARITHM, args)).toMatchObject({ converged: false, reason, values: [lost, lost] });
});

test("a long run shows its progress on a terminal, and erases it", () => {
  const terminal = "process.stderr.isTTY = true; let now = 0; Date.now = () => (now += 1000);";
  const env = { ...process.env, NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(terminal)}` };
  const { stderr, status } = solve(DILOGARITHM, "--set m=1 --at 30 --digits 200", { env });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/deriving .*\d+%, \d+ s left/s)]);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
});

test("a fault in the spec names its place", () => {
  const spec = join(scratchDirectory(), "bad.yaml");
  writeFileSync(spec, "format: 1\nname: bad\nvariable: x\nfunctions: [F]\nequations: [dF/dx = G]\nstart: {at: 0}\n");
  expect(solve(spec, "--at 1")).toMatchObject({ status: 1, stderr: expect.stringMatching(/bad\.yaml:5.*"G"/) });
  expect(solve("none.yaml", "--at 1").stderr).toContain("cannot read none.yaml: no such file");
});

test.each([
  ["--set m=1", /--at/],
  ["--at 1", /add --set m=…/],
  ["--at 1 --set m=1,n=2", /"n", which is no parameter of the spec; its parameters are m/],
  ["--at 1 --set m=1,s=2", /"s", which is the variable/],
  ["--at 1 --set m=1 --set m=2", /m is set twice/],
  ["--at 1 --set m=1,5", /expected name=value.*"5"/],
  ["--at 1 --set m=pi", /m must be a finite number, not "pi"/],
  ["--at 1/0 --set m=1", /at must be one number over a positive one/],
  ["--at 1 --set m=-1", /must satisfy 0 < m/],
  ["--at 1 --set m=1 --via 1+i,", /point 2 is empty/],
  ["--at 1 --set m=1 --start zero", /start must be one of "auto", "start"/],
  ["--at 1 --set m=1 --functions K", /"K", which is none of L, D/],
])("refuses %s", (args, message) => {
  expect(solve(DILOGARITHM, args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});
