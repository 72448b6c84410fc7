// Each kind of bad spec gets its file, line and cause.
import { describe, expect, test } from "vitest";
import { SpecError } from "../../generator/errors.js";
import { LIMITS } from "../../generator/limits.js";
import { edited, exampleText, generateText, specText } from "./support.js";

/** `culprit` is some text of the line that the message must point to. */
async function expectRefusal(text, culprit, cause) {
  const error = await generateText(text, "bad.yaml").then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(SpecError);
  const line = text.split("\n").findIndex((candidate) => candidate.includes(culprit)) + 1;
  expect(error.message).toContain(cause);
  expect(error.message).toMatch(new RegExp(`^bad.yaml:${line}: `));
}

const many = (count, item) => Array.from({ length: count }, (_, k) => item(k));

describe("an equation", () => {
  test.each([
    ["dF/dz = (1 + z", "syntax error: Parenthesis ) expected"],
    ["dF/dz = 2z", 'write the * in "2 z"'],
    ["dF/dz = 0x10*F", '"0x10" is not a decimal number'],
    ["dF/dz = F^0xffi8", '"0xffi8" is not a decimal number'],
    ["dF/dz = (0b1.1)*F", '"0b1.1" is not a decimal number'],
    ["dF/dz = 1+0o7", '"0o7" is not a decimal number'],
    ["dF/dz = a0x1*F", 'unknown symbol "a0x1"'],
    ["dF/dz =", "the formula is empty"],
    ["dF/dz", 'expected one "="'],
    ["F = z", "expected a first derivative"],
    ["F' = z", "write a derivative as in dF/dz"],
    ["d2F/dz2 = F", "a higher derivative is not supported"],
    ["d²F/dz² = F", "a higher derivative is not supported"],
    ["dF/dz = F(z)", "F takes no arguments"],
    ["dF/dz = w*F", 'unknown symbol "w"'],
    ["dF/dz = ln(2)*F", 'unknown function "ln"'],
    ["dF/dz = log(2, 3)", "log takes 1 argument(s), not 2"],
    ["dF/dz = ifPositive(2, 3)", "ifPositive takes 3 argument(s), not 2"],
    ["dF/dz = ifPositive(z, 1, 0)", "ifPositive(…) depends on z"],
    ["dF/dz = Li(1/2, 1/3)", "the first argument of Li must be a whole number"],
    ["dF/dz = sumOfImages(1, 2)", "sumOfImages takes 1 argument(s), not 2"],
    ["dF/dz = Log[2]", "use round brackets"],
    ["dF/dz = 1\u200b", "U+200B cannot stand"],
    ["dF/dz = F^2", "non-linear: F is multiplied by F"],
    ["F*dF/dz = 1", "non-linear: dF is multiplied by F"],
    ["dF/dz = 1/F", "non-linear: F stands in a denominator"],
    ["dF/dz = exp(F)", "non-linear: F stands in exp(…)"],
    ["dF/dz = sqrt(1-z)*F", "sqrt(…) depends on z, and only rational functions"],
    ["dF/dz = (1-z)^(1/2)*F", "change to a variable in which the root is rational"],
    ["dF/dz = O(1)", "O(…) may stand only in a starting value"],
    ["dF/dz = F/(z-z)", "division by zero"],
  ])("%s", (equation, cause) => expectRefusal(specText({ equations: [equation] }), `- ${equation}`, cause));

  test.each([
    "process.exit(1)",
    "constructor.constructor(1)",
    "evaluate(1)",
    "import(z)",
    "1; F",
    '"1"',
    "`1`",
    "z */ 1 /*",
  ])("that holds the code %s", async (code) => {
    const generation = generateText(specText({ equations: [`dF/dz = ${code}`] }));
    await expect(generation).rejects.toThrow(/^test.yaml:7: equations.1: (syntax error|unknown)/);
  });
});

