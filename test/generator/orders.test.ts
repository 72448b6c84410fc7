// Expansions with `through`, against closed forms.
import { describe, expect, test } from "vitest";
import { expectValues, generateText, modelOf, specText, valuesOf } from "./support.js";

const { LN2, PI } = Math;
const EULER = 0.5772156649015329;
const ZETA3 = 1.2020569031595942;

const expanded = (through, entries) => ({ expansion: { variable: "eps", around: 0, through }, ...entries });
const constant = (through, F, entries = {}) =>
  expanded(through, { equations: ["dF/dz = 0"], start: { at: 0, values: { F } }, ...entries });

describe("a coefficient with a pole", () => {
  // T = z^−ε and B = (1 − z^−ε)/ε²
  const system = (through, T) =>
    expanded(through, {
      functions: ["T", "B"],
      equations: ["dT/dz = -eps*T/z", "dB/dz = T/(eps*z)"],
      start: { at: 1, values: { T, B: 0 } },
    });

  test("lowers the first order, and needs higher ones that are not shown", () => {
    const model = modelOf(system(1, 1));
    expect(model.functions).toEqual(["T[-1]", "T[0]", "T[1]", "B[-1]", "B[0]", "B[1]", "T[2]"]);
    expect(model.orders).toHaveLength(6);
    expectValues(valuesOf(model, 2), { "T -1": 0, "B -1": LN2, "B 0": -(LN2 ** 2) / 2, "B 1": LN2 ** 3 / 6 });
  });

  test("takes truncated data as far as they go", () => {
    expectValues(valuesOf(modelOf(system(0, "1 + O(eps^2)")), 2), { "B 0": -(LN2 ** 2) / 2 });
    expect(() => modelOf(system(1, "1 + O(eps^2)"))).toThrow(
      /order eps\^2 of T, .* that of T is cut off by O\(eps\^2\)/,
    );
  });

  test("the rows of all orders share their polynomials", () => {
    expect(modelOf(system(9, 1)).cases[0].polynomials).toHaveLength(modelOf(system(2, 1)).cases[0].polynomials.length);
  });
});

describe("a starting value", () => {
  test.each([
    ["gamma(eps)", { "F -1": 1, "F 0": -EULER, "F 1": EULER ** 2 / 2 + PI ** 2 / 12 }],
    ["gamma(eps - 1)", { "F -1": -1, "F 0": EULER - 1 }],
    ["gamma(3/2 + eps)", { "F 0": Math.sqrt(PI) / 2, "F 1": (Math.sqrt(PI) / 2) * (2 - EULER - 2 * LN2) }],
    ["log(gamma(1 + eps))/eps^2", { "F -1": -EULER, "F 0": PI ** 2 / 12, "F 1": -ZETA3 / 3 }],
    ["gamma(eps)*gamma(1 - eps) + pi/sin(pi*(1 + eps))", { "F 0": 0, "F 1": 0 }],
    ["(-2)^eps", { "F 0": 1, "F 1": [LN2, PI] }],
    ["sqrt(4 + eps)*cos(1 + eps)", { "F 1": Math.cos(1) / 4 - 2 * Math.sin(1) }],
    ["(1 + O(eps^3))/eps", { "F -1": 1, "F 1": 0 }],
  ])("%s is expanded", (value, expected) => expectValues(valuesOf(modelOf(constant(1, value)), 1), expected));

  test("may hold a parameter", () => {
    const model = modelOf(constant(1, "gamma(a + eps)*a^(1 - eps)", { parameters: ["a"] }));
    expectValues(valuesOf(model, 1, { a: 2 }), { "F 0": 2, "F 1": 2 * (1 - EULER - LN2) });
  });
});

