// The leading terms of the functions themselves: a chart's series, put back into its ansatz.
import { Rational } from "../algebra/rational.js";
import { isDriven, type LocalSeries, type Slot } from "./local-series.js";
import type { DerivedChart } from "./types.js";

export interface Term extends Slot {
  readonly value: Rational;
}

/** For each function, the power of t that multiplies its series. */
export const shearOf = ({ ansatz, rescaling }: DerivedChart) => ansatz.map(({ shear }, j) => shear + rescaling[j]);

export function subtractedTerms({ ansatz, spec, logarithm }: DerivedChart): Term[] {
  const terms = ansatz.flatMap(({ subtraction }, index) => {
    if (subtraction.isZero) return [];
    const lowest = subtraction.valuation(spec.variable);
    const cleared = subtraction.div(Rational.symbol(subtraction.ring, spec.variable).pow(lowest));
    return cleared
      .coefficients(logarithm)
      .flatMap((part, level) =>
        part.coefficients(spec.variable).map((value, k) => ({ index, order: lowest + k, level, value })),
      );
  });
  return terms.filter(({ value }) => !value.isZero);
}

/** The terms of one branch that are not 0, through the order `last[j]` in each function. */
export function startTerms(chart: DerivedChart, branch: LocalSeries, last: readonly number[]): Term[] {
  const terms = new Map<string, Term>();
  const add = (term: Term) => {
    const key = `${term.index} ${term.order} ${term.level}`;
    terms.set(key, { ...term, value: terms.get(key)?.value.add(term.value).simplified() ?? term.value });
  };
  if (isDriven(branch)) for (const term of subtractedTerms(chart)) if (term.order <= last[term.index]) add(term);
  shearOf(chart).forEach((shear, index) => {
    for (let order = shear; order <= last[index]; order++) {
      for (const [level, value] of branch.at(index, order - shear).entries())
        add({ index, order, level, value: value.mul(chart.ansatz[index].factor) });
    }
  });
  return [...terms.values()]
    .filter(({ value }) => !value.isZero)
    .sort((a, b) => a.index - b.index || a.order - b.order || a.level - b.level);
}

/** For each function, its last order that the recurrence cannot give. */
export const lastGivenOrders = (chart: DerivedChart, { through }: LocalSeries) =>
  shearOf(chart).map((shear, j) => shear + through[j]);

/** Whether the solution has a pole, a logarithm or a fractional power at the chart's origin. */
export function isSingularSolution(chart: DerivedChart): boolean {
  const [whole, ...fractional] = chart.branches;
  if (fractional.length > 0 || subtractedTerms(chart).some(({ level }) => level > 0)) return true;
  const last = lastGivenOrders(chart, whole).map((order) => Math.max(order, -1));
  return startTerms(chart, whole, last).some(({ order, level }) => order < 0 || level > 0);
}
