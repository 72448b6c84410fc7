// The system about one exact point. Distances from it keep all their digits, however small they are.
import { zeroList } from "../arena";
import { Num } from "../numbers/field";
import { im, Pair, pair, re, sizeOf } from "../numbers/pair";
import { Polynomial, shifted } from "../numbers/polynomial";
import { Residue, residueOf, residueProduct, residueSum } from "../numbers/residue";
import { deflateResidues } from "./polynomials";
import { Problem } from "./problem";
import { Values } from "./values";

/** A register times a factor. */
export class Place {
  readonly value: Num;

  constructor(
    private readonly values: Values,
    private readonly register: i32,
    private readonly factor: Pair = f64x2(1, 0),
  ) {
    const m = values.m;
    const value = values.value(register);
    this.value = re(factor) === 1 && im(factor) === 0 ? value : m.mul(value, m.ofPair(factor));
  }

  get residue(): Residue {
    return residueProduct(this.values.residue(this.register), residueOf(this.factor));
  }

  times(factor: Pair): Place {
    return new Place(this.values, this.register, factor);
  }
}

export class Frame {
  /** Each singular point less the origin. */
  readonly offsets: Num;
  readonly roughOffsets: StaticArray<Pair>;
  /** How many singular points lie exactly on the origin. */
  coincident: i32 = 0;
  /** False if this precision cannot tell whether one does. */
  isResolved: bool = true;
  /** The same, leaving aside the regular points. */
  resolvesBranches: bool = true;
  private readonly polynomials: StaticArray<Polynomial | null>;

  constructor(
    readonly problem: Problem,
    readonly origin: Place,
  ) {
    this.offsets = problem.m.room(problem.points.length);
    this.roughOffsets = zeroList<Pair>(problem.points.length);
    this.polynomials = zeroList<Polynomial | null>(problem.table.count);
    for (let f = 0; f < problem.system.factors.length; f++) this.locateRoots(f);
  }

  isAt(point: i32): bool {
    return this.problem.m.isZero(this.problem.m.at(this.offsets, point));
  }

  /** `place` less the origin. */
  offsetOf(place: Place): Num {
    const m = this.problem.m;
    const offset = m.sub(place.value, this.origin.value);
    if (!m.mayBeZero(offset) || m.isZero(offset)) return offset;
    const residue = residueSum(place.residue, residueProduct(this.origin.residue, residueOf(pair(-1, 0))));
    return this.problem.values.confirmsZero(residue) ? m.zero : offset;
  }

  /** Shifts the polynomials of the needed rows, which must be done before `polynomial` is called. */
  prepare(): void {
    const problem = this.problem;
    for (let i = 0; i < problem.rows.length; i++) {
      const row = problem.rows[i];
      if (!problem.needed[i]) continue;
      if (!row.isQuotient) this.shift(row.denominator);
      if (row.source >= 0) this.shift(row.source);
      for (let k = 0; k < row.polynomials.length; k++) this.shift(row.polynomials[k]);
      for (let k = 0; k < row.factors.length; k++) this.shift(problem.system.factors[row.factors[k]].polynomial);
    }
  }

  /** In the distance from the origin. */
  polynomial(index: i32): Polynomial {
    return this.polynomials[index] as Polynomial;
  }

  private shift(index: i32): Polynomial {
    const known = this.polynomials[index];
    if (known) return known;
    const m = this.problem.m;
    let polynomial = this.problem.polynomial(index);
    if (!m.isZero(this.origin.value)) {
      polynomial = new Polynomial(
        shifted(m, polynomial.coefficients, polynomial.length, this.origin.value),
        polynomial.length,
      );
      this.clearExactZeros(index, polynomial);
    }
    this.polynomials[index] = polynomial;
    return polynomial;
  }

  /** Only the lowest coefficients matter, since they fix the order of a pole. */
  private clearExactZeros(index: i32, polynomial: Polynomial): void {
    const m = this.problem.m;
    if (polynomial.length === 0 || !m.mayBeZero(polynomial.coefficients)) return;
    const values = this.problem.values;
    const origin = this.origin.residue;
    const residues = this.problem.table.residuesOf(index);
    for (let done = 0; done < residues.length - 1; done++) {
      deflateResidues(residues, done, origin);
      const coefficient = m.at(polynomial.coefficients, done);
      if (!m.mayBeZero(coefficient) || !values.confirmsZero(residues[done])) return;
      m.clear(coefficient);
    }
  }

  private locateRoots(factor: i32): void {
    const problem = this.problem;
    const m = problem.m;
    const first = problem.firstPoint[factor];
    const end = problem.firstPoint[factor + 1];
    let near = 0;
    for (let k = first; k < end; k++) {
      const offset = m.at(this.offsets, k);
      m.setSum(offset, problem.points[k].position, this.origin.value, -1);
      if (m.mayBeZero(offset)) near++;
    }
    const isExact = near > 0 && this.multiplicityOf(factor) === near;
    if (isExact) this.coincident += near;
    for (let k = first; k < end; k++) {
      const offset = m.at(this.offsets, k);
      if (isExact && m.mayBeZero(offset)) m.clear(offset);
      this.roughOffsets[k] = m.rough(offset);
      if (m.isZero(offset) ? isExact : !m.mayBeZero(offset) && sizeOf(this.roughOffsets[k]) > 1e-305) continue;
      this.isResolved = false;
      if (!problem.points[k].regular) this.resolvesBranches = false;
    }
  }

  private multiplicityOf(factor: i32): i32 {
    const polynomial = this.shift(this.problem.system.factors[factor].polynomial);
    return new Polynomial(polynomial.coefficients, polynomial.length).trimmed(this.problem.m).valuation;
  }
}
