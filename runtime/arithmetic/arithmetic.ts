/**
 * Complex ball arithmetic at one precision. A value is a centre and a radius that bounds its error,
 * so a closed form reports by itself how many digits it has lost.
 */
export interface Arithmetic<T> {
  /** The relative rounding error of one operation. */
  readonly unit: number;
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
  /** Σ coefficients[k]·x^k for k below `count`, with real coefficients. */
  polynomial(coefficients: readonly T[], count: number, x: T): T;
  /** Principal branches; the negative real axis counts as lying above the cut. */
  sqrt(a: T): T;
  log(a: T): T;
  exp(a: T): T;
  re(a: T): T;
  im(a: T): T;
  /** The centre's parts, rounded to doubles. */
  real(a: T): number;
  imag(a: T): number;
  radius(a: T): number;
  withRadius(a: T, radius: number): T;
}

/** A number that can be computed to any precision, such as √2 or a sum of doubles. */
export type Exact = <T>(m: Arithmetic<T>) => T;

/** |re + i·im|. Math.hypot is several times slower, and only needed where the squares leave the range of doubles. */
export function modulus(re: number, im: number): number {
  if (im === 0) return Math.abs(re);
  const square = re * re + im * im;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
}

export function sizeOf<T>(m: Arithmetic<T>, a: T): number {
  return modulus(m.real(a), m.imag(a));
}

export function widen<T>(m: Arithmetic<T>, a: T, error: number): T {
  return m.withRadius(a, m.radius(a) + error);
}

/** The error that a quotient inherits from its operands. */
export function quotientRadius(size: number, radius: number, divisorSize: number, divisorRadius: number): number {
  return divisorRadius < divisorSize ? (radius + size * divisorRadius) / (divisorSize - divisorRadius) : Infinity;
}

/** The error that a square root inherits from its argument. */
export function rootRadius(size: number, radius: number): number {
  return radius < size ? radius / (Math.sqrt(size) + Math.sqrt(size - radius)) : 2.5 * Math.sqrt(radius);
}

/** The error that a logarithm inherits from its argument. */
export function logRadius(size: number, radius: number): number {
  return radius < size ? radius / (size - radius) : Infinity;
}

const LIMB = 1n << 48n;

function integer<T>(m: Arithmetic<T>, value: bigint): T {
  const low = m.of(Number(value % LIMB));
  return value / LIMB === 0n ? low : m.combine([Number(LIMB), 1], [integer(m, value / LIMB), low]);
}

export function ratio<T>(m: Arithmetic<T>, numerator: bigint, denominator: bigint): T {
  return m.div(integer(m, numerator), integer(m, denominator));
}
