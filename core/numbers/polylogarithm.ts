import { mark, release } from "../arena";
import { dilogarithm } from "./dilogarithm";
import { log, undefinedNumber, xlogx } from "./elementary";
import { Field, Num } from "./field";
import { logSum, powerOfTwo } from "./magnitude";
import { modulus, re } from "./pair";
import { zeta } from "./special";

function boundOf(m: Field, a: Num): f64 {
  return logSum(m.logSize(a), m.logRadius(a));
}

/** For |z| ≤ 1/2. */
function powerSeries(m: Field, n: i32, z: Num): Num {
  const sum = m.clone(z);
  const power = m.mul(z, z);
  for (let k = 2; boundOf(m, power) > boundOf(m, z) - m.bits && k < 2 * m.bits; k++) {
    const start = mark();
    m.setProductSum(sum, power, m.power(m.of(k), -n), sum);
    m.setProduct(power, power, z);
    release(start);
  }
  m.widen(sum, boundOf(m, power) + 1);
  return sum;
}

/** In powers of μ = log z, for |μ| < 2.3. */
function logarithmicSeries(m: Field, n: i32, mu: Num): Num {
  let sum = m.zero;
  let power = m.one;
  let harmonic = m.zero;
  for (let k = 0; k < n - 1; k++) {
    sum = m.add(sum, m.mul(power, zeta(m, m.of(n - k))));
    const inverse = m.inverse(m.of(k + 1));
    harmonic = m.add(harmonic, inverse);
    if (k === n - 2) sum = m.add(sum, m.mul(m.mul(power, inverse), xlogx(m, m.scale(mu, -1))));
    power = m.mul(m.mul(power, mu), inverse);
  }
  sum = m.add(sum, m.mul(power, m.add(harmonic, m.div(mu, m.of(n)), -0.5)));
  // ζ(1 − 2j) = −B(2j)/(2j)
  const square = m.mul(mu, mu);
  const factor = m.div(m.mul(power, square), m.of(-n * (n + 1)));
  let size = Infinity;
  for (let j = 1; size > -m.bits && j < m.constants.capacity; j++) {
    const start = mark();
    const term = m.mul(factor, m.at(m.constants.bernoulliNumbers(m, j + 1), j));
    size = boundOf(m, term);
    m.setSum(sum, sum, term, 1);
    m.setProduct(
      factor,
      m.scale(m.mul(factor, square), 2.0 * j * (2 * j + 1)),
      m.inverse(m.of(<f64>(n + 2 * j) * (n + 2 * j + 1))),
    );
    release(start);
  }
  m.widen(sum, size);
  return sum;
}

function byInversion(m: Field, n: i32, z: Num): Num {
  const logarithm = log(m, m.scale(z, -1));
  let sum = m.scale(polylogarithm(m, n, m.inverse(z)), n & 1 ? 1 : -1);
  let power = m.one;
  for (let k = 0; k < n; k++) {
    if ((n - k) % 2 === 0) {
      const term = m.mul(power, zeta(m, m.of(n - k)));
      sum = m.add(m.add(sum, term, -2), term, powerOfTwo(2 - n + k));
    }
    power = m.div(m.mul(power, logarithm), m.of(k + 1));
  }
  return m.sub(sum, power);
}

/** For n ≥ 1. On the cut, the value from below. */
export function polylogarithm(m: Field, n: i32, z: Num): Num {
  if (n < 1 || !m.isFinite(z)) return undefinedNumber(m);
  if (n === 2 || m.isZero(z)) return dilogarithm(m, z);
  if (n === 1) return m.scale(log(m, m.sub(m.one, z)), -1);
  const size = modulus(m.rough(z));
  if (size <= 0.5) return powerSeries(m, n, z);
  if (size > 2.01) return byInversion(m, n, z);
  if (re(m.rough(z)) > -0.55 * size) return logarithmicSeries(m, n, log(m, z));
  const value = m.add(
    m.scale(polylogarithm(m, n, m.mul(z, z)), powerOfTwo(1 - n)),
    polylogarithm(m, n, m.scale(z, -1)),
    -1,
  );
  return m.isReal(z) ? m.realPart(value) : value;
}
