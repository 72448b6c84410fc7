// A case at given parameters, in double-double or more: its polynomials and its singular points.
import { unsetList, zeroList } from "../arena";
import { Field, Num } from "../numbers/field";
import { modulus, pair } from "../numbers/pair";
import { Polynomial } from "../numbers/polynomial";
import { residueOf, residueProduct, residueSum } from "../numbers/residue";
import { quadraticRoots, rootsOf } from "../numbers/roots";
import { CLOSED_FORM_COST } from "../tuning";
import { cancelCommonRoots } from "./cancellation";
import { Case, Chart, Factor, Row } from "./model";
import { PolynomialTable, realIfNearly } from "./polynomials";
import { Values } from "./values";

export class SingularPoint {
  constructor(
    readonly position: Num,
    /** That of its position, or −1 if it has no formula. */
    readonly register: i32,
    readonly factor: i32,
    /** The wanted solution is analytic here. */
    readonly regular: bool,
    /** It is a root of a function's own denominator, not only of a quotient's, so rounding errors grow towards it. */
    readonly isObstacle: bool,
    readonly isReal: bool,
  ) {}
}

export class Problem {
  readonly m: Field;
  /** For each row: whether a wanted function depends on it. */
  readonly needed: StaticArray<bool>;
  readonly wanted: StaticArray<bool>;
  /** For each row: the one whose solution it has. That is itself, unless `Twins` have been found. */
  readonly originals: StaticArray<i32>;
  /** The case's, without the roots that all polynomials of a row have in common. */
  readonly rows: StaticArray<Row>;
  /** It holds what the rows that were asked for use. */
  readonly table: PolynomialTable;
  readonly points: SingularPoint[] = [];
  /** The points of a factor are those from its entry here up to the next. */
  readonly firstPoint: StaticArray<i32>;
  /** The products in one order of a series. */
  productCount: i32 = 0;
  /** False if a number is not finite, or if roots cannot be told apart, at this precision. */
  isResolved: bool = true;

  constructor(
    readonly system: Case,
    readonly values: Values,
    /** The functions of the request. */
    readonly asked: StaticArray<bool>,
  ) {
    this.wanted = zeroList<bool>(asked.length);
    this.m = values.m;
    this.needed = zeroList<bool>(system.rows.length);
    this.rows = unsetList<Row>(system.rows.length);
    this.table = new PolynomialTable(values, system.polynomials);
    this.firstPoint = zeroList<i32>(system.factors.length + 1);
    this.originals = unsetList<i32>(system.rows.length);
    this.separate();
    this.want(asked);
    this.evaluateRows();
    if (this.isResolved) cancelCommonRoots(this);
  }

  get size(): i32 {
    return this.wanted.length;
  }

  polynomial(index: i32): Polynomial {
    return this.table.at(index);
  }

  /** The size that the spec gives as typical of a function. */
  scale(index: i32): f64 {
    return modulus(this.m.rough(this.values.value(this.system.scales[index])));
  }

  /** That of a start's closed forms, in orders of a series. */
  costOf(chart: Chart): f64 {
    return (CLOSED_FORM_COST * chart.cost) / max(this.productCount, 1);
  }

  /** Whether a cut leaves the real axis, so that the sheet depends on the start. */
  get hasComplexCuts(): bool {
    for (let k = 0; k < this.points.length; k++) if (!this.points[k].regular && !this.points[k].isReal) return true;
    return false;
  }

  /** The same for the cuts of a start that lies or looks off the axis. */
  get hasComplexStarts(): bool {
    const m = this.m;
    for (let k = 0; k < this.system.charts.length; k++) {
      const origin = this.values.value(this.system.charts[k].origin);
      const scale = this.values.value(this.system.charts[k].scale);
      if (m.isFinite(origin) && m.isFinite(scale) && !(m.isReal(origin) && m.isReal(scale))) return true;
    }
    return false;
  }

  hasRealRow(row: Row): bool {
    let isReal = this.table.isReal(row.denominator) && this.table.isReal(row.source);
    for (let k = 0; isReal && k < row.polynomials.length; k++) isReal = this.table.isReal(row.polynomials[k]);
    for (let k = 0; isReal && k < row.factors.length; k++)
      isReal = this.table.isReal(this.system.factors[row.factors[k]].polynomial);
    return isReal;
  }

