// A chart's series, exactly: block by block, and only to the orders that are asked for.
import Fraction from "fraction.js";
import { eliminate } from "../algebra/linear.js";
import { Rational } from "../algebra/rational.js";
import { rationalText } from "../algebra/text.js";
import { LIMITS } from "../limits.js";
import type { Block } from "./blocks.js";
import { impliedLogarithms } from "./logarithms.js";
import type { Coefficients, PolynomialForm } from "./types.js";

/** A place in the series: the coefficient of t^order·log(t)^level in one function, or that order of its equation. */
export interface Slot {
  readonly index: number;
  readonly order: number;
  readonly level: number;
}

/** The power of t is `power` + `shift`, where the shift is 0 or has no rational number as a summand. */
export interface Power {
  readonly power: Fraction;
  readonly shift: Rational;
}

export const wholePower = ({ power, shift }: Power) => shift.add(Rational.number(shift.ring, power));

/** Whether it is the power of the branch that the sources drive. */
export const isDriven = ({ power, shift }: Power) => power.n === 0n && shift.isZero;

/** What settles the first orders, where the recurrence alone does not. */
export interface Seed {
  /** For each function, the last order at which its block has an exponent or a given coefficient, or −1. */
  readonly through: readonly number[];
  /** At an ordinary point, the values of all functions. They are the first order, without a look at the equations. */
  readonly initial?: readonly Rational[];
  /** How many exponents of the block lie at this order. Each can raise the power of the logarithm by one. */
  resonances(block: Block, order: number): number;
  /** If an exponent lies here in the limit of an expansion, and the data are by order: how many logarithms may follow. */
  impliedLevels(block: Block, order: number): number | undefined;
  /** One more than the highest power of the logarithm that is given. */
  givenLevels(block: Block, order: number): number;
  given(slot: Slot): Rational | undefined;
  /** Whether the coefficient is 0 unless the equations demand otherwise. */
  isOptional(slot: Slot): boolean;
  /** Whether a value is 0, exactly or at all samples. */
  vanishes(value: Rational): boolean;
  /** Called for a coefficient that the equations leave open. */
  onOpen(slot: Slot): void;
  /** Called with what is left of an equation that was not needed, and must vanish. */
  onResidual(equation: Slot, value: Rational): void;
}

interface Attempt {
  readonly values: Map<number, Coefficients>;
  readonly open: readonly Slot[];
  readonly residuals: readonly (readonly [equation: Slot, value: Rational])[];
}

function trimmed(levels: readonly Rational[]): Coefficients {
  return levels.slice(0, levels.findLastIndex(({ isZero }) => !isZero) + 1);
}

/** The part t^power·Σ c·t^order·log(t)^level of a solution. The sources drive the part with the power 0. */
export class LocalSeries implements Power {
  private readonly solved = new Map<string, ReadonlyMap<number, Coefficients>>();
  private readonly zero: Rational;
  /** Whether a sum of logarithms has been cut off. What it drives must then not be divided by the small quantity. */
  private isCutOff = false;

  constructor(
    private readonly form: () => PolynomialForm,
    private readonly blocks: readonly Block[],
    readonly power: Fraction,
    readonly shift: Rational,
    private readonly seed: Seed,
  ) {
    this.zero = shift.scale(0);
  }

  get through(): readonly number[] {
    return this.seed.through;
  }

  /** By level. Past `through`, each level depends on the higher ones alone, so those below `lowest` can be left 0. */
  at(index: number, order: number, lowest = 0): Coefficients {
    if (order < 0) return [];
    const block = this.blocks.find((candidate) => candidate.includes(index)) as Block;
    const from = order > this.through[index] ? lowest : 0;
    const key = `${block[0]} ${order} ${from}`;
    const values = this.solved.get(key) ?? this.solve(block, order, from);
    this.solved.set(key, values);
    return values.get(index) as Coefficients;
  }

  private exponent(order: number): Rational {
    return wholePower({ power: this.power.add(order), shift: this.shift });
  }

  /** By level, what earlier orders, earlier blocks and the sources add to denominator·t·y′ − matrix·y − sources. */
  private known(block: Block, index: number, order: number, lowest: number): Coefficients {
    const { denominators, matrix, sources } = this.form();
    const sums: Rational[] = [];
    const add = (level: number, weight: Rational, value: Rational) => {
      if (level >= lowest) sums[level] = weight.mul(value).add(sums[level] ?? this.zero);
    };
    const eachTerm = (
      polynomial: Coefficients,
      column: number,
      use: (weight: Rational, value: Rational, level: number, lag: number) => void,
    ) =>
      polynomial.slice(0, order + 1).forEach((weight, lag) => {
        if (weight.isZero || (lag === 0 && block.includes(column))) return;
        for (const [level, value] of this.at(column, order - lag, lowest).entries()) use(weight, value, level, lag);
      });
    eachTerm(denominators[index], index, (weight, value, level, lag) => {
      add(level, weight, value.mul(this.exponent(order - lag)));
      add(level - 1, weight, value.scale(level));
    });
    for (const [column, polynomial] of matrix[index].entries())
      eachTerm(polynomial, column, (weight, value, level) => add(level, weight, value.scale(-1)));
    if (isDriven(this)) {
      const minusOne = Rational.number(this.zero.ring, -1);
      for (const [level, source] of sources.entries()) add(level, minusOne, source[index][order] ?? this.zero);
    }
    return trimmed(Array.from(sums, (sum = this.zero) => sum.simplified()));
  }

