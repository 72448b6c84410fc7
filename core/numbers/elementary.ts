// Elementary functions of balls, on principal branches. The negative axis lies above the cut.
import { Field, Kind, Num } from "./field";
import { logOf, logSum, powerOfTwo } from "./magnitude";
import { im, modulus, pair, re, squareRoot } from "./pair";
import { fallingSum, horner } from "./polynomial";

export function pi(m: Field): Num {
  return m.constants.pi(m);
}

export function imaginary(m: Field, factor: f64): Num {
  return m.ofPair(pair(0, factor));
}

export function undefinedNumber(m: Field): Num {
  return m.of(NaN);
}

/** An even power of two near |a|, or 0 where doubles need no scaling. */
function scaleOf(m: Field, a: Num): i32 {
  const size = m.logSize(a);
  return abs(size) < 900 ? 0 : 2 * <i32>(size / 2);
}

/** The logarithm of the relative error of a ball that excludes 0. */
function relativeError(m: Field, a: Num): f64 {
  const relative = m.logRadius(a) - m.logSize(a) + 0.15;
  return relative < -8 ? relative : relative + 1.2;
}

export function sqrt(m: Field, a: Num): Num {
  if (!m.isFinite(a)) return undefinedNumber(m);
  if (m.mayBeZero(a)) {
    const result = m.of(0);
    m.widen(result, m.logRadius(a) / 2 + 1);
    return result;
  }
  const scale = scaleOf(m, a);
  const rough = m.rough(a, -scale);
  const guess = squareRoot(im(rough) === 0 && m.imaginarySign(a) < 0 ? pair(re(rough), -f64.MIN_VALUE) : rough);
  let root = m.ofPair(guess, scale / 2);
  for (let known = 51; known < m.bits; known *= 2) root = m.centre(m.scale(m.add(root, m.div(a, root)), 0.5));
  m.widen(root, m.logSize(root) + logSum(relativeError(m, a) - 1, 2 - m.bits));
  return root;
}

export function exp(m: Field, a: Num): Num {
  const size = m.logSize(a);
  if (m.isZero(a)) return m.one;
  if (!(size < 28 && m.logRadius(a) < 0)) return undefinedNumber(m);
  const smallness = 0.55 * Math.sqrt(m.bits);
  const halvings = m.kind === Kind.Double ? 0 : max(0, <i32>Math.ceil(size + smallness));
  if (m.kind === Kind.Double) {
    const rough = m.rough(a);
    const length = Math.exp(re(rough));
    const result = m.ofPair(pair(length * Math.cos(im(rough)), length * Math.sin(im(rough))));
    m.widen(result, max(logOf(length), -1000) + logSum(m.logRadius(a) + 1, max(size, 1) + 1 - m.bits));
    return result;
  }
  let count = 1;
  let rest = size - halvings;
  while (rest > -m.bits) rest += size - halvings - logOf(++count) + 0.02;
  const result = horner(m, m.constants.inverseFactorials(m, count), count, m.scale(a, powerOfTwo(-halvings)));
  m.widen(result, logSum(rest + 1, count === 1 ? m.logRadius(a) + 1 : -Infinity));
  for (let k = 0; k < halvings; k++) m.setProduct(result, result, result);
  return result;
}

/** Σ sign^k·x^(2k+1)/(2k+1): atanh for the sign 1 and atan for −1, for |x| < 1/3. */
function inverseTangentSeries(m: Field, x: Num, sign: f64): Num {
  const square = m.scale(m.mul(x, x), sign);
  const rate = logSum(m.logSize(square), m.logRadius(square));
  if (!(rate < -3)) return undefinedNumber(m);
  const count = max(<i32>Math.ceil(m.bits / -rate), 1);
  const sum = fallingSum(m, m.constants.oddInverses(m, count), count, square, -rate);
  m.widen(sum, count * rate);
  return m.mul(x, sum);
}

export function log(m: Field, a: Num): Num {
  if (m.mayBeZero(a) || !m.isFinite(a)) return undefinedNumber(m);
  if (m.isReal(a) && m.realSign(a) < 0) return logFromSide(m, a, 1);
  const size = m.logSize(a);
  return m.kind === Kind.Wide && abs(size) < 900 ? logByTables(m, a, Math.floor(size + 0.4)) : logByNewton(m, a);
}

