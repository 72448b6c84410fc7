// The equations of one block, as sums of products of earlier terms:
//   slope[n] = history + residue·term[n],   slope[n] = (power + shear + n)·term[n] + the term of the next level.
import { take, unsetList } from "../arena";
import { ballAt } from "../numbers/ball";
import { Num } from "../numbers/field";
import { Pair, pair, plus, re, scaled, sizeOf, times, zero } from "../numbers/pair";
import { Polynomial } from "../numbers/polynomial";
import { STIFFNESS } from "../tuning";
import { Combination } from "./combination";
import { Coupling } from "./coupling";
import { Series } from "./series";
import { PLAN_BYTES, Plan, Sweep } from "./sweep";
import { Term } from "./terms";

export const NO_SOURCE = -(1 << 20);

export class Equation {
  /** First a place for the source, then the products with earlier blocks, the block's own history, and its residue. */
  readonly products: Combination;
  ownFrom: i32 = 0;
  residueFrom: i32 = 0;
  /** The diagonal of the residue, and the exponent at n = 0 less that. */
  residue: Num = 0;
  base: Num = 0;
  /** Where its term and its slope lie. */
  termOffset: isize = 0;
  slopeOffset: isize = 0;

  constructor(
    readonly column: i32,
    readonly source: Polynomial,
    /** The order at which the source's first coefficient acts. */
    readonly sourceFrom: i32,
    products: Combination,
  ) {
    this.products = products;
  }
}

export class Recurrence {
  /** In an order in which each needs only the earlier ones' new terms, if there is one. */
  readonly equations: StaticArray<Equation>;
  readonly isQuotient: bool;
  /** The columns of earlier blocks that it reads, and for each the least lag. */
  readonly inputs: StaticArray<i32>;
  readonly lags: StaticArray<i32>;
  inputCount: i32 = 0;
  /** The last order at which a source acts, and at which a given term does. */
  lastSource: i32 = NO_SOURCE;
  longestLag: i32 = 0;
  productCount: i32 = 0;
  /** Its exponents and its residue are real, so that a sweep can run it. */
  isPlain: bool = true;
  private readonly sweep: Sweep = new Sweep();
  private sweepKind: i32 = 0;
  /** By the places of the block; with the shear taken off the diagonal, its eigenvalues are the exponents. */
  residue: Num = 0;
  isTriangular: bool = true;
  /** False if the block has more than a simple pole with these shears. */
  isValid: bool = true;
  /** How many earlier orders a term depends on. */
  depth: i32 = 1;
  /** The rate at which the block's solutions grow or turn, for each unit of τ. */
  stiffness: f64 = 0;
  /** A bound on the real part of the order at which the recurrence is singular. */
  lastResonance: f64 = 0;
  private readonly nextOrder: StaticArray<Pair>;

  constructor(
    readonly series: Series,
    readonly block: StaticArray<i32>,
  ) {
    const size = block.length;
    let entries = 0;
    for (let place = 0; place < size; place++) entries += series.system.row(block[place]).count;
    this.inputs = unsetList<i32>(entries);
    this.lags = unsetList<i32>(entries);
    this.equations = unsetList<Equation>(size);
    this.nextOrder = new StaticArray<Pair>(size * size);
    this.isQuotient = series.problem.system.rows[block[0]].isQuotient;
    for (let place = 0; place < size; place++) this.equations[place] = this.equationAt(place);
    if (this.residue && size > 1) this.sortEquations();
    for (let k = 0; !this.isTriangular && k < size * size; k++)
      this.isPlain = this.isPlain && series.terms.m.isReal(series.terms.m.at(this.residue, k));
    this.lastResonance = this.findLastResonance();
    this.stiffness = spectralRadius(this.nextOrder, size);
  }

  private findLastResonance(): f64 {
    if (!this.residue) return 0;
    const m = this.series.terms.m;
    const size = this.block.length;
    let bound: f64 = 0;
    if (this.isTriangular) {
      for (let k = 0; k < size; k++) bound = max(bound, -re(m.rough(this.equations[k].base)));
      return bound;
    }
    const matrix = new StaticArray<Pair>(size * size);
    const origin = this.exponentMatrix();
    for (let k = 0; k < matrix.length; k++) matrix[k] = m.rough(m.at(origin, k));
    return rightmostBound(matrix, size);
  }

  /** Its eigenvalues are the orders n at which the recurrence is singular. */
  exponentMatrix(): Num {
    const m = this.series.terms.m;
    const size = this.block.length;
    const matrix = m.room(size * size);
    for (let k = 0; k < size * size; k++) m.copy(m.at(matrix, k), this.residue ? m.at(this.residue, k) : m.zero);
    for (let place = 0; place < size; place++) {
      const diagonal = m.at(matrix, (size + 1) * place);
      m.setSum(diagonal, m.sub(diagonal, this.series.power), m.one, -this.series.shear[this.block[place]]);
    }
    return matrix;
  }

