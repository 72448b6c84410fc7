// A case's polynomials at given parameters, and after them what dividing out exact roots has made of some.
import { unsetList } from "../arena";
import { Field, Num } from "../numbers/field";
import { Polynomial, quotientByRoot } from "../numbers/polynomial";
import { Residue, residueProduct, residueSum } from "../numbers/residue";
import { Values } from "./values";

/** A closed form may pass through complex numbers, and keep an imaginary part that is only rounding. */
export function realIfNearly(m: Field, a: Num): Num {
  if (m.isReal(a) || !m.mayBeZero(m.imaginaryPart(a))) return a;
  const real = m.realPart(a);
  m.widen(real, m.logRadius(a) + 1);
  return real;
}

/** One step of Horner's rule for each residue from the highest down to `last`, which becomes the remainder. */
export function deflateResidues(residues: StaticArray<Residue>, last: i32, root: Residue): void {
  for (let k = residues.length - 2; k >= last; k--)
    residues[k] = residueSum(residues[k], residueProduct(root, residues[k + 1]));
}

export class TableEntry {
  /** Without vanishing leading coefficients. */
  readonly polynomial: Polynomial;
  isReal: bool = true;
  /** Those of a quotient's coefficients. */
  residues: StaticArray<Residue> | null = null;
  /** The register of the root that was last divided out, and the index of the result, or −1. */
  lastRoot: i32 = -1;
  lastQuotient: i32 = -1;

  constructor(polynomial: Polynomial) {
    this.polynomial = polynomial;
  }
}

export class PolynomialTable {
  /** False once a coefficient is not finite. */
  isFinite: bool = true;
  longest: i32 = 1;
  private readonly entries: (TableEntry | null)[];

  constructor(
    private readonly values: Values,
    private readonly registers: StaticArray<StaticArray<i32>>,
  ) {
    this.entries = new Array<TableEntry | null>(registers.length);
  }

  get count(): i32 {
    return this.entries.length;
  }

  /** `evaluate` must have been called for one of the case's. */
  at(index: i32): Polynomial {
    return (this.entries[index] as TableEntry).polynomial;
  }

  /** An index of −1 stands for none. */
  isReal(index: i32): bool {
    return index < 0 || (this.entries[index] as TableEntry).isReal;
  }

  /** Returns the length. */
  evaluate(index: i32): i32 {
    const known = this.entries[index];
    if (known) return known.polynomial.length;
    const m = this.values.m;
    const registers = this.registers[index];
    const polynomial = new Polynomial(m.room(registers.length), 0);
    const entry = new TableEntry(polynomial);
    for (let k = 0; k < registers.length; k++) {
      let value = this.values.value(registers[k]);
      if (!m.isReal(value)) {
        value = realIfNearly(m, value);
        if (!m.isReal(value)) entry.isReal = false;
      }
      m.copy(m.at(polynomial.coefficients, k), value);
      if (!m.isZero(value)) polynomial.length = k + 1;
      if (!m.isFinite(value)) this.isFinite = false;
    }
    this.entries[index] = entry;
    this.longest = max(this.longest, polynomial.length);
    return polynomial.length;
  }

  /** A new list of those of its coefficients. */
  residuesOf(index: i32): StaticArray<Residue> {
    const entry = this.entries[index] as TableEntry;
    const known = entry.residues;
    const residues = unsetList<Residue>(entry.polynomial.length);
    for (let k = 0; k < residues.length; k++)
      residues[k] = known ? known[k + 1] : this.values.residue(this.registers[index][k]);
    return residues;
  }

  /** The index of a polynomial divided by the variable less a register, or −1 unless that leaves exactly nothing. */
  quotient(index: i32, root: i32): i32 {
    const entry = this.entries[index] as TableEntry;
    if (entry.polynomial.length === 0) return index;
    if (entry.lastRoot !== root) entry.lastQuotient = this.divide(index, root);
    entry.lastRoot = root;
    return entry.lastQuotient;
  }

  private divide(index: i32, root: i32): i32 {
    const values = this.values;
    const position = values.value(root);
    const polynomial = quotientByRoot(values.m, this.at(index), position);
    if (!polynomial) return -1;
    const residues = this.residuesOf(index);
    deflateResidues(residues, 0, values.residue(root));
    if (!values.confirmsZero(residues[0])) return -1;
    const entry = new TableEntry(polynomial);
    entry.isReal = this.isReal(index) && values.m.isReal(position);
    entry.residues = residues;
    return this.entries.push(entry) - 1;
  }
}
