// The coefficients that a chart's entries give.
import Fraction from "fraction.js";
import type { Rational } from "../algebra/rational.js";
import { located, Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { ChartSpec, Formula, Formulas } from "../spec/types.js";
import type { Evaluator } from "./evaluator.js";
import { monomialText } from "./local-series.js";

/** The coefficient of t^power·log(t)^level in one remainder. */
export interface Datum {
  readonly index: number;
  readonly power: Fraction;
  readonly level: number;
  readonly value: Rational;
  /** A value or a slope, which no logarithm accompanies unless the equations imply one. */
  readonly isPlain: boolean;
}

export function boundedPower(evaluator: Evaluator, formula: Formula): Fraction {
  return located(formula.location, () => {
    const power = evaluator.formula(formula).constant;
    if (!power) {
      throw new Refusal("a power that is irrational or depends on the parameters is not supported: start elsewhere");
    }
    if (power.abs().gt(LIMITS.leadingOrder)) throw new Refusal(`the power is past the limit of ${LIMITS.leadingOrder}`);
    return power;
  });
}

export function readData(evaluator: Evaluator, chart: ChartSpec): Datum[] {
  const { functions, remainders } = evaluator.context.spec;
  const read = (formulas: Formulas, power: Fraction, level: number, label: string, isPlain: boolean): Datum[] =>
    [...formulas].map(([name, formula]) => {
      const index = functions.indexOf(name);
      return { index, level, power, isPlain, value: evaluator.closedForm(formula, `${remainders[index]}${label}`) };
    });
  const data = [
    ...read(chart.values, new Fraction(0), 0, "value", true),
    ...read(chart.slopes, new Fraction(1), 0, "slope", true),
    ...chart.terms.flatMap(({ coefficients, power, log }, k) =>
      read(coefficients, boundedPower(evaluator, power), log, `term${k + 1}`, false),
    ),
  ];
  const seen = new Set<string>();
  for (const { index, power, level } of data) {
    const term = `the ${monomialText(chart.variable, power, level)} term of ${remainders[index]}`;
    if (seen.has(term)) throw new Refusal(`${term} is given twice`);
    seen.add(term);
  }
  return data;
}
