import Fraction from "fraction.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Monomial, Ring } from "./ring.js";

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);

const LARGEST_NUMBER = 10n ** BigInt(LIMITS.numberDigits);

export function checkedNumber(value: Fraction): Fraction {
  if (value.n < LARGEST_NUMBER && value.d < LARGEST_NUMBER) return value;
  throw new Refusal(`a number grows past the limit of ${LIMITS.numberDigits} digits`);
}

function accumulate(terms: Map<Monomial, Fraction>, monomial: Monomial, coefficient: Fraction): void {
  const total = terms.get(monomial)?.add(coefficient) ?? coefficient;
  if (total.n === 0n) terms.delete(monomial);
  else terms.set(monomial, total);
}

/** A sparse polynomial with rational coefficients. Immutable. */
export class Polynomial {
  private knownDegrees?: number[];

  constructor(
    readonly ring: Ring,
    readonly terms: ReadonlyMap<Monomial, Fraction>,
  ) {
    if (terms.size > LIMITS.polynomialTerms) {
      throw new Refusal(`a polynomial grows past the limit of ${LIMITS.polynomialTerms} terms`);
    }
  }

  static term(ring: Ring, coefficient: Fraction, monomial: Monomial = 0n): Polynomial {
    return new Polynomial(ring, new Map(coefficient.n === 0n ? [] : [[monomial, coefficient]]));
  }

  get isZero(): boolean {
    return this.terms.size === 0;
  }

  /** The value, if no symbol occurs. */
  get constant(): Fraction | undefined {
    if (this.isZero) return ZERO;
    return this.terms.size === 1 ? this.terms.get(0n) : undefined;
  }

  /** The degree in each of the ring's symbols, by index; missing entries are 0. */
  get degrees(): readonly number[] {
    if (this.knownDegrees) return this.knownDegrees;
    const degrees: number[] = [];
    for (const monomial of this.terms.keys()) {
      this.ring.exponents(monomial).forEach((exponent, k) => {
        degrees[k] = Math.max(degrees[k] ?? 0, exponent);
      });
    }
    this.knownDegrees = degrees;
    return degrees;
  }

  get symbols(): string[] {
    return this.ring.symbols.filter((_, k) => this.degrees[k] > 0);
  }

  /** The symbols in it whose squares are numbers. */
  get roots(): string[] {
    return [...this.ring.squares.keys()].filter((root) => this.degree(root) > 0);
  }

  /** Whether it is a number, though perhaps an irrational or complex one. */
  get isNumeric(): boolean {
    return this.degrees.every((degree, k) => degree === 0 || this.ring.squares.has(this.ring.symbols[k]));
  }

  /** The number that multiplies its leading product of symbols other than roots. */
  get leadingNumber(): Polynomial {
    const symbol = this.symbols.find((name) => !this.ring.squares.has(name));
    return symbol === undefined ? this : this.coefficients(symbol)[this.degree(symbol)].leadingNumber;
  }

  degree(symbol: string): number {
    return this.degrees[this.ring.indexOf(symbol)] ?? 0;
  }

  /** The terms in the canonical order: by total degree, then as a dictionary would, both descending. */
  sortedTerms(): { exponents: number[]; coefficient: Fraction }[] {
    const total = (exponents: number[]) => exponents.reduce((sum, exponent) => sum + exponent, 0);
    const compare = (a: number[], b: number[]) => {
      const k = this.ring.symbols.findIndex((_, index) => (a[index] ?? 0) !== (b[index] ?? 0));
      return total(b) - total(a) || (b[k] ?? 0) - (a[k] ?? 0);
    };
    return [...this.terms]
      .map(([monomial, coefficient]) => ({ exponents: this.ring.exponents(monomial), coefficient }))
      .sort((a, b) => compare(a.exponents, b.exponents));
  }

  add(other: Polynomial): Polynomial {
    const terms = new Map(this.terms);
    for (const [monomial, coefficient] of other.terms) accumulate(terms, monomial, coefficient);
    return new Polynomial(this.ring, terms);
  }

