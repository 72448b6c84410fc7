// The equations of one block over a common denominator, so that its rows can be added to each other:
//   denominator(τ)·τ·dy[place]/dτ = Σ entry(place, column)·y[column] + source(place).
import { zeroList } from "../arena";
import { Field } from "../numbers/field";
import { exactQuotient, Polynomial, polynomialProduct, scaledPolynomial } from "../numbers/polynomial";
import { LocalRow, LocalSystem } from "./local-system";

export class BlockRows {
  /** It begins with 1·τ^0. */
  readonly denominator: Polynomial;
  /** The system's columns, and after them one for the sources. */
  readonly width: i32;
  private readonly entries: StaticArray<Polynomial>;
  private readonly m: Field;

  constructor(
    private readonly system: LocalSystem,
    private readonly block: StaticArray<i32>,
  ) {
    const m = system.m;
    const width = system.rows.length + 1;
    const denominator = commonDenominator(system, block);
    this.m = m;
    this.width = width;
    this.denominator = denominator;
    this.entries = zeroList<Polynomial>(block.length * width).fill(new Polynomial(0, 0));
    for (let place = 0; place < block.length; place++) {
      const row = system.row(block[place]);
      const missing = exactQuotient(m, denominator, unitPart(m, row.denominator)) as Polynomial;
      const multiplier = scaledPolynomial(m, missing, row.factor, row.power);
      for (let k = 0; k < row.count; k++)
        this.set(place, row.columns[k], polynomialProduct(m, multiplier, row.entries[k]));
      this.set(place, width - 1, polynomialProduct(m, missing, row.source));
    }
  }

  at(place: i32, column: i32): Polynomial {
    return this.entries[this.width * place + column];
  }

  set(place: i32, column: i32, entry: Polynomial): void {
    this.entries[this.width * place + column] = entry;
  }

  /** Puts these rows in the place of the system's. */
  install(): void {
    const sources = this.width - 1;
    for (let place = 0; place < this.block.length; place++) {
      const row = new LocalRow(sources, new Polynomial(0, 0));
      row.denominator = this.denominator;
      row.factor = this.m.one;
      row.feedback = this.m.minusOne;
      if (this.at(place, sources).length > 0) row.source = this.at(place, sources);
      for (let column = 0; column < sources; column++)
        if (!this.block.includes(column)) row.add(column, this.at(place, column), true);
      for (let k = 0; k < this.block.length; k++) row.add(this.block[k], this.at(place, this.block[k]), false);
      this.system.rows[this.block[place]] = row;
    }
  }
}

/** The polynomial over its lowest term. */
function unitPart(m: Field, polynomial: Polynomial): Polynomial {
  const unit = scaledPolynomial(m, polynomial, m.inverse(polynomial.coefficients), -polynomial.valuation);
  m.copy(unit.coefficients, m.one);
  return unit;
}

/** The least one, since a repeated root would make rounding errors grow in the recurrence. */
function commonDenominator(system: LocalSystem, block: StaticArray<i32>): Polynomial {
  const m = system.m;
  const model = system.frame.problem.system;
  let common = new Polynomial(m.one, 1);
  for (let place = 0; place < block.length; place++) {
    const factors = model.rows[block[place]].factors;
    let missing = unitPart(m, system.row(block[place]).denominator);
    let unused = common;
    for (let k = 0; k < factors.length; k++) {
      const factor = unitPart(m, system.polynomial(model.factors[factors[k]].polynomial));
      while (factor.length > 1) {
        const lessMissing = exactQuotient(m, missing, factor);
        const lessUnused = exactQuotient(m, unused, factor);
        if (!lessMissing || !lessUnused) break;
        missing = lessMissing as Polynomial;
        unused = lessUnused as Polynomial;
      }
    }
    common = polynomialProduct(m, common, missing);
  }
  return common;
}
