import Fraction from "fraction.js";
import { Refusal } from "../errors.js";
import { contentOf, type Factor, type Powers } from "./factors.js";
import { ONE, Polynomial } from "./polynomial.js";
import type { Ring } from "./ring.js";

function merge(left: Powers, right: Powers, times = 1): Map<Factor, number> {
  const powers = new Map(left);
  for (const [factor, power] of right) {
    const total = (powers.get(factor) ?? 0) + times * power;
    if (total === 0) powers.delete(factor);
    else powers.set(factor, total);
  }
  return powers;
}

function expand(rest: Polynomial, powers: Powers): Polynomial {
  let product = Polynomial.term(rest.ring, ONE);
  for (const [{ polynomial }, power] of powers) product = product.mul(polynomial.pow(power));
  return powers.size === 0 ? rest : rest.mul(product);
}

/** A rational function, rest · Π factor^power. Denominators are negative powers, so they stay factored. Immutable. */
export class Rational {
  readonly powers: Powers;

  constructor(
    readonly rest: Polynomial,
    powers: Powers = new Map(),
  ) {
    this.powers = rest.isZero ? new Map() : powers;
  }

  static number(ring: Ring, value: Fraction | number): Rational {
    return new Rational(Polynomial.term(ring, new Fraction(value)));
  }

  static symbol(ring: Ring, name: string): Rational {
    return new Rational(Polynomial.term(ring, ONE, ring.monomial(name))).simplified();
  }

  static sum(ring: Ring, terms: readonly Rational[]): Rational {
    return terms.reduce((total, term) => total.add(term), Rational.number(ring, 0));
  }

  get ring(): Ring {
    return this.rest.ring;
  }

  get isZero(): boolean {
    return this.rest.isZero;
  }

  /** The value, if this is a number. */
  get constant(): Fraction | undefined {
    const { rest, powers } = this.simplified();
    return powers.size === 0 ? rest.constant : undefined;
  }

  get symbols(): string[] {
    const parts = [this.rest, ...[...this.powers.keys()].map(({ polynomial }) => polynomial)];
    return this.ring.symbols.filter((_, k) => parts.some(({ degrees }) => degrees[k] > 0));
  }

  /** The factors below the line, with positive powers. */
  get denominator(): Powers {
    return new Map([...this.powers].filter(([, power]) => power < 0).map(([factor, power]) => [factor, -power]));
  }

  has(symbol: string): boolean {
    return (
      this.rest.degree(symbol) > 0 || [...this.powers.keys()].some(({ polynomial }) => polynomial.degree(symbol) > 0)
    );
  }

  /** Whether `symbol` stays above the line. */
  isPolynomialIn(symbol: string): boolean {
    return [...this.denominator.keys()].every(({ polynomial }) => polynomial.degree(symbol) === 0);
  }

  /** The power of `symbol` in the leading term as it goes to 0. */
  valuation(symbol: string): number {
    const lowest = (polynomial: Polynomial) => polynomial.coefficients(symbol).findIndex(({ isZero }) => !isZero);
    if (this.isZero) return Infinity;
    return [...this.powers].reduce(
      (sum, [factor, power]) => sum + power * lowest(factor.polynomial),
      lowest(this.rest),
    );
  }

  add(other: Rational): Rational {
    if (this.isZero) return other;
    if (other.isZero) return this;
    const common = new Map<Factor, number>();
    for (const factor of [...this.powers.keys(), ...other.powers.keys()]) {
      const power = Math.min(this.powers.get(factor) ?? 0, other.powers.get(factor) ?? 0);
      if (power !== 0) common.set(factor, power);
    }
    const over = ({ rest, powers }: Rational) => expand(rest, merge(powers, common, -1));
    return new Rational(over(this).add(over(other)), common);
  }

  sub(other: Rational): Rational {
    return this.add(other.scale(-1));
  }

  scale(factor: Fraction | number): Rational {
    return new Rational(this.rest.scale(new Fraction(factor)), this.powers);
  }

