// Completes a chart's starting data up to the orders from which its recurrence can take over.
import Fraction from "fraction.js";
import type { Matrix } from "../algebra/linear.js";
import type { Rational } from "../algebra/rational.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { ChartSpec } from "../spec/types.js";
import { type Block, submatrix } from "./blocks.js";
import type { Evaluator } from "./evaluator.js";
import { exponentsOf } from "./exponents.js";
import { LocalSeries, monomialText, type Slot } from "./local-series.js";
import { boundedPower, type Datum } from "./starting-data.js";
import type { Constraint, DerivedChart } from "./types.js";

export interface Start extends Pick<DerivedChart, "spec" | "form" | "rescaling"> {
  readonly blocks: readonly Block[];
  readonly residue: Matrix;
  readonly data: readonly Datum[];
  /** Whether the spec promises that the solution is analytic at the origin. */
  readonly isRegular: boolean;
  /** Whether a value is 0, exactly or at all samples. */
  vanishes(value: Rational): boolean;
}

/** The lowest power of each class of powers that differ by integers, with 0 first. */
function branchPowers(given: readonly Fraction[]): Fraction[] {
  const powers = [new Fraction(0), ...given.toSorted((a, b) => a.compare(b))];
  return powers.filter((power, k) => powers.findIndex((other) => other.sub(power).d === 1n) === k);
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

const verdictOn = ({ ansatz }: ChartSpec) =>
  `${ansatz.size > 0 ? "the ansatz fails to remove the singularity, or " : ""}a starting value is wrong`;

export function deriveBranches(evaluator: Evaluator, start: Start): Pick<DerivedChart, "branches" | "constraints"> {
  const { functions, remainders } = evaluator.context.spec;
  const { spec: chart, form, rescaling, residue } = start;
  const constraints: Constraint[] = [];
  const demand = (mustVanish: Rational, failure: string) => {
    if (mustVanish.isZero) return;
    if (!mustVanish.symbols.some((name) => evaluator.atoms.has(name))) throw new Refusal(failure);
    constraints.push({ mustVanish, failure });
  };
  const data = start.data.map((datum) => ({ ...datum, power: datum.power.sub(rescaling[datum.index]) }));
  const knownExponents = new Map<Block, Fraction[]>();
  const exponents = (block: Block) => {
    const found =
      knownExponents.get(block) ??
      exponentsOf(submatrix(residue, block)).roots.flatMap(({ constant }) => constant ?? []);
    knownExponents.set(block, found);
    return found;
  };

  function branch(power: Fraction, blocks: readonly Block[]): LocalSeries {
    const ordersOf = (other: Fraction) => (other.sub(power).d === 1n ? [other.sub(power).valueOf()] : []);
    const own = data.flatMap((datum) => ordersOf(datum.power).map((order) => ({ ...datum, order })));
    const resonant = (block: Block) => exponents(block).flatMap(ordersOf);
    const dataOf = (block: Block) => own.filter(({ index }) => block.includes(index));
    const dataAt = (slot: Slot) => own.filter(({ index, order }) => index === slot.index && order === slot.order);
    const powerAt = ({ index, order }: Slot) => power.add(order + rescaling[index]);
    const term = (slot: Slot) => monomialText(chart.variable, powerAt(slot), slot.level);
    const through = functions.map(() => -1);
    for (const block of blocks) {
      const last = Math.max(-1, ...resonant(block), ...dataOf(block).map(({ order }) => order));
      if (last + Math.max(...block.map((index) => rescaling[index])) > LIMITS.leadingOrder)
        throw new Refusal(`the exponent ${power.add(last)} is past the limit of ${LIMITS.leadingOrder}`);
      for (const index of block) through[index] = last;
    }
    const open: Slot[] = [];
    const series = new LocalSeries(form, blocks, power, {
      through,
      resonances: (block, order) => resonant(block).filter((other) => other === order).length,
      givenLevels: (block, order) =>
        Math.max(0, ...dataOf(block).flatMap((datum) => (datum.order === order ? datum.level + 1 : []))),
      given(slot) {
        const here = dataAt(slot);
        // An ansatz, or a regular point, promises that no logarithm is left beside a value or a slope.
        const isStrict = start.isRegular || chart.ansatz.has(functions[slot.index]);
        const plain = isStrict ? here.find(({ isPlain }) => isPlain) : undefined;
        return here.find(({ level }) => level === slot.level)?.value ?? plain?.value.scale(0);
      },
      isOptional: (slot) => (power.n === 0n && powerAt(slot).lt(0)) || dataAt(slot).some(({ isPlain }) => isPlain),
      vanishes: start.vanishes,
      onOpen: (slot) => open.push(slot),
      onResidual(slot, value) {
        if (open.length > 0) return;
        demand(value, `the equation of ${functions[slot.index]} fails at order ${term(slot)}: ${verdictOn(chart)}`);
      },
    });
    for (const block of blocks) {
      for (let order = 0; order <= through[block[0]]; order++) {
        series.at(block[0], order);
        const [slot] = open;
        if (!slot) continue;
        // What is given for a later function may settle it.
        const wider = withDependents(blocks, slot.index, residue);
        if (wider.length < blocks.length) return branch(power, wider);
        throw new Refusal(
          `the equations leave the ${term(slot)} term of ${remainders[slot.index]} open: give it in "values", "slopes" or "terms"`,
        );
      }
    }
    return series;
  }

  const branches = branchPowers(data.map(({ power }) => power)).map((power) => branch(power, start.blocks));
  for (const [name, formula] of chart.smooth) {
    const index = functions.indexOf(name);
    const last = boundedPower(evaluator, formula).valueOf();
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
