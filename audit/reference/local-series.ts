// The series at a chart's origin, from the spec's starting values and the reference system alone.
import Fraction from "fraction.js";
import { raise } from "../formula/evaluate.js";
import type { Datum } from "../reading/read.js";
import { type ChartPoint, powerAt, type ReferenceChart } from "./chart.js";
import { complexField } from "./closed-forms.js";
import { solveLinear } from "./linear-solve.js";
import { type Big, big, type Complex, cleanSum, orderOf, real } from "./numbers.js";
import { depthOf, sumSeries } from "./summation.js";

/** The term t^power·log(t)^level of one remainder, or that order of its equation. */
export interface Slot {
  readonly index: number;
  readonly power: Fraction;
  readonly level: number;
}

export interface Defect extends Slot {
  /** An equation is not satisfied, or the equations and the starting values leave a coefficient open. */
  readonly kind: "unsatisfied" | "open";
  readonly size: number;
}

/** The coefficients of one power and logarithm in all remainders. */
export interface NumericTerm extends Omit<Slot, "index"> {
  readonly values: readonly number[];
}

const ZERO = big(0);
/** A coefficient this many digits below the others is rounding. */
const NOISE_DIGITS = 28;

/** The place of a remainder's term in the series of the rescaled remainder, or with `direction` −1 the reverse. */
function rescaled<T extends Slot>({ rescaling }: ReferenceChart, slot: T, direction = 1): T {
  return { ...slot, power: slot.power.sub(direction * rescaling[slot.index]) };
}

/** The powers that differ from `power` by whole numbers. */
class Branch {
  /** By order, level and remainder. */
  private readonly orders: Big[][][] = [];
  private readonly data: readonly Datum[];
  private readonly logarithms: readonly Slot[];
  readonly levels: number;
  /** The number of orders up to the last one that a starting value fixes. */
  readonly given: number;
  private largest = -Infinity;

  constructor(
    private readonly chart: ReferenceChart,
    readonly power: Fraction,
    private readonly defects: Defect[],
    logarithms: readonly Slot[],
  ) {
    const own = <T extends Slot>(slots: readonly T[]) =>
      slots.map((slot) => rescaled(chart, slot)).filter((slot) => slot.power.sub(power).d === 1n);
    this.data = own(chart.reading.data);
    this.logarithms = own(logarithms);
    const driven = power.n === 0n ? chart.rows.flatMap(({ source }) => source.terms) : [];
    this.levels = 1 + Math.max(0, ...[...driven, ...this.data, ...this.logarithms].map(({ level }) => level));
    this.given = 1 + Math.max(0, ...this.data.map((datum) => datum.power.sub(power).valueOf()));
  }

  order(n: number): Big[][] {
    while (this.orders.length <= n) this.orders.push(this.solveNext());
    return this.orders[n];
  }

  isNoise(value: Big): boolean {
    return orderOf(value) <= this.largest - NOISE_DIGITS;
  }

  private startingValue({ index, power, level }: Slot): Big | undefined {
    const { constants, reading } = this.chart.system;
    const own = this.data.filter((datum) => datum.index === index && datum.power.equals(power));
    const datum = own.find((candidate) => candidate.level === level);
    if (datum) return constants.real(datum.value, `a starting value of ${reading.spec.remainders[index]}`);
    return own.some(({ isPlain }) => isPlain) && !this.isImplied({ index, power, level }) ? ZERO : undefined;
  }

  private isImplied({ index, power, level }: Slot): boolean {
    return this.logarithms.some((slot) => slot.index === index && slot.level === level && slot.power.equals(power));
  }

  /** A logarithm or a pole is absent unless the equations demand it. */
  private isOptional(slot: Slot): boolean {
    if (slot.level > 0) return !this.isImplied(slot);
    return this.power.n === 0n && rescaled(this.chart, slot, -1).power.lt(0);
  }

  /** The terms of an equation's order n that come from the coefficients `lag` orders back. */
  private contributions({ index, level }: Slot, n: number, lag: number, coefficients: readonly Big[][]): Big[] {
    const { denominator, matrix } = this.chart.rows[index];
    const own = coefficients[level];
    const slope = own[index]
      .mul(big(this.power.add(n - lag)))
      .add(coefficients[level + 1]?.[index].mul(level + 1) ?? 0);
    return [
      slope.mul(denominator.coefficient(lag)),
      ...matrix.map((entry, j) => own[j].mul(entry.coefficient(lag)).neg()),
    ];
  }

  /** The weight of a coefficient in an equation of the same order. */
  private weight(equation: Slot, { index, level, power }: Slot): Big {
    if (level === equation.level + 1 && index === equation.index) return big(level);
    if (level !== equation.level) return ZERO;
    const residue = this.chart.rows[equation.index].matrix[index].coefficient(0);
    return cleanSum([index === equation.index ? big(power) : ZERO, residue.neg()]);
  }

