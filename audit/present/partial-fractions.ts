// The residues of a physical system factor far better than its numerators do.
import Fraction from "fraction.js";
import { Rational } from "../../generator/algebra/rational.js";

/** coefficient/(variable − root)^order */
export interface Pole {
  readonly root: Rational;
  readonly order: number;
  readonly coefficient: Rational;
}

function polynomialPart(value: Rational, variable: string): Rational {
  const moving = [...value.denominator].filter(([{ polynomial }]) => polynomial.degree(variable) > 0);
  const denominator = new Rational(value.rest.pow(0), new Map(moving));
  const rest = value.mul(denominator).coefficients(variable);
  const by = denominator.coefficients(variable);
  const degree = by.length - 1;
  const terms: Rational[] = [];
  for (let k = rest.length - by.length; k >= 0; k--) {
    const next = rest[k + degree].div(by[degree]).simplified();
    for (let j = Math.max(0, degree - k); j < degree; j++) rest[k + j] = rest[k + j].sub(next.mul(by[j]));
    terms.push(next.mul(Rational.symbol(value.ring, variable).pow(k)));
  }
  return Rational.sum(value.ring, terms);
}

/** Undefined unless the denominator splits into factors that are linear in the variable. */
export function partialFractions(entry: Rational, variable: string): { whole: Rational; poles: Pole[] } | undefined {
  const value = entry.simplified();
  const poles: Pole[] = [];
  for (const [{ polynomial }, multiplicity] of value.denominator) {
    if (polynomial.degree(variable) > 1) return undefined;
    if (polynomial.degree(variable) === 0) continue;
    const factor = new Rational(polynomial).factored();
    const [constant, slope] = factor.coefficients(variable);
    const root = constant.div(slope).scale(-1).simplified();
    let regular = value.mul(factor.div(slope).pow(multiplicity));
    for (let order = multiplicity; order > 0; order--) {
      poles.push({ root, order, coefficient: regular.substitute(variable, root) });
      if (order > 1) regular = regular.derivative(variable).scale(new Fraction(1, multiplicity - order + 1));
    }
  }
  return { whole: polynomialPart(value, variable), poles };
}
