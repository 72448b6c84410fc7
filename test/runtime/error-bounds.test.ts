// A first try in doubles must bound its own error. A loose accuracy keeps the solver from going on to improve it.
import fc from "fast-check";
import { sunrise } from "sunrise-integrals";
import { test } from "vitest";
import { STARTS } from "../../sunrise/types.js";
import { anyMasses, check, derivativesOf, expectExactAgreement, logUniform, withMomentum } from "../solver/support.js";

/** The second is met by a try in double-double. */
const ACCURACIES = [{ abs: 1e-3 }, { abs: 2e-16 }];

function expectBounds(masses, p2, derivatives) {
  const exact = sunrise(masses, p2, { digits: 22, derivatives });
  for (const start of STARTS) {
    for (const accuracy of start === "auto" ? ACCURACIES : ACCURACIES.slice(0, 1)) {
      const result = sunrise(masses, p2, { start, accuracy, derivatives });
      expectExactAgreement(result, exact, `from ${result.start},`);
      if (derivatives)
        expectExactAgreement(derivativesOf(result), derivativesOf(exact), `from ${result.start}, the slope of`);
    }
  }
}

test("on random points, from every start", () => {
  const height = fc.oneof(fc.constant(0), fc.constant(0), logUniform(-10, 1));
  check(600, withMomentum(anyMasses), height, fc.boolean(), ([masses, re], im, derivatives) =>
    expectBounds(masses, { re, im }, derivatives),
  );
});

test.each([
  [
    "a term solved against a large residue",
    [0.002114301477904413, 0.10473172040279727, 0.1068474085506395],
    -3.5228523810871323e-13,
  ],
  ["a tail of one term", [0.025835774401082957, 0.016087000521525948, 1], 0.0014012394424202917],
  [
    "a slow series towards a cluster",
    [1, 0.0008899914249811068, 1.7656918109456612e-28],
    { re: -0.9982208091933724, im: 2.769e-10 },
  ],
  ["one cancellation in a long walk", [0.0031071305367154074, 0.000001219279392107056, 1], -0.9937929622063643],
  ["a landing on two merged points", [0.01101013000967556, 0.011010132188329858, 1], -1.0000000043549708],
])("where the error is that of %s", (_, masses, p2) => {
  for (const derivatives of [false, true]) expectBounds(masses, p2, derivatives);
});
