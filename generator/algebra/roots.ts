import Fraction from "fraction.js";
import { Rational } from "./rational.js";

/** The quotient of a polynomial (lowest power first) by λ − root, if nothing remains. */
function deflate(polynomial: readonly Rational[], root: Rational): Rational[] | undefined {
  const quotient = [polynomial[polynomial.length - 1]];
  for (let k = polynomial.length - 2; k >= 0; k--) quotient.unshift(polynomial[k].add(quotient[0].mul(root)));
  return quotient[0].isZero ? quotient.slice(1).map((entry) => entry.simplified()) : undefined;
}

function divisorsOf(value: bigint): bigint[] {
  return Array.from({ length: 200 }, (_, k) => BigInt(k + 1)).filter((divisor) => value % divisor === 0n);
}

/** The small fractions that the rational root theorem allows, read off the terms that go with one monomial. */
function numericCandidates(polynomial: readonly Rational[]): Fraction[] {
  const { ring } = polynomial[0];
  const marker = Rational.symbol(ring, "λ?");
  const whole = polynomial.reduceRight((sum, coefficient) => sum.mul(marker).add(coefficient));
  const parts = ring.factors.factorise(whole.rest).rest.coefficients("λ?");
  const [monomial] = parts[parts.length - 1].terms.keys();
  const numbers = parts.flatMap(({ terms }) => terms.get(monomial)?.n ?? []);
  const sizes = divisorsOf(numbers[0]).flatMap((n) =>
    divisorsOf(numbers[numbers.length - 1]).map((d) => new Fraction(n, d)),
  );
  return [new Fraction(0), ...sizes.flatMap((size) => [size, size.neg()])];
}

/** Splits off the roots that are small fractions or among `guesses`, and a last one if the rest is linear. */
export function findRoots(
  polynomial: readonly Rational[],
  guesses: readonly Rational[],
): { roots: Rational[]; rest: readonly Rational[] } {
  const { ring } = polynomial[0];
  const roots: Rational[] = [];
  let rest = polynomial;
  for (const candidate of [...numericCandidates(polynomial).map((value) => Rational.number(ring, value)), ...guesses]) {
    for (let quotient = deflate(rest, candidate); quotient; quotient = deflate(rest, candidate)) {
      roots.push(candidate);
      rest = quotient;
    }
  }
  if (rest.length !== 2) return { roots, rest };
  return { roots: [...roots, rest[0].div(rest[1]).scale(-1).simplified()], rest: [rest[1]] };
}
