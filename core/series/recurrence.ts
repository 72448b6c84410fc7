// The equations of one block of a series.
import { take } from "../arena";
import { ballAt } from "../numbers/ball";
import { Num } from "../numbers/field";
import { pair, re } from "../numbers/pair";
import { BlockMatrix } from "./block-matrix";
import { CONVOLUTION_BYTES, Convolution, EQUATION_BYTES, Equation } from "./equation";
import { Series } from "./series";

export const NO_SOURCE = -(1 << 20);

export class Recurrence {
  readonly matrix: BlockMatrix;
  readonly isQuotient: bool;
  /** In the order of `matrix`. */
  readonly equations: usize;
  readonly equationsEnd: usize;
  /** The last order at which a source acts, and at which a given term does. */
  lastSource: i32 = NO_SOURCE;
  longestLag: i32 = 0;
  productCount: i32 = 0;
  /** Its exponents and its residue are real, so that a sweep can run it. */
  isPlain: bool = true;
  /** How many earlier orders a term depends on. */
  depth: i32 = 1;
  /** A bound on the real part of the order at which the recurrence is singular. */
  lastResonance: f64 = 0;
  /** The end of those that have been read. */
  private convolutions: usize = 0;

  constructor(
    readonly series: Series,
    readonly block: StaticArray<i32>,
  ) {
    const matrix = new BlockMatrix(series, block);
    const equations = take(EQUATION_BYTES * block.length);
    let entries = 0;
    for (let place = 0; place < block.length; place++) entries += series.system.row(block[place]).count;
    this.matrix = matrix;
    this.equations = equations;
    this.equationsEnd = equations + EQUATION_BYTES * block.length;
    this.isQuotient = series.problem.system.rows[block[0]].isQuotient;
    this.convolutions = take(CONVOLUTION_BYTES * (entries + block.length));
    for (let rank = 0; rank < block.length; rank++) this.setEquation(this.equation(rank), matrix.placeAt(rank));
    const m = series.terms.m;
    for (let k = 0; !matrix.isTriangular && k < block.length * block.length; k++)
      this.isPlain = this.isPlain && m.isReal(m.at(matrix.residue, k));
    this.lastResonance = matrix.lastResonance();
  }

  @inline
  equation(rank: i32): Equation {
    return changetype<Equation>(this.equations + EQUATION_BYTES * rank);
  }

  private setEquation(equation: Equation, place: i32): void {
    const series = this.series;
    const terms = series.terms;
    const m = terms.m;
    const column = this.block[place];
    const source = series.system.row(column).source;
    const base = this.matrix.baseAt(place);
    const residue = this.matrix.residueAt(place, place);
    equation.column = column;
    equation.termOffset = series.offset(column, 0);
    equation.slopeOffset = this.isQuotient ? equation.termOffset : series.offset(series.slopeColumn(column), 0);
    equation.base = base;
    equation.roughBase = re(m.rough(base));
    equation.exponent = re(m.rough(series.power)) + series.shear[column];
    equation.hasResidue = !m.isZero(residue);
    if (!m.isLong) equation.baseBounds = pair(ballAt(base).size, ballAt(base).radius * terms.perUnit);
    equation.source = source.coefficients;
    equation.sourceFrom = source.valuation - series.ownShear(column);
    equation.sourceLength = source.length;
    if (source.length > 0) this.lastSource = max(this.lastSource, equation.sourceFrom + source.length - 1);
    this.isPlain = this.isPlain && m.isReal(base) && m.isReal(residue);
    equation.firstInput = equation.inputsEnd = this.convolutions;
    this.readRow(equation, place);
    equation.setProducts(terms, equation.firstInput, this.convolutions);
    this.productCount += equation.productCount + 8;
  }

  /** Off the diagonal, a triangular residue stands among the products. */
  private readRow(equation: Equation, place: i32): void {
    const series = this.series;
    const m = series.terms.m;
    const index = this.block[place];
    const row = series.system.row(index);
    for (let k = 0; k < row.count; k++) {
      const column = row.columns[k];
      const entry = row.entries[k];
      const lag = series.lag(index, column, row.valuation(k));
      const isInput = k < row.inputCount;
      const skipped = i32(!isInput && lag === 0 && (column === index || !this.matrix.isTriangular));
      const stored = k < row.slopeCount ? series.slopeColumn(column) : column;
      const coefficients = m.at(entry.coefficients, skipped);
      this.convolve(coefficients, entry.length - skipped, row.factor, column, stored, lag + skipped, isInput);
      this.longestLag = max(this.longestLag, lag + entry.length);
      if (isInput) equation.inputsEnd = this.convolutions;
      else this.depth = max(this.depth, lag + entry.length - 1);
    }
    const degree = row.denominator.length - 1;
    const stored = this.isQuotient ? index : series.slopeColumn(index);
    this.convolve(m.at(row.denominator.coefficients, 1), degree, row.feedback, index, stored, 1, false);
    this.depth = max(this.depth, degree);
  }

  /** The terms are those of a column, or its slopes; they lie in the column `stored`. */
  @inline
  private convolve(
    coefficients: Num,
    length: i32,
    factor: Num,
    column: i32,
    stored: i32,
    lag: i32,
    isInput: bool,
  ): void {
    if (length === 0) return;
    const convolution = changetype<Convolution>(this.convolutions);
    this.convolutions += CONVOLUTION_BYTES;
    convolution.coefficients = coefficients;
    convolution.length = length;
    convolution.factor = factor;
    convolution.offset = this.series.offset(stored, lag);
    convolution.from = this.series.firstStored(column) + lag;
    convolution.isInput = isInput;
    convolution.column = column;
    convolution.stored = stored;
    convolution.lag = lag;
  }
}
