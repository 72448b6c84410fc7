// The terms of a block's local series up to its last exponent, where the recurrence is singular.
//
// At each order, (exponent − residue)·term[level] + term[level + 1] = history[level]. Off the exponent's own solutions
// that gives the levels from the highest down. On them it gives each level from the one below, and the lowest is free.
import { Num } from "../numbers/field";
import { powerOfTwo } from "../numbers/magnitude";
import { matrixProduct, subtractedFrom } from "../numbers/matrix";
import { Combination } from "../series/combination";
import { Continuation } from "../series/continuation";
import { Drive } from "../series/order";
import { Pace } from "../series/pace";
import { Progress } from "../series/progress";
import { Recurrence } from "../series/recurrence";
import { Series } from "../series/series";
import { Term, Terms } from "../series/terms";
import { BOUND_SPREAD } from "../tuning";
import { Exponents } from "./exponents";

class Order {
  projector: Num = 0;
  /** −(exponent − residue)·projector */
  nilpotent: Num = 0;
  inverse: Num = 0;
}

/** One block in one family of series. */
export class Head {
  private readonly continuation: Continuation;
  private readonly recurrence: Recurrence;
  private readonly terms: Terms;
  private readonly orders: Order[] = [];
  private readonly first: i32;
  private readonly scratch: Combination;
  private readonly free: Term;
  private readonly drive: Drive = new Drive();
  private multiplicity: i32 = 0;

  /** `lastOrder` is the order of the exponents that the term n = 0 has. */
  constructor(
    private readonly series: Series,
    private readonly block: StaticArray<i32>,
    exponents: Exponents,
    family: i32,
    lastOrder: i32,
    pace: Pace,
  ) {
    const recurrence = new Recurrence(series, block);
    this.recurrence = recurrence;
    this.continuation = new Continuation(recurrence, pace);
    this.terms = series.terms;
    this.first = series.first[block[0]];
    this.scratch = series.terms.combination(2 * block.length + 1);
    this.free = series.terms.zeros(2 * block.length);
    for (let n = this.first; n <= 0; n++) this.orders.push(this.orderAt(exponents, family, lastOrder + n));
  }

  get stiffness(): f64 {
    return this.recurrence.matrix.stiffness;
  }

  /** The solution with these constants, or none for 0. Without `isDriven`, it solves the block's own equations. */
  run(constants: Term, isDriven: bool): Progress {
    const series = this.series;
    for (let k = 0; k < this.block.length; k++) series.reset(this.block[k]);
    const inputLevels = isDriven ? this.continuation.inputLevels : 0;
    const levels = inputLevels + (inputLevels > 0 || constants ? this.multiplicity : 0);
    if (levels === 0) return Progress.Done;
    for (let level = 0; level < levels && this.first <= 0; level++) {
      for (let k = 0; k < this.block.length; k++) series.given(level, this.block[k], 0);
      if (isDriven) this.continuation.prepareInputs(level, 0, true);
      this.continuation.writeSlopesBefore(level, false, this.first);
    }
    for (let n = this.first; n <= 0; n++) this.solveOrder(n, levels, constants, isDriven);
    if (this.first <= 0) this.dropEmptyLevels(levels, max(inputLevels, 1));
    return this.continuation.run(isDriven, 0);
  }

  private orderAt(exponents: Exponents, family: i32, order: i32): Order {
    const wide = this.series.problem.m;
    const size = this.block.length;
    const value = wide.add(this.series.power, wide.one, order);
    const result = new Order();
    for (let k = 0; k < exponents.list.length; k++) {
      const exponent = exponents.list[k];
      if (exponent.family !== family || exponent.order !== order) continue;
      this.multiplicity += exponent.multiplicity;
      result.projector = exponent.projector;
      result.nilpotent = matrixProduct(
        wide,
        size,
        subtractedFrom(wide, size, value, exponents.residue),
        exponent.projector,
      );
      for (let e = 0; e < size * size; e++)
        wide.setSum(wide.at(result.nilpotent, e), wide.zero, wide.at(result.nilpotent, e), -1);
    }
    result.inverse = exponents.partialInverse(value, result.projector ? result.projector : wide.zeros(size * size));
    return result;
  }

