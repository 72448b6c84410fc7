// The gamma and zeta functions. Each moves its argument far to the right, where one asymptotic series serves them all.
import { mark, release } from "../arena";
import { exp, log, pi, undefinedNumber } from "./elementary";
import { Field, Num } from "./field";
import { logSum } from "./magnitude";
import { modulus, re } from "./pair";

/** No argument is moved further than this. */
const MOST_SHIFT: f64 = 1e6;

/** How far to move z so that the series for this exponent converges, or −1 if that is too far. */
function shiftFor(m: Field, z: Num, exponent: Num): i32 {
  const shift = 0.35 * m.bits + modulus(m.rough(exponent)) + 4 - re(m.rough(z));
  return shift < MOST_SHIFT ? <i32>max(Math.ceil(shift), 0) : -1;
}

/** Σ B(2k)/(2k)!·(s+1)(s+2)…(s+2k−2)/x^(2k−1), the heart of the Euler–Maclaurin formula. */
function asymptoticSeries(m: Field, s: Num, x: Num): Num {
  const factor = m.inverse(x);
  const square = m.mul(factor, factor);
  const sum = m.of(0);
  let size = Infinity;
  for (let k = 1; size > -m.bits && k < m.constants.capacity; k++) {
    const start = mark();
    const term = m.mul(factor, m.at(m.constants.bernoulliNumbers(m, k + 1), k));
    size = logSum(m.logSize(term), m.logRadius(term));
    m.setSum(sum, sum, term, 1);
    m.setProduct(factor, m.mul(factor, square), m.mul(m.add(s, m.one, 2 * k - 1), m.add(s, m.one, 2 * k)));
    release(start);
  }
  m.widen(sum, size + 2);
  return sum;
}

function isWhole(m: Field, s: Num): bool {
  const value = re(m.rough(s));
  return abs(value) < 1e6 && value === Math.round(value) && m.isExactly(s, value);
}

/** x^−s */
function inversePower(m: Field, x: Num, s: Num): Num {
  return isWhole(m, s) ? m.power(x, -(<i32>re(m.rough(s)))) : exp(m, m.mul(m.scale(s, -1), log(m, x)));
}

/** Σ (z+k)^−s for k below `count`. */
function powerSum(m: Field, s: Num, z: Num, count: i32): Num {
  const sum = m.of(0);
  for (let k = count - 1; k >= 0; k--) {
    const start = mark();
    m.setSum(sum, sum, inversePower(m, m.add(z, m.one, k), s), 1);
    release(start);
  }
  return sum;
}

function hurwitzZeta(m: Field, s: Num, z: Num): Num {
  const shift = shiftFor(m, z, s);
  if (shift < 0) return undefinedNumber(m);
  const x = m.add(z, m.one, shift);
  const rest = m.add(m.add(m.div(x, m.sub(s, m.one)), m.one, 0.5), m.mul(s, asymptoticSeries(m, s, x)));
  return m.add(powerSum(m, s, z, shift), m.mul(rest, inversePower(m, x, s)));
}

/** The n-th derivative of the digamma function. */
export function polygamma(m: Field, n: i32, z: Num): Num {
  const shift = shiftFor(m, z, m.one);
  if (n < 0 || shift < 0) return undefinedNumber(m);
  if (n > 0) {
    let value = m.isExactly(z, 1) ? zeta(m, m.of(n + 1)) : hurwitzZeta(m, m.of(n + 1), z);
    for (let k = 2; k <= n; k++) value = m.scale(value, -k);
    return value;
  }
  const x = m.add(z, m.one, shift);
  return m.sub(
    m.sub(log(m, x), m.div(m.add(asymptoticSeries(m, m.one, x), m.one, 0.5), x)),
    powerSum(m, m.one, z, shift),
  );
}

export function eulerGamma(m: Field): Num {
  const known = m.constants.zetaValue(m, 1);
  if (m.isZero(known)) m.copy(known, m.scale(polygamma(m, 0, m.one), -1));
  return known;
}

export function zeta(m: Field, s: Num): Num {
  const known: Num = isWhole(m, s) && re(m.rough(s)) > 1 ? m.constants.zetaValue(m, <i32>re(m.rough(s))) : 0;
  if (!known) return hurwitzZeta(m, s, m.one);
  if (m.isZero(known)) m.copy(known, hurwitzZeta(m, s, m.one));
  return known;
}

export function gamma(m: Field, z: Num): Num {
  const shift = shiftFor(m, z, m.one);
  if (shift < 0) return undefinedNumber(m);
  const x = m.add(z, m.one, shift);
  const product = m.of(1);
  for (let k = 0; k < shift; k++) {
    const start = mark();
    m.setProduct(product, product, m.add(z, m.one, k));
    release(start);
  }
  const stirling = m.add(m.sub(m.mul(m.add(x, m.one, -0.5), log(m, x)), x), log(m, m.scale(pi(m), 2)), 0.5);
  return m.div(exp(m, m.add(stirling, asymptoticSeries(m, m.zero, x))), product);
}