/** Each call takes many logarithms in double-double, so these start from the nearest 2^twos·(k/32)·e^(iπ·j/32). */
function logByTables(m: Field, a: Num, twos: f64): Num {
  let scaled = m.scale(a, powerOfTwo(-twos));
  const rough = m.rough(scaled);
  const index = <i32>Math.round(32 * modulus(rough));
  let known = m.add(tabledLog(m, index), tabledLog(m, 64), twos);
  const turn = m.isReal(a) ? 0 : <i32>Math.round((32 / Math.PI) * Math.atan2(im(rough), re(rough)));
  if (turn !== 0) {
    scaled = m.mul(scaled, tabledRotation(m, -turn));
    known = m.add(known, m.mul(pi(m), imaginary(m, turn / 32.0)));
  }
  const near = m.of(index / 32.0);
  return m.add(known, inverseTangentSeries(m, m.div(m.sub(scaled, near), m.add(scaled, near)), 1), 2);
}

function tabledRotation(m: Field, turn: i32): Num {
  const known = m.constants.rotation(m, turn);
  if (m.isZero(known)) m.copy(known, exp(m, m.mul(pi(m), imaginary(m, turn / 32.0))));
  return known;
}

/** The same, with the negative axis above the cut for the side 1, and below it for −1. */
export function logFromSide(m: Field, a: Num, side: f64): Num {
  if (!m.isReal(a) || m.realSign(a) >= 0) return log(m, a);
  return m.add(log(m, m.negated(a)), m.mul(pi(m), imaginary(m, side)));
}

function tabledLog(m: Field, index: i32): Num {
  const known = m.constants.logarithm(m, index);
  if (m.isZero(known) && index !== 32) m.copy(known, logByNewton(m, m.of(index / 32.0)));
  return known;
}

function logByNewton(m: Field, a: Num): Num {
  const scale = scaleOf(m, a);
  const rough = m.rough(a, -scale);
  let angle = Math.atan2(im(rough), re(rough));
  if (im(rough) === 0) angle = re(rough) > 0 ? 0 : Math.PI * m.imaginarySign(a);
  const guess = m.ofPair(pair(Math.log(modulus(rough)) + Math.LN2 * scale, angle));
  if (m.kind === Kind.Double) {
    m.widen(guess, logSum(relativeError(m, a), logSum(m.logSize(guess), 0) + 1 - m.bits));
    return guess;
  }
  const near = exp(m, guess);
  return m.add(guess, inverseTangentSeries(m, m.div(m.sub(a, near), m.add(a, near)), 1), 2);
}

export function atan(m: Field, a: Num): Num {
  if (m.logSize(a) < -4) return inverseTangentSeries(m, a, -1);
  const turned = m.mul(a, imaginary(m, 1));
  const above = log(m, m.add(m.one, turned));
  if (m.isReal(a)) return m.imaginaryPart(above);
  return m.mul(m.sub(log(m, m.sub(m.one, turned)), above), imaginary(m, 0.5));
}

/** (e^(ia) + sign·e^(−ia))/2 */
function rotations(m: Field, a: Num, sign: f64): Num {
  return m.scale(m.add(exp(m, m.mul(a, imaginary(m, 1))), exp(m, m.mul(a, imaginary(m, -1))), sign), 0.5);
}

function realIf(m: Field, isReal: bool, a: Num): Num {
  return isReal ? m.realPart(a) : a;
}

export function cos(m: Field, a: Num): Num {
  return realIf(m, m.isReal(a), rotations(m, a, 1));
}

export function sin(m: Field, a: Num): Num {
  return realIf(m, m.isReal(a), m.mul(rotations(m, a, -1), imaginary(m, -1)));
}

export function absolute(m: Field, a: Num): Num {
  if (m.isReal(a)) return m.realSign(a) < 0 ? m.scale(a, -1) : a;
  return sqrt(m, m.add(m.power(m.realPart(a), 2), m.power(m.imaginaryPart(a), 2)));
}

/** The sign of the real part. */
export function sign(m: Field, a: Num): Num {
  const result = m.of(m.realSign(a));
  if (!m.isZero(a) && m.mayBeZero(m.realPart(a))) m.widen(result, 1);
  return result;
}

/** a·log(a), continued to 0 at 0. */
export function xlogx(m: Field, a: Num): Num {
  if (!m.mayBeZero(a) || !m.isFinite(a)) return m.mul(a, log(m, a));
  const result = m.of(0);
  if (!m.isZero(a)) m.widen(result, m.logRadius(a) + 2 + logOf(abs(m.logRadius(a)) + 6));
  return result;
}
