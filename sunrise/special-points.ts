import { model } from "../generated/index.js";
import { doubleDouble } from "../runtime/arithmetic/double-double.js";
import { checkMasses } from "./arguments.js";
import type { Masses } from "./types.js";

export type SpecialPoints = Record<"threshold" | "pseudo1" | "pseudo2" | "pseudo3", number>;

/** The p² of the threshold and of the three pseudothresholds, each rounded to a double. */
export function specialPoints(masses: Masses): SpecialPoints {
  checkMasses(masses);
  const m = doubleDouble;
  const k = [masses[0], masses[1], masses[2]].map((mass) => m.of(mass));
  const general = model.cases[model.cases.length - 1];
  const originOf = (name: string) =>
    general.charts.flatMap((chart) => (chart.name === name ? [m.real(chart.frame(m, k)[0]) + 0] : []))[0];
  return {
    threshold: originOf("threshold"),
    pseudo1: originOf("pseudo1"),
    pseudo2: originOf("pseudo2"),
    pseudo3: originOf("pseudo3"),
  };
}
