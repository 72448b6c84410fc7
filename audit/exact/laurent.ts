// Laurent series whose coefficients are computed when they are asked for, so that no order need be chosen.
import Fraction from "fraction.js";
import type { Field } from "../formula/evaluate.js";

export interface ExactField<T> extends Field<T> {
  isZero(value: T): boolean;
}

/** The coefficients outside `lowest` to `highest` vanish. */
export interface Series<T> {
  readonly lowest: number;
  readonly highest: number;
  at(order: number): T;
}

export class DivisionByZero extends Error {}

/** An infinite series counts as 0 if this many orders vanish. */
const SEARCHED_ORDERS = 24;

export class Laurent<T> implements ExactField<Series<T>> {
  private readonly zero: T;

  constructor(private readonly field: ExactField<T>) {
    this.zero = field.number(new Fraction(0));
  }

  polynomial(...coefficients: T[]): Series<T> {
    const lowest = coefficients.findIndex((coefficient) => !this.field.isZero(coefficient));
    return this.series(lowest < 0 ? Infinity : lowest, coefficients.length - 1, (k) => coefficients[k]);
  }

  number(value: Fraction): Series<T> {
    return this.polynomial(this.field.number(value));
  }

  add(a: Series<T>, b: Series<T>): Series<T> {
    return this.termwise(a, b, "add");
  }

  sub(a: Series<T>, b: Series<T>): Series<T> {
    return this.termwise(a, b, "sub");
  }

  mul(a: Series<T>, b: Series<T>): Series<T> {
    return this.series(a.lowest + b.lowest, a.highest + b.highest, (k) =>
      this.sum(Math.max(a.lowest, k - b.highest), Math.min(a.highest, k - b.lowest), (j) =>
        this.field.mul(a.at(j), b.at(k - j)),
      ),
    );
  }

  div(a: Series<T>, b: Series<T>): Series<T> {
    const shift = this.valuation(b);
    if (shift === Infinity) throw new DivisionByZero("division by zero");
    const lowest = a.lowest - shift;
    const quotient: Series<T> = this.series(lowest, b.highest === shift ? a.highest - shift : Infinity, (k) => {
      const earlier = this.sum(1, Math.min(k - lowest, b.highest - shift), (j) =>
        this.field.mul(b.at(shift + j), quotient.at(k - j)),
      );
      return this.field.div(this.field.sub(a.at(k + shift), earlier), b.at(shift));
    });
    return quotient;
  }

  exp(a: Series<T>): Series<T> {
    if (this.valuation(a) < 1) throw new Error("the argument of exp(…) does not vanish where it is expanded");
    const { field } = this;
    const result: Series<T> = this.series(0, Infinity, (k) =>
      k === 0
        ? field.number(new Fraction(1))
        : this.sum(1, k, (j) => field.mul(field.mul(field.number(new Fraction(j, k)), a.at(j)), result.at(k - j))),
    );
    return result;
  }

  /** The lowest order that does not vanish, or Infinity. */
  valuation({ lowest, highest, at }: Series<T>): number {
    const last = highest < Infinity ? highest : lowest + SEARCHED_ORDERS;
    for (let k = lowest; k <= last; k++) if (!this.field.isZero(at(k))) return k;
    return Infinity;
  }

  isZero(series: Series<T>): boolean {
    return this.valuation(series) === Infinity;
  }

  private termwise(a: Series<T>, b: Series<T>, operation: "add" | "sub"): Series<T> {
    return this.series(Math.min(a.lowest, b.lowest), Math.max(a.highest, b.highest), (k) =>
      this.field[operation](a.at(k), b.at(k)),
    );
  }

  private sum(from: number, to: number, term: (k: number) => T): T {
    let total = from > to ? this.zero : term(from);
    for (let k = from + 1; k <= to; k++) total = this.field.add(total, term(k));
    return total;
  }

  private series(lowest: number, highest: number, compute: (order: number) => T): Series<T> {
    if (lowest === Infinity) return { lowest, highest: -Infinity, at: () => this.zero };
    const known = new Map<number, T>();
    const at = (order: number) => {
      if (order < lowest || order > highest) return this.zero;
      const value = known.get(order) ?? compute(order);
      known.set(order, value);
      return value;
    };
    return { lowest, highest, at };
  }
}
