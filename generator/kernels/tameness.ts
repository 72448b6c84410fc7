// The engine's quick error model assumes that a series' terms fall steadily, and that an error made early in it
// matters most. Small, fixed exponents guarantee that. For any other chart, the engine checks every order.
import type Fraction from "fraction.js";
import { exponentsAt } from "../derive/exponents.js";
import type { DerivedCase, DerivedChart, Exponents } from "../derive/types.js";

const LARGEST_EXPONENT = 6;

/** Whether the first computed power of a series lies closest of all to an exponent, and not too close. */
const isClear = (gap: Fraction) => gap.gte(-0.5) && gap.abs().gte(0.25);

const areSmallNumbers = (exponents: Exponents | undefined) =>
  exponents?.rest.length === 1 && exponents.roots.every(({ constant }) => constant?.abs().lte(LARGEST_EXPONENT));

export function hasTameExponents({ system, singularPoints, otherSingularities }: DerivedCase): boolean {
  const points = [...singularPoints.map(({ at }) => at), "infinity" as const];
  return otherSingularities.length === 0 && points.every((at) => areSmallNumbers(exponentsAt(system, at)));
}

export function hasTameOrigin({ exponents, branches }: DerivedChart): boolean {
  const firstComputed = branches.map(({ power, leading }) => power.add(leading[0].length));
  return (
    areSmallNumbers(exponents) &&
    exponents.roots.every(({ constant }) => firstComputed.every((power) => constant && isClear(power.sub(constant))))
  );
}