describe("a size past its limit", () => {
  const symbols = many(12, (k) => `a${k}`);
  test.each([
    ["z^1000000000", `exponent 1000000000 is past the limit of ${LIMITS.exponent}`],
    ["2^2^2^2^2^2", `past the limit of ${LIMITS.exponent}`],
    ["((1+z)^64)^64 + 1", `past the limit of degree ${LIMITS.degree}`],
    ["1e999999999", `past the limit of ${LIMITS.numberDigits} digits`],
    ["((9^64)^64)^64", `past the limit of ${LIMITS.numberDigits} digits`],
    [`${"(".repeat(5000)}z${")".repeat(5000)}`, `past the limit of ${LIMITS.nesting} levels`],
    [`z${"*z".repeat(5000)}`, `past the limit of ${LIMITS.nesting} levels`],
    [`z${" + z".repeat(60_000)}`, `past the limit of ${LIMITS.formulaCharacters} characters`],
    [`(${symbols.join("+")})^40 + 1`, "past the limit of"],
  ])("%#", (right, cause) =>
    expectRefusal(specText({ parameters: symbols, equations: [`dF/dz = ${right}`] }), "dF/dz", cause),
  );

  const tower = "((((9^64)^64)^64)^64)^64";
  test.each([
    { start: { at: 0, values: { F: tower } } },
    { equations: [`dF/dz = log(${tower})`] },
    { formulas: { "f(x)": `x*${tower}` } },
  ])("a number inside a closed form: %j", (entries) =>
    expectRefusal(specText(entries), tower, `past the limit of ${LIMITS.numberDigits} digits`),
  );

  test("helpers that double at each level", async () => {
    const helpers = many(30, (k) => [`f${k + 1}(u)`, `f${k}(u + 1)*f${k}(2*u)`]);
    const definitions = Object.fromEntries([["f0(u)", "u"], ...helpers]);
    await expect(generateText(specText({ definitions }))).rejects.toThrow(
      new RegExp(`^test.yaml:\\d+: definitions.* past the limit of ${LIMITS.expressionNodes} operations`),
    );
  });

  test("YAML aliases that multiply", () => {
    const levels = many(12, (k) => `k${k + 1}: &k${k + 1} [${many(9, () => `*k${k}`)}]`);
    return expectRefusal(["k0: &k0 [x]", ...levels].join("\n"), "k0", "bad YAML");
  });
});

describe("the structure", () => {
  const start = (entries) => ({ start: { at: 0, ...entries } });
  test.each([
    [{ format: 2 }, "format", 'this generator reads "format: 1"'],
    [{ side: "Below" }, "side", 'expected above or below, not "Below"'],
    [{ paramters: ["a"] }, "paramters", "unknown key"],
    [{ parameters: "a, b" }, "parameters", "expected a list"],
    [{ parameters: ["2a"] }, "2a", "a name is a letter followed by"],
    [{ parameters: ["pi"] }, "- pi", '"pi" is a built-in name'],
    [{ parameters: ["z"] }, "- z", '"z" is already defined'],
    [{ parameters: ["dz"] }, "- dz", "as part of a derivative"],
    [{ symbols: { F: "a logarithm", w: "a slip" } }, "a slip", 'symbols.w: the spec has no symbol "w"'],
    [{ symbols: { z: " " } }, '  z: " "', "expected a description"],
    [{ variable: undefined }, "format", "variable: missing"],
    [
      { functions: many(LIMITS.functions + 1, (k) => `F${k}`) },
      "functions",
      `past the limit of ${LIMITS.functions} functions`,
    ],
    [{ functions: ["F", "H"] }, "equations", "2 functions need as many equations, not 1"],
    [{ functions: ["F", "H"], equations: ["dF/dz = H", "2*dF/dz = F"] }, "equations", "do not give dH/dz"],
    [{ definitions: { u: "v", v: "u + 1" } }, "u: v", "circular definition"],
    [{ start: undefined }, "format", "starting values are missing"],
    [{ singularPoints: { two: { at: 2 } } }, "at: 2", "the equations are not singular at z = 2"],
    [
      { parameters: ["a"], domain: ["1 < a"] },
      "1 < a",
      '"samples" must list values of the parameters that satisfy 1 < a',
    ],
    [{ singularPoints: { two: { rootsOf: "z^2 - 2" } } }, "rootsOf", "not singular at the roots of z^2 - 2"],
    [{ singularPoints: { one: { rootsOf: "1/(1-z)" } } }, "rootsOf", "expected a polynomial in z"],
    [{ singularPoints: { one: { regular: true } } }, "one:", 'expected either "at" or "rootsOf"'],
    [
      { parameters: ["a"], equations: ["(a-z^2)*dF/dz = 1"], singularPoints: { one: { at: "sqrt(a)" } } },
      "sqrt",
      "list all its roots",
    ],
    [{ divergent: { H: 0 } }, "H: 0", "expected one of F"],
    [{ swaps: [{ a: "b", b: "c" }] }, "b: c", '"b" stands in this swap twice'],
    [{ swaps: [{ F: "a" }] }, "F: a", "functions change places with functions only"],
    [{ swaps: many(5, (k) => ({ [`a${k}`]: `a${k + 1}` })) }, "swaps", `past the limit of ${LIMITS.images} images`],
    [{ charts: { auto: { at: 0 } } }, "auto", "automatic choice"],
    [start({}), "start", "the equations leave the t^0 term of F open"],
    [start({ values: { F: 0 }, slopes: { F: 2 } }), "start", "a starting value is wrong"],
    [start({ values: { F: "log(0)" } }), "start", "a starting value of F is not finite"],
    [start({ values: { F: "z" } }), "F: z", '"z" cannot stand here'],
  ])("%#: $2", (entries, culprit, cause) => expectRefusal(specText(entries), culprit, cause));

  test.each([
    ["format: 1\nname: a\nname: b\n", "name: b", "bad YAML: Map keys must be unique"],
    ["format: 1\ndefinitions:\n\ta: 1\n", "\ta", "bad YAML: Tabs"],
    ["format: 1\nname: !!js/function x\n", "name", "bad YAML"],
    ["", "", "a spec is a YAML mapping"],
    [`${specText()}scales: { F: f(1,z) }\n`, "scales", "a formula with a comma needs quotes"],
  ])("%j", expectRefusal);
});

