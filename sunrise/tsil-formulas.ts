// The change to TSIL's conventions, as programs for the core.
import { boldDouble, boldFinite, boldSingle, tsilS, tsilT, tsilTbar } from "../generated/formulas.js";
import { bubble } from "../generated/self-energy/formulas.js";
import { type Recorder, record } from "../runtime/arithmetic/recorder.js";
import { Recipe } from "../runtime/question.js";
import type { Program, Register } from "../runtime/tape.js";
import { recordPoles } from "./poles.js";
import { logOfSplit, sumOfMasses } from "./recipes.js";

/** Its numbers are p², the ascending squared masses, and Q² as `splitScale` gives it. */
export const OF_SQUARES = new Recipe((m, [p, x, y, z, mantissa, twos]) => {
  // The roots stay exact: rounded ones would move the threshold, where Tbar of a zero mass has an infinite slope.
  const masses = [x, y, z].map((square) => m.sqrt(square));
  const sum = sumOfMasses(m, masses);
  return [...masses, logOfSplit(m, m.div(mantissa, m.mul(sum, sum)), twos), p];
});

function recordBasis(m: Recorder, zeroCount: number, inputs: readonly Register[]): Register[] {
  const numbers = inputs.slice(4);
  const [p, x, y, z, mantissa, twos] = numbers;
  const squares = [x, y, z];
  const logScale = logOfSplit(m, mantissa, twos);
  const [Lx, Ly, Lz] = squares.map((square, k) => (k < zeroCount ? m.of(0) : m.sub(m.log(square), logScale)));
  const poles = recordPoles(m, zeroCount, OF_SQUARES.compute(m, numbers));
  const bold = (j: number) => [
    boldFinite(m, inputs[j], poles[4 + j]),
    boldSingle(m, poles[j]),
    boldDouble(m, poles[4 + j]),
  ];
  const S = tsilS(m, inputs[0], x, y, z, Lx, Ly, Lz);
  const ofMasses = [Lx, Ly, Lz].flatMap((log, k) => {
    const T = tsilT(m, inputs[k + 1], log);
    // For a zero mass the solver has set the logarithm to 0, and then T's formula gives Tbar.
    if (k < zeroCount) return [T, T, ...bold(k + 1)];
    // Q² may be out of range in these units, so B is taken at 1 and moved there.
    const B = m.add(bubble(m, squares[(k + 1) % 3], squares[(k + 2) % 3], m.scale(p, -1), m.of(1)), logScale);
    return [T, tsilTbar(m, T, B, log), ...bold(k + 1)];
  });
  return [S, S, ...bold(0), ...ofMasses];
}

const programs: Program[] = [];

/**
 * Its inputs are F0…F3, then the numbers of `OF_SQUARES`. For each of the four it gives five results: S or T,
 * S or Tbar, and the bold function's three coefficients.
 */
export function tsilProgram(zeroCount: number): Program {
  programs[zeroCount] ??= record(10, (m, inputs) => recordBasis(m, zeroCount, inputs));
  return programs[zeroCount];
}
