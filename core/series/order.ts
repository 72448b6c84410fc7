// One order of a block's recurrence, at any precision and with any residue.
import { mark, release } from "../arena";
import { invert, subtractedFrom } from "../numbers/matrix";
import { Combination } from "./combination";
import { Equation } from "./equation";
import { Recurrence } from "./recurrence";
import { Series } from "./series";
import { Term, Terms } from "./terms";

/** What acts on one level of a block, beside the block itself. */
export class Drive {
  hasInputs: bool = false;
  hasSource: bool = false;
  hasUpper: bool = false;
}

export class OrderSolver {
  private readonly series: Series;
  private readonly terms: Terms;
  private readonly scratch: Combination;

  constructor(private readonly recurrence: Recurrence) {
    this.series = recurrence.series;
    this.terms = recurrence.series.terms;
    this.scratch = recurrence.series.terms.combination(2);
  }

  /** `base` is the term of column 0 at this order. */
  solve(base: Term, order: i32, drive: Drive): void {
    const recurrence = this.recurrence;
    const isTriangular = recurrence.matrix.isTriangular;
    for (let k = 0; k < recurrence.block.length; k++) {
      const equation = recurrence.equation(k);
      this.sumHistory(equation, base, order, drive);
      if (isTriangular && !recurrence.isQuotient) this.divide(equation, base, order, drive.hasUpper);
    }
    if (!isTriangular) this.divideTogether(base, order, drive.hasUpper);
  }

  /** Writes the equation's products and source in the place of its slope. */
  sumHistory(equation: Equation, base: Term, order: i32, drive: Drive): void {
    const terms = this.terms;
    const span = equation.spanAt(order);
    const into = base + equation.slopeOffset;
    terms.sumProducts(into, span.first, drive.hasInputs ? span.end : equation.inputs, base, equation.isReal);
    if (drive.hasSource && equation.hasSourceAt(order))
      terms.add(into, terms.m.at(equation.source, order - equation.sourceFrom));
  }

  /** slope = exponent·term + the term of the next level */
  writeSlope(equation: Equation, base: Term, order: i32, hasUpper: bool): void {
    const series = this.series;
    const m = this.terms.m;
    const start = mark();
    const whole = series.shear[equation.column] + order;
    const slope = this.scratch
      .clear()
      .add(m.isZero(series.power) ? m.of(whole) : m.add(series.power, m.one, whole), equation.termOffset);
    if (hasUpper) slope.add(m.one, equation.termOffset + series.levelOffset);
    this.terms.sum(base + equation.slopeOffset, slope, 0, slope.count, base);
    release(start);
  }

  private divide(equation: Equation, base: Term, order: i32, hasUpper: bool): void {
    const terms = this.terms;
    const m = terms.m;
    const start = mark();
    const inverse = m.isZero(equation.base) ? terms.inverseOf(order) : m.inverse(m.add(equation.base, m.one, order));
    const term = this.scratch.clear().add(inverse, equation.slopeOffset);
    if (hasUpper) term.add(m.scale(inverse, -1), equation.termOffset + this.series.levelOffset);
    terms.sum(base + equation.termOffset, term, 0, term.count, base);
    if (equation.hasResidue) this.writeSlope(equation, base, order, hasUpper);
    release(start);
  }

  private divideTogether(base: Term, order: i32, hasUpper: bool): void {
    const terms = this.terms;
    const m = terms.m;
    const recurrence = this.recurrence;
    const size = recurrence.block.length;
    for (let k = 0; hasUpper && k < size; k++) {
      const equation = recurrence.equation(k);
      const rest = this.scratch
        .clear()
        .add(m.one, equation.slopeOffset)
        .add(m.minusOne, equation.termOffset + this.series.levelOffset);
      terms.sum(base + equation.slopeOffset, rest, 0, 2, base);
    }
    const start = mark();
    const inverse = subtractedFrom(m, size, m.of(order), recurrence.matrix.exponentMatrix());
    invert(m, size, inverse);
    const solution = terms.combination(size);
    for (let i = 0; i < size; i++) {
      solution.clear();
      for (let j = 0; j < size; j++) solution.add(m.at(inverse, size * i + j), recurrence.equation(j).slopeOffset);
      terms.sum(base + recurrence.equation(i).termOffset, solution, 0, solution.count, base);
    }
    for (let k = 0; k < size; k++) this.writeSlope(recurrence.equation(k), base, order, hasUpper);
    release(start);
  }
}
