import { A, B, I, Ieps, Ip3, M, prepareSelfEnergy, S, selfEnergy, Tbar, U } from "sunrise-integrals";
import { expect, test } from "vitest";
import { expectSameBasis } from "./support.js";

const SQUARES = [1, 2, 3, 4, 5];
const OUT_OF_RANGE = /range of doubles/;

test.each([
  [() => selfEnergy([1, 2, 3], 1, 1), "squares must be a list [x, y, z, u, v], not [1,2,3]"],
  [() => selfEnergy([1, 2, 3, -4, 5], 1, 1), "u must not be negative, but is -4"],
  [() => selfEnergy([1, "two", 3, 4, 5], 1, 1), 'y must be a number, a decimal or a fraction, not "two"'],
  [() => selfEnergy(SQUARES, NaN, 1), "s must be a finite number, not NaN"],
  [() => selfEnergy(SQUARES, { re: 1 }, 1), "s.im is missing"],
  [() => selfEnergy(SQUARES, 1), "qq is missing"],
  [() => selfEnergy(SQUARES, 1, 0), "qq must be positive, but is 0"],
  [() => selfEnergy(SQUARES, 1, 1, { mu: 1 }), 'options has the unknown key "mu"'],
  [() => selfEnergy(SQUARES, 1, 1, { digits: 0 }), "digits must be a whole number"],
  [() => selfEnergy([1e-200, 1, 1e200, 1, 1], 1, 1), "x is below 1e-300 of the largest squared mass"],
  [() => selfEnergy([0, 0, 1e-200, 0, 0], 0, 1e200), "qq is beyond 1e+300 times the largest squared mass"],
  [() => selfEnergy([0, 0, 0, 0, 0], 1e200, 1e-200), "s is beyond 1e+300 times qq"],
  [() => prepareSelfEnergy(SQUARES, 1).scan([1, Infinity]), "s[1] must be a finite number"],
  [() => prepareSelfEnergy(SQUARES, 1).scan([1e-320]), "s = 1e-320 is too small"],
  [() => U(1, -2, 3, 4, 1, 1), "y must not be negative"],
  [() => M(1, 2, 3, 4, "five", 1), "v must be a number"],
  [() => Tbar(1, 2, 3, 1, 1, { digits: 20 }), 'options has the unknown key "digits"'],
  [() => A(1), "qq is missing"],
  [() => B(1, -1, 1, 1), "y must not be negative"],
  [() => I(1, 2, null, 1), "z must be a finite number, not null"],
  [() => Ieps(-1, 2, 3, 1), "x must not be negative"],
])("a bad argument is named: %#", (call, message) => {
  expect(call).toThrow(message);
});

test("an overflow is reported as one, and not as a divergence", () => {
  const huge = [1e308, 1e308, 1e308, 1e308, 1e308];
  const result = selfEnergy(huge, 1e308, 1e308);
  expect(result).toMatchObject({ converged: false, reason: expect.stringMatching(OUT_OF_RANGE) });
  expect([result.values.Sxuv.re, result.errors.Sxuv.re]).toEqual([NaN, Infinity]);
  expect(result.values.Uxzuv.re).toBeCloseTo(U(1, 1, 1, 1, 1, 1).value.re, 11);
  expect(result.bold.reason).toMatch(OUT_OF_RANGE);
  const scan = prepareSelfEnergy(huge, 1e308).scan([1e308, 0]);
  expect(scan).toMatchObject({ converged: false, unconverged: [0, 1], reasons: [result.reason, result.reason] });
  for (const { value, reason } of [A(1e308, 1), Ip3(1e-200, 2e-200, 3e-200, 1)]) {
    expect(value.re).toBeNaN();
    expect(reason).toMatch(OUT_OF_RANGE);
  }
});

test("an underflow is reported too", () => {
  expect(S(1e-320, 1e-320, 1e-320, 0, 1e-320).reason).toMatch(OUT_OF_RANGE);
  expect(Ip3(1e200, 2e200, 3e200, 1).reason).toMatch(OUT_OF_RANGE);
});

test("digits have no range, and text is exact", () => {
  // M(0,0,0,0,0) = −6·ζ(3)/s
  expect(M(0, 0, 0, 0, 0, "-6e-500", { digits: 40 }).value).toEqual({
    re: "1.202056903159594285399738161511449990765e+500",
    im: "0",
  });
  const atThreshold = selfEnergy(["0.01", 1, "0.04", 1, 1], "0.09", "1/3", { digits: 20 });
  expect(atThreshold.values.Vxzuv.re).toBe("Infinity");
  expect(atThreshold.converged).toBe(true);
});

test("the least imaginary part picks the side of the cut", () => {
  const squares = SQUARES.map((square) => square * 1e10);
  const [above, below] = [5e-324, -5e-324].map((im) => selfEnergy(squares, { re: 4e11, im }, 1e10));
  expectSameBasis(above, selfEnergy(squares, 4e11, 1e10));
  expect(below.values.M.im).toBeCloseTo(-above.values.M.im, 22);
  expect(below.values.Bxz.im).toBeLessThan(-1);
});

test("a prepared basis keeps the arguments that it was given", () => {
  const [squares, options] = [[...SQUARES], { derivatives: false }];
  const prepared = prepareSelfEnergy(squares, 2, options);
  squares[0] = 7;
  options.derivatives = true;
  expect(prepared.at(30)).toEqual(selfEnergy(SQUARES, 30, 2));
});
