import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatError } from "../../cli/output/text.js";
import { parseComplex, parseExactReal, parseNumber } from "../../cli/points/parse-number.js";
import { poles, sunrise, tsilBasis } from "../../sunrise/index.js";
import { runCli } from "../support/cli.js";

const evaluate = (args) => runCli(["eval", ...args.split(" ")]);
const json = (args) => JSON.parse(evaluate(`${args} --json`).stdout);
const plain = (value) => JSON.parse(JSON.stringify(value));
const POINT = "--masses 1,9,200 --p2 -66150";

test("prints the value of the paper's Table 1, with errors", () => {
  const { stdout, stderr, status } = evaluate(POINT);
  expect([status, stderr]).toEqual([0, ""]);
  const [re, reError, im, imError] = /^F1 +(\S+) +± (\S+) +(\S+) +± (\S+)$/m.exec(stdout).slice(1).map(Number);
  expect(Math.abs(re - Number("5.0318099333771967818"))).toBeLessThanOrEqual(reError);
  expect(Math.abs(im - Number("0.56497999060142942294"))).toBeLessThanOrEqual(imError);
  expect(reError).toBeLessThan(1e-12);
});

test("a printed error covers the rounding of the printed digits", () => {
  const [value, error] = /^F0 +(\S+) +± (\S+)/m.exec(evaluate("--masses 1,2,3 --p2 -36").stdout).slice(1).map(Number);
  expect(error).toBeGreaterThanOrEqual(sunrise([1, 2, 3], -36).errors[0].re + Math.abs(value) * 2 ** -53);
});

test.each([
  ["--mu 91.2", { mu: 91.2 }],
  ["--reduced", { reduced: true }],
  ["--derivatives", { derivatives: true }],
  ["--start zero", { start: "zero" }],
  ["--side above", { path: { side: "above" } }],
  ["--method rk4 --accuracy 1e-6", { method: "rk4", accuracy: 1e-6 }],
  ["--method rk4 --accuracy re=1e-4,im=1e-8", { method: "rk4", accuracy: { re: 1e-4, im: 1e-8 } }],
  ["--method rk4 --path rectangle --depth 0.3", { method: "rk4", path: { shape: "rectangle", depth: 0.3 } }],
])("%s reaches the library", (flags, options) => {
  const expected = plain(sunrise([1, 9, 200], -66150, options));
  expect(json(`${POINT} ${flags}`)).toMatchObject(expected);
  expect(expected).not.toEqual(plain(sunrise([1, 9, 200], -66150)));
});

test("takes a complex p², and gives the poles", () => {
  const p2 = { re: -70, im: -0.5 };
  const expected = { p2, ...plain(sunrise([2, 1, 4], p2)), poles: plain(poles([2, 1, 4], p2)) };
  expect(json("--masses 2,1,4 --p2 -70-0.5i --poles")).toMatchObject(expected);
  expect(evaluate("--masses 2,1,4 --p2 1 --poles").stdout).toMatch(/1\/\(n−4\)².*\nF0 +-2\.625 /);
});

test("--convention tsil takes squared masses, s and Q²", () => {
  const args = "--convention tsil --masses 1,81,40000 --s 66150 --qq 44100 --poles";
  const expected = tsilBasis(1, 81, 40000, 66150, 44100);
  expect(json(args)).toMatchObject(plain(expected));
  expect(evaluate(args).stdout).toMatch(new RegExp(`^Tbary +${expected.Tbar[1].re} `, "m"));
  expect(evaluate(args).stdout).toMatch(/^bold S +-20041 /m);
});

test("a divergent value is spelt out, not null", () => {
  const result = json("--masses 0,1,4 --p2 3 --poles");
  expect([result.values[1].re, result.poles.single[1].re]).toEqual(["Infinity", "-Infinity"]);
  expect(evaluate("--masses 0,1,4 --p2 3").stdout).toMatch(/^F1 +Infinity +\(diverges\)$/m);
});

test("an unconverged result shows in the text, on standard error and in the status", () => {
  const { stdout, stderr, status } = evaluate(`${POINT} --accuracy 1e-30`);
  expect(stdout).toContain("NOT CONVERGED");
  expect(stderr).toContain("did not converge: the accuracy asked for is finer than a double can hold");
  expect(status).toBe(3);
  expect(json(`${POINT} --accuracy 1e-30`).converged).toBe(false);
});

test("an overflow is not called a divergence", () => {
  for (const p2 of ["0", "1"]) {
    const { stdout, stderr, status } = evaluate(`--masses 1e200,1e200,1e200 --p2 ${p2}`);
    expect(stdout).toMatch(/^F0 +-Infinity +\(overflows\)$/m);
    expect(stdout).not.toContain("diverges");
    expect([status, stderr]).toEqual([3, expect.stringContaining("overflows")]);
  }
});

test("two tiny masses are as good as none for F0", () => {
  const { converged, values } = json("--masses 1e-80,1e-80,1 --p2 -1");
  expect(converged).toBe(true);
  expect(values[0].re).toBeCloseTo(sunrise([0, 0, 1], -1).values[0].re, 13);
});

