// A chart's regions t^(a + b·ε), expanded into logarithms and joined where their powers a differ by whole numbers.
import type { Rational } from "../algebra/rational.js";
import { type LocalSeries, wholePower } from "../derive/local-series.js";
import { lastGivenOrders, startTerms } from "../derive/start-terms.js";
import type { DerivedChart, Orders } from "../derive/types.js";
import { limitOf } from "./denominators.js";
import type { SeriesExpander } from "./expander.js";
import { inverseFactorial } from "./functions.js";
import { range, Series } from "./series.js";

/** The coefficient of t^order·log(t)^level in one function. */
export interface SeriesTerm {
  readonly index: number;
  readonly order: number;
  readonly level: number;
  readonly value: Series;
}

export interface ExpandedBranch {
  readonly power: Rational;
  readonly through: readonly number[];
  /** All that has a part at or below `highest` in the small quantity. */
  terms(highest: number): SeriesTerm[];
}

interface Region {
  readonly series: LocalSeries;
  /** Its power, less that of the branch and less the part that vanishes with the small quantity. */
  readonly offset: number;
  readonly small: Rational;
}

function joined(
  chart: DerivedChart,
  power: Rational,
  regions: readonly Region[],
  expander: SeriesExpander,
): ExpandedBranch {
  const lasts = regions.map(({ series, offset }) => lastGivenOrders(chart, series).map((last) => last + offset));
  const through = lasts[0].map((_, j) => Math.max(...lasts.map((last) => last[j])));
  const parts = regions.flatMap(({ series, offset, small }) => {
    const exponent = expander.rational(small).from(1);
    const own = through.map((last) => last - offset);
    return startTerms(chart, series, own).map((term) => ({
      ...term,
      order: term.order + offset,
      value: expander.rational(term.value),
      exponent,
    }));
  });
  const terms = (highest: number) => {
    const groups = new Map<string, SeriesTerm[]>();
    for (const { value, exponent, ...slot } of parts) {
      let product = value;
      for (const m of range(0, exponent.first === Infinity ? 0 : highest - value.first)) {
        const term = { ...slot, level: slot.level + m, value: product.scale(inverseFactorial(m)) };
        const key = `${term.index} ${term.order} ${term.level}`;
        groups.set(key, [...(groups.get(key) ?? []), term]);
        product = product.mul(exponent);
      }
    }
    return [...groups.values()].map((group) => ({
      ...group[0],
      value: Series.sum(
        expander.coefficients,
        group.map(({ value }) => value),
      ),
    }));
  };
  return { power, through, terms };
}

export function expandedBranches(chart: DerivedChart, orders: Orders, expander: SeriesExpander): ExpandedBranch[] {
  const classes: { power: Rational; regions: Region[] }[] = [];
  for (const series of chart.branches) {
    const whole = wholePower(series);
    const limit = limitOf(whole, orders);
    const gapTo = (power: Rational) => limit.sub(power).constant;
    if (!classes.some(({ power }) => gapTo(power)?.d === 1n)) classes.push({ power: limit, regions: [] });
    for (const { power, regions } of classes) {
      const gap = gapTo(power);
      if (gap?.d === 1n) regions.push({ series, offset: gap.valueOf(), small: whole.sub(limit).simplified() });
    }
  }
  return classes.map(({ power, regions }) => joined(chart, power, regions, expander));
}
