import { ballAt, DOUBLE_BITS, doubleProductSum, doubleSubstitution, wideChain } from "./ball";
import { Field, Kind, Num } from "./field";

/** The coefficients of x^valuation, x^(valuation+1), … */
export class Polynomial {
  constructor(
    public coefficients: Num,
    public length: i32,
    public valuation: i32 = 0,
  ) {}

  /** Drops the coefficients at either end that are exactly 0. */
  trimmed(m: Field): Polynomial {
    while (this.length > 0 && m.isZero(m.at(this.coefficients, this.length - 1))) this.length--;
    while (this.length > 0 && m.isZero(this.coefficients)) this.dropLowest(m);
    return this;
  }

  @inline
  dropLowest(m: Field): void {
    this.coefficients = m.at(this.coefficients, 1);
    this.length--;
    this.valuation++;
  }

  /** The coefficients are shared. */
  timesPower(power: i32): Polynomial {
    return new Polynomial(this.coefficients, this.length, this.valuation + power);
  }

  logLargest(m: Field): f64 {
    let largest = -Infinity;
    for (let k = 0; k < this.length; k++) largest = max(largest, m.logSize(m.at(this.coefficients, k)));
    return largest;
  }
}

/** factor·x^power·polynomial */
export function scaledPolynomial(m: Field, polynomial: Polynomial, factor: Num, power: i32): Polynomial {
  const result = new Polynomial(m.room(polynomial.length), polynomial.length, polynomial.valuation + power);
  for (let k = 0; k < polynomial.length; k++)
    m.setProduct(m.at(result.coefficients, k), m.at(polynomial.coefficients, k), factor);
  return result;
}

/** Adds weight·a to the coefficients from `into` on. */
function addMultiple(m: Field, into: Num, a: Polynomial, weight: Num): void {
  for (let k = 0; k < a.length; k++) m.setProductSum(m.at(into, k), weight, m.at(a.coefficients, k), m.at(into, k));
}

/** a + weight·b */
export function polynomialSum(m: Field, a: Polynomial, b: Polynomial, weight: Num): Polynomial {
  if (a.length === 0) return scaledPolynomial(m, b, weight, 0);
  const valuation = min(a.valuation, b.valuation);
  const length = max(a.valuation + a.length, b.valuation + b.length) - valuation;
  const sum = m.zeros(length);
  for (let k = 0; k < a.length; k++) m.copy(m.at(sum, a.valuation - valuation + k), m.at(a.coefficients, k));
  addMultiple(m, m.at(sum, b.valuation - valuation), b, weight);
  return new Polynomial(sum, length, valuation);
}

export function polynomialProduct(m: Field, a: Polynomial, b: Polynomial): Polynomial {
  const length = a.length === 0 || b.length === 0 ? 0 : a.length + b.length - 1;
  const product = m.zeros(length);
  for (let k = 0; k < b.length; k++) addMultiple(m, m.at(product, k), a, m.at(b.coefficients, k));
  return new Polynomial(product, length, a.valuation + b.valuation);
}

/** a/b for a b that begins with 1, or null if there is certainly a remainder. */
export function exactQuotient(m: Field, a: Polynomial, b: Polynomial): Polynomial | null {
  const length = a.length - b.length + 1;
  if (length < 1) return null;
  const rest = m.room(a.length);
  for (let k = 0; k < a.length; k++) m.copy(m.at(rest, k), m.at(a.coefficients, k));
  const higher = new Polynomial(m.at(b.coefficients, 1), b.length - 1);
  for (let k = 0; k < length; k++) addMultiple(m, m.at(rest, k + 1), higher, m.negated(m.at(rest, k)));
  for (let k = length; k < a.length; k++) if (!m.mayBeZero(m.at(rest, k))) return null;
  return new Polynomial(rest, length, a.valuation - b.valuation);
}

/** For k from `count` − 1 down to 0: into[k] = x·into[k + 1] + from[k]. A `stride` of 0 keeps only the last. */
function chain(m: Field, into: Num, stride: usize, from: Num, count: i32, x: Num): void {
  if (m.kind === Kind.Wide) wideChain(into, stride, from, count, ballAt(x));
  else
    for (let k = count - 1; k >= 0; k--) m.setProductSum(into + stride * k, x, into + stride * (k + 1), m.at(from, k));
}

