// The equations about one point, in a variable τ whose unit is one step:
//   denominator(τ)·τ·dy/dτ = Σ entry(τ)·y[column] + source(τ),   or for a quotient   denominator(τ)·y = the same sum.
import { unsetList, zeroList } from "../arena";
import { Frame } from "../model/frame";
import { Row } from "../model/model";
import { Field, Num } from "../numbers/field";
import { Pair, sizeOf } from "../numbers/pair";
import { multiplyByLinear, Polynomial, polynomialSum, scaledPolynomial, substituted } from "../numbers/polynomial";
import { DOWNWARD, LEAST_KNOWN_BITS } from "../tuning";

export class LocalRow {
  denominator: Polynomial;
  /** With the denominator's first coefficient divided out, each entry is multiplied by factor·τ^power. */
  factor: Num = 0;
  power: i32 = 0;
  /** Less that coefficient's inverse. */
  feedback: Num = 0;
  /** It holds the factor and the power already. */
  source: Polynomial;
  count: i32 = 0;
  /** So many of the entries, the first, read earlier blocks. */
  inputCount: i32 = 0;
  /** The first so many of those multiply τ·dy/dτ in the place of y. */
  slopeCount: i32 = 0;
  readonly columns: StaticArray<i32>;
  readonly entries: StaticArray<Polynomial>;
  /** A quotient is yet to be divided by τ − root for each of these, from its highest order downwards. */
  roots: Num = 0;
  rootCount: i32 = 0;

  constructor(capacity: i32, nothing: Polynomial) {
    this.columns = unsetList<i32>(capacity);
    this.entries = unsetList<Polynomial>(capacity);
    this.denominator = nothing;
    this.source = nothing;
  }

  @inline
  valuation(entry: i32): i32 {
    return this.entries[entry].valuation + this.power;
  }

  coefficient(m: Field, entry: i32, index: i32): Num {
    return m.mul(m.at(this.entries[entry].coefficients, index), this.factor);
  }

  /** False if the column has no entry yet. */
  addTo(m: Field, column: i32, entry: Polynomial): bool {
    for (let k = this.slopeCount; k < this.count && entry.length > 0; k++) {
      if (this.columns[k] !== column) continue;
      this.entries[k] = polynomialSum(m, this.entries[k], entry, m.one);
      return true;
    }
    return false;
  }

  add(column: i32, entry: Polynomial, isInput: bool): void {
    if (entry.length === 0) return;
    if (isInput) this.inputCount++;
    this.columns[this.count] = column;
    this.entries[this.count++] = entry;
  }
}

export class LocalSystem {
  readonly rows: StaticArray<LocalRow | null>;
  private readonly polynomials: StaticArray<Polynomial | null>;
  private readonly centre: Num;
  private readonly nothing: Polynomial = new Polynomial(0, 0, 0);
  /** False if a denominator has lost its digits, or left the range of the arithmetic. */
  isResolved: bool = true;
  private powers: Num = 0;

  /**
   * The offset from the frame's origin is centre + step·τ, or step/τ if `inverse`. `trusted` says of each singular
   * point whether the solution is analytic there, as seen from here.
   */
  constructor(
    readonly m: Field,
    readonly frame: Frame,
    centre: Pair,
    readonly step: Num,
    readonly inverse: bool,
    private readonly trusted: StaticArray<bool>,
  ) {
    const problem = frame.problem;
    this.rows = zeroList<LocalRow | null>(problem.system.rows.length);
    this.polynomials = zeroList<Polynomial | null>(problem.table.count);
    this.centre = m.ofPair(centre);
    this.findPowers();
    for (let i = 0; i < this.rows.length; i++) if (problem.needed[i]) this.rows[i] = this.localRow(problem.rows[i]);
  }

  row(index: i32): LocalRow {
    return this.rows[index] as LocalRow;
  }

  private findPowers(): void {
    const m = this.m;
    const count = this.frame.problem.table.longest;
    this.powers = m.room(count);
    m.copy(this.powers, m.one);
    for (let k = 1; k < count; k++) m.setProduct(m.at(this.powers, k), m.at(this.powers, k - 1), this.step);
  }