  /** Limits the work to some of the functions asked for. The singular points stay, and with them the path. */
  want(functions: StaticArray<bool>): void {
    const needed = this.needed;
    for (let j = 0; j < this.size; j++) this.wanted[j] = functions[j] && this.asked[j];
    for (let j = 0; j < needed.length; j++) needed[j] = false;
    for (let j = 0; j < this.size; j++) if (this.wanted[j]) needed[this.originals[j]] = true;
    for (let b = this.system.blocks.length - 1; b >= 0; b--) {
      const block = this.system.blocks[b];
      let isNeeded: bool = false;
      for (let k = 0; k < block.length; k++) isNeeded = isNeeded || needed[block[k]];
      for (let k = 0; isNeeded && k < block.length; k++) {
        const columns = this.system.rows[block[k]].columns;
        needed[block[k]] = true;
        for (let c = 0; c < columns.length; c++) needed[this.originals[columns[c]]] = true;
      }
    }
  }

  /** Makes each row its own original. */
  separate(): void {
    for (let j = 0; j < this.originals.length; j++) this.originals[j] = j;
  }

  private evaluateRows(): void {
    const system = this.system;
    for (let b = 0; b < system.blocks.length; b++)
      if (this.needed[system.blocks[b][0]]) this.values.prepare(system.schedules[b]);
    const isUsed = zeroList<bool>(system.factors.length);
    const isObstacle = zeroList<bool>(system.factors.length);
    for (let i = 0; i < system.rows.length; i++) {
      const row = system.rows[i];
      this.rows[i] = row;
      if (!this.needed[i]) continue;
      if (row.source >= 0) this.table.evaluate(row.source);
      if (!row.isQuotient) this.productCount += this.evaluateDivisor(row.denominator);
      for (let k = 0; k < row.polynomials.length; k++) this.productCount += this.table.evaluate(row.polynomials[k]);
      for (let k = 0; k < row.factors.length; k++) {
        isUsed[row.factors[k]] = true;
        if (!row.isQuotient) isObstacle[row.factors[k]] = true;
      }
    }
    for (let f = 0; f < system.factors.length; f++) {
      if (isUsed[f]) this.addPoints(f, isObstacle[f]);
      this.firstPoint[f + 1] = this.points.length;
    }
    if (!this.table.isFinite) this.isResolved = false;
  }

  private evaluateDivisor(index: i32): i32 {
    const length = this.table.evaluate(index);
    if (length === 0 || !this.table.isFinite) this.isResolved = false;
    return length;
  }

  private addPoints(index: i32, isObstacle: bool): void {
    const m = this.m;
    const factor = this.system.factors[index];
    const degree = this.evaluateDivisor(factor.polynomial) - 1;
    if (degree < 1 || !this.isResolved) return;
    const isListed = factor.roots.length === degree;
    const found: Num = isListed ? 0 : this.findRoots(factor, degree);
    for (let k = 0; k < degree; k++) {
      let position = isListed ? this.values.value(factor.roots[k]) : m.at(found, k);
      if (!m.isReal(position) && this.table.isReal(factor.polynomial)) position = realIfNearly(m, position);
      if (!m.isFinite(position)) this.isResolved = false;
      const regular = isListed ? factor.regular[k] !== 0 : !factor.regular.includes(0);
      this.points.push(
        new SingularPoint(position, isListed ? factor.roots[k] : -1, index, regular, isObstacle, m.isReal(position)),
      );
    }
  }

  /** A path has to pass between two conjugate roots, however close, so they must be told from a real pair. */
  private findRoots(factor: Factor, degree: i32): Num {
    const m = this.m;
    const coefficients = this.polynomial(factor.polynomial).coefficients;
    const roots =
      degree === 2 ? quadraticRoots(m, coefficients, this.discriminant(factor)) : rootsOf(m, coefficients, degree);
    for (let k = 0; k < degree && !this.values.trustsBalls; k++) {
      for (let j = 0; j < k && degree > 2; j++) {
        const gap = m.sub(m.at(roots, k), m.at(roots, j));
        if (m.mayBeZero(gap) && !m.isZero(gap)) this.isResolved = false;
      }
    }
    return roots;
  }

  private discriminant(factor: Factor): Num {
    const m = this.m;
    const c = this.polynomial(factor.polynomial).coefficients;
    const discriminant = m.add(m.power(m.at(c, 1), 2), m.mul(c, m.at(c, 2)), -4);
    if (!m.mayBeZero(discriminant)) return discriminant;
    const values = this.values;
    const registers = this.system.polynomials[factor.polynomial];
    const outer = residueProduct(values.residue(registers[0]), values.residue(registers[2]));
    const middle = values.residue(registers[1]);
    if (values.confirmsZero(residueSum(residueProduct(middle, middle), residueProduct(outer, residueOf(pair(-4, 0))))))
      return m.zero;
    this.isResolved = false;
    return discriminant;
  }
}
