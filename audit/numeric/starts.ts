// From the spec's starting values to the series that was derived, and from there to the terms in the code.
import Fraction from "fraction.js";
import type { Polynomial } from "../../generator/algebra/polynomial.js";
import type { Rational } from "../../generator/algebra/rational.js";
import { wholePower } from "../../generator/derive/local-series.js";
import { startTerms } from "../../generator/derive/start-terms.js";
import { difference, type Tally } from "../checks/samples.js";
import { raise } from "../formula/evaluate.js";
import { symbol, type Tree } from "../formula/tree.js";
import { givenTerms } from "../reading/read.js";
import { type ClosedForms, complexField } from "../reference/closed-forms.js";
import { exp } from "../reference/elementary.js";
import { big, type Complex, real } from "../reference/numbers.js";
import { compareOrders, largest, ROUNDING } from "./orders.js";
import type { Trial } from "./trial.js";

/** Logarithms that are implied order by order end at some order, so the small quantity must be small here too. */
const SMALL = new Fraction(3, 47_000);
/** The most by which a rounded starting value can give way to the equations. */
const SHARPENING = 2e-3;
/** The leading terms are summed where the chart's variable has this logarithm, so that all of them count. */
const LOGARITHM = real("-0.7");

function numberOf({ chart }: Trial, constants: ClosedForms, { rest, powers }: Rational): Complex {
  const polynomial = ({ ring, terms }: Polynomial) =>
    [...terms].reduce((sum, [monomial, coefficient]) => {
      const factors = ring.exponents(monomial).flatMap((exponent, k) => {
        const name = ring.symbols[k];
        return exponent === 0
          ? []
          : raise(complexField, constants.complex(chart.atoms.get(name) ?? symbol(name)), exponent);
      });
      return sum.add(factors.reduce((product, factor) => product.mul(factor), real(coefficient)));
    }, real(0));
  return [...powers].reduce(
    (product, [factor, power]) => product.mul(raise(complexField, polynomial(factor.polynomial), power)),
    polynomial(rest),
  );
}

/** The whole number that a difference of powers is, if it is one. */
function wholeNumber(gap: Complex): number | undefined {
  const nearest = gap.re.round();
  return gap.sub(real(nearest)).abs().lt(ROUNDING) ? nearest.toNumber() : undefined;
}

export function compareGivenValues(trial: Trial, tally: Tally): void {
  const { derivation, owner, chart } = trial;
  const constants = trial.constantsAt(SMALL, derivation.orders?.around);
  const derived = (index: number, power: Tree, level: number) =>
    chart.branches.reduce((sum, branch) => {
      const order = wholeNumber(constants.complex(power).sub(numberOf(trial, constants, wholePower(branch))));
      const value = order === undefined ? undefined : branch.at(index, order - chart.rescaling[index])[level];
      return value ? sum.add(numberOf(trial, constants, value)) : sum;
    }, real(0));
  // A logarithm that is given beside the values that imply it differs from the implied one in orders that are not used.
  const isImplied = (level: number) => level > 0 && derivation.orders !== undefined;
  for (const { index, power, level, value } of givenTerms(derivation.spec, owner.spec, chart.spec)) {
    const [expected, actual] = [constants.complex(value), derived(index, power, level)];
    const unused = isImplied(level) ? SMALL.valueOf() ** ((derivation.orders?.through ?? 0) + 0.5) : 0;
    const size = largest([expected, actual]);
    tally.compare(
      difference(actual, expected, size),
      chart.isSharpened ? SHARPENING : ROUNDING + (unused && unused / size),
      (by) => `the derived series misses a starting value of ${derivation.spec.remainders[index]} by ${by}`,
    );
  }
}

const monomial = (power: Complex, order: number, level: number) =>
  exp(power.add(real(order)).mul(LOGARITHM)).mul(raise(complexField, LOGARITHM, level));

export function compareLeadingTerms(trial: Trial, tally: Tally): void {
  const { derivation, chart, start, columns, register } = trial;
  const { functions } = derivation.spec;
  const around = derivation.orders?.around;
  const inCode = columns.map(() => real(0));
  for (const { power, terms } of start.branches) {
    for (const [column, order, level, value] of terms)
      inCode[column] = inCode[column].add(register(value).mul(monomial(register(power), order, level)));
  }
  const limit = trial.constantsAt(new Fraction(0), around);
  const regions = chart.branches.map((branch) => {
    const power = numberOf(trial, limit, wholePower(branch));
    const lasts = start.branches.flatMap((written) => {
      const offset = wholeNumber(power.sub(register(written.power)));
      const lastOf = (j: number) => written.through[columns.findIndex(({ index }) => index === j)];
      return offset === undefined ? [] : [functions.map((_, j) => lastOf(j) - offset)];
    });
    if (lasts.length === 0) throw new Error("the code lacks a power of the series");
    return { branch, terms: startTerms(chart, branch, lasts[0]) };
  });
  const gapsAt = (small: Fraction) => {
    const constants = trial.constantsAt(small, around);
    const gaps = trial.summed(inCode, big(derivation.orders ? small : 1));
    for (const { branch, terms } of regions) {
      const power = numberOf(trial, constants, wholePower(branch));
      for (const { index, order, level, value } of terms)
        gaps[index] = gaps[index].sub(numberOf(trial, constants, value).mul(monomial(power, order, level)));
    }
    return gaps;
  };
  const fault = (j: number, by: string) => `the code has the leading terms of ${functions[j]} off by ${by}`;
  compareOrders(trial, largest(inCode) || 1, gapsAt, tally, fault);
}
