// Identities on fresh random points.
import fc from "fast-check";
import { B, dBds, I, Ip, M, prepareSelfEnergy, S, SELF_ENERGY_FUNCTIONS, selfEnergy, T, U, V } from "sunrise-integrals";
import { expect, test } from "vitest";
import { check, uniform } from "../solver/support.js";
import {
  anyS,
  anyScale,
  anySquares,
  combination,
  complexS,
  dimensionOf,
  distance,
  expectSame,
  expectSameBasis,
  genericSquares,
  modulus,
  pick,
  realS,
} from "./support.js";

const ofSquares = (name, squares) => [...name.slice(1)].map((letter) => squares["xyzuv".indexOf(letter)]);

test("M has its two mirror symmetries, and does not depend on the scale", () => {
  check(40, anySquares, anyS, anyScale, ([x, y, z, u, v], s, qq) => {
    const result = selfEnergy([x, y, z, u, v], s, qq);
    expect(result.reason).toBeUndefined();
    expectSame(pick(result, "M"), M(z, u, x, y, v, s));
    expectSame(pick(result, "M"), M(y, x, u, z, v, s));
  });
});

test("each function alone is the one of the basis", () => {
  check(25, anySquares, anyS, anyScale, (squares, s, qq) => {
    const result = selfEnergy(squares, s, qq);
    for (const name of SELF_ENERGY_FUNCTIONS.slice(1)) {
      const alone = { B, S, T, U, V }[name[0]](...ofSquares(name, squares), s, qq);
      expect(alone.reason).toBeUndefined();
      expectSame(pick(result, name), alone, name);
    }
  });
});

test("each function scales with its dimension, over the range of doubles", () => {
  check(30, anySquares, realS, anyScale, fc.integer({ min: -900, max: 900 }), (squares, s, qq, exponent) => {
    const k = 2 ** exponent;
    const plain = selfEnergy(squares, s, qq);
    const scaled = selfEnergy(
      squares.map((square) => k * square),
      k * s,
      k * qq,
    );
    expect(scaled.reason).toBeUndefined();
    for (const name of SELF_ENERGY_FUNCTIONS)
      expectSame(pick(plain, name), combination([k ** -dimensionOf(name), pick(scaled, name)]), name);
  });
});

test("a conjugate s gives conjugate values", () => {
  check(30, anySquares, complexS, anyScale, (squares, { re, im }, qq) => {
    const [above, below] = [im, -im].map((part) => selfEnergy(squares, { re, im: part }, qq));
    for (const name of SELF_ENERGY_FUNCTIONS)
      expectSame(pick(above, name), { value: below.values[name].conjugate(), error: below.errors[name] }, name);
  });
});

test("V is -dU/dy", () => {
  const step = 2 ** -12;
  const offAxis = fc.record({ re: realS, im: uniform(20, 100) });
  check(20, genericSquares, offAxis, anyScale, ([x, y, z, u], s, qq) => {
    const at = (k) => U(x, y * (1 + k * step), z, u, s, qq, { accuracy: { abs: 1e-15 } }).value;
    const slope = at(1)
      .sub(at(-1))
      .mul(8)
      .sub(at(2).sub(at(-2)))
      .div(12 * step * y);
    expect(distance(V(x, y, z, u, s, qq).value, slope.neg())).toBeLessThan((1e-10 * Math.max(modulus(at(0)), 1)) / y);
  });
});

test("at s = 0 the functions are vacuum integrals", () => {
  check(30, genericSquares, anyScale, ([x, y, z, u, v], qq) => {
    const result = selfEnergy([x, y, z, u, v], 0, qq);
    const vacuum = (a, b) => I(a, b, v, qq);
    const [k, l] = [1 / (z - x), 1 / ((x - z) * (y - u))];
    expectSame(pick(result, "Sxuv"), vacuum(x, u));
    expectSame(pick(result, "Txuv"), combination([-1, Ip(x, u, v, qq)]));
    expectSame(pick(result, "Uxzuv"), combination([k, vacuum(x, u)], [-k, vacuum(z, u)]));
    expectSame(pick(result, "Vxzuv"), combination([k * k, vacuum(x, u)], [-k * k, vacuum(z, u)], [k, Ip(z, u, v, qq)]));
    expectSame(
      pick(result, "M"),
      combination([l, vacuum(x, y)], [-l, vacuum(x, u)], [-l, vacuum(z, y)], [l, vacuum(z, u)]),
    );
  });
});

test("the derivatives are those in s", () => {
  check(20, genericSquares, complexS, anyScale, (squares, s, qq) => {
    const { values, errors, derivatives, derivativeErrors } = selfEnergy(squares, s, qq, { derivatives: true });
    const slopes = { values: derivatives, errors: derivativeErrors };
    expectSame(pick(slopes, "Bxz"), dBds(squares[0], squares[2], s, qq));
    for (const name of ["Sxuv", "Txuv", "Uyuzv", "Vuyxv"]) {
      const alone = { S, T, U, V }[name[0]](...ofSquares(name, squares), s, qq, { derivatives: true });
      expectSame(pick({ values, errors }, name), alone, name);
      expectSame(pick(slopes, name), { value: alone.derivative, error: alone.derivativeError }, name);
    }
  });
});

test("RK4 agrees with the series", () => {
  check(6, genericSquares, fc.oneof(realS, complexS), anyScale, (squares, s, qq) => {
    const result = selfEnergy(squares, s, qq, { method: "rk4", accuracy: { abs: 1e-7 } });
    expect(result.reason).toBeUndefined();
    expectSameBasis(result, selfEnergy(squares, s, qq));
  });
});

test("a scan agrees with single calls", () => {
  const points = fc.array(fc.oneof(realS, fc.constantFrom(0, 1, 4, 9, 16)), { minLength: 1, maxLength: 8 });
  check(15, anySquares, points, anyScale, (squares, list, qq) => {
    const prepared = prepareSelfEnergy(squares, qq);
    const { values, errors, reasons } = prepared.scan(list);
    expect(reasons).toEqual([]);
    list.forEach((s, k) => {
      const result = prepared.at(s);
      SELF_ENERGY_FUNCTIONS.forEach((name, j) => {
        const at = 2 * (SELF_ENERGY_FUNCTIONS.length * k + j);
        const [value, error] = [values, errors].map((parts) => ({ re: parts[at], im: parts[at + 1] }));
        expectSame(pick(result, name), { value, error }, name);
      });
    });
  });
});

test("digits agree with doubles, and with more digits", () => {
  check(3, genericSquares, realS, anyScale, (squares, s, qq) => {
    const [short, long] = [30, 45].map((digits) => selfEnergy(squares, s, qq, { digits }));
    expect([short.reason, long.reason]).toEqual([undefined, undefined]);
    const plain = selfEnergy(squares, s, qq);
    for (const name of SELF_ENERGY_FUNCTIONS) {
      const { re, im } = short.values[name];
      expectSame(pick(plain, name), combination([1, { value: { re: +re, im: +im }, error: { re: 0, im: 0 } }]), name);
      expect(long.values[name].re.slice(0, 22)).toBe(re.slice(0, 22));
    }
  });
});