describe("a singular start", () => {
  const pair = { functions: ["F", "H"], equations: ["z*dF/dz = -eps*F", "z*dH/dz = F - 2*eps*H"] };
  // F = z^−ε and H = (z^−ε − z^−2ε)/ε
  const expected = { "F 2": LN2 ** 2 / 2, "H 0": LN2, "H 1": -1.5 * LN2 ** 2, "H 2": (7 / 6) * LN2 ** 3 };

  test("may be given by regions, whose poles cancel", () => {
    const terms = [
      { power: "-eps", F: 1 },
      { power: "-2*eps", H: "-1/eps" },
    ];
    const values = valuesOf(modelOf(expanded(2, { ...pair, start: { at: 0, terms } })), 2);
    expectValues(values, expected);
    expect(values).not.toHaveProperty(["H -1"]);
  });

  test("may be given order by order, without its logarithms", () => {
    const start = { at: 0, values: { F: 1, H: 0 } };
    expectValues(valuesOf(modelOf(expanded(2, { ...pair, start })), 2), expected);
    expectValues(valuesOf(modelOf(expanded(2, { ...pair, start: { ...start, plus: "O(eps^3)" } })), 2), expected);
  });

  test("given order by order, leaves no value to be guessed", () => {
    expect(() => modelOf(expanded(2, { ...pair, start: { at: 0, values: { F: 1 } } }))).toThrow("t^0 term of H open");
  });

  test("passes an exponent that is whole only in the limit", () => {
    // F = −z²/ε, since z^(2+ε) is absent.
    const model = modelOf(expanded(0, { equations: ["z*dF/dz = (2 + eps)*F + z^2"], start: { at: 0 } }));
    expectValues(valuesOf(model, 3), { "F -1": -9, "F 0": 0 });
  });
});

test("a denominator may depend on the small quantity", () => {
  // F = ((z + 1 + ε)/(1 + ε))² and H = z/(1 + ε)²
  const entries = {
    functions: ["F", "H"],
    equations: ["dF/dz = 2*F/(z + 1 + eps)", "dH/dz = F/(z + 1 + eps)^2"],
    start: { at: 0, values: { F: 1, H: 0 } },
  };
  const values = valuesOf(modelOf(expanded(2, entries)), 2);
  expectValues(values, { "F 0": 9, "F 1": -12, "F 2": 16, "H 0": 2, "H 1": -4, "H 2": 6 });
});

test("orders count from the point of the expansion, in every case", () => {
  const model = modelOf({
    parameters: ["a"],
    expansion: { variable: "n", around: 4, through: 1 },
    equations: ["dF/dz = a^(n/2)/(n^2 - 16)"],
    cases: { one: { when: { a: 1 } } },
  });
  expectValues(valuesOf(model, 1, { a: 2 }), { "F -1": 1 / 2, "F 0": LN2 / 4 - 1 / 16 });
  expectValues(valuesOf(model, 1, { a: 1 }), { "F -1": 1 / 8, "F 0": -1 / 64 });
});

test.each([
  [constant(1, "log(eps)"), "log(…) cannot be expanded, since its argument vanishes"],
  [constant(1, "exp(1/eps)"), "its argument has a pole"],
  [constant(1, "zeta(2 + eps)"), "zeta(…) cannot be expanded in eps"],
  [constant(1, "1/O(eps)"), "the leading order of a denominator is not known"],
  [constant(1, "O(eps) - O(eps)"), "do not determine the order eps^1 of F"],
  [constant(1, "1/(2^eps - exp(eps*log(2)))"), "a denominator is 0"],
  [constant(1, 1, { start: { at: "eps", values: { F: 1 } } }), '"eps" may stand only in'],
  [constant("1/2", 1), "expansion.through: expected a whole number"],
  [{ expansion: { variable: "eps", around: 0, through: 1, poles: { F: "1/eps" } } }, "expansion.poles"],
  [expanded(1, { equations: ["dF/dz = F/eps"], start: { at: 0, values: { F: 1 } } }), "cannot be scaled away"],
  [expanded(1, { equations: ["dF/dz = F/(z + eps)"] }), "moves onto the chart's origin"],
  [expanded(1, { equations: ["z*dF/dz = F - 1"], start: { at: 0, values: { F: "1 + eps^3" } } }), "without O(…)"],
])("is refused: %#", (entries, cause) => expect(generateText(specText(entries))).rejects.toThrow(cause));
