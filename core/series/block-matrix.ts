// How a block acts on itself at the first two orders: its residue, which gives the exponents, and its stiffness.
import { zeroList } from "../arena";
import { Field, Num } from "../numbers/field";
import { Pair, plus, re, times } from "../numbers/pair";
import { Series } from "./series";
import { rightmostBound, spectralRadius } from "./spectrum";

export class BlockMatrix {
  /** By the places of the block, or 0 if it vanishes. */
  residue: Num = 0;
  /** False if the block has more than a simple pole with these shears. */
  isValid: bool = true;
  /** The rate at which the block's solutions grow or turn, for each unit of τ. */
  stiffness: f64 = 0;
  isTriangular: bool = true;
  /** The places in an order in which each needs only the earlier ones' new terms, or null to take them as they come. */
  private order: StaticArray<i32> | null = null;
  private readonly m: Field;

  constructor(
    private readonly series: Series,
    private readonly block: StaticArray<i32>,
  ) {
    this.m = series.terms.m;
    const nextOrder = zeroList<Pair>(block.length * block.length);
    for (let place = 0; place < block.length; place++) this.readRow(place, nextOrder);
    this.stiffness = spectralRadius(nextOrder, block.length);
    if (this.residue && block.length > 1) this.sort();
  }

  placeAt(rank: i32): i32 {
    const order = this.order;
    return order ? order[rank] : rank;
  }

  residueAt(place: i32, other: i32): Num {
    return this.residue ? this.m.at(this.residue, this.block.length * place + other) : this.m.zero;
  }

  /** The exponent of a function at n = 0, less the diagonal of the residue. */
  baseAt(place: i32): Num {
    const m = this.m;
    const shear = this.series.shear[this.block[place]];
    const exponent = shear === 0 ? this.series.power : m.add(this.series.power, m.one, shear);
    return m.isZero(this.residueAt(place, place)) ? exponent : m.sub(exponent, this.residueAt(place, place));
  }

  /** Its eigenvalues are the orders n at which the recurrence is singular. */
  exponentMatrix(): Num {
    const m = this.m;
    const size = this.block.length;
    const matrix = m.room(size * size);
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++)
        m.copy(m.at(matrix, size * i + j), i === j ? m.negated(this.baseAt(i)) : this.residueAt(i, j));
    return matrix;
  }

  /** A bound on their real parts, which is at least 0. */
  lastResonance(): f64 {
    if (!this.residue) return 0;
    const m = this.m;
    const size = this.block.length;
    if (this.isTriangular) {
      let bound: f64 = 0;
      for (let place = 0; place < size; place++) bound = max(bound, -re(m.rough(this.baseAt(place))));
      return bound;
    }
    const exact = this.exponentMatrix();
    const matrix = zeroList<Pair>(size * size);
    for (let k = 0; k < matrix.length; k++) matrix[k] = m.rough(m.at(exact, k));
    return rightmostBound(matrix, size);
  }

  private readRow(place: i32, nextOrder: StaticArray<Pair>): void {
    const series = this.series;
    const m = this.m;
    const index = this.block[place];
    const row = series.system.row(index);
    for (let k = row.inputCount; k < row.count; k++) {
      const entry = row.entries[k];
      const lag = series.lag(index, row.columns[k], row.valuation(k));
      const at = this.block.length * place + series.problem.system.rows[row.columns[k]].place;
      if (lag < 0) this.isValid = false;
      if (<u32>(1 - lag) < <u32>entry.length)
        nextOrder[at] = times(m.rough(m.at(entry.coefficients, 1 - lag)), m.rough(row.factor));
      if (lag !== 0) continue;
      if (!this.residue) this.residue = m.zeros(nextOrder.length);
      m.setProduct(m.at(this.residue, at), entry.coefficients, row.factor);
      if (row.denominator.length < 2) continue;
      const feedback = times(m.rough(m.at(row.denominator.coefficients, 1)), m.rough(row.feedback));
      nextOrder[at] = plus(nextOrder[at], times(m.rough(m.at(this.residue, at)), feedback));
    }
  }

  private sort(): void {
    const size = this.block.length;
    const isDone = zeroList<bool>(size);
    const order = zeroList<i32>(size);
    for (let rank = 0; rank < size; rank++) {
      let next = -1;
      for (let place = 0; next < 0 && place < size; place++) {
        let isReady: bool = !isDone[place];
        for (let other = 0; isReady && other < size; other++)
          isReady = other === place || isDone[other] || this.m.isZero(this.residueAt(place, other));
        if (isReady) next = place;
      }
      if (next < 0) {
        this.isTriangular = false;
        return;
      }
      isDone[next] = true;
      order[rank] = next;
    }
    this.order = order;
  }
}
