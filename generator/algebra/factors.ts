import Fraction from "fraction.js";
import { ONE, Polynomial, ZERO } from "./polynomial.js";

/** A polynomial with coprime integer coefficients and a positive leading one. Equal factors are one object. */
export interface Factor {
  readonly id: number;
  readonly polynomial: Polynomial;
  /** Its value at a fixed integer point. One polynomial divides another only if the values divide; 0 says nothing. */
  readonly fingerprint: bigint;
}

export type Powers = ReadonlyMap<Factor, number>;

/** content · Π factor^power · rest, where `rest` is normalised as a factor is. */
export interface Factorisation {
  readonly content: Fraction;
  readonly powers: Powers;
  readonly rest: Polynomial;
}

function fingerprint({ ring, terms }: Polynomial): bigint {
  let value = 0n;
  for (const [monomial, coefficient] of terms) {
    const factors = ring
      .exponents(monomial)
      .map((exponent, k) => BigInt(10007 + 7919 * k * k * k + 104 * k) ** BigInt(exponent));
    value += factors.reduce((product, factor) => product * factor, coefficient.s * coefficient.n);
  }
  return value;
}

/** What to divide by for coprime whole coefficients, of which the leading one is positive. */
export function contentOf(polynomial: Polynomial): Fraction {
  let content = ZERO;
  for (const coefficient of polynomial.terms.values()) content = content.gcd(coefficient);
  return polynomial.sortedTerms()[0].coefficient.s < 0 ? content.neg() : content;
}

const totalDegree = ({ polynomial }: Factor) => polynomial.sortedTerms()[0].exponents.reduce((a, b) => a + b, 0);

/**
 * Factors by trial division, with the sums that the spec wrote as factors and the denominators met so far.
 * A factor that this misses costs operations, never correctness: tests for zero expand.
 */
export class FactorBase {
  private readonly byTerms = new Map<string, Factor>();
  private readonly divisors: { factor: Factor; degree: number }[] = [];
  private refinements = new Map<Factor, Factorisation>();

  /** The one object for a normalised polynomial. */
  intern(polynomial: Polynomial): Factor {
    const key = [...polynomial.terms]
      .map(([monomial, c]) => `${monomial.toString(32)}:${c.s * c.n}`)
      .sort()
      .join();
    const factor = this.byTerms.get(key) ?? {
      id: this.byTerms.size,
      polynomial,
      fingerprint: polynomial.roots.length > 0 ? 0n : fingerprint(polynomial),
    };
    this.byTerms.set(key, factor);
    return factor;
  }

  /** Makes a normalised polynomial one of the trial divisors. */
  learn(polynomial: Polynomial): Factor {
    const factor = this.intern(polynomial);
    if (!this.divisors.some((divisor) => divisor.factor === factor)) {
      this.divisors.push({ factor, degree: totalDegree(factor) });
      this.divisors.sort((a, b) => a.degree - b.degree || a.factor.id - b.factor.id);
      this.refinements = new Map();
    }
    return factor;
  }

  /** A factor split further, by divisors learnt after it. */
  refine(factor: Factor): Factorisation {
    const refinement = this.refinements.get(factor) ?? this.factorise(factor.polynomial);
    this.refinements.set(factor, refinement);
    return refinement;
  }

  factorise(polynomial: Polynomial): Factorisation {
    const { ring } = polynomial;
    const powers = new Map<Factor, number>();
    const constant = polynomial.constant;
    if (constant) return { content: constant, powers, rest: Polynomial.term(ring, ONE) };

    let common = 0n;
    for (const symbol of polynomial.symbols) {
      if (ring.squares.has(symbol)) continue;
      const index = ring.indexOf(symbol);
      let lowest = Infinity;
      for (const monomial of polynomial.terms.keys()) lowest = Math.min(lowest, ring.exponent(monomial, index));
      if (lowest > 0) powers.set(this.intern(Polynomial.term(ring, ONE, ring.monomial(symbol))), lowest);
      common += BigInt(lowest) * ring.monomial(symbol);
    }
    let content = contentOf(polynomial);
    let rest = polynomial.scale(new Fraction(1).div(content), -common);
    let value = fingerprint(rest);
    for (const { factor } of this.divisors) {
      while (rest.terms.size > 1 && (factor.fingerprint === 0n || value % factor.fingerprint === 0n)) {
        const quotient = rest.divide(factor.polynomial);
        if (!quotient) break;
        powers.set(factor, (powers.get(factor) ?? 0) + 1);
        rest = quotient;
        if (factor.fingerprint === 0n) {
          // A factor with roots in it can leave fractions.
          const left = contentOf(quotient);
          [content, rest] = [content.mul(left), quotient.scale(left.inverse())];
        }
        value = factor.fingerprint === 0n ? fingerprint(rest) : value / factor.fingerprint;
      }
    }
    return { content, powers, rest };
  }
}
