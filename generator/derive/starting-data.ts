// The coefficients that a chart's entries give.
import Fraction from "fraction.js";
import { Rational } from "../algebra/rational.js";
import { located, Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { ChartSpec, Formula, Formulas } from "../spec/types.js";
import type { Evaluator } from "./evaluator.js";
import { monomialText, type Power } from "./local-series.js";

/** The coefficient of t^power·log(t)^level in one remainder. */
export interface Datum extends Power {
  readonly index: number;
  readonly level: number;
  readonly value: Rational;
  /** A value or a slope, which no logarithm accompanies unless the equations imply one. */
  readonly isPlain: boolean;
}

function boundedPower(power: Fraction): Fraction {
  if (power.abs().gt(LIMITS.leadingOrder)) throw new Refusal(`the power is past the limit of ${LIMITS.leadingOrder}`);
  return power;
}

export const readOrder = (evaluator: Evaluator, formula: Formula) =>
  located(formula.location, () => boundedPower(evaluator.number(formula)));

function readPower(evaluator: Evaluator, formula: Formula): Power {
  return located(formula.location, () => {
    const whole = evaluator.formula(formula);
    const zero = whole.scale(0);
    const plain =
      whole.denominator.size > 0 ? zero : whole.symbols.reduce((rest, name) => rest.substitute(name, zero), whole);
    return { power: boundedPower(plain.constant as Fraction), shift: whole.sub(plain).simplified() };
  });
}

export function readData(evaluator: Evaluator, chart: ChartSpec): Datum[] {
  const { functions, remainders } = evaluator.context.spec;
  const read = (formulas: Formulas, power: Power, level: number, label: string, isPlain: boolean): Datum[] =>
    [...formulas].map(([name, formula]) => {
      const index = functions.indexOf(name);
      return { index, level, ...power, isPlain, value: evaluator.closedForm(formula, `${remainders[index]}${label}`) };
    });
  const shift = Rational.number(evaluator.context.ring, 0);
  const data = [
    ...read(chart.values, { power: new Fraction(0), shift }, 0, "value", true),
    ...read(chart.slopes, { power: new Fraction(1), shift }, 0, "slope", true),
    ...chart.terms.flatMap(({ coefficients, power, log }, k) =>
      read(coefficients, readPower(evaluator, power), log, `term${k + 1}`, false),
    ),
  ];
  const seen = new Set<string>();
  for (const { index, power, level, shift } of data) {
    const term = `the ${monomialText(chart.variable, power, level, shift)} term of ${remainders[index]}`;
    if (seen.has(term)) throw new Refusal(`${term} is given twice`);
    seen.add(term);
  }
  return data;
}