  /** The weight of a coefficient in an equation of its own block and order. */
  private weight(equation: Slot, { index, order, level }: Slot): Rational {
    const denominator = index === equation.index ? this.form().denominators[index][0] : this.zero;
    if (level === equation.level + 1) return denominator.scale(level);
    if (level !== equation.level) return this.zero;
    return denominator.mul(this.exponent(order)).sub(this.form().matrix[equation.index][index][0] ?? this.zero);
  }

  private solve(block: Block, order: number, lowest: number): Map<number, Coefficients> {
    const { seed } = this;
    const { initial } = seed;
    if (initial && order === 0) return new Map(block.map((index) => [index, trimmed([initial[index]])]));
    const known = new Map(block.map((index) => [index, this.known(block, index, order, lowest)]));
    const evident = Math.max(1, seed.givenLevels(block, order), ...[...known.values()].map(({ length }) => length));
    const most = Math.min(evident + seed.resonances(block, order), LIMITS.logPower + 1);
    const attempt = (levels: number) => this.attempt(known, order, { lowest, evident, levels });
    const holds = ({ residuals }: Attempt) => residuals.every(([, value]) => seed.vanishes(value));
    let solution = attempt(evident);
    for (let levels = evident + 1; levels <= most && !holds(solution); levels++) {
      const higher = attempt(levels);
      if (holds(higher)) solution = higher;
    }
    const byOrder = this.isCutOff || !holds(solution) ? this.solveByOrder(known, order) : undefined;
    if (byOrder) return byOrder;
    for (const slot of solution.open) seed.onOpen(slot);
    for (const [equation, value] of solution.residuals) seed.onResidual(equation, value);
    return solution.values;
  }

  /** Undefined where the data cannot be read as given order by order. */
  private solveByOrder(known: ReadonlyMap<number, Coefficients>, order: number): Map<number, Coefficients> | undefined {
    const { seed, zero } = this;
    const mostLevels = seed.impliedLevels([...known.keys()], order);
    if (mostLevels === undefined) return undefined;
    const slots = [...known.keys()].map((index) => ({ index, order, level: 0 }));
    const open = slots.find((slot) => !seed.given(slot) && !seed.isOptional(slot));
    const plain = slots.map((slot) => seed.given(slot) ?? zero);
    const step = { order, known, weight: (equation: Slot, slot: Slot) => this.weight(equation, slot) };
    const values = open ? undefined : impliedLogarithms(step, plain, seed, mostLevels);
    if (!values && this.isCutOff) seed.onOpen(open ?? slots[0]);
    this.isCutOff ||= values !== undefined;
    return values && new Map([...values].map(([index, levels]) => [index, trimmed(levels)]));
  }

  /** Solves one order for the levels from `lowest` to below `levels`. Those from `evident` on are optional. */
  private attempt(
    known: ReadonlyMap<number, Coefficients>,
    order: number,
    { lowest, evident, levels }: Record<"lowest" | "evident" | "levels", number>,
  ): Attempt {
    const { seed, zero } = this;
    const block = [...known.keys()];
    const slots: Slot[] = [];
    for (let level = levels - 1; level >= lowest; level--)
      slots.push(...block.map((index) => ({ index, order, level })));
    const given = new Map(slots.map((slot) => [slot, seed.given(slot)]));
    const unknowns = slots.filter((slot) => !given.get(slot));
    const optional = unknowns.filter((slot) => slot.level >= evident || seed.isOptional(slot)).reverse();
    // The optional coefficients come last, so that they get only the equations that no other can satisfy.
    const columns = [...unknowns.filter((slot) => !optional.includes(slot)), ...optional];
    const { rows, pivots } = eliminate(
      slots.map((equation) => {
        const fixed = [...given].map(([slot, value]) => value?.mul(this.weight(equation, slot)) ?? zero);
        const constant = Rational.sum(zero.ring, [known.get(equation.index)?.[equation.level] ?? zero, ...fixed]);
        return [...columns.map((slot) => this.weight(equation, slot)), constant].map((entry) => entry.simplified());
      }),
      columns.map((slot) => (optional.includes(slot) ? -1 : slots.indexOf(slot))),
    );

    const solvedValue = (slot: Slot) => {
      const value = given.get(slot) ?? rows[pivots[columns.indexOf(slot)]]?.[columns.length].scale(-1) ?? zero;
      return optional.includes(slot) && seed.vanishes(value) ? zero : value;
    };
    const levelsOf = (index: number) => [
      ...Array.from({ length: lowest }, () => zero),
      ...slots
        .filter((slot) => slot.index === index)
        .map(solvedValue)
        .reverse(),
    ];
    return {
      values: new Map(block.map((index) => [index, trimmed(levelsOf(index))])),
      open: columns.filter((slot, column) => pivots[column] < 0 && !optional.includes(slot)),
      residuals: slots.flatMap((slot, row) =>
        pivots.includes(row) ? [] : [[slot, rows[row][columns.length]] as const],
      ),
    };
  }
}

/** Text such as t^(3/2)*log(t)^2. */
export function monomialText(variable: string, power: Fraction, level: number, shift?: Rational): string {
  const isPlain = ({ s, d }: Fraction) => d === 1n && s > 0;
  const raised = (base: string, exponent: Fraction) =>
    exponent.equals(1) ? base : `${base}^${isPlain(exponent) ? exponent.toFraction() : `(${exponent.toFraction()})`}`;
  const isShifted = shift && !shift.isZero;
  const plain = isShifted ? `${variable}^(${rationalText(wholePower({ power, shift }))})` : raised(variable, power);
  return plain + (level > 0 ? `*${raised(`log(${variable})`, new Fraction(level))}` : "");
}