  /** One of the model's, in τ. */
  polynomial(index: i32): Polynomial {
    const known = this.polynomials[index];
    if (known) return known;
    const m = this.m;
    const plain = this.frame.polynomial(index);
    const length = plain.length;
    const coefficients = substituted(m, plain.coefficients, length, this.centre, this.powers, this.inverse);
    const polynomial = new Polynomial(coefficients, length, this.inverse ? 1 - length : 0);
    this.polynomials[index] = polynomial.trimmed(m);
    return polynomial;
  }

  private localRow(row: Row): LocalRow {
    const m = this.m;
    const local = new LocalRow(row.columns.length, this.nothing);
    const denominator = row.isQuotient ? this.divisor(row, local) : this.polynomial(row.denominator);
    const inverse = m.inverse(denominator.coefficients);
    if (!(m.logRadius(inverse) < m.logSize(inverse) - LEAST_KNOWN_BITS)) this.isResolved = false;
    local.denominator = denominator;
    local.feedback = m.negated(inverse);
    // A function's row gains τ·d(offset)/dτ.
    local.factor = row.isQuotient ? inverse : m.mul(this.inverse ? local.feedback : inverse, this.step);
    local.power = (row.isQuotient ? 0 : this.inverse ? -1 : 1) - denominator.valuation;
    if (row.source >= 0) local.source = scaledPolynomial(m, this.polynomial(row.source), local.factor, local.power);
    const originals = this.frame.problem.originals;
    let hasTwins = false;
    for (let k = 0; k < row.derivativeCount; k++)
      local.add(originals[row.columns[k]], this.perSlope(this.polynomial(row.polynomials[k])), true);
    local.slopeCount = local.count;
    for (let k = row.derivativeCount; k < row.columns.length; k++) {
      const column = originals[row.columns[k]];
      const entry = this.polynomial(row.polynomials[k]);
      if (column !== row.columns[k]) hasTwins = true;
      if (!hasTwins || !local.addTo(m, column, entry)) local.add(column, entry, k < row.inputCount);
    }
    return local;
  }

  /** Over τ·d(offset)/dτ, which turns a derivative into a slope. */
  private perSlope(polynomial: Polynomial): Polynomial {
    const inverse = this.m.inverse(this.step);
    return scaledPolynomial(
      this.m,
      polynomial,
      this.inverse ? this.m.negated(inverse) : inverse,
      this.inverse ? 1 : -1,
    );
  }

  /** The product of a quotient's factors, without the roots that go to `local.roots`. */
  private divisor(row: Row, local: LocalRow): Polynomial {
    const m = this.m;
    const problem = this.frame.problem;
    let degree = 0;
    for (let k = 0; k < row.factors.length; k++)
      degree += problem.firstPoint[row.factors[k] + 1] - problem.firstPoint[row.factors[k]];
    const product = new Polynomial(m.room(degree + 2), 1, this.inverse ? -degree : 0);
    m.copy(product.coefficients, m.one);
    local.roots = m.room(degree);
    for (let k = 0; k < row.factors.length; k++) {
      const factor = row.factors[k];
      const polynomial = problem.polynomial(problem.system.factors[factor].polynomial);
      multiplyByLinear(
        m,
        product.coefficients,
        product.length,
        m.at(polynomial.coefficients, polynomial.length - 1),
        m.zero,
      );
      for (let point = problem.firstPoint[factor]; point < problem.firstPoint[factor + 1]; point++) {
        // A factor may stand several times, and has lost a root once at most.
        if (row.lacks(point) && row.factors.indexOf(factor) === k) {
          if (this.inverse) product.valuation++;
          continue;
        }
        const gap = m.sub(this.centre, m.at(this.frame.offsets, point));
        const constant = this.inverse ? this.step : gap;
        const slope = this.inverse ? gap : this.step;
        if (
          this.trusted[point] &&
          !m.isZero(constant) &&
          sizeOf(m.rough(constant)) <= DOWNWARD * sizeOf(m.rough(slope))
        ) {
          m.setSum(m.at(local.roots, local.rootCount++), m.zero, m.div(constant, slope), -1);
          multiplyByLinear(m, product.coefficients, product.length, slope, m.zero);
        } else {
          multiplyByLinear(m, product.coefficients, product.length++, constant, slope);
        }
      }
    }
    return product.trimmed(m);
  }
}