  private history(level: i32, place: i32, n: i32): Term {
    return this.series.term(level, this.series.slopeColumn(this.block[place]), n);
  }

  private solveOrder(n: i32, levels: i32, constants: Term, isDriven: bool): void {
    const series = this.series;
    const terms = this.terms;
    const m = terms.m;
    const block = this.block;
    const size = block.length;
    const order = this.orders[n - this.first];
    for (let level = levels - 1; level >= 0; level--) {
      this.drive.hasInputs = isDriven;
      this.drive.hasSource = isDriven && series.isDriven && level === 0;
      // The terms of this order are still 0, so the residue adds nothing.
      for (let k = 0; k < size; k++)
        this.continuation.orderSolver.sumHistory(this.recurrence.equation(k), series.term(level, 0, n), n, this.drive);
      for (let i = 0; i < size; i++) {
        const rest = this.scratch.clear().add(m.one, this.history(level, i, n));
        if (level + 1 < levels) rest.add(m.minusOne, series.term(level + 1, block[i], n));
        terms.combine(terms.at(this.free, i), rest);
      }
      for (let i = 0; i < size; i++)
        terms.combine(series.term(level, block[i], n), this.row(this.scratch.clear(), order.inverse, i, this.free));
    }
    if (order.projector) this.addFreePart(order, n, levels, constants);
    for (let level = 0; level < levels; level++) {
      for (let k = 0; k < size; k++)
        this.continuation.orderSolver.writeSlope(
          this.recurrence.equation(k),
          series.term(level, 0, n),
          n,
          level + 1 < levels,
        );
    }
  }

  /** Adds row i of a matrix times a list of terms. */
  private row(into: Combination, matrix: Num, i: i32, vector: Term): Combination {
    const m = this.terms.m;
    for (let j = 0; j < this.block.length; j++)
      into.add(m.at(matrix, this.block.length * i + j), this.terms.at(vector, j));
    return into;
  }

  private addFreePart(order: Order, n: i32, levels: i32, constants: Term): void {
    const terms = this.terms;
    const m = terms.m;
    const size = this.block.length;
    for (let level = 0; level < levels; level++) {
      const part = terms.at(this.free, level & 1 ? size : 0);
      const below = terms.at(this.free, level & 1 ? 0 : size);
      for (let i = 0; i < size; i++) {
        const sum = this.scratch.clear();
        if (level === 0 && constants) this.row(sum, order.projector, i, constants);
        if (level > 0) this.row(sum, order.nilpotent, i, below);
        for (let j = 0; level > 0 && j < size; j++)
          sum.add(m.at(order.projector, size * i + j), this.history(level - 1, j, n));
        terms.combine(terms.at(part, i), sum);
        const term = this.series.term(level, this.block[i], n);
        terms.combine(term, this.scratch.clear().add(m.one, term).add(m.one, terms.at(part, i)));
      }
    }
  }

  /** Most of the levels that the exponents allow for hold only rounding errors. */
  private dropEmptyLevels(levels: i32, least: i32): void {
    const series = this.series;
    const terms = this.terms;
    let kept = levels;
    for (let isEmpty = true; isEmpty && kept > least; kept -= i32(isEmpty))
      for (let k = 0; k < this.block.length; k++)
        for (let n = this.first; n <= 0; n++)
          isEmpty = isEmpty && !(series.significance(series.term(kept - 1, this.block[k], n)) > 0);
    for (let k = 0; k < this.block.length; k++) {
      series.levels[this.block[k]] = kept;
      for (let level = kept; level < levels; level++) {
        for (let n = this.first; n <= 0; n++) {
          const term = series.term(level, this.block[k], n);
          terms.disturb(
            series.term(0, this.block[k], n),
            terms.spreadOf(term) + BOUND_SPREAD * powerOfTwo(terms.logSize(term) + terms.unitBits),
          );
          terms.clear(term);
        }
      }
    }
  }
}