export function horner(m: Field, coefficients: Num, count: i32, x: Num): Num {
  const sum = m.clone(count > 0 ? m.at(coefficients, count - 1) : m.zero);
  chain(m, sum, 0, coefficients, count - 1, x);
  return sum;
}

/** The same for terms that fall by so many bits each. In double-double, the later half of them needs only doubles. */
export function fallingSum(m: Field, coefficients: Num, count: i32, x: Num, decay: f64): Num {
  const precise = <i32>Math.ceil(DOUBLE_BITS / decay);
  if (m.kind !== Kind.Wide || precise >= count) return horner(m, coefficients, count, x);
  const sum = m.clone(m.at(coefficients, count - 1));
  for (let k = count - 2; k >= precise; k--)
    doubleProductSum(ballAt(sum), ballAt(x), ballAt(sum), ballAt(m.at(coefficients, k)));
  chain(m, sum, 0, coefficients, precise, x);
  return sum;
}

/** Divides by x − root. The remainder comes first, and the quotient after it. */
export function deflated(m: Field, coefficients: Num, count: i32, root: Num): Num {
  const result = m.room(count);
  if (count > 0) m.copy(m.at(result, count - 1), m.at(coefficients, count - 1));
  chain(m, result, m.bytes, coefficients, count - 1, root);
  return result;
}

/** The quotient by x − root, or null if there is certainly a remainder. The polynomial begins with x^0. */
export function quotientByRoot(m: Field, polynomial: Polynomial, root: Num): Polynomial | null {
  const downwards = deflated(m, polynomial.coefficients, polynomial.length, root);
  if (polynomial.length < 2 || !m.mayBeZero(downwards)) return null;
  const quotient = new Polynomial(m.at(downwards, 1), polynomial.length - 1);
  if (m.mayBeZero(root)) return quotient;
  // The lowest coefficients lose fewer digits on the way up, if the other roots are smaller.
  const inverse = m.inverse(root);
  for (let k = 0, below = m.zero; k < quotient.length; k++) {
    below = m.mul(inverse, m.sub(below, m.at(polynomial.coefficients, k)));
    if (!(m.logRadius(below) < m.logRadius(m.at(quotient.coefficients, k)))) break;
    m.copy(m.at(quotient.coefficients, k), below);
  }
  return quotient;
}

/** The coefficients of p(x + by). */
export function shifted(m: Field, coefficients: Num, count: i32, by: Num): Num {
  const result = deflated(m, coefficients, count, by);
  for (let done = 1; done < count - 1; done++)
    chain(m, m.at(result, done), m.bytes, m.at(result, done), count - 1 - done, by);
  return result;
}

/** The coefficients of p(centre + step·x), given the powers of the step; with `isReversed`, the highest first. */
export function substituted(m: Field, coefficients: Num, count: i32, centre: Num, powers: Num, isReversed: bool): Num {
  const result = m.room(count);
  const first = isReversed ? m.at(result, count - 1) : result;
  const stride = isReversed ? -(<isize>m.bytes) : <isize>m.bytes;
  if (m.kind === Kind.Double) {
    doubleSubstitution(first, stride, coefficients, count, centre, powers);
    return result;
  }
  const moved = m.isZero(centre) ? coefficients : shifted(m, coefficients, count, centre);
  for (let k = 0; k < count; k++) m.setProduct(first + stride * k, m.at(powers, k), m.at(moved, k));
  return result;
}

/** Multiplies, in place, by constant + slope·x. The list needs room for one more. */
export function multiplyByLinear(m: Field, coefficients: Num, count: i32, constant: Num, slope: Num): void {
  m.clear(m.at(coefficients, count));
  for (let k = count - 1; k >= 0; k--) {
    m.setProductSum(m.at(coefficients, k + 1), slope, m.at(coefficients, k), m.at(coefficients, k + 1));
    m.setProduct(m.at(coefficients, k), constant, m.at(coefficients, k));
  }
}
