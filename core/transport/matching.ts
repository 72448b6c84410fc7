// The solution at a singular point: block by block, a local series whose free constants are fitted to the solution
// that has arrived nearby.
import { zeroList } from "../arena";
import { Frame } from "../model/frame";
import { logFromSide } from "../numbers/elementary";
import { Num } from "../numbers/field";
import { invert } from "../numbers/matrix";
import { modulus, Pair, zero } from "../numbers/pair";
import { Continuation } from "../series/continuation";
import { LocalSystem } from "../series/local-system";
import { Pace } from "../series/pace";
import { Progress } from "../series/progress";
import { Recurrence } from "../series/recurrence";
import { ABSENT, lowestInput, Series } from "../series/series";
import { powersOf, Solution, Summation, writeLimits } from "../series/summation";
import { Term, Terms } from "../series/terms";
import { MOST_ORDERS, STIFFNESS } from "../tuning";
import { Exponents, joinFamily } from "./exponents";
import { Geometry, mostOrders } from "./geometry";
import { Head } from "./head";
import { Reduction } from "./reduction";

export class Matching {
  /** By what factor the offset should have been smaller, after `Progress.Diverged`. */
  shortening: f64 = 0.25;
  private readonly exponents: StaticArray<Exponents | null>;
  /** For the blocks whose series are found in another basis. */
  private readonly reductions: StaticArray<Reduction | null>;
  private readonly families: Num[] = [];
  private readonly series: Series[] = [];
  /** By family and block: the order of the exponents that the term n = 0 has. */
  private readonly lastOrders: StaticArray<i32>[] = [];
  private readonly pace: Pace;
  private areExponentsSharp: bool = true;
  private longest: i32 = 0;

  /** The solution has arrived at this offset from the target. */
  constructor(
    private readonly terms: Terms,
    private readonly geometry: Geometry,
    private readonly target: Frame,
    private readonly offset: Pair,
  ) {
    const ratio = modulus(offset) / geometry.radiusAbout(target);
    this.pace = new Pace(terms, ratio, ratio);
    this.exponents = zeroList<Exponents | null>(geometry.problem.system.blocks.length);
    this.reductions = zeroList<Reduction | null>(geometry.problem.system.blocks.length);
  }

  /** Replaces the solution by that at the singular point, or at the offset `beside` from it. */
  run(solution: Solution, beside: Num): Progress {
    const m = this.terms.m;
    const problem = this.geometry.problem;
    const untrusted = zeroList<bool>(problem.points.length);
    const step = m.of(modulus(this.offset));
    this.target.prepare();
    const precise = new LocalSystem(problem.m, this.target, zero(), step, false, untrusted);
    if (!precise.isResolved) return Progress.Imprecise;
    const analysis = this.findExponents(precise);
    if (analysis !== Progress.Done) return analysis;
    if (!this.areExponentsSharp) return Progress.Imprecise;
    for (let family = 0; family < this.families.length; family++)
      if (!this.addSeries(precise, family)) return Progress.Irregular;
    const tau = m.div(m.ofPair(this.offset), step);
    const summation = this.summationAt(tau);
    for (let b = 0; b < problem.system.blocks.length; b++) {
      if (!problem.needed[problem.system.blocks[b][0]]) continue;
      const progress = this.exponents[b]
        ? this.matchBlock(b, summation, this.arrivalOf(b, solution, tau))
        : this.runQuotient(b);
      if (progress !== Progress.Done) return progress;
      const reduction = this.reductions[b];
      for (let k = 0; reduction && k < this.series.length; k++) reduction.restore(this.series[k]);
    }
    if (beside) this.summationAt(m.div(beside, step)).writeAll(solution, solution.hasDerivatives);
    else writeLimits(this.series, solution);
    return Progress.Done;
  }

  private summationAt(tau: Num): Summation {
    const m = this.terms.m;
    return new Summation(
      this.series,
      tau,
      logFromSide(m, tau, this.geometry.side),
      powersOf(this.terms, tau, this.longest),
    );
  }

  private findExponents(system: LocalSystem): Progress {
    const problem = this.geometry.problem;
    this.families.push(problem.m.zero);
    for (let b = 0; b < problem.system.blocks.length; b++) {
      const block = problem.system.blocks[b];
      if (!problem.needed[block[0]] || problem.system.rows[block[0]].isQuotient) continue;
      let exponents = new Exponents(system, block);
      if (!exponents.isFound) {
        const reduction = new Reduction(system, block);
        const progress = reduction.run();
        if (progress !== Progress.Done) return progress;
        this.reductions[b] = reduction;
        exponents = new Exponents(system, block);
      }
      if (!exponents.isFound) return Progress.Irregular;
      if (!exponents.isSharp) this.areExponentsSharp = false;
      for (let k = 0; k < exponents.list.length; k++) joinFamily(problem.m, exponents.list[k], this.families);
      this.exponents[b] = exponents;
    }
    return Progress.Done;
  }

