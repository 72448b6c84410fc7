// Starting values that are given order by order. t^(b·ε) then shows as Σ (b·ε·log t)^k/k!, a sum of logarithms that
// ends only because later ones belong to orders that nobody needs.
import { Rational } from "../algebra/rational.js";
import type { Seed, Slot } from "./local-series.js";
import type { Coefficients } from "./types.js";

/** One order of one block. */
export interface Step {
  readonly order: number;
  /** For each function of the block, by level, what all else adds to its equation. */
  readonly known: ReadonlyMap<number, Coefficients>;
  weight(equation: Slot, slot: Slot): Rational;
}

/** Each level from the one below, starting with the coefficients `plain`. Undefined if they do not die out. */
export function impliedLogarithms(
  { order, known, weight }: Step,
  plain: readonly Rational[],
  seed: Seed,
  mostLevels: number,
): Map<number, Coefficients> | undefined {
  const block = [...known.keys()];
  const [{ ring }] = plain;
  const least = Math.max(seed.givenLevels(block, order), ...[...known.values()].map(({ length }) => length));
  const levels = [plain];
  for (let level = 0; level < mostLevels; level++) {
    const next = block.map((index) => {
      const equation = { index, order, level };
      const own = block.map((other, k) => levels[level][k].mul(weight(equation, { index: other, order, level })));
      const rest = Rational.sum(ring, [...own, ...(known.get(index)?.slice(level, level + 1) ?? [])]);
      const slot = { index, order, level: level + 1 };
      const implied = rest.div(weight(equation, slot)).scale(-1).simplified();
      const given = seed.given(slot);
      if (given) seed.onResidual(equation, given.sub(implied).simplified());
      return implied;
    });
    if (level + 1 >= least && next.every(seed.vanishes))
      return new Map(block.map((index, k) => [index, levels.map((values) => values[k])]));
    levels.push(next);
  }
  return undefined;
}
