// Identities on fresh random points. None of them involves the generator.
import fc from "fast-check";
import { poles, sunrise } from "sunrise-integrals";
import { expect, test } from "vitest";
import {
  anyMasses,
  check,
  derivativesOf,
  expectAgreement,
  genericMasses,
  logUniform,
  scaleOf,
  squaredSum,
  uniform,
  withMomentum,
} from "./support.js";

const anyPoint = withMomentum(anyMasses);
const smoothPoint = fc
  .tuple(genericMasses, fc.oneof(uniform(-8, -1.2), uniform(-0.8, 8)))
  .map(([masses, reduced]) => [masses, reduced * squaredSum(masses)]);

/** The derivative at 0, with an error of order step⁴. */
function slopeOf(valueAt, step) {
  const difference = (k) => valueAt(k * step).sub(valueAt(-k * step));
  return difference(1)
    .mul(8)
    .sub(difference(2))
    .div(12 * step);
}

test("the series converges everywhere, and agrees with itself in higher precision", () => {
  check(400, anyPoint, fc.option(logUniform(-3, 3), { nil: undefined }), ([masses, p2], mu) => {
    const result = sunrise(masses, p2, { mu });
    expect(result.converged).toBe(true);
    expectAgreement(result, sunrise(masses, p2, { mu, accuracy: { abs: 2e-16 } }));
  });
});

test("the two engines agree, derivatives included", () => {
  check(150, anyPoint, ([masses, p2]) => {
    const [series, rk4] = ["series", "rk4"].map((method) => sunrise(masses, p2, { method, derivatives: true }));
    expectAgreement(series, rk4);
    expectAgreement(derivativesOf(series), derivativesOf(rk4), "the derivative of");
  });
});

test("the two engines agree to ten digits at complex p²", () => {
  check(40, smoothPoint, uniform(-3, 3), ([masses, re], height) => {
    const p2 = { re, im: height * squaredSum(masses) };
    const rk4 = sunrise(masses, p2, { method: "rk4" });
    expect(rk4.converged).toBe(true);
    expectAgreement(sunrise(masses, p2), rk4);
  });
});

test.each(["series", "rk4"])("permuting the masses permutes the Fi, by %s", (method) => {
  check(40, anyPoint, fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), ([masses, p2], order) => {
    const { values, errors } = sunrise(masses, p2, { method });
    const permuted = (list) => [list[0], ...order.map((i) => list[i + 1])];
    const result = sunrise(
      order.map((i) => masses[i]),
      p2,
      { method },
    );
    expectAgreement(result, { values: permuted(values), errors: permuted(errors) });
  });
});

test("F0 scales as a squared mass, over the whole range of doubles", () => {
  // Few bits in the inputs keep their products with the factor exact.
  const short = fc.integer({ min: 1, max: 1000 });
  const factors = fc.tuple(short, fc.integer({ min: -480, max: 480 })).map(([odd, exponent]) => odd * 2 ** exponent);
  check(100, fc.tuple(short, short, short), fc.integer({ min: -4e6, max: 4e6 }), factors, (masses, p2, factor) => {
    const { values, errors, converged } = sunrise(
      masses.map((mass) => factor * mass),
      factor * factor * p2,
    );
    const unscaled = (list) => [{ re: list[0].re / factor ** 2, im: list[0].im / factor ** 2 }, ...list.slice(1)];
    const expected = sunrise(masses, p2);
    const rounding = 2 ** -52 * expected.values[0].abs();
    expected.errors[0] = { re: expected.errors[0].re + rounding, im: expected.errors[0].im + rounding };
    expect(converged).toBe(true);
    expectAgreement({ values: unscaled(values), errors: unscaled(errors) }, expected);
  });
});

test("a conjugate p² gives the conjugate", () => {
  check(100, anyPoint, logUniform(-12, 2), ([masses, re], height) => {
    const [above, below] = [1, -1].map((side) => sunrise(masses, { re, im: side * height * squaredSum(masses) }));
    expect(above.converged).toBe(true);
    expectAgreement({ ...above, values: above.values.map(({ re, im }) => ({ re, im: -im })) }, below);
  });
});

test("Fi = −∂F0/∂mi²", () => {
  check(60, smoothPoint, fc.nat(2), ([masses, p2], i) => {
    const F0 = (shift) =>
      sunrise(masses.with(i, Math.sqrt(masses[i] ** 2 + shift)), p2, { mu: 5, accuracy: { abs: 1e-15 } }).values[0];
    const value = sunrise(masses, p2, { mu: 5 }).values[i + 1];
    expect(
      slopeOf(F0, 1e-3 * masses[i] ** 2)
        .add(value)
        .abs(),
    ).toBeLessThan(1e-8 * scaleOf(value, 1, masses));
  });
});

test("the derivatives are the slopes of the values", () => {
  check(60, smoothPoint, fc.nat(3), ([masses, p2], j) => {
    const { derivatives, converged } = sunrise(masses, p2, { derivatives: true });
    const slope = slopeOf((shift) => sunrise(masses, p2 + shift).values[j], 3e-4 * squaredSum(masses));
    expect(converged).toBe(true);
    expect(slope.sub(derivatives[j]).abs()).toBeLessThan(1e-7 * Math.max(derivatives[j].abs(), j ? 0 : 0.1));
  });
});

test("a change of mu acts through the poles", () => {
  // Each function goes as mu^(−2(n−4)), so the finite part moves by the poles times powers of the logarithm.
  check(60, smoothPoint, logUniform(-3, 3), ([masses, p2], mu) => {
    const logarithm = -2 * Math.log(mu / 7);
    const { single, double } = poles(masses, p2, { mu: 7 });
    const moved = sunrise(masses, p2, { mu }).values;
    sunrise(masses, p2, { mu: 7 }).values.forEach((value, j) => {
      const terms = [value, single[j].mul(logarithm), double[j].mul(logarithm ** 2 / 2)];
      const size = terms.reduce((sum, term) => sum + scaleOf(term, j, masses), 0);
      expect(terms.reduce((rest, term) => rest.sub(term), moved[j]).abs()).toBeLessThan(3e-13 * size);
    });
  });
});

test("a very light mass is as good as none", () => {
  check(30, smoothPoint, ([[, m2, m3], p2]) => {
    const [light, none] = [1e-12, 0].map((m1) => sunrise([m1, m2, m3], p2).values);
    expect(none[1].re).toBe(Infinity);
    for (const j of [0, 2, 3])
      expect(light[j].sub(none[j]).abs()).toBeLessThan(1e-10 * scaleOf(none[j], j, [0, m2, m3]));
  });
});