  /**
   * Writes all that the equation gets at this order but its residue, or with `withResidue` all but the diagonal.
   * `one` is a term that holds 1, or 0 to leave out the source.
   */
  sumHistory(
    equation: Equation,
    into: Term,
    base: Term,
    order: i32,
    isDriven: bool,
    one: Term,
    withResidue: bool,
  ): void {
    const terms = this.series.terms;
    const products = equation.products;
    const index = order - equation.sourceFrom;
    const hasSource = one !== 0 && <u32>index < <u32>equation.source.length;
    if (hasSource) products.set(0, terms.m.at(equation.source.coefficients, index), one - base);
    terms.sum(
      into,
      products,
      hasSource ? 0 : isDriven ? 1 : equation.ownFrom,
      withResidue ? products.count : equation.residueFrom,
      base,
    );
  }

  /** The equations as a sweep in doubles reads them. */
  sweepFor(isDriven: bool, hasSource: bool, hasUpper: bool): Sweep {
    const sweep = this.sweep;
    const kind = 1 + i32(isDriven) + 2 * i32(hasSource);
    sweep.upperOffset = hasUpper ? this.series.levelOffset : 0;
    if (kind === this.sweepKind) return sweep;
    this.sweepKind = kind;
    const terms = this.series.terms;
    if (!sweep.plans) {
      sweep.plans = take(PLAN_BYTES * this.equations.length);
      if (!this.isTriangular) sweep.coupling = this.coupling();
    }
    const isSum = this.isQuotient || !this.isTriangular;
    sweep.plansEnd = sweep.plans;
    for (let k = 0; k < this.equations.length; k++, sweep.plansEnd += PLAN_BYTES) {
      const equation = this.equations[k];
      const products = equation.products;
      const base = ballAt(equation.base);
      const plan = changetype<Plan>(sweep.plansEnd);
      plan.baseBounds = isSum ? zero() : pair(base.size, base.radius * terms.perUnit);
      plan.base = re(base.high);
      plan.residue = isSum ? 0 : re(ballAt(equation.residue).high);
      plan.first = products.addressOf(isDriven ? 1 : equation.ownFrom);
      plan.own = products.addressOf(equation.ownFrom);
      plan.end = products.addressOf(isSum ? equation.residueFrom : products.count);
      plan.termOffset = isSum ? equation.slopeOffset : equation.termOffset;
      plan.slopeOffset = equation.slopeOffset;
      plan.source = equation.source.coefficients;
      plan.sourceFrom = equation.sourceFrom;
      plan.sourceLength = hasSource ? equation.source.length : 0;
      plan.isReal = products.isReal;
    }
    return sweep;
  }

  private coupling(): Coupling {
    const m = this.series.terms.m;
    const coupling = new Coupling(m, this.block.length, this.exponentMatrix());
    for (let k = 0; k < this.block.length; k++) {
      coupling.termOffsets[k] = this.equations[k].termOffset;
      coupling.slopeOffsets[k] = this.equations[k].slopeOffset;
      coupling.exponents[k] = re(m.rough(this.series.power)) + this.series.shear[this.block[k]];
    }
    return coupling;
  }

  private equationAt(place: i32): Equation {
    const series = this.series;
    const m = series.terms.m;
    const rows = series.problem.system.rows;
    const stride = series.terms.stride;
    const index = this.block[place];
    const row = series.system.row(index);
    let capacity = row.denominator.length;
    for (let k = 0; k < row.count; k++) capacity += row.entries[k].length;
    const products = series.terms.combination(capacity);
    products.count = 1;
    const equation = new Equation(index, row.source, row.source.valuation - series.ownShear(index), products);
    equation.termOffset = series.offset(index, 0);
    equation.slopeOffset = this.isQuotient ? equation.termOffset : series.offset(series.slopeColumn(place), 0);
    equation.residue = m.zero;
    for (let k = 0; k < row.count; k++) {
      if (rows[row.columns[k]].block === rows[index].block) continue;
      const lag = series.lag(index, row.columns[k], row.valuation(k));
      products.addMultiples(row.factor, row.entries[k], 0, series.offset(row.columns[k], lag), stride);
      this.noteInput(row.columns[k], lag);
      this.longestLag = max(this.longestLag, lag + row.entries[k].length);
    }
    equation.ownFrom = products.count;
    for (let k = 0; k < row.count; k++)
      if (rows[row.columns[k]].block === rows[index].block) this.addOwn(equation, place, k);
    products.addMultiples(row.feedback, row.denominator, 1, equation.slopeOffset, stride);
    this.depth = max(this.depth, row.denominator.length - 1);
    if (row.source.length > 0) this.lastSource = max(this.lastSource, equation.sourceFrom + row.source.length - 1);
    equation.residueFrom = products.count;
    const size = this.block.length;
    for (let other = 0; this.residue && other < size; other++) {
      const entry = m.at(this.residue, size * place + other);
      if (other === place) equation.residue = entry;
      else products.add(entry, series.offset(this.block[other], 0));
    }
    const exponent = series.shear[index] === 0 ? series.power : m.add(series.power, m.one, series.shear[index]);
    equation.base = m.isZero(equation.residue) ? exponent : m.sub(exponent, equation.residue);
    this.isPlain = this.isPlain && m.isReal(equation.base) && m.isReal(equation.residue);
    this.productCount += products.count + 8;
    return equation;
  }

