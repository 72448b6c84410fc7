// test/data/basis.csv holds 19 digits of each function, from an integration of the equations in multiple precision.
// An empty cell is a divergent value.
import { SELF_ENERGY_FUNCTIONS, selfEnergy } from "sunrise-integrals";
import { expect, test } from "vitest";
import { model } from "../../generated/self-energy/index.js";
import { readTable } from "../solver/support.js";
import { dimensionOf, distance, modulus } from "./support.js";

const rows = readTable("basis.csv");
/** What reading the reference as doubles may cost. */
const READING = 3e-16;

function faultsOf(row) {
  const [squares, s] = [[row.x, row.y, row.z, row.u, row.v].map(Number), { re: +row.s_re, im: +row.s_im }];
  const { values, errors, reason } = selfEnergy(squares, s.im === 0 ? s.re : s, +row.Q2);
  const size = Math.max(...squares, modulus(s));
  const faults = SELF_ENERGY_FUNCTIONS.flatMap((name) => {
    if (row[`${name}_re`] === "") return values[name].re === Infinity ? [] : [`${name} should diverge`];
    const right = { re: +row[`${name}_re`], im: +row[`${name}_im`] };
    const scale = Math.max(modulus(right), 0.1 * size ** dimensionOf(name));
    const [error, estimate] = [distance(values[name], right) / scale, modulus(errors[name]) / scale];
    return error <= Math.min(1e-12, estimate + READING) ? [] : [`${name} is off by ${error}, and claims ${estimate}`];
  });
  return [...(reason ? [reason] : []), ...faults].map((fault) => `[${squares}], ${s.re}, ${s.im}, ${row.Q2}: ${fault}`);
}

test("the names are those of the spec and of all 648 reference points", () => {
  expect(model.functions).toEqual([...SELF_ENERGY_FUNCTIONS, "BB"]);
  expect(Object.keys(rows[0]).slice(9)).toEqual(SELF_ENERGY_FUNCTIONS.flatMap((name) => [`${name}_re`, `${name}_im`]));
  expect(rows).toHaveLength(648);
});

test.each([...new Set(rows.map((row) => row.class))])("%s points converge to 1e-12, within their errors", (name) => {
  expect(rows.filter((row) => row.class === name).flatMap(faultsOf)).toEqual([]);
});
