// The exponents of one block at a singular point, and the projector on the solutions of each.
import { zeroList } from "../arena";
import { Field, Num } from "../numbers/field";
import {
  characteristicPolynomial,
  identity,
  invert,
  matrixPolynomial,
  matrixProduct,
  matrixSum,
  subtractedFrom,
} from "../numbers/matrix";
import { re } from "../numbers/pair";
import { deflated, shifted } from "../numbers/polynomial";
import { refinedRoot, rootsOf } from "../numbers/roots";
import { LocalSystem } from "../series/local-system";

/** Most exponents are halves of whole numbers up to this, which are tried first. */
const LARGEST_GUESS = 8;
/** The share of its bits that a number must have kept, if it is to decide what is 0. */
export const SHARP_SHARE = 0.6;

export class Exponent {
  /** It is the power of that family of series, plus this order. */
  family: i32 = 0;
  order: i32 = 0;
  projector: Num = 0;

  constructor(
    readonly value: Num,
    readonly multiplicity: i32,
  ) {}
}

export class Exponents {
  /** With function[k] = τ^shear[k]·z[k], the block has at most a simple pole in z. */
  readonly shear: StaticArray<i32>;
  readonly list: Exponent[] = [];
  /** False if no shear makes the pole simple, or if an exponent is not finite. */
  isFound: bool = false;
  /** False if too many digits are lost to tell which exponents are equal, or differ by whole numbers. */
  isSharp: bool = true;
  /** Of the system for z. */
  residue: Num = 0;
  private readonly m: Field;

  constructor(
    private readonly system: LocalSystem,
    private readonly block: StaticArray<i32>,
  ) {
    this.m = system.m;
    this.shear = zeroList<i32>(block.length);
    if (this.findShear()) this.analyse();
  }

  private analyse(): void {
    this.residue = this.findResidue();
    const polynomial = characteristicPolynomial(this.m, this.block.length, this.residue);
    for (let k = 0; k < this.block.length; k++) {
      const coefficient = this.m.at(polynomial, k);
      if (!(this.m.logRadius(coefficient) < max(this.m.logSize(coefficient), 0) - SHARP_SHARE * this.m.bits))
        this.isSharp = false;
    }
    this.isFound = true;
    if (!this.isSharp) return;
    this.findRoots(polynomial);
    for (let k = 0; k < this.list.length; k++) {
      this.list[k].projector = this.projectorOf(this.list[k], polynomial);
      if (!this.m.isFinite(this.list[k].value)) this.isFound = false;
    }
  }

  /** The inverse of value − residue where `projector` is 0, and 0 where it is 1. */
  partialInverse(value: Num, projector: Num): Num {
    const m = this.m;
    const size = this.block.length;
    const inverse = matrixSum(m, size, subtractedFrom(m, size, value, this.residue), projector, m.one);
    invert(m, size, inverse);
    return matrixProduct(m, size, inverse, subtractedFrom(m, size, m.one, projector));
  }

  private placeOf(column: i32): i32 {
    return this.system.frame.problem.system.rows[column].place;
  }

  /** shear[i] ≤ shear[j] + valuation are the conditions of shortest paths, so Bellman–Ford solves them. */
  private findShear(): bool {
    const block = this.block;
    for (let round = 0; round <= block.length; round++) {
      let hasMoved = false;
      for (let place = 0; place < block.length; place++) {
        const row = this.system.row(block[place]);
        for (let k = row.inputCount; k < row.count; k++) {
          const most = this.shear[this.placeOf(row.columns[k])] + row.valuation(k);
          hasMoved = hasMoved || most < this.shear[place];
          this.shear[place] = min(this.shear[place], most);
        }
      }
      if (!hasMoved) return true;
    }
    return false;
  }

  private findResidue(): Num {
    const m = this.m;
    const size = this.block.length;
    const residue = m.zeros(size * size);
    for (let place = 0; place < size; place++) {
      const row = this.system.row(this.block[place]);
      for (let k = row.inputCount; k < row.count; k++) {
        const other = this.placeOf(row.columns[k]);
        if (row.valuation(k) + this.shear[other] === this.shear[place])
          m.copy(m.at(residue, size * place + other), row.coefficient(m, k, 0));
      }
      const diagonal = m.at(residue, (size + 1) * place);
      m.setSum(diagonal, diagonal, m.one, -this.shear[place]);
    }
    return residue;
  }

  private findRoots(polynomial: Num): void {
    const m = this.m;
    let rest = polynomial;
    let degree = this.block.length;
    for (let k = 0; degree > 0 && k <= 4 * LARGEST_GUESS; k++) {
      const guess = m.of((k & 1 ? k + 1 : -k) / 4.0);
      let multiplicity = 0;
      for (; degree > 0; multiplicity++, degree--) {
        const quotient = deflated(m, rest, degree + 1, guess);
        if (!m.mayBeZero(quotient)) break;
        rest = m.at(quotient, 1);
      }
      if (multiplicity > 0) this.list.push(new Exponent(guess, multiplicity));
    }
    if (degree === 0) return;
    const roots = rootsOf(m, rest, degree);
    const isTaken = zeroList<bool>(degree);
    for (let k = 0; k < degree; k++) {
      if (isTaken[k]) continue;
      let multiplicity = 1;
      for (let j = k + 1; j < degree; j++) {
        if (isTaken[j] || !m.mayBeZero(m.sub(m.at(roots, k), m.at(roots, j)))) continue;
        isTaken[j] = true;
        multiplicity++;
      }
      this.list.push(new Exponent(refinedRoot(m, rest, degree, m.at(roots, k), multiplicity), multiplicity));
    }
  }

  /** With χ(e + x) = x^μ·g(x), it is (g·h)(residue − e), where h is 1/g up to the order μ − 1. */
  private projectorOf(exponent: Exponent, polynomial: Num): Num {
    const m = this.m;
    const size = this.block.length;
    const multiplicity = exponent.multiplicity;
    if (multiplicity === size) return identity(m, size);
    const g = m.at(shifted(m, polynomial, size + 1, exponent.value), multiplicity);
    const length = size + 1 - multiplicity;
    const h = m.zeros(multiplicity);
    const inverse = m.inverse(g);
    for (let n = 0; n < multiplicity; n++) {
      const sum = m.of(n === 0 ? -1 : 0);
      for (let k = 1; k <= n && k < length; k++) m.setProductSum(sum, m.at(g, k), m.at(h, n - k), sum);
      m.setProduct(m.at(h, n), m.scale(sum, -1), inverse);
    }
    const moved = matrixSum(m, size, this.residue, identity(m, size), m.scale(exponent.value, -1));
    return matrixProduct(
      m,
      size,
      matrixPolynomial(m, size, g, length, moved),
      matrixPolynomial(m, size, h, multiplicity, moved),
    );
  }
}

/** Sorts an exponent into the family of those that differ from it by whole numbers. The first family is that of 0. */
export function joinFamily(m: Field, exponent: Exponent, families: Num[]): void {
  for (let k = 0; k < families.length; k++) {
    const gap = m.sub(exponent.value, families[k]);
    const whole = Math.round(re(m.rough(gap)));
    if (!m.mayBeZero(m.add(gap, m.one, -whole))) continue;
    exponent.family = k;
    exponent.order = <i32>max(min(whole, 1e6), -1e6);
    return;
  }
  exponent.family = families.length;
  families.push(exponent.value);
}
