import type { Rational } from "../algebra/rational.js";
import { Refusal } from "../errors.js";

/** The coefficient of each of `unknowns` in `value`, followed by the part without any. */
export function splitLinear(value: Rational, unknowns: readonly string[]): Rational[] {
  let rest = value.simplified();
  const present = new Set(rest.symbols);
  const coefficients = unknowns.map((unknown) => {
    if (!present.has(unknown)) return rest.scale(0);
    if (!rest.isPolynomialIn(unknown)) throw new Refusal(`non-linear: ${unknown} stands in a denominator`);
    const [free, linear = free.scale(0), ...higher] = rest.coefficients(unknown);
    const partner = higher.length > 0 ? unknown : linear.symbols.find((other) => unknowns.includes(other));
    if (partner !== undefined) throw new Refusal(`non-linear: ${unknown} is multiplied by ${partner}`);
    rest = free;
    return linear;
  });
  return [...coefficients, rest];
}