  /** Lays out a family's series, so that each block's exponents lie at the orders n ≤ 0. */
  private addSeries(system: LocalSystem, family: i32): bool {
    const problem = this.geometry.problem;
    const blocks = problem.system.blocks;
    const series = new Series(this.terms, system, this.families[family], family === 0);
    series.mayCancel = true;
    const lastOrders = zeroList<i32>(blocks.length);
    const lowest = zeroList<i32>(problem.system.rows.length).fill(ABSENT);
    const levels = zeroList<i32>(problem.system.rows.length);
    let mostLevels = 1;
    let span = 0;
    for (let b = 0; b < blocks.length; b++) {
      const block = blocks[b];
      if (!problem.needed[block[0]]) continue;
      const exponents = this.exponents[b];
      let first = ABSENT;
      let last = -ABSENT;
      let blockLevels = 1;
      for (let k = 0; k < block.length; k++) {
        const row = system.row(block[k]);
        const input = lowestInput(row, lowest, series.isDriven);
        if (input < ABSENT) first = min(first, input - (exponents ? exponents.shear[k] : 0));
        for (let e = 0; e < row.count; e++) blockLevels = max(blockLevels, levels[row.columns[e]]);
      }
      for (let k = 0; exponents && k < exponents.list.length; k++) {
        const exponent = exponents.list[k];
        if (exponent.family !== family) continue;
        first = min(first, exponent.order);
        last = max(last, exponent.order);
        blockLevels += exponent.multiplicity;
      }
      if (last === -ABSENT) last = first === ABSENT ? 0 : first - 1;
      lastOrders[b] = last;
      const reduction = this.reductions[b];
      if (reduction) series.lookahead[block[0]] = reduction.depth;
      for (let k = 0; k < block.length; k++) {
        const shear = exponents ? exponents.shear[k] : 0;
        series.shear[block[k]] = shear + last;
        series.first[block[k]] = first === ABSENT ? ABSENT : first - last;
        lowest[block[k]] = first === ABSENT ? ABSENT : shear + first;
        levels[block[k]] = blockLevels;
      }
      mostLevels = max(mostLevels, blockLevels);
      if (first < ABSENT) span = max(span, max(abs(first), abs(last)));
    }
    if (span > MOST_ORDERS) return false;
    series.allocate(mostLevels, mostOrders(this.terms.bits, this.pace.ratio) + 2 * span);
    this.longest = max(this.longest, series.mostOrders + 2 * span + 2);
    this.series.push(series);
    this.lastOrders.push(lastOrders);
    return true;
  }

  private runQuotient(b: i32): Progress {
    const block = this.geometry.problem.system.blocks[b];
    for (let family = 0; family < this.series.length; family++) {
      const progress = new Continuation(new Recurrence(this.series[family], block), this.pace).run(true, 0);
      if (progress !== Progress.Done) return progress;
    }
    return Progress.Done;
  }

  /** A block's part of the solution, by places and in the basis of its series. */
  private arrivalOf(b: i32, solution: Solution, tau: Num): Term {
    const terms = this.terms;
    const block = this.geometry.problem.system.blocks[b];
    const arrival = terms.zeros(block.length);
    for (let i = 0; i < block.length; i++) terms.copy(terms.at(arrival, i), solution.at(block[i]));
    const reduction = this.reductions[b];
    if (reduction) reduction.convert(terms, arrival, tau);
    return arrival;
  }

  private matchBlock(b: i32, summation: Summation, arrival: Term): Progress {
    const terms = this.terms;
    const block = this.geometry.problem.system.blocks[b];
    const size = block.length;
    const heads: Head[] = [];
    for (let family = 0; family < this.series.length; family++) {
      if (this.series[family].first[block[0]] === ABSENT) continue;
      const head = new Head(
        this.series[family],
        block,
        this.exponents[b] as Exponents,
        family,
        this.lastOrders[family][b],
        this.pace,
      );
      if (head.stiffness > 2 * STIFFNESS) {
        this.shortening = STIFFNESS / head.stiffness;
        return Progress.Diverged;
      }
      heads.push(head);
    }
    // By constant and function; after them, the solution whose constants are 0.
    const values = terms.zeros(size * (size + 1));
    const constants = terms.zeros(size);
    for (let j = 0; j <= size; j++) {
      if (j < size) terms.setExact(terms.at(constants, j), terms.m.one);
      const progress = runAll(heads, j < size ? constants : 0, j === size);
      if (progress !== Progress.Done) return progress;
      for (let i = 0; i < size; i++) summation.write(terms.at(values, size * j + i), block[i]);
      if (j < size) terms.clear(terms.at(constants, j));
    }
    this.fit(block, values, arrival, constants);
    return runAll(heads, constants, true);
  }

  /** The second round starts from exact numbers, so that its shadows are those of the mismatch alone. */
  private fit(block: StaticArray<i32>, values: Term, arrival: Term, constants: Term): void {
    const terms = this.terms;
    const m = terms.m;
    const size = block.length;
    const inverse = m.room(size * size);
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) m.copy(m.at(inverse, size * i + j), terms.valueOf(terms.at(values, size * j + i)));
    invert(m, size, inverse);
    const mismatch = terms.zeros(size);
    const sum = terms.combination(size + 2);
    for (let round = 0; round < 2; round++) {
      for (let j = 0; j < size; j++) terms.setExact(terms.at(constants, j), terms.valueOf(terms.at(constants, j)));
      for (let i = 0; i < size; i++) {
        sum
          .clear()
          .add(m.one, terms.at(arrival, i))
          .add(m.minusOne, terms.at(values, size * size + i));
        for (let j = 0; j < size; j++)
          sum.add(m.centre(m.scale(terms.valueOf(terms.at(constants, j)), -1)), terms.at(values, size * j + i));
        terms.combine(terms.at(mismatch, i), sum);
      }
      for (let j = 0; j < size; j++) {
        sum.clear().add(m.one, terms.at(constants, j));
        for (let i = 0; i < size; i++) sum.add(m.at(inverse, size * j + i), terms.at(mismatch, i));
        terms.combine(terms.at(constants, j), sum);
      }
    }
  }
}

function runAll(heads: Head[], constants: Term, isDriven: bool): Progress {
  for (let k = 0; k < heads.length; k++) {
    const progress = heads[k].run(constants, isDriven);
    if (progress !== Progress.Done) return progress;
  }
  return Progress.Done;
}