  mul(other: Rational): Rational {
    if (this.isZero || other.isZero) return this.isZero ? this : other;
    return new Rational(this.rest.mul(other.rest), merge(this.powers, other.powers));
  }

  div(other: Rational): Rational {
    return this.mul(other.pow(-1));
  }

  pow(exponent: number): Rational {
    if (exponent >= 0) return new Rational(this.rest.pow(exponent), merge(new Map(), this.powers, exponent));
    if (this.isZero) throw new Refusal("division by zero");
    const { rest, powers } = this.factored();
    return new Rational(rest.inverse(), merge(new Map(), powers, -1)).pow(-exponent);
  }

  equals(other: Rational): boolean {
    return this.sub(other).isZero;
  }

  /** With every known factor pulled out of `rest`, which cancels common factors. */
  simplified(): Rational {
    if (this.isZero) return this;
    const { factors } = this.ring;
    const split = factors.factorise(this.rest);
    let powers = new Map<Factor, number>();
    let rest = split.rest.scale(split.content);
    for (const [factor, power] of merge(this.powers, split.powers)) {
      const refined = factors.refine(factor);
      powers = merge(powers, refined.powers, power);
      if (!refined.rest.constant) powers = merge(powers, new Map([[factors.learn(refined.rest), power]]));
      if (!refined.content.equals(1)) rest = rest.scale(refined.content.pow(power) as Fraction);
    }
    return new Rational(rest, powers);
  }

  /** A number times factors: what is left of `rest` becomes a known factor. */
  factored(): Rational {
    const { rest } = this.ring.factors.factorise(this.rest);
    if (rest.isNumeric) return this.simplified();
    // With a rational leading coefficient, x − i and i·x + 1 are one factor.
    const isNormal = rest.roots.length === 0 || rest.leadingNumber.constant;
    const normal = isNormal ? rest : rest.mul(rest.leadingNumber.inverse());
    this.ring.factors.learn(isNormal ? rest : normal.scale(contentOf(normal).inverse()));
    return this.simplified();
  }

  /** The coefficients of symbol⁰, symbol¹, …, which must stay above the line. */
  coefficients(symbol: string): Rational[] {
    return this.rawCoefficients(symbol).map((coefficient) => coefficient.simplified());
  }

  /** The same, without the search for factors. */
  rawCoefficients(symbol: string): Rational[] {
    if (!this.isPolynomialIn(symbol)) throw new Error(`${symbol} stands in a denominator`);
    const inside = new Map([...this.powers].filter(([{ polynomial }]) => polynomial.degree(symbol) > 0));
    const outside = merge(this.powers, inside, -1);
    const coefficients = expand(this.rest, inside).coefficients(symbol);
    return coefficients.map((coefficient) => new Rational(coefficient, outside));
  }

  substitute(symbol: string, value: Rational): Rational {
    if (!this.has(symbol)) return this;
    const insert = (polynomial: Polynomial) =>
      polynomial
        .coefficients(symbol)
        .map((coefficient) => new Rational(coefficient))
        .reduceRight((sum, coefficient) => sum.mul(value).add(coefficient));
    let result = insert(this.rest);
    for (const [factor, power] of this.powers) {
      const isAffected = factor.polynomial.degree(symbol) > 0;
      const base = isAffected
        ? insert(factor.polynomial).factored()
        : new Rational(this.rest.pow(0), new Map([[factor, 1]]));
      result = result.mul(base.pow(power));
    }
    return result.simplified();
  }

  derivative(symbol: string): Rational {
    const terms = [new Rational(this.rest.derivative(symbol), this.powers)];
    for (const [factor, power] of this.powers) {
      const inner = factor.polynomial.derivative(symbol).scale(new Fraction(power));
      terms.push(new Rational(this.rest.mul(inner), merge(this.powers, new Map([[factor, -1]]))));
    }
    return Rational.sum(this.ring, terms).simplified();
  }
}
