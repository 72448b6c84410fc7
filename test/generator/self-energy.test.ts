// What the engine relies on in the data of the self-energy basis.
import { join } from "node:path";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { tapeReader } from "../../audit/code/tape.js";
import { ClosedForms } from "../../audit/reference/closed-forms.js";
import { derive } from "../../generator/derive/derive.js";
import { emit } from "../../generator/generate.js";
import { buildModel } from "../../generator/model/model.js";
import { compareOutput } from "../../generator/output.js";
import { readSpec } from "../../generator/spec/read.js";
import { ROOT } from "../support/cli.js";

const derivation = derive(readSpec(join(ROOT, "spec/self-energy.yaml")));
const model = buildModel(derivation);
const general = model.cases.at(-1);

test("the committed solver is, byte for byte, what the spec gives", async () => {
  const { files } = await emit(derivation);
  expect(compareOutput(join(ROOT, "generated/self-energy"), files), "run npm run generate").toEqual([]);
});

test("M is a quadrature of one quotient, and each V reads the derivative of its U", () => {
  const degrees = (factors) => factors.map((k) => general.polynomials[general.factors[k].polynomial].length - 1);
  const divisors = general.rows.flatMap(({ entries }, j) =>
    entries.flatMap(([column]) => {
      const quotient = general.quotients[column - general.rows.length];
      return quotient ? `${model.functions[j]} ${degrees(quotient.factors)}` : [];
    }),
  );
  expect(divisors).toEqual(["M 2,2,2"]);
  expect(degrees(general.rows[0].factors)).toEqual([1]);
  const readers = general.rows.flatMap(({ derivatives = [] }, j) =>
    derivatives.map(([column]) => `${model.functions[j]} ${model.functions[column]}`),
  );
  expect(readers).toEqual(["Vxzuv Uxzuv", "Vzxyv Uzxyv", "Vyuzv Uyuzv", "Vuyxv Uuyxv"]);
});

test("only the four thresholds are branch points", () => {
  const branches = derivation.cases[0].factors.flatMap(({ roots }) => roots).filter(({ regular }) => !regular);
  expect(branches.map(({ name }) => name)).toEqual(["thresholdXZ", "thresholdYU", "thresholdXUV", "thresholdYZV"]);
  expect(general.factors.flatMap(({ regular }) => regular).filter((flag) => !flag)).toHaveLength(4);
});

test("the start gives one order of each function", () => {
  const [{ through }] = general.charts[0].branches;
  expect(through).toEqual(model.functions.map(([kind]) => ({ M: 1, S: -1 })[kind] ?? 0));
});

test("rows, roots, scales and the start are finite for every pattern of zero and equal masses", () => {
  const registers = [
    ...general.polynomials.flat(),
    ...general.factors.flatMap(({ roots }) => roots),
    ...general.scales,
    ...general.charts[0].branches[0].terms.map((term) => term[3]),
  ];
  const treeOf = tapeReader(general.tape, model.parameters);
  // The vacuum integrals of (x,y,v) and (z,u,v) are all that could fail, and 1, 1, 4 makes lam vanish.
  const squares = [0, 1, 4];
  for (const [x, y, v] of squares.flatMap((a) => squares.flatMap((b) => squares.map((c) => [a, b, c])))) {
    const sample = Object.entries({ x, y, z: y, u: x, v, qq: 3 }).map(([name, value]) => [name, new Fraction(value)]);
    const constants = new ClosedForms(new Map(sample));
    const infinite = registers.filter((register) => !constants.complex(treeOf(register)).abs().isFinite());
    expect(infinite, `${[x, y, v]}`).toEqual([]);
  }
});