  sub(other: Polynomial): Polynomial {
    return this.add(other.scale(ONE.neg()));
  }

  /** The product with one term. The monomial may be negative, to divide by it. */
  scale(factor: Fraction, shift: Monomial = 0n): Polynomial {
    const terms = new Map<Monomial, Fraction>();
    if (factor.n === 0n) return new Polynomial(this.ring, terms);
    for (const [monomial, coefficient] of this.terms)
      terms.set(monomial + shift, checkedNumber(coefficient.mul(factor)));
    return new Polynomial(this.ring, terms);
  }

  mul(other: Polynomial): Polynomial {
    this.ring.spend(this.terms.size * other.terms.size);
    if (this.degrees.some((degree, k) => degree + (other.degrees[k] ?? 0) > LIMITS.degree)) {
      throw new Refusal(`a polynomial grows past the limit of degree ${LIMITS.degree}`);
    }
    const terms = new Map<Monomial, Fraction>();
    for (const [left, a] of this.terms) {
      for (const [right, b] of other.terms) accumulate(terms, left + right, checkedNumber(a.mul(b)));
    }
    return new Polynomial(this.ring, terms).reduced();
  }

  /** The inverse of a number, by way of its conjugates. */
  inverse(): Polynomial {
    const [root] = this.roots;
    if (root === undefined) return Polynomial.term(this.ring, (this.constant as Fraction).inverse());
    const conjugate = this.coefficients(root)[0].scale(new Fraction(2)).sub(this);
    return conjugate.mul(this.mul(conjugate).inverse());
  }

  private reduced(): Polynomial {
    const { ring } = this;
    const root = this.roots.find((name) => this.degree(name) > 1);
    if (root === undefined) return this;
    const [free, linear, quadratic] = this.coefficients(root);
    const square = new Fraction(ring.squares.get(root) as bigint);
    return free
      .add(quadratic.scale(square))
      .add(linear.scale(ONE, ring.monomial(root)))
      .reduced();
  }

  pow(exponent: number): Polynomial {
    let result = Polynomial.term(this.ring, ONE);
    for (let k = 0; k < exponent; k++) result = result.mul(this);
    return result;
  }

  /** The coefficients of symbol⁰, symbol¹, … */
  coefficients(symbol: string): Polynomial[] {
    const unit = this.ring.monomial(symbol);
    const index = this.ring.indexOf(symbol);
    const groups = Array.from({ length: this.degree(symbol) + 1 }, () => new Map<Monomial, Fraction>());
    for (const [monomial, coefficient] of this.terms) {
      const exponent = this.ring.exponent(monomial, index);
      groups[exponent].set(monomial - BigInt(exponent) * unit, coefficient);
    }
    return groups.map((terms) => new Polynomial(this.ring, terms));
  }

  derivative(symbol: string): Polynomial {
    const unit = this.ring.monomial(symbol);
    return this.coefficients(symbol).reduce(
      (sum, coefficient, k) => sum.add(coefficient.scale(new Fraction(k), BigInt(k - 1) * unit)),
      Polynomial.term(this.ring, ZERO),
    );
  }

  /** The quotient, if `divisor` divides this exactly. */
  divide(divisor: Polynomial): Polynomial | undefined {
    const symbol = divisor.symbols.find((name) => !this.ring.squares.has(name));
    if (symbol === undefined) return this.mul(divisor.inverse());
    const unit = this.ring.monomial(symbol);
    const rest = this.coefficients(symbol);
    const by = divisor.coefficients(symbol);
    let quotient = Polynomial.term(this.ring, ZERO);
    for (let k = rest.length - by.length; k >= 0; k--) {
      const next = rest[k + by.length - 1].divide(by[by.length - 1]);
      if (!next) return undefined;
      for (let j = 0; j < by.length - 1; j++) rest[k + j] = rest[k + j].sub(next.mul(by[j]));
      quotient = quotient.add(next.scale(ONE, BigInt(k) * unit));
    }
    return rest.slice(0, by.length - 1).every(({ isZero }) => isZero) ? quotient : undefined;
  }
}
