// A chart's series, order by order and exactly.
import Fraction from "fraction.js";
import { eliminate, type Matrix } from "../algebra/linear.js";
import { Rational } from "../algebra/rational.js";
import type { Branch, PolynomialForm } from "./types.js";

/** A place in the series: the coefficient of t^order·log(t)^level in one function, or that order of its equation. */
export interface Slot {
  readonly level: number;
  readonly index: number;
}

export interface Order {
  /** By level and function. Levels below the lowest one asked for hold zeros. */
  readonly coefficients: Rational[][];
  /** Coefficients that the equations leave open. */
  readonly undetermined: Slot[];
  /** What is left of the equations that were not needed; all of it must vanish. */
  readonly residuals: (Slot & { readonly value: Rational })[];
}

/**
 * Solves the next order of a branch for the coefficients that `given` does not fix.
 * Each level depends on the higher ones alone, so those below `lowestLevel` can be left out.
 */
export function solveNextOrder(
  form: PolynomialForm,
  { power, leading }: Branch,
  given: (slot: Slot) => Rational | undefined,
  lowestLevel = 0,
): Order {
  const order = leading[0].length;
  const { ring } = form.denominators[0][0];
  const zero = Rational.number(ring, 0);
  const slots = [...leading.keys()]
    .filter((level) => level >= lowestLevel)
    .reverse()
    .flatMap((level) => form.denominators.map((_, index) => ({ level, index })));
  const unknowns = slots.filter((slot) => !given(slot));

  /** The weight of a coefficient `lag` orders back in an equation. */
  const weight = (equation: Slot, { level, index }: Slot, lag: number): Rational => {
    const denominator = index === equation.index ? (form.denominators[index][lag] ?? zero) : zero;
    if (level === equation.level + 1) return denominator.scale(level);
    if (level !== equation.level) return zero;
    return denominator.scale(power.add(order - lag)).sub(form.matrix[equation.index][index][lag] ?? zero);
  };
  const rows = slots.map((equation) => {
    const source = power.n === 0n ? (form.sources[equation.level]?.[equation.index][order] ?? zero) : zero;
    const known = slots.flatMap((slot) =>
      [...leading[slot.level].map((earlier) => earlier[slot.index]), given(slot) ?? zero].map((value, n) =>
        value.isZero ? zero : value.mul(weight(equation, slot, order - n)),
      ),
    );
    return [...unknowns.map((slot) => weight(equation, slot, 0)), Rational.sum(ring, known).sub(source)].map((entry) =>
      entry.simplified(),
    );
  });

  const solved = eliminate(
    rows,
    unknowns.map((slot) => slots.indexOf(slot)),
  );
  const coefficients = leading.map(() => form.denominators.map(() => zero));
  for (const slot of slots) {
    const row = solved.rows[solved.pivots[unknowns.indexOf(slot)]];
    coefficients[slot.level][slot.index] = given(slot) ?? row?.[unknowns.length].scale(-1) ?? zero;
  }
  return {
    coefficients,
    undetermined: unknowns.filter((_, column) => solved.pivots[column] < 0),
    residuals: slots.flatMap((slot, row) =>
      solved.pivots.includes(row) ? [] : [{ ...slot, value: solved.rows[row][unknowns.length] }],
    ),
  };
}

export function withOrder({ power, leading }: Branch, coefficients: Matrix): Branch {
  return { power, leading: leading.map((orders, level) => [...orders, coefficients[level]]) };
}

/** The branch with at least `orders` orders. */
export function extendBranch(form: PolynomialForm, branch: Branch, orders: number): Branch {
  let longer = branch;
  while (longer.leading[0].length < orders)
    longer = withOrder(longer, solveNextOrder(form, longer, () => undefined).coefficients);
  return longer;
}

/** Text such as t^(3/2)*log(t)^2. */
export function monomialText(variable: string, power: Fraction, level: number): string {
  const raised = (base: string, exponent: Fraction) =>
    exponent.equals(1) ? base : `${base}^${exponent.d === 1n ? exponent.toFraction() : `(${exponent.toFraction()})`}`;
  return raised(variable, power) + (level > 0 ? `*${raised(`log(${variable})`, new Fraction(level))}` : "");
}
