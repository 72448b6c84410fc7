// Where the engine saves work by a system's structure, and where that only seems to be there. All have closed forms.
import { describe, expect, test } from "vitest";
import { expectAccuracy, expectWithinError } from "../examples/agreement.js";
import { solverOf, specText } from "../generator/support.js";

const real = (re) => ({ re, im: 0 });

/** The closed forms are computed in doubles. */
function expectValues(result, values) {
  expectAccuracy(result, 1e-13);
  for (const [j, value] of values.entries()) expectWithinError(result, j, real(value), real(1e-15 * Math.abs(value)));
}

describe("two blocks", () => {
  const solver = () =>
    solverOf(
      specText({
        parameters: ["a", "b", "c"],
        functions: ["F", "H", "K"],
        equations: ["(a - z)*dF/dz = F", "(b - z)*dH/dz = H", "dK/dz = F + 2*H"],
        start: { at: 0, values: { F: 1, H: "c", K: 0 } },
      }),
    );
  const exact = ({ a, b, c }, z) => [
    a / (a - z),
    (c * b) / (b - z),
    -a * Math.log1p(-z / a) - 2 * c * b * Math.log1p(-z / b),
  ];

  test.each([
    ["that are twins drive a third together", { a: 2, b: 2, c: 1 }],
    ["with other starting values are not twins", { a: 2, b: 2, c: 3 }],
    ["with other equations are not twins", { a: 2, b: 3, c: 1 }],
  ])("%s", async (_, parameters) => {
    const { solve } = await solver();
    for (const z of [0.5, 1.75, -40]) expectValues(solve(parameters, z), exact(parameters, z));
  });

  test("that are twins have equal derivatives", async () => {
    const { solve } = await solver();
    const { derivatives } = solve({ a: 2, b: 2, c: 1 }, 1.5, { derivatives: true });
    for (const j of [0, 1]) expect(derivatives[j].re).toBeCloseTo(8, 11);
  });

  test("that differ by less than double-double can see are not twins", async () => {
    const { solve } = await solver();
    const { values, converged } = solve({ a: 2, b: `2.${"0".repeat(39)}1`, c: 1 }, 2);
    expect([converged, values[0].re]).toEqual([true, Infinity]);
    expect(values[1].re / 2e40).toBeCloseTo(1, 12);
  });
});

describe("two singular points that merge", () => {
  const solver = () =>
    solverOf(
      specText({
        parameters: ["a", "b", "c"],
        equations: ["(z - a)*(z - b)*dF/dz = (z - c)*F"],
        start: { at: 0, values: { F: 1 } },
      }),
    );

  test("leave a simple one if the whole row has that root", async () => {
    const { solve } = await solver();
    for (const z of [0.5, 1.75, -40]) expectValues(solve({ a: 2, b: 2, c: 2 }, z), [1 - z / 2]);
  });

  test("stay double if it has not, however nearly", async () => {
    const { solve } = await solver();
    expectValues(solve({ a: 2, b: 2, c: 3 }, 1), [0.5 * Math.exp(-0.5)]);
    // F = (1 − z/2)·exp((c − 2)·(1/(z − 2) + 1/2))
    const beside = solve({ a: 2, b: 2, c: `2.${"0".repeat(39)}1` }, `1.${"9".repeat(40)}`);
    expect(beside.converged).toBe(true);
    expect(beside.values[0].re / 5e-41).toBeCloseTo(Math.exp(-1), 12);
  });
});

describe("a leap past a point that is called regular", () => {
  const solverFor = (equation, F) =>
    solverOf(
      specText({
        equations: [equation],
        singularPoints: { near: { at: "1/64", regular: true }, far: { at: 4 } },
        start: { at: 0, values: { F } },
      }),
    );
  // Without a source, the solution has a pole at 1/64. With this one, it is 1/(4 − z) if it begins with 1/4.
  const own = "(z - 1/64)*(4 - z)^2*dF/dz = -(4 - z)^2*F";
  const equation = `${own} + 4 - 1/64`;

  test("is right if it is", async () => {
    const { solve } = await solverFor(equation, "1/4");
    for (const z of [0.03, 0.1, -0.1]) expectValues(solve({}, z), [1 / (4 - z)]);
  });

  test("is not believed if it is not", async () => {
    const { solve } = await solverFor(equation, "1/4 + 1/10^9");
    for (const z of [0.03, 0.1, -0.1]) expectValues(solve({}, z), [1 / (4 - z) + 1e-9 / (1 - 64 * z)]);
  });

  test("waits for a source that begins late", async () => {
    const { solve } = await solverFor(`${own} + z^20*(4 - z) + (z - 1/64)*(80*z^19 - 19*z^20)`, 0);
    expectValues(solve({}, 1 / 32), [32 ** -20 / (4 - 1 / 32)]);
  });
});

test("a row that is written with an earlier derivative gives its solution", async () => {
  // Solved for the derivatives, the equation of H has the pole at a twice.
  const { solve } = await solverOf(
    specText({
      parameters: ["a"],
      functions: ["F", "H"],
      equations: ["(z - a)*dF/dz = -F + (4 - a)/(4 - z)^2", "(z - a)*dH/dz = dF/dz - H"],
      singularPoints: { near: { at: "a", regular: true }, far: { at: 4 } },
      start: { at: 0, values: { F: "1/4", H: "1/(4*(4 - a))" } },
    }),
  );
  for (const z of [0.5, 1, 3.5, -40]) expectValues(solve({ a: 1 }, z), [1 / (4 - z), 1 / (3 * (4 - z))]);
});
