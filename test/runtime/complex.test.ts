import { Complex } from "complex.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { complex } from "../../runtime/complex.js";
import { poles, prepare, sunrise, t123n, tsilBasis } from "../../sunrise/index.js";

const parts = ({ re, im }) => [re, im];

test.each([
  [-7.3e-18, 0, "-7.3e-18"],
  [1, -2e-30, "1 - 2e-30i"],
  [1e-300, 1, "1e-300 + i"],
  [0, -1e-20, "-1e-20i"],
  [0, 0, "0"],
  [-Infinity, 0, "-Infinity"],
  [Infinity, Infinity, "Infinity"],
  [1, NaN, "NaN"],
])("(%d, %d) prints as %s", (re, im, text) => {
  const value = complex(re, im);
  const joined = [value].reduce((line, item) => line + item, "");
  expect([value.toString(), `${value}`, joined]).toEqual([text, text, text]);
});

test("the printed text gives back the value", () => {
  const part = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(fc.property(part, part, (re, im) => complex(re, im).equals(complex(re, im).toString())));
});

test("only equal values are equal", () => {
  const small = complex(-7.3e-18, 0);
  expect([small.equals(0), small.equals(-7.3e-18, 1e-40), complex(NaN, 0).equals(NaN)]).toEqual([false, false, false]);
  expect([small.equals(-7.3e-18), complex(Infinity, 0).equals(Infinity)]).toEqual([true, true]);
});

test("a value that is not real never counts as 0", () => {
  expect([Number(complex(1, 2)), Number(complex(3, 0)), complex(3, 0) + 1]).toEqual([NaN, 3, 4]);
});

test.each([2 ** -600, 2 ** -1000, 1, 2 ** 600])("arithmetic holds at a modulus of 5 × %d", (unit) => {
  const value = complex(3 * unit, 4 * unit);
  const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 12));
  expect([value.abs() / unit, value.mul(2).abs() / unit]).toEqual([5, 10]);
  expect(parts(value.sign())).toEqual([0.6, 0.8]);
  expect(parts(value.inverse().mul(unit))).toEqual([0.12, -0.16]);
  expect(parts(value.sqrt().div(Math.sqrt(unit)))).toEqual([2, 1]);
  expect(parts(value.pow(0.5).div(Math.sqrt(unit)))).toEqual(near(2, 1));
  expect(parts(value.log().sub(Math.log(unit)))).toEqual(near(Math.log(5), Math.atan2(4, 3)));
});

test("NaN stays NaN, and is neither infinite nor 0", () => {
  const [one, failed] = [complex(1, 0), complex(NaN, NaN)];
  const results = ["add", "sub", "mul", "div", "pow"].flatMap((name) => [one[name](failed), failed[name](0)]);
  expect([...results, failed.inverse()].map(String)).toEqual(Array(11).fill("NaN"));
  expect(failed.isInfinite()).toBe(false);
});

test("every method agrees with complex.js at an ordinary value, and hands the class on", () => {
  const [ours, theirs] = [complex(0.75, -1.25), new Complex(0.75, -1.25)];
  const names = Object.keys(Complex.prototype).filter((name) => theirs[name]?.call?.(theirs, 2) instanceof Complex);
  expect(names).toContain("acosh");
  for (const name of names) {
    expect(parts(ours[name](2)), name).toEqual(parts(theirs[name](2)).map((part) => expect.closeTo(part, 15)));
    expect(Object.getPrototypeOf(ours[name](2)), name).toBe(Object.getPrototypeOf(ours));
  }
});

test("complex.js itself is left as it is", () => {
  expect([String(new Complex(1e-18, 0)), Complex.EPSILON]).toEqual(["0", 1e-15]);
});

test("every complex number of every public function is of this kind", () => {
  const numbersIn = (value) =>
    value instanceof Complex ? [value] : typeof value === "object" ? Object.values(value).flatMap(numbersIn) : [];
  const results = [
    sunrise([1, 2, 3], -50, { derivatives: true }),
    prepare([0, 2, 3]).at(1),
    poles([0, 2, 3], -50),
    t123n([3, 3, 10], -9),
    tsilBasis(0, 4, 9, 30, 7),
  ];
  for (const result of results) {
    const classes = new Set(numbersIn(result).map((value) => value.constructor));
    expect([...classes]).toEqual([complex(0, 0).constructor]);
  }
});