  private addOwn(equation: Equation, place: i32, k: i32): void {
    const series = this.series;
    const m = series.terms.m;
    const row = series.system.row(equation.column);
    const entry = row.entries[k];
    const lag = series.lag(equation.column, row.columns[k], row.valuation(k));
    const at = this.block.length * place + series.problem.system.rows[row.columns[k]].place;
    if (lag < 0) this.isValid = false;
    if (lag === 0) {
      if (!this.residue) this.residue = m.zeros(this.nextOrder.length);
      m.copy(m.at(this.residue, at), row.coefficient(m, k, 0));
    }
    if (<u32>(1 - lag) < <u32>entry.length) this.nextOrder[at] = m.rough(row.coefficient(m, k, 1 - lag));
    if (lag === 0 && row.denominator.length > 1) {
      const feedback = m.rough(m.mul(m.at(row.denominator.coefficients, 1), row.feedback));
      this.nextOrder[at] = plus(this.nextOrder[at], times(m.rough(m.at(this.residue, at)), feedback));
    }
    this.depth = max(this.depth, lag + entry.length - 1);
    this.longestLag = max(this.longestLag, lag + entry.length);
    // The latest terms come last, since they may still be on their way.
    equation.products.addMultiples(
      row.factor,
      entry,
      lag === 0 ? 1 : 0,
      series.offset(row.columns[k], lag),
      series.terms.stride,
    );
  }

  private noteInput(column: i32, lag: i32): void {
    let k = 0;
    while (k < this.inputCount && this.inputs[k] !== column) k++;
    this.lags[k] = k < this.inputCount ? min(this.lags[k], lag) : lag;
    this.inputs[k] = column;
    this.inputCount = max(this.inputCount, k + 1);
  }

  private sortEquations(): void {
    const m = this.series.terms.m;
    const size = this.block.length;
    const isDone = new StaticArray<bool>(size);
    const sorted = new StaticArray<Equation>(size);
    for (let count = 0; count < size; count++) {
      let next = -1;
      for (let place = 0; next < 0 && place < size; place++) {
        let isReady: bool = !isDone[place];
        for (let other = 0; isReady && other < size; other++)
          isReady = other === place || isDone[other] || m.isZero(m.at(this.residue, size * place + other));
        if (isReady) next = place;
      }
      if (next < 0) {
        this.isTriangular = false;
        return;
      }
      isDone[next] = true;
      sorted[count] = this.equations[next];
    }
    for (let k = 0; k < size; k++) this.equations[k] = sorted[k];
  }
}

function largestRowSum(matrix: StaticArray<Pair>, size: i32): f64 {
  let largest: f64 = 0;
  for (let i = 0; i < size; i++) {
    let sum: f64 = 0;
    for (let j = 0; j < size; j++) sum += sizeOf(matrix[size * i + j]);
    largest = max(largest, sum);
  }
  return largest;
}

/** The growth of a vector under the matrix, in each of the last four rounds. */
function growth(matrix: StaticArray<Pair>, size: i32, rounds: i32): f64 {
  const vector = new StaticArray<Pair>(size);
  const image = new StaticArray<Pair>(size);
  for (let j = 0; j < size; j++) vector[j] = pair(1, 1 / (j + 1.5));
  let rate: f64 = 1;
  for (let round = 0; round < rounds; round++) {
    let norm: f64 = 0;
    for (let i = 0, at = 0; i < size; i++) {
      let sum = zero();
      for (let j = 0; j < size; j++) sum = plus(sum, times(matrix[at++], vector[j]));
      image[i] = sum;
      norm += sizeOf(sum);
    }
    if (norm === 0) return 0;
    for (let j = 0; j < size; j++) vector[j] = scaled(image[j], 1 / norm);
    if (round + 4 >= rounds) rate *= Math.sqrt(Math.sqrt(norm));
  }
  return rate;
}

/** A norm serves where it is small. It would take a nearly nilpotent matrix for a stiff one. */
function spectralRadius(matrix: StaticArray<Pair>, size: i32): f64 {
  const norm = largestRowSum(matrix, size);
  return size === 1 || !(norm > STIFFNESS) ? norm : min(norm, growth(matrix, size, size + 3));
}

/** Gershgorin's bound, or where that is large, one from the matrix shifted so that no eigenvalue is to the left. */
function rightmostBound(matrix: StaticArray<Pair>, size: i32): f64 {
  const norm = largestRowSum(matrix, size);
  if (!(norm > 8)) return norm;
  const rough = 1.2 * growth(matrix, size, size + 3);
  if (rough < 4) return rough;
  const radius = min(norm, 1.2 * growth(matrix, size, size + 32));
  for (let k = 0; k < size; k++) matrix[(size + 1) * k] = plus(matrix[(size + 1) * k], pair(radius, 0));
  return min(radius, 1.1 * growth(matrix, size, size + 64) - radius);
}