test("--digits takes the input as it is written", () => {
  const expected = sunrise(["0.1", "1/3", "2"], { re: "-7.3", im: "-0.1" }, { mu: "0.7", digits: 40 });
  const args = "--masses 0.1,1/3,2 --p2 -7.3-0.1i --mu 0.7 --digits 40";
  expect(json(args)).toMatchObject(expected);
  const [{ re, im }, error] = [expected.values[0], expected.errors[0]];
  expect(evaluate(args).stdout.replace(/ +/g, " ")).toContain(`F0 re ${re} ± ${error.re}\n im ${im} ± ${error.im}\n`);
});

test.each([
  ["--p2 1", /--masses/],
  [`${POINT} --digits 1001`, /digits must be at most 1000/],
  [`${POINT} --digits 20 --accuracy 1e-3`, /--digits.* cannot be used with .*--accuracy/],
  [`${POINT} --digits 20 --method rk4`, /digits needs the method "series"/],
  [`${POINT} --start nowhere`, /start must be one of .*"threshold"/],
  ["--masses 1,2,1e999 --p2 1", /m3 is outside the range of double precision/],
  ["--masses 1,2,3", /--p2/],
  ["--masses 1,2 --p2 1", /three masses/],
  ["--masses 1,,3 --p2 1", /mass 2 is empty/],
  ["--masses -1,2,3 --p2 1", /mass 1 must not be negative/],
  ["--masses 1,2,Infinity --p2 1", /mass 3 must be a finite number/],
  ["--masses 1,2,3 --p2 NaN", /p2 must be a finite number/],
  ["--masses 1,2,3 --p2 1,5", /p2 must be a finite number/],
  ["--masses 0,0,0 --p2 1", /mu is missing/],
  [`${POINT} --mu 0`, /mu must be positive/],
  [`${POINT} --accuracy real=1e-3`, /expected re=/],
  [`${POINT} --method euler`, /series, rk4/],
  [`${POINT} --qq 1`, /--qq needs --convention tsil/],
  [`${POINT} --convention tsil --qq 1`, /--p2 does not go with --convention tsil/],
  ["--convention tsil --masses 1,2,3 --s 1", /--qq/],
])("refuses %s", (args, message) => {
  const { stdout, stderr, status } = evaluate(args);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
});

test.each(["eval", "batch", "scan", "plot", "solve", "tables"])("%s --help has an example", (command) => {
  expect(runCli([command, "--help"]).stdout).toContain(`Examples:\n  sunrise ${command}`);
});

describe("numbers", () => {
  test.each([
    ["1.0D+03", 1000],
    ["-2.5q-1", -0.25],
    ["0.15-100", 1.5e-101],
    ["1.5*^3", 1500],
    ["1.5`20.*^-3", 0.0015],
    ["1.5 × 10^3", 1500],
    ["−.5", -0.5],
    ["+7.", 7],
  ])("reads %s", (text, value) => expect(parseNumber(text, "x")).toBe(value));

  test.each(["", "0x10", "1_000", "1e", "1-2", "1 000", "5-", "(5)", "10²", "1/3", "1e999", "1e-999"])(
    "refuses %j",
    (text) => expect(() => parseNumber(text, "x")).toThrow(/^x /),
  );

  test.each([
    ["(1+2j)", 1, 2],
    ["1.5*^3 - 2*I", 1500, -2],
    ["-1e-3i", 0, -0.001],
    ["3-i", 3, -1],
  ])("reads the complex %s", (text, re, im) => expect(parseComplex(text, "p2", parseNumber)).toEqual({ re, im }));

  test.each([
    ["0.1000000000000000000001", "0.1000000000000000000001"],
    ["+1.5D400", "1.5e400"],
    ["−1/3", "-1/3"],
    ["1/3-2/7*I", { re: "1/3", im: "-2/7" }],
    ["1/4i", { re: "0", im: "1/4" }],
  ])("keeps every digit of %s", (text, value) => expect(parseComplex(text, "x", parseExactReal)).toEqual(value));

  test.each(["1/0", "1/-3", "1/2/3", "1/", "/2", "1e99999", "pi"])("refuses %j as an exact number", (text) =>
    expect(() => parseExactReal(text, "x")).toThrow(/^x must/),
  );

  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);

  test("any complex number survives being written and read", () => {
    const property = fc.property(doubles, doubles, (re, im) => {
      expect(parseComplex(`${re}${im < 0 ? "" : "+"}${im}i`, "p2", parseNumber)).toEqual({ re, im });
    });
    fc.assert(property, { seed: 1 });
  });

  test("a shortened error is rounded up, by at most a tenth", () => {
    const property = fc.property(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), (error) => {
      expect(Number(formatError(error))).toBeGreaterThanOrEqual(error);
      expect(Number(formatError(error))).toBeLessThan(1.1001 * error);
    });
    fc.assert(property, { seed: 1 });
  });
});
