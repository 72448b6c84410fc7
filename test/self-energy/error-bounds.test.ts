// The basis's estimates, held to a run in long numbers.
import { SELF_ENERGY_FUNCTIONS, selfEnergy } from "sunrise-integrals";
import { expect, test } from "vitest";
import { check, expectExactAgreement, logUniform } from "../solver/support.js";
import { anyS, anyScale, anySquares, genericSquares } from "./support.js";

const asList = ({ values, errors }) => ({
  values: SELF_ENERGY_FUNCTIONS.map((name) => values[name]),
  errors: SELF_ENERGY_FUNCTIONS.map((name) => errors[name]),
});

/** The loose accuracy leaves a first try as it is, and the tight one needs double-double. */
function expectBounds(squares, s, qq) {
  const exact = asList(selfEnergy(squares, s, qq, { digits: 24 }));
  for (const accuracy of [undefined, { abs: 1e-3 }, { abs: 3e-15 }])
    expectExactAgreement(asList(selfEnergy(squares, s, qq, { accuracy })), exact, `for ${accuracy?.abs},`);
}

test("on random points", () => {
  check(60, anySquares, anyS, anyScale, expectBounds);
});

test("far below all thresholds, where one series leaps past the pseudothresholds", () => {
  check(40, genericSquares, logUniform(-2, 0.5), anyScale, expectBounds);
});

test.each([
  [
    "the ends of the series that drive M",
    [1.8543576108652184, 0.009845644876904081, 0.0821157276271331, 0.1992321405649081, 0.02528623844745706],
    5.859793284140827,
    0.8220426206659767,
  ],
  [
    "the ends of the series that drive a V",
    [5.925876288468958e-7, 0.021548546471072825, 0.00016328367195158301, 0.5668676507953063, 1.2807981453423705],
    0.00004799167531476606,
    1.9683737369146612,
  ],
  [
    "the slope of a constant term, one rounding from a threshold",
    [1.0363637641790568, 0.45911541492396757, 0.31795813510317084, 0.5901858971628333, 1.87611001842841],
    2.5023990565271146,
    0.19272523430515415,
  ],
])("where the error is that of %s", (_, squares, s, qq) => expectBounds(squares, s, qq));

test("the derivatives near s = 0, whose errors begin an order later than the values'", () => {
  const slopes = (s, options) => {
    const { derivatives, derivativeErrors } = selfEnergy([25, 9, 25, 9, 4], s, 1.5, { derivatives: true, ...options });
    return asList({ values: derivatives, errors: derivativeErrors });
  };
  check(30, logUniform(-6, -1), (s) => expectExactAgreement(slopes(s), slopes(s, { digits: 22 })));
});

test.each([1e-14, 1e-30])("M is finite on the threshold of a squared mass %d beside a heavy one", (z) => {
  const at = (s) => selfEnergy([0, 0, z, 1, 0], s, 1).values.M.re;
  expect(at(z)).toBeCloseTo(at(z * (1 - 1e-15)), 9);
});
