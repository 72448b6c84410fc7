// How the numbers of `Units` give the model's inputs: the masses, l = log(μ²/(m1+m2+m3)²) and p².
import type { Recorder } from "../runtime/arithmetic/recorder.js";
import { Recipe } from "../runtime/question.js";
import type { Register } from "../runtime/tape.js";

/** m1+m2+m3 as the spec has it, where it is 1 for three zero masses. */
export function sumOfMasses(m: Recorder, masses: readonly Register[]): Register {
  return m.call("ifPositive", masses[2], m.combine([1, 1, 1], masses), m.of(1));
}

/** log(mantissa·2^twos) */
export function logOfSplit(m: Recorder, mantissa: Register, twos: Register): Register {
  const logarithm = m.log(mantissa);
  return m.call("ifPositive", m.call("abs", twos), m.mulAdd(twos, m.log(m.of(2)), logarithm), logarithm);
}

function recipe(hasMu: boolean, reduced: boolean): Recipe {
  return new Recipe((m, [point, m1, m2, m3, ...others]) => {
    const sum = sumOfMasses(m, [m1, m2, m3]);
    const l = hasMu ? m.scale(logOfSplit(m, m.div(others[0], sum), others[1]), 2) : m.of(0);
    const points = [point, ...others.slice(hasMu ? 2 : 0)];
    return [m1, m2, m3, l, ...points.map((p2) => (reduced ? m.mul(m.mul(sum, sum), p2) : p2))];
  });
}

const RECIPES = [false, true].map((hasMu) => [false, true].map((reduced) => recipe(hasMu, reduced)));

export const recipeFor = (hasMu: boolean, reduced: boolean): Recipe => RECIPES[Number(hasMu)][Number(reduced)];
