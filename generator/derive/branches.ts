// Completes a chart's starting data up to the orders from which its recurrence can take over.
import Fraction from "fraction.js";
import type { Matrix } from "../algebra/linear.js";
import { Rational } from "../algebra/rational.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { ChartSpec } from "../spec/types.js";
import type { Block } from "./blocks.js";
import type { Evaluator } from "./evaluator.js";
import { exponentFinder } from "./exponents.js";
import { isDriven, LocalSeries, monomialText, type Power, type Slot } from "./local-series.js";
import { type Datum, readOrder } from "./starting-data.js";
import type { Constraint, DerivedChart, Orders, PolynomialForm } from "./types.js";

export interface Start extends Pick<DerivedChart, "spec" | "rescaling"> {
  readonly form: () => PolynomialForm;
  readonly residue: () => Matrix;
  readonly blocks: readonly Block[];
  readonly data: readonly Datum[];
  /** At an ordinary point, the values of all functions, if they are all the data. */
  readonly initial: readonly Rational[] | undefined;
  /** Whether the spec promises that the solution is analytic at the origin. */
  readonly isRegular: boolean;
  /** Whether a value is 0, exactly or at all samples. */
  vanishes(value: Rational): boolean;
}

/** By how many whole orders the first power lies above the second, if it does. */
function ordersAbove(first: Power, second: Power): number[] {
  const gap = first.power.sub(second.power);
  return gap.d === 1n && first.shift.equals(second.shift) ? [gap.valueOf()] : [];
}

/** The lowest power of each class of powers that differ by integers, with `zero` first. */
function branchPowers(zero: Power, given: readonly Power[]): Power[] {
  const powers = [zero, ...given.toSorted((a, b) => a.power.compare(b.power))];
  return powers.filter((power, k) => powers.findIndex((other) => ordersAbove(other, power).length > 0) === k);
}

/** The blocks, with that of one function joined to all that depend on it at the same order. */
function withDependents(blocks: readonly Block[], index: number, residue: Matrix): Block[] {
  const joined = new Set(blocks.filter((block) => block.includes(index)));
  for (const source of joined) {
    for (const block of blocks) if (block.some((i) => source.some((j) => !residue[i][j].isZero))) joined.add(block);
  }
  const [first] = joined;
  return blocks.flatMap((block) =>
    block === first ? [[...joined].flat().sort((a, b) => a - b)] : joined.has(block) ? [] : [block],
  );
}

function verdictOn({ ansatz }: ChartSpec, orders: Orders | undefined): string {
  const verdict = `${ansatz.size > 0 ? "the ansatz fails to remove the singularity, or " : ""}a starting value is wrong`;
  if (!orders) return verdict;
  return `${verdict}, or is cut off without O(…), or belongs to a power that depends on ${orders.variable}`;
}

export function deriveBranches(evaluator: Evaluator, start: Start): Pick<DerivedChart, "branches" | "constraints"> {
  const { spec, ring, orders } = evaluator.context;
  const { functions, remainders } = spec;
  const { spec: chart, form, rescaling, residue, initial } = start;
  const constraints: Constraint[] = [];
  const demand = (mustVanish: Rational, failure: string) => {
    if (mustVanish.isZero) return;
    if (!mustVanish.symbols.some((name) => evaluator.atoms.has(name))) throw new Refusal(failure);
    constraints.push({ mustVanish, failure });
  };
  const data = start.data.map((datum) => ({ ...datum, power: datum.power.sub(rescaling[datum.index]) }));
  const exponents = exponentFinder(residue);

  function branch({ power, shift }: Power, blocks: readonly Block[]): LocalSeries {
    const ordersOf = (other: Power) => ordersAbove(other, { power, shift });
    const own = data.flatMap((datum) => ordersOf(datum).map((order) => ({ ...datum, order })));
    const resonant = (block: Block, limit?: Orders) =>
      initial ? [0] : exponents(block, shift, limit).flatMap((other) => ordersOf({ power: other, shift }));
    const dataOf = (block: Block) => own.filter(({ index }) => block.includes(index));
    const dataAt = (slot: Slot) => own.filter(({ index, order }) => index === slot.index && order === slot.order);
    const powerAt = ({ index, order }: Slot) => power.add(order + rescaling[index]);
    const term = (slot: Slot) => monomialText(chart.variable, powerAt(slot), slot.level, shift);
    const through = functions.map(() => -1);
    for (const block of blocks) {
      // The recurrence of the orders is singular wherever an exponent is whole in the limit.
      const last = Math.max(-1, ...resonant(block, orders), ...dataOf(block).map(({ order }) => order));
      if (last + Math.max(...block.map((index) => rescaling[index])) > LIMITS.leadingOrder)
        throw new Refusal(`the exponent ${power.add(last)} is past the limit of ${LIMITS.leadingOrder}`);
      for (const index of block) through[index] = last;
    }
    const open: Slot[] = [];
    const series = new LocalSeries(form, blocks, power, shift, {
      through,
      initial,
      resonances: (block, order) => resonant(block).filter((other) => other === order).length,
      impliedLevels: (block, order) =>
        orders && data.every((datum) => datum.shift.isZero) && resonant(block, orders).includes(order)
          ? Math.max(orders.through, 0) + 3 * LIMITS.helperOrders
          : undefined,
      givenLevels: (block, order) =>
        Math.max(0, ...dataOf(block).flatMap((datum) => (datum.order === order ? datum.level + 1 : []))),
      given(slot) {
        const here = dataAt(slot);
        // An ansatz, or a regular point, promises that no logarithm is left beside a value or a slope.
        const isStrict = start.isRegular || chart.ansatz.has(functions[slot.index]);
        const plain = isStrict ? here.find(({ isPlain }) => isPlain) : undefined;
        return here.find(({ level }) => level === slot.level)?.value ?? plain?.value.scale(0);
      },
      isOptional: (slot) =>
        (isDriven({ power, shift }) && powerAt(slot).lt(0)) || dataAt(slot).some(({ isPlain }) => isPlain),
      vanishes: start.vanishes,
      onOpen: (slot) => open.push(slot),
      onResidual(slot, value) {
        if (open.length > 0) return;
        demand(
          value,
          `the equation of ${functions[slot.index]} fails at order ${term(slot)}: ${verdictOn(chart, orders)}`,
        );
      },
    });
    for (const block of blocks) {
      for (let order = 0; order <= through[block[0]]; order++) {
        series.at(block[0], order);
        const [slot] = open;
        if (!slot) continue;
        // What is given for a later function may settle it.
        const wider = withDependents(blocks, slot.index, residue());
        if (wider.length < blocks.length) return branch({ power, shift }, wider);
        throw new Refusal(
          `the equations leave the ${term(slot)} term of ${remainders[slot.index]} open: give it in "values", "slopes" or "terms"`,
        );
      }
    }
    return series;
  }

  const zero = { power: new Fraction(0), shift: Rational.number(ring, 0) };
  const branches = branchPowers(zero, data).map((power) => branch(power, start.blocks));
  for (const [name, formula] of chart.smooth) {
    const index = functions.indexOf(name);
    const last = readOrder(evaluator, formula).valueOf();
    for (let order = 0; order + rescaling[index] <= last; order++) {
      branches[0].at(index, order, 1).forEach((value, level) => {
        const term = monomialText(chart.variable, new Fraction(order + rescaling[index]), level);
        const failure = `the ansatz fails to remove the singularity of ${name}: ${remainders[index]} keeps a term in ${term}`;
        if (level > 0) demand(value, failure);
      });
    }
  }
  return { branches, constraints };
}
