// Arithmetic modulo a prime, in which equal formulas have equal values and others almost never do.
import type Fraction from "fraction.js";

export const PRIME = 2n ** 61n - 1n;

export const reduced = (value: bigint) => ((value % PRIME) + PRIME) % PRIME;

/** A negative power is a positive one by Fermat's little theorem. */
export function modularPower(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) return modularPower(base, exponent + PRIME - 1n);
  if (exponent === 0n) return 1n;
  return (modularPower((base * base) % PRIME, exponent >> 1n) * (exponent & 1n ? base : 1n)) % PRIME;
}

/** Gives the residues of fractions, and remembers the inverses of their denominators. */
export function fractionReducer(): (value: Fraction) => bigint {
  const inverses = new Map<bigint, bigint>();
  return ({ s, n, d }) => {
    const inverse = inverses.get(d) ?? modularPower(d % PRIME, -1n);
    inverses.set(d, inverse);
    return reduced(s * n * inverse);
  };
}
