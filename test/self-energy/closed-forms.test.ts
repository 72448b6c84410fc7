// closed-forms.csv comes from quadratures in mpmath: see closed-forms.py. Its scale is Q² = 3.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { A, Aeps, Ap, B, Beps, Bp, dBds, I, Ieps, Ip, Ip2, Ip3, Ipp, Li2, Li3, selfEnergy } from "sunrise-integrals";
import { expect, test } from "vitest";
import { check } from "../solver/support.js";
import { anyScale, anySquares, combination, distance, expectSame, modulus, realS } from "./support.js";

const rows = parse(readFileSync(new URL("closed-forms.csv", import.meta.url)), { columns: true });
const QQ = 3;

/** The derivative of Beps in x is what the bold V(y,x,…) has less than V. */
function Bepsp(x, y, s) {
  const { values, errors, bold } = selfEnergy([y, 1, x, 1, 1], s, QQ);
  const boldV = { value: bold.values.Vxzuv[0], error: bold.errors.Vxzuv[0] };
  return boldV.value.re === Infinity
    ? boldV
    : combination([1, { value: values.Vxzuv, error: errors.Vxzuv }], [-1, boldV]);
}

function compute(row) {
  const numbers = row.arguments.split(" ").map(Number);
  if (!row.function.includes("B")) return { A, Ap, Aeps, I, Ip, Ip2, Ipp, Ip3, Ieps }[row.function](...numbers, QQ);
  const [x, y, re, im] = numbers;
  return { B, Bp, dBds, Beps, Bepsp }[row.function](x, y, im === 0 ? re : { re, im }, QQ);
}

test.each([...new Set(rows.map((row) => row.function))])("%s agrees with quadrature", (name) => {
  const faults = rows.filter((row) => {
    if (row.function !== name) return false;
    const { value, error, reason } = compute(row);
    if (row.re === "") return value.re !== Infinity;
    const right = { re: +row.re, im: +row.im };
    // Reading the reference rounds it, and its difference quotients are good to 1e-18.
    return reason || !(distance(value, right) <= modulus(error) + 2 ** -53 * modulus(right) + 1e-18);
  });
  expect(faults).toEqual([]);
});

test("a real value has an imaginary part of exactly 0", () => {
  const bubbles = [-5, 0, 1, 3, 5, 8].flatMap((s) => [B, Bp, dBds, Beps].map((f) => f(4, 1, s, QQ)));
  for (const { value, error } of [...bubbles, A(2, QQ), I(2, 3, 4, QQ), I(2, 3, 40, QQ), Ip3(9, 1, 4, QQ)])
    expect([value.im, error.im]).toEqual([0, 0]);
});

test("the closed forms scale over the range of doubles", () => {
  check(60, anySquares, realS, anyScale, fc.integer({ min: -900, max: 900 }), ([x, y, z], s, qq, exponent) => {
    const k = 2 ** exponent;
    expectSame(Beps(x, y, s, qq), Beps(k * x, k * y, k * s, k * qq));
    expectSame(Bp(x, y, s, qq), combination([k, Bp(k * x, k * y, k * s, k * qq)]));
    expectSame(I(x, y, z, qq), combination([1 / k, I(k * x, k * y, k * z, k * qq)]));
    expectSame(Ip(x, y, z, qq), Ip(k * x, k * y, k * z, k * qq));
  });
});

test("digits that cancel are won back, however many", () => {
  for (const s of [1e-30, -1e-200, 5e-324]) {
    expectSame(B(2, 5, s, QQ), B(2, 5, 0, QQ));
    expectSame(dBds(2, 2, s, QQ), dBds(2, 2, 0, QQ));
    expectSame(Beps(2, 0, s, QQ), Beps(2, 0, 0, QQ));
    expect([B, Bp, dBds, Beps].map((f) => f(2, 2, s, QQ).reason)).toEqual(Array(4).fill(undefined));
  }
});

test("text is exact, so it can name a threshold that no double does", () => {
  expect(dBds("0.01", "0.04", "0.09", 1).value.re).toBe(Infinity);
  expect(dBds(0.01, 0.04, 0.09, 1).value.isFinite()).toBe(true);
});

test("on their cut, the polylogarithms have the value from below", () => {
  const zeta3 = 1.2020569031595942;
  expect(distance(Li2(2).value, { re: Math.PI ** 2 / 4, im: -Math.PI * Math.LN2 })).toBeLessThan(1e-15);
  const atTwo = { re: (Math.PI ** 2 / 4) * Math.LN2 + (7 / 8) * zeta3, im: (-Math.PI / 2) * Math.LN2 ** 2 };
  expect(distance(Li3(2).value, atTwo)).toBeLessThan(1e-15);
});