  private solveNext(): Big[][] {
    const { rows } = this.chart;
    const n = this.orders.length;
    const power = this.power.add(n);
    const grid = Array.from({ length: this.levels }, (_, level) => rows.map((_, index) => ({ index, power, level })));
    const given = grid.map((slots) => slots.map((slot) => this.startingValue(slot)));
    const known = given.map((values) => values.map((value) => value ?? ZERO));
    const slots = grid.toReversed().flat();
    const unknowns = slots
      .filter(({ level, index }) => !given[level][index])
      .sort((a, b) => Number(n < this.given && this.isOptional(a)) - Number(n < this.given && this.isOptional(b)));
    const earlier = [known, ...this.orders.toReversed().slice(0, depthOf(rows) - 1)];

    const equations = slots.map((equation) => {
      const source = this.power.n === 0n ? rows[equation.index].source.coefficient(n, equation.level) : ZERO;
      const terms = earlier.flatMap((coefficients, lag) => this.contributions(equation, n, lag, coefficients));
      return [...unknowns.map((slot) => this.weight(equation, slot)), cleanSum([source.neg(), ...terms])];
    });
    const preferred = unknowns.map((slot) => slots.indexOf(slot));
    const { solution, residuals } = solveLinear(equations, unknowns.length, preferred);
    unknowns.forEach((slot, k) => {
      known[slot.level][slot.index] = solution[k] ?? ZERO;
      if (!solution[k] && !this.isOptional(slot))
        this.defects.push({ ...rescaled(this.chart, slot, -1), kind: "open", size: 0 });
    });
    if (n < this.given) this.largest = Math.max(this.largest, ...known.flat().map(orderOf));
    for (const [row, value] of residuals) {
      if (!this.isNoise(value))
        this.defects.push({
          ...rescaled(this.chart, slots[row], -1),
          kind: "unsatisfied",
          size: value.abs().toNumber(),
        });
    }
    return known;
  }
}

export class LocalSeries {
  /** Those of the orders computed so far, which include every order that has a starting value. */
  readonly defects: Defect[] = [];
  private readonly branches: readonly Branch[];

  /** `logarithms` are the terms in which the derivation found one. Only those may stand beside a value or a slope. */
  constructor(
    readonly chart: ReferenceChart,
    logarithms: readonly Slot[],
  ) {
    const powers = [
      new Fraction(0),
      ...chart.reading.data.map((datum) => rescaled(chart, datum).power).sort((a, b) => a.compare(b)),
    ];
    this.branches = powers
      .filter((power, k) => powers.findIndex((other) => other.sub(power).d === 1n) === k)
      .map((power) => new Branch(chart, power, this.defects, logarithms));
    for (const branch of this.branches) branch.order(branch.given - 1);
  }

  coefficient(slot: Slot): Big {
    const { index, power, level } = rescaled(this.chart, slot);
    const branch = this.branches.find((candidate) => power.sub(candidate.power).d === 1n);
    if (!branch || power.lt(branch.power)) return ZERO;
    return branch.order(power.sub(branch.power).valueOf())[level]?.[index] ?? ZERO;
  }

  /** The first orders of each branch, by rising power, without the terms that vanish in every remainder. */
  leadingTerms(orders: number): NumericTerm[] {
    const lowest = Math.min(...this.chart.rescaling);
    return this.branches
      .flatMap((branch) =>
        Array.from({ length: orders * branch.levels }, (_, k) => {
          const term = { power: branch.power.add(lowest + Math.floor(k / branch.levels)), level: k % branch.levels };
          return {
            ...term,
            values: this.chart.rows.map((_, index) => this.coefficient({ ...term, index }).toNumber()),
          };
        }),
      )
      .filter(({ values }) => values.some((value) => value !== 0))
      .sort((a, b) => a.power.compare(b.power) || b.level - a.level);
  }

  /** The terms with logarithms in a remainder, through a whole power. */
  logarithmsIn(index: number, through: number): Slot[] {
    const [whole] = this.branches;
    const powers = Array.from({ length: through + 1 }, (_, n) => new Fraction(n));
    return powers
      .flatMap((power) => Array.from({ length: whole.levels - 1 }, (_, k) => ({ index, power, level: k + 1 })))
      .filter((slot) => !whole.isNoise(this.coefficient(slot)));
  }

  /** The rescaled remainders, unless the point is too far out. */
  sum(point: ChartPoint): Complex[] | undefined {
    const { rows } = this.chart;
    let weights = this.branches.map(({ power, levels }) =>
      Array.from({ length: levels }, (_, level) =>
        powerAt(point, big(power)).mul(raise(complexField, point.logarithm, level)),
      ),
    );
    const termAt = (n: number) => {
      if (n > 0) weights = weights.map((byLevel) => byLevel.map((weight) => weight.mul(point.t)));
      return rows.map((_, j) =>
        this.branches
          .flatMap((branch, b) => branch.order(n).map((values, level) => weights[b][level].scale(values[j])))
          .reduce((total, term) => total.add(term), real(0)),
      );
    };
    return sumSeries(termAt, Math.max(depthOf(rows), ...this.branches.map(({ given }) => given)));
  }
}
