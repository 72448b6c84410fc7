// Rational functions as formula text, in the syntax of a spec.
import type { Polynomial } from "./polynomial.js";
import type { Rational } from "./rational.js";

const withPower = (base: string, power: number) => (power === 1 ? base : `${base}^${power}`);

export function polynomialText(polynomial: Polynomial): string {
  const terms = polynomial.sortedTerms().map(({ exponents, coefficient }) => {
    const symbols = exponents.flatMap((power, k) => (power > 0 ? [withPower(polynomial.ring.symbols[k], power)] : []));
    const size = coefficient.abs().toFraction();
    return `${coefficient.s < 0 ? " - " : " + "}${(size === "1" && symbols.length > 0 ? symbols : [size, ...symbols]).join("*")}`;
  });
  return terms.join("").replace(/^ \+ /, "").replace(/^ - /, "-") || "0";
}

export function rationalText(value: Rational): string {
  const simplified = value.simplified();
  const { content, rest } = value.ring.factors.factorise(simplified.rest);
  if (content.n === 0n) return "0";
  const bracketed = (polynomial: Polynomial) =>
    polynomial.terms.size > 1 ? `(${polynomialText(polynomial)})` : polynomialText(polynomial);
  const side = (number: bigint, sign: number) => [
    ...(number === 1n ? [] : [`${number}`]),
    ...[...simplified.powers]
      .filter(([, power]) => sign * power > 0)
      .map(([{ polynomial }, power]) => withPower(bracketed(polynomial), sign * power))
      .sort((a, b) => a.length - b.length || (a < b ? -1 : 1)),
  ];
  const above = [...side(content.n, 1), ...(rest.constant ? [] : [bracketed(rest)])];
  const below = side(content.d, -1);
  const numerator = `${content.s < 0 ? "-" : ""}${above.join("*") || "1"}`;
  if (below.length === 0) return numerator;
  return `${numerator}/${below.length > 1 ? `(${below.join("*")})` : below[0]}`;
}

/** For messages. */
export function shortText(value: Rational): string {
  const text = rationalText(value);
  return text.length > 100 ? `${text.slice(0, 100)}…` : text;
}
