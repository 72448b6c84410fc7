import { model } from "../generated/index.js";
import { evaluateRecipe } from "../runtime/evaluate.js";
import { exponentOf, scaledExactly, timesPowerOfTwo } from "../runtime/exact.js";
import { Recipe } from "../runtime/question.js";
import { checkMasses } from "./arguments.js";
import type { ExactMasses } from "./types.js";

const NAMES = ["threshold", "pseudo1", "pseudo2", "pseudo3"] as const;

export type SpecialPoints = Record<(typeof NAMES)[number], number>;

const ORIGINS = new Recipe((m, masses) => {
  const { tape, charts } = model.cases[model.cases.length - 1];
  const origins = NAMES.flatMap((name) => charts.filter((chart) => chart.name === name)).map(({ origin }) => origin);
  return m.replay({ tape, results: origins }, masses);
});

/** The p² of the threshold and of the three pseudothresholds, each rounded to a double. */
export function specialPoints(masses: ExactMasses): SpecialPoints {
  checkMasses(masses);
  const list = [masses[0], masses[1], masses[2]];
  const exponent = Math.max(...list.map(exponentOf), -1074);
  const scaled = list.map((mass) => scaledExactly(mass, -exponent));
  const [threshold, pseudo1, pseudo2, pseudo3] = evaluateRecipe(ORIGINS, scaled).map(
    ({ re }) => timesPowerOfTwo(re, 2 * exponent) + 0,
  );
  return { threshold, pseudo1, pseudo2, pseudo3 };
}
