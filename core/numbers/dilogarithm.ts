import { log, pi, undefinedNumber, xlogx } from "./elementary";
import { Field, Num } from "./field";
import { logSum } from "./magnitude";
import { modulus, re } from "./pair";
import { fallingSum } from "./polynomial";

/** log2 of (2π)², by which the coefficients fall. */
const DECAY = 5.3;

function zetaOfTwo(m: Field): Num {
  return m.div(m.mul(pi(m), pi(m)), m.of(6));
}

/** Li2(z) for |z| ≤ 1 and Re z ≤ 1/2, given log(1 − z). */
function bernoulliSeries(m: Field, logarithm: Num): Num {
  const square = m.mul(logarithm, logarithm);
  const rate = logSum(m.logSize(square), m.logRadius(square)) - DECAY;
  if (!(rate < -4)) return undefinedNumber(m);
  const count = max(1, <i32>Math.ceil(m.bits / -rate));
  const sum = fallingSum(m, m.constants.dilogarithmCoefficients(m, count), count, square, -rate);
  m.widen(sum, count * rate);
  return m.add(m.scale(square, -0.25), m.mul(logarithm, sum), -1);
}

function inDisc(m: Field, z: Num): Num {
  const rest = m.sub(m.one, z);
  if (!(re(m.rough(z)) > 0.5)) return bernoulliSeries(m, log(m, rest));
  if (m.mayBeZero(rest)) {
    const value = zetaOfTwo(m);
    m.widen(value, m.logRadius(xlogx(m, rest)) + 1);
    return value;
  }
  const logarithm = log(m, z);
  return m.sub(m.sub(zetaOfTwo(m), bernoulliSeries(m, logarithm)), m.mul(logarithm, log(m, rest)));
}

/** On the cut, the value from below. */
export function dilogarithm(m: Field, z: Num): Num {
  if (m.isZero(z) || !m.isFinite(z)) return z;
  const size = logSum(m.logSize(z), m.logRadius(z));
  if (2 * size < -m.bits) {
    // log(1 − z) would keep no digit of z.
    const value = m.add(z, m.mul(z, z), 0.25);
    m.widen(value, 3 * size);
    return value;
  }
  if (!(modulus(m.rough(z)) > 1)) return inDisc(m, z);
  const logarithm = log(m, m.scale(z, -1));
  return m.sub(m.scale(m.mul(logarithm, logarithm), -0.5), m.add(inDisc(m, m.inverse(z)), zetaOfTwo(m)));
}
