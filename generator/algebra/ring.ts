import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { FactorBase } from "./factors.js";

/**
 * Exponents packed into one integer, a byte for each symbol, so that multiplying monomials is adding.
 * The lowest 64 bits hold a hash that adds as well, because a Map hashes those bits alone.
 */
export type Monomial = bigint;

const HASH_BITS = 64;

/** The symbols of one derivation, the factors it has met, and the work it has done. */
export class Ring {
  readonly symbols: string[] = [];
  readonly factors = new FactorBase();
  /** The symbols that are square roots of −1 or of primes, with their squares. None occurs to a power above 1. */
  readonly squares = new Map<string, bigint>();
  private readonly indices = new Map<string, number>();
  private readonly unpacked = new Map<Monomial, number[]>();
  private work = 0;

  indexOf(symbol: string): number {
    const known = this.indices.get(symbol);
    if (known !== undefined) return known;
    this.indices.set(symbol, this.symbols.length);
    return this.symbols.push(symbol) - 1;
  }

  monomial(symbol: string): Monomial {
    const index = this.indexOf(symbol);
    return (1n << BigInt(HASH_BITS + 8 * index)) + (0x9e3779b1n ** BigInt(index + 1) % 0xfffffffbn);
  }

  exponent(monomial: Monomial, index: number): number {
    return this.exponents(monomial)[index] ?? 0;
  }

  /** By symbol index, without trailing zeros. */
  exponents(monomial: Monomial): number[] {
    let exponents = this.unpacked.get(monomial);
    if (!exponents) {
      exponents = [];
      for (let rest = monomial >> BigInt(HASH_BITS); rest > 0n; rest >>= 8n) exponents.push(Number(rest & 255n));
      this.unpacked.set(monomial, exponents);
    }
    return exponents;
  }

  spend(products: number): void {
    this.work += products;
    if (products > LIMITS.productTerms) {
      throw new Refusal(`a product is past the limit of ${LIMITS.productTerms} pairs of terms`);
    }
    if (this.work > LIMITS.totalProductTerms) {
      throw new Refusal(`the derivation is past the limit of ${LIMITS.totalProductTerms} products of terms`);
    }
  }
}