describe("what is not supported is named", () => {
  const at = (origin, values = { F: 1 }) => ({ at: origin, values });
  const pair = ["F", "H"];
  test.each([
    [{ equations: ["z^2*dF/dz = F"], start: at(1) }, "equations", "an irregular singular point"],
    [{ equations: ["(1+z^2)^2*dF/dz = F"] }, "equations", "there is one where (z^2 + 1) = 0"],
    [{ functions: pair, equations: ["dF/dz = H", "z^3*dH/dz = F"] }, "equations", "an irregular singular point"],
    [
      { functions: pair, parameters: ["a"], equations: ["z^2*dF/dz = F - H", "z^2*dH/dz = F - H + a*z*F"] },
      "equations",
      "an irregular singular point",
    ],
    [{ equations: ["dF/dz = -F"], start: at("infinity") }, "start", "an irregular singular point"],
    [
      { functions: pair, equations: ["z^2*dF/dz = F - H", "z^2*dH/dz = F - H"] },
      "start",
      "a chart needs a simple pole",
    ],
    [{ parameters: ["a"], equations: ["(a-z^2)*dF/dz = z*F"], start: at("sqrt(a)") }, "sqrt", "an irrational root of"],
    [{ start: { change: "z = t^2" } }, "change", "only a + b*t and a + b/t are supported"],
    [{ equations: ["z*dF/dz = 20*F + z"] }, "start", `the exponent 20 is past the limit of ${LIMITS.leadingOrder}`],
    [{ equations: ["z*dF/dz = F + z"] }, "start", "the equations leave the t term of F open"],
    [
      { equations: ["z*dF/dz = 1"], singularPoints: { zero: { at: 0, regular: true } } },
      "start",
      "the equation of F fails at order t^0",
    ],
    [
      { expansion: { variable: "n", around: 4 }, equations: ["dF/dz = F/(n-4)"] },
      "dF/dz",
      "a coefficient with a pole in (n-4) is not supported",
    ],
    [
      {
        parameters: ["a"],
        definitions: { w: "2*a" },
        equations: ["dF/dz = w"],
        cases: { zero: { when: { a: 0 }, definitions: { w: 1 } } },
      },
      "w: 1",
      "a case cannot redefine w",
    ],
  ])("%#: $2", (entries, culprit, cause) => expectRefusal(specText(entries), culprit, cause));
});

describe("a slip in the bubble", () => {
  test.each([
    ["B: -2/(n-4)", "B: 2/(n-4)", "- p * D", "the poles do not cancel in the equation of B"],
    ["B: -2/(n-4)", "B: -2/(n-4) + 1", "B: -2", "expected poles in (n-4) alone"],
    ["+ log(t) + G", "- log(t) + G", "  infinity:", "the ansatz fails to remove the singularity"],
    ["+ log(t) + G", "+ log(t) + 1/t + G", "  infinity:", "keeps a pole of order 2"],
    ["+ log(t) + G", "+ log(1+t) + G", "log(1+t)", "only for a constant times a power of t"],
    ["+ log(t) + G", "+ log(t)", "B: 2 -", "the ansatz lacks its remainder G"],
    ["power: 1/2", "power: 3/2", "  threshold:\u0020\u0020", "the equation of B fails at order t^(3/2)"],
  ])("%s → %s", (from, to, culprit, cause) => {
    const text = edited(exampleText("bubble"), "  threshold:\n", "  threshold:  \n");
    return expectRefusal(edited(text, from, to), culprit, cause);
  });
});
