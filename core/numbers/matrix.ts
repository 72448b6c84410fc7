// Small square matrices of balls, by rows.
import { mark, release, zeroList } from "../arena";
import { Field, Num } from "./field";

export function identity(m: Field, size: i32): Num {
  const result = m.zeros(size * size);
  for (let i = 0; i < size; i++) m.copy(m.at(result, (size + 1) * i), m.one);
  return result;
}

/** a + weight·b */
export function matrixSum(m: Field, size: i32, a: Num, b: Num, weight: Num): Num {
  const result = m.room(size * size);
  for (let k = 0; k < size * size; k++) m.setProductSum(m.at(result, k), weight, m.at(b, k), m.at(a, k));
  return result;
}

/** value·1 − a */
export function subtractedFrom(m: Field, size: i32, value: Num, a: Num): Num {
  const result = m.room(size * size);
  for (let k = 0; k < size * size; k++)
    m.setSum(m.at(result, k), k % (size + 1) === 0 ? value : m.zero, m.at(a, k), -1);
  return result;
}

export function matrixProduct(m: Field, size: i32, a: Num, b: Num): Num {
  const result = m.zeros(size * size);
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < size; k++) {
      const factor = m.at(a, size * i + k);
      if (m.isZero(factor)) continue;
      for (let j = 0; j < size; j++) {
        const entry = m.at(result, size * i + j);
        m.setProductSum(entry, factor, m.at(b, size * k + j), entry);
      }
    }
  }
  return result;
}

function swap(m: Field, a: Num, b: Num, spare: Num): void {
  m.copy(spare, a);
  m.copy(a, b);
  m.copy(b, spare);
}

/** Inverts in place, by Gauss–Jordan elimination. A singular matrix gives entries that are not finite. */
export function invert(m: Field, size: i32, a: Num): void {
  const start = mark();
  const pivots = zeroList<i32>(size);
  const factor = m.room();
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++)
      if (m.logSize(m.at(a, size * i + k)) > m.logSize(m.at(a, size * best + k))) best = i;
    pivots[k] = best;
    const row = m.at(a, size * k);
    if (best !== k) for (let j = 0; j < size; j++) swap(m, m.at(row, j), m.at(a, size * best + j), factor);
    m.setInverse(factor, m.at(row, k));
    m.copy(m.at(row, k), m.one);
    for (let j = 0; j < size; j++) m.setProduct(m.at(row, j), m.at(row, j), factor);
    for (let i = 0; i < size; i++) {
      const other = m.at(a, size * i);
      if (i === k || m.isZero(m.at(other, k))) continue;
      m.setSum(factor, m.zero, m.at(other, k), -1);
      m.clear(m.at(other, k));
      for (let j = 0; j < size; j++) m.setProductSum(m.at(other, j), factor, m.at(row, j), m.at(other, j));
    }
  }
  for (let k = size - 1; k >= 0; k--) {
    if (pivots[k] === k) continue;
    for (let i = 0; i < size; i++) swap(m, m.at(a, size * i + k), m.at(a, size * i + pivots[k]), factor);
  }
  release(start);
}

/** det(x − a), the lowest power first, by the method of Faddeev and LeVerrier. */
export function characteristicPolynomial(m: Field, size: i32, a: Num): Num {
  const coefficients = m.room(size + 1);
  m.copy(m.at(coefficients, size), m.one);
  const unit = identity(m, size);
  let power = a;
  for (let k = 1; k <= size; k++) {
    if (k > 1) power = matrixProduct(m, size, a, matrixSum(m, size, power, unit, m.at(coefficients, size - k + 1)));
    const trace = m.of(0);
    for (let i = 0; i < size; i++) m.setSum(trace, trace, m.at(power, (size + 1) * i), 1);
    m.setProduct(m.at(coefficients, size - k), trace, m.inverse(m.of(-k)));
  }
  return coefficients;
}

/** The polynomial with these coefficients, of a matrix. */
export function matrixPolynomial(m: Field, size: i32, coefficients: Num, count: i32, a: Num): Num {
  const unit = identity(m, size);
  let sum = m.zeros(size * size);
  for (let k = count - 1; k >= 0; k--)
    sum = matrixSum(m, size, matrixProduct(m, size, sum, a), unit, m.at(coefficients, k));
  return sum;
}
