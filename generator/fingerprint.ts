// Short hashes of derived entries, which do not depend on how an entry happens to be factored or its atoms named.
import { createHash } from "node:crypto";
import { fractionReducer, modularPower, PRIME, reduced } from "./algebra/modular.js";
import type { Polynomial } from "./algebra/polynomial.js";
import type { Rational } from "./algebra/rational.js";
import type { Atoms } from "./derive/types.js";
import { type Expression, labelOf, operandsOf } from "./spec/expression.js";

export const hash = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 12);

const expressionHashes = new WeakMap<Expression, string>();

export function expressionHash(expression: Expression): string {
  if (expression.kind === "named") return expressionHash(expression.body);
  const result =
    expressionHashes.get(expression) ?? hash(`${labelOf(expression)}(${operandsOf(expression).map(expressionHash)})`);
  expressionHashes.set(expression, result);
  return result;
}

/** Hashes rational functions by their values modulo a prime, at a point that depends on what each symbol means. */
export function fingerprinter(atoms: Atoms): (values: readonly Rational[]) => string {
  const coordinates = new Map<string, bigint>();
  const residueOf = fractionReducer();

  function coordinate(symbol: string): bigint {
    const atom = atoms.get(symbol);
    const value = coordinates.get(symbol) ?? BigInt(`0x${atom ? expressionHash(atom) : hash(symbol)}`);
    coordinates.set(symbol, value);
    return value;
  }

  function residue({ ring, terms }: Polynomial): bigint {
    let sum = 0n;
    for (const [monomial, coefficient] of terms) {
      let term = residueOf(coefficient);
      for (const [k, exponent] of ring.exponents(monomial).entries()) {
        if (exponent > 0) term *= modularPower(coordinate(ring.symbols[k]), BigInt(exponent));
      }
      sum += term;
    }
    return reduced(sum);
  }

  const evaluate = ({ rest, powers }: Rational) =>
    [...powers].reduce(
      (product, [{ polynomial }, exponent]) => (product * modularPower(residue(polynomial), BigInt(exponent))) % PRIME,
      residue(rest),
    );
  return (values) => hash(values.map(evaluate).join());
}
