// A row that was found by differentiating another has that one's poles once more. Written with the other's
// derivative, it loses them again: it is shorter, and cancels less.
import type { Factor } from "../algebra/factors.js";
import { Rational } from "../algebra/rational.js";
import { commonDenominator } from "../derive/system.js";

/** Higher degrees are not worth the algebra. */
const HIGHEST_DEGREE = 2;

/** Polynomials in one symbol, with coefficients that are rational in the others. */
class Polynomials {
  constructor(private readonly variable: string) {}

  degree(value: Rational): number {
    return value.isZero ? -1 : value.rawCoefficients(this.variable).length - 1;
  }

  divide(dividend: Rational, divisor: Rational): [quotient: Rational, remainder: Rational] {
    const by = divisor.coefficients(this.variable);
    let [quotient, remainder] = [Rational.number(dividend.ring, 0), dividend];
    for (let degree = this.degree(remainder); degree >= by.length - 1; degree = this.degree(remainder)) {
      const power = Rational.symbol(dividend.ring, this.variable).pow(degree + 1 - by.length);
      const term = remainder
        .coefficients(this.variable)
        [degree].div(by[by.length - 1])
        .mul(power);
      [quotient, remainder] = [quotient.add(term), remainder.sub(term.mul(divisor)).simplified()];
    }
    return [quotient, remainder];
  }

  /** a/b modulo a polynomial, by Euclid's algorithm. Undefined if b has a root in common with it. */
  ratioModulo(a: Rational, b: Rational, modulus: Rational): Rational | undefined {
    let [before, rest] = [modulus, this.divide(b, modulus)[1]];
    let [weightBefore, weight] = [Rational.number(a.ring, 0), a];
    while (this.degree(rest) > 0) {
      const [quotient, remainder] = this.divide(before, rest);
      [before, rest] = [rest, remainder];
      [weightBefore, weight] = [weight, weightBefore.sub(quotient.mul(weight))];
    }
    return rest.isZero ? undefined : this.divide(weight, modulus)[1].div(rest).simplified();
  }
}

/**
 * The polynomial multiple of `other` whose subtraction leaves `row` without denominators in the variable, if there is
 * one that is finite for all parameters. `pole` is the only denominator of `row`.
 */
export function clearingMultiple(
  row: readonly Rational[],
  other: readonly Rational[],
  pole: Factor,
  variable: string,
): Rational | undefined {
  const column = other.findIndex(({ denominator }) => denominator.get(pole) === 1);
  if (column < 0 || pole.polynomial.degree(variable) > HIGHEST_DEGREE) return undefined;
  const modulus = new Rational(pole.polynomial).simplified();
  const denominator = new Rational(modulus.rest.pow(0), commonDenominator(other, variable));
  const [above, below] = [row[column].mul(modulus).simplified(), other[column].mul(denominator)];
  const ratio = above.isPolynomialIn(variable) && new Polynomials(variable).ratioModulo(above, below, modulus);
  if (!ratio) return undefined;
  const multiple = ratio.mul(denominator).div(modulus).simplified();
  const isCleared = (entry: Rational, k: number) =>
    entry.sub(multiple.mul(other[k])).simplified().isPolynomialIn(variable);
  return multiple.denominator.size === 0 && row.every(isCleared) ? multiple : undefined;
}
