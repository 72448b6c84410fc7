import type { Rational } from "../algebra/rational.js";
import { Refusal } from "../errors.js";

/** The coefficient of each of `unknowns` in `value`, followed by the part without any. */
export function splitLinear(value: Rational, unknowns: readonly string[]): Rational[] {
  let rest = value.simplified();
  const coefficients = unknowns.map((unknown) => {
    if (!rest.isPolynomialIn(unknown)) throw new Refusal(`non-linear: ${unknown} stands in a denominator`);
    const [free, linear = free.scale(0), ...higher] = rest.coefficients(unknown);
    const partner = higher.length > 0 ? unknown : unknowns.find((other) => linear.has(other));
    if (partner !== undefined) throw new Refusal(`non-linear: ${unknown} is multiplied by ${partner}`);
    rest = free;
    return linear;
  });
  return [...coefficients, rest];
}
