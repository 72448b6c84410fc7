// The polynomials, factors and quotients of a case, as they are collected.
import type { Case, Entry, Factor, Quotient, Row } from "../../runtime/model.js";
import { Rational } from "../algebra/rational.js";
import type { DerivedCase, SingularFactor } from "../derive/types.js";
import type { Node } from "../optimise/graph.js";
import type { ExactRow, Term } from "./rows.js";
import type { TapeWriter } from "./tape.js";

export type Equations = Pick<Case, "polynomials" | "factors" | "rows" | "quotients">;

export class RowTable {
  private readonly polynomials: (readonly Node[])[] = [];
  private readonly places = new Map<string, number>();
  private readonly exactPlaces = new Map<Rational, number>();
  private readonly quotients: Quotient[] = [];
  private readonly factors: readonly Factor[];

  /** `size` is the number of the model's functions. */
  constructor(
    private readonly owner: DerivedCase,
    private readonly writer: TapeWriter,
    private readonly size: number,
  ) {
    this.factors = owner.factors.map((factor) => this.factor(factor));
  }

  /** Equal polynomials get one index. */
  place(coefficients: readonly Node[]): number {
    const key = `${coefficients.map(({ id }) => id)}`;
    const place = this.places.get(key) ?? this.polynomials.push(coefficients) - 1;
    this.places.set(key, place);
    return place;
  }

  polynomial(value: Rational): number {
    const { system, atoms } = this.owner;
    const lower = (coefficient: Rational) => this.writer.lowering(atoms).rational(coefficient);
    const place = this.exactPlaces.get(value) ?? this.place(value.coefficients(system.variable).map(lower));
    this.exactPlaces.set(value, place);
    return place;
  }

  row(
    { denominator, factors, terms, quotient, derivative }: ExactRow,
    entriesOf: (terms: readonly Term[]) => Entry[],
  ): Row {
    const row = { denominator: this.polynomial(denominator), factors, entries: entriesOf(terms) };
    if (derivative) return { ...row, derivatives: entriesOf([derivative]) };
    const entries = entriesOf(quotient?.terms ?? []);
    if (!quotient || entries.length === 0) return row.entries.length > 0 ? row : this.constantRow();
    const column = this.size + this.quotients.push({ factors: quotient.factors, entries }) - 1;
    return { ...row, entries: [...row.entries, [column, this.place([this.writer.graph.one])]] };
  }

  constantRow(): Row {
    return { denominator: this.place([this.writer.graph.one]), factors: [], entries: [] };
  }

  finish(rows: readonly Row[]): Equations {
    const { factors, quotients } = this;
    return { polynomials: this.writer.writeTogether(this.polynomials), factors, rows, quotients };
  }

  private factor({ factor, roots, regular }: SingularFactor): Factor {
    const { system, atoms } = this.owner;
    const polynomial = new Rational(factor.polynomial);
    // A root moves to infinity where the leading coefficient vanishes, and its formula fails.
    const isWritten = roots.length > 1 || (roots.length > 0 && polynomial.coefficients(system.variable)[1].constant);
    return {
      polynomial: this.polynomial(polynomial),
      roots: isWritten ? roots.map(({ at }) => this.writer.write(at, atoms)) : [],
      regular: roots.length > 0 ? roots.map((root) => root.regular) : [regular],
    };
  }
}
