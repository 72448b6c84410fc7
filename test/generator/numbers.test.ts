// Complex and irrational numbers, powers that are not rational, and rounded decimals.
import { expect, test } from "vitest";
import { createSolver } from "../../runtime/index.js";
import { expectValues, modelOf, valuesOf } from "./support.js";

const one = { at: 0, values: { F: 1 } };

test.each([
  ["a complex coefficient", { equations: ["dF/dz = i*F"], start: one }, [Math.cos(2), Math.sin(2)], false],
  ["a complex value", { equations: ["dF/dz = 1"], start: { at: 0, values: { F: "sqrt(-4)" } } }, [2, 2], false],
  [
    "one root written in three ways",
    { equations: ["dF/dz = F*(1/(z - i) + i/(i*z + 1) - 2*z/(z^2 + 1) + 1/(z + sqrt(-1)))"], start: one },
    [1, 2],
    false,
  ],
  [
    "a double pole that cancels by the squares of roots",
    { equations: ["dF/dz = F*(sqrt(28)*7^(1/2) + 14*i^2 + z + 1)/(z + 1)^2"], start: one },
    3,
    true,
  ],
  [
    "a start at a complex singular point",
    { equations: ["(z^2 + 1)*dF/dz = z*F"], start: { at: "i", terms: [{ power: "1/2", F: "1 + i" }] } },
    Math.sqrt(5),
    false,
  ],
  [
    "a start at an irrational singular point",
    { equations: ["(z^2 - 2)*dF/dz = z*F"], start: { at: "sqrt(2)", terms: [{ power: "1/2", F: "8^(1/4)" }] } },
    Math.SQRT2,
    true,
  ],
])("%s", (_, entries, F, real) => {
  const model = modelOf(entries);
  expectValues(valuesOf(model, 2), { F });
  expect(model.cases[0].charts[0].real).toBe(real);
});

test("a power may depend on a parameter, which may be complex", () => {
  const start = { at: 0, terms: [{ power: "a + 1", F: 1 }] };
  const model = modelOf({ parameters: ["a"], equations: ["z*dF/dz = (a + 1 + z)*F"], start });
  expectValues(valuesOf(model, 2, { a: 0.3 }), { F: 2 ** 1.3 * Math.exp(2) });
  const F = [Math.cos, Math.sin].map((part) => 2 * Math.exp(2) * part(Math.LN2));
  expectValues(valuesOf(model, 2, { a: { re: 0, im: 1 } }), { F });
});

const third = (F) => ({ equations: ["z*(1 + z)*dF/dz + F/2 = 1/6"], start: { at: 0, values: { F } } });

test.each(["0.3333", "0.33333333333333334", "1 - 0.666667"])("%s gives way to the value that is implied", (F) => {
  expect(createSolver(modelOf(third(F))).solve({}, 1, { digits: 30 }).values[0].re).toMatch(/^(0\.3{30}|3\.3{29}e-1)/);
});

test.each(["0.33", "0.33338", "0.33333333333333433"])("%s is not a rounded third", (F) => {
  expect(() => modelOf(third(F))).toThrow("a starting value is wrong");
});

test("a rounding error implies no logarithm", () => {
  const entries = { functions: ["F", "H"], equations: ["dF/dz = 0", "z*dH/dz = F - pi"] };
  const model = modelOf({ ...entries, start: { at: 0, values: { F: "3.14159265", H: 1 } } });
  expectValues(valuesOf(model, 0), { F: Math.PI, H: 1 });
});
