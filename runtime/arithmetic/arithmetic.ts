import type { Operation } from "../tape.js";

export type FunctionName = Exclude<Operation[0], "input" | "number" | "sum">;

/** What a spec's plain formulas are written in: complex balls, or the registers of a tape that is being recorded. */
export interface Operations<T> {
  /** An exact value. */
  of(re: number, im?: number): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  /** a·b + c */
  mulAdd(a: T, b: T, c: T): T;
  /** a times an exact real factor. */
  scale(a: T, factor: number): T;
  /** Σ weights[k]·terms[k], with exact real weights. */
  combine(weights: readonly number[], terms: readonly T[]): T;
  /** Σ left[k]·right[k] */
  dot(left: readonly T[], right: readonly T[]): T;
  /** Σ coefficients[k]·x^k for k below `count`. */
  polynomial(coefficients: readonly T[], count: number, x: T): T;
  /** Principal branches; the negative real axis counts as lying above the cut. */
  sqrt(a: T): T;
  log(a: T): T;
  exp(a: T): T;
  re(a: T): T;
  im(a: T): T;
  /** Any function that a tape can hold. */
  call(name: FunctionName, ...operands: T[]): T;
  fraction(numerator: bigint, denominator: bigint): T;
}

/** The name by which generated code knows them. */
export type Arithmetic<T> = Operations<T>;

/** All operations, from the four that an arithmetic has to provide. */
export abstract class DerivedOperations<T> implements Operations<T> {
  abstract of(re: number, im?: number): T;
  abstract combine(weights: readonly number[], terms: readonly T[]): T;
  abstract call(name: FunctionName, ...operands: T[]): T;
  abstract fraction(numerator: bigint, denominator: bigint): T;

  add(a: T, b: T): T {
    return this.combine([1, 1], [a, b]);
  }

  sub(a: T, b: T): T {
    return this.combine([1, -1], [a, b]);
  }

  scale(a: T, factor: number): T {
    return this.combine([factor], [a]);
  }

  mul(a: T, b: T): T {
    return this.call("mul", a, b);
  }

  div(a: T, b: T): T {
    return this.call("div", a, b);
  }

  mulAdd(a: T, b: T, c: T): T {
    return this.add(this.mul(a, b), c);
  }

  dot(left: readonly T[], right: readonly T[]): T {
    return this.combine(
      left.map(() => 1),
      left.map((factor, k) => this.mul(factor, right[k])),
    );
  }

  polynomial(coefficients: readonly T[], count: number, x: T): T {
    return coefficients.slice(0, count).reduceRight((sum, coefficient) => this.mulAdd(sum, x, coefficient));
  }

  sqrt(a: T): T {
    return this.call("sqrt", a);
  }

  log(a: T): T {
    return this.call("log", a);
  }

  exp(a: T): T {
    return this.call("exp", a);
  }

  re(a: T): T {
    return this.call("re", a);
  }

  im(a: T): T {
    return this.call("im", a);
  }
}
