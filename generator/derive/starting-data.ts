// Completes a chart's starting data up to the order from which its recurrence can take over.
import Fraction from "fraction.js";
import type { Rational } from "../algebra/rational.js";
import { located, Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { ChartSpec, Formula, Formulas } from "../spec/types.js";
import type { Evaluator } from "./evaluator.js";
import { monomialText, type Slot, solveNextOrder, withOrder } from "./local-series.js";
import type { Branch, Constraint, Exponents, PolynomialForm } from "./types.js";

interface Datum extends Slot {
  readonly power: Fraction;
  readonly value: Rational;
}

function boundedPower(evaluator: Evaluator, formula: Formula): Fraction {
  return located(formula.location, () => {
    const power = evaluator.formula(formula).constant;
    if (!power) {
      throw new Refusal("a power that is irrational or depends on the parameters is not supported: start elsewhere");
    }
    if (power.abs().gt(LIMITS.leadingOrder)) throw new Refusal(`the power is past the limit of ${LIMITS.leadingOrder}`);
    if (power.d === 1n && power.s < 0) throw new Refusal("a pole belongs in the ansatz");
    return power;
  });
}

function readData(evaluator: Evaluator, chart: ChartSpec, levels: number): Datum[] {
  const { functions, remainders } = evaluator.context.spec;
  const read = (formulas: Formulas, power: Fraction, level: number, label: string): Datum[] =>
    [...formulas].map(([name, formula]) => {
      const index = functions.indexOf(name);
      return { index, level, power, value: evaluator.closedForm(formula, `${remainders[index]}${label}`) };
    });
  const plain = [
    ...read(chart.values, new Fraction(0), 0, "value"),
    ...read(chart.slopes, new Fraction(1), 0, "slope"),
  ];
  const terms = chart.terms.flatMap(({ coefficients, power, log }, k) =>
    read(coefficients, boundedPower(evaluator, power), log, `term${k + 1}`),
  );
  const data = [...plain, ...terms];
  const twice = data.find((datum) => find(data, datum.power, datum) !== datum);
  if (twice)
    throw new Refusal(
      `the ${monomialText(chart.variable, twice.power, twice.level)} term of ${remainders[twice.index]} is given twice`,
    );
  // A value or a slope says that no logarithm multiplies that power.
  const logarithms = plain.flatMap((datum) =>
    Array.from({ length: levels }, (_, k) => ({ ...datum, level: k + 1, value: datum.value.scale(0) })),
  );
  return [...data, ...logarithms];
}

function find(data: readonly Datum[], power: Fraction, { level, index }: Slot): Datum | undefined {
  return data.find((datum) => datum.index === index && datum.level === level && datum.power.equals(power));
}

/** The lowest power of each class of powers that differ by integers. */
function branchPowers(data: readonly Datum[]): Fraction[] {
  const powers = [new Fraction(0), ...data.map(({ power }) => power).sort((a, b) => a.compare(b))];
  return powers.filter((power, k) => powers.findIndex((other) => other.sub(power).d === 1n) === k);
}

export function deriveBranches(
  evaluator: Evaluator,
  chart: ChartSpec,
  form: PolynomialForm,
  exponents: Exponents,
): { branches: Branch[]; constraints: Constraint[] } {
  const { functions, remainders } = evaluator.context.spec;
  const data = readData(evaluator, chart, LIMITS.logPower);
  const constraints: Constraint[] = [];
  const demand = (mustVanish: Rational, failure: string) => {
    if (mustVanish.isZero) return;
    if (!mustVanish.symbols.some((name) => evaluator.atoms.has(name))) throw new Refusal(failure);
    constraints.push({ mustVanish, failure });
  };
  const verdict =
    chart.ansatz.size > 0
      ? "the ansatz fails to remove the singularity, or a starting value is wrong"
      : 'a starting value is wrong, or a logarithm is missing from "terms"';

  const branches = branchPowers(data).map((power) => {
    const ordersOf = (powers: readonly (Fraction | undefined)[]) =>
      powers.flatMap((other) => (other?.sub(power).d === 1n ? [other.sub(power).valueOf()] : []));
    const own = data.filter((datum) => datum.power.sub(power).d === 1n);
    const last = Math.max(
      -1,
      ...ordersOf([...own.map((datum) => datum.power), ...exponents.roots.map(({ constant }) => constant)]),
    );
    if (last > LIMITS.leadingOrder)
      throw new Refusal(`the exponent ${power.add(last)} is past the limit of ${LIMITS.leadingOrder}`);
    const levels = Math.max(
      power.n === 0n ? form.sources.length : 1,
      ...own.map(({ level, value }) => (value.isZero ? 0 : level + 1)),
    );

    let branch: Branch = { power, leading: Array.from({ length: levels }, () => []) };
    for (let order = 0; order <= last; order++) {
      const term = (level: number) => monomialText(chart.variable, power.add(order), level);
      const { coefficients, undetermined, residuals } = solveNextOrder(
        form,
        branch,
        (slot) => find(own, power.add(order), slot)?.value,
      );
      for (const { index, level } of undetermined) {
        throw new Refusal(
          `the equations leave the ${term(level)} term of ${remainders[index]} open: give it in "values", "slopes" or "terms"`,
        );
      }
      for (const { index, level, value } of residuals) {
        demand(value, `the equation of ${functions[index]} fails at order ${term(level)}: ${verdict}`);
      }
      branch = withOrder(branch, coefficients);
    }
    return branch;
  });

  for (const [name, formula] of chart.smooth) {
    const index = functions.indexOf(name);
    const through = boundedPower(evaluator, formula).valueOf();
    let [branch] = branches;
    while (branch.leading[0].length <= through)
      branch = withOrder(branch, solveNextOrder(form, branch, () => undefined, 1).coefficients);
    for (let level = 1; level < branch.leading.length; level++) {
      for (let order = 0; order <= through; order++) {
        const term = monomialText(chart.variable, new Fraction(order), level);
        demand(
          branch.leading[level][order][index],
          `the ansatz fails to remove the singularity of ${name}: ${remainders[index]} keeps a term in ${term}`,
        );
      }
    }
  }
  return { branches, constraints };
}
