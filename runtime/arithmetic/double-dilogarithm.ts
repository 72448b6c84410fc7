// Li2 by the method of functions.ts in plain doubles, with one error bound for the whole. A start calls it a dozen times.
import { modulus } from "./arithmetic.js";
import { bernoulliTerms } from "./constants.js";
import { ball, DOUBLE_UNIT, type DoubleBall, double } from "./double.js";

const ZETA_OF_TWO = (Math.PI * Math.PI) / 6;
/** The roundings that each part of the sum has at most. */
const ROUNDINGS = 8;
const TERMS = 12;
let coefficients: Float64Array | undefined;

/** The real part, the imaginary part, and the sum of the sizes of what was added. */
const sum = new Float64Array(3);

function add(re: number, im: number): void {
  sum[0] += re;
  sum[1] += im;
  sum[2] += Math.abs(re) + Math.abs(im);
}

const angle = (re: number, im: number) => (im !== 0 ? Math.atan2(im, re) : re < 0 ? Math.PI : 0);

/** log|1 − z|, also where z is small. */
const logOfRest = (re: number, im: number) => (im === 0 ? Math.log1p(-re) : Math.log1p(re * (re - 2) + im * im) / 2);

/** Adds sign·Li2(z) for |z| ≤ 1 and Re z ≤ 1/2, given log(1 − z). */
function addBernoulliSeries(re: number, im: number, sign: number): void {
  coefficients ??= Float64Array.from(bernoulliTerms(double, TERMS).slice(0, TERMS), (term) => term[0]);
  const squareRe = re * re - im * im;
  const squareIm = 2 * re * im;
  let oddRe = 0;
  let oddIm = 0;
  for (let k = TERMS - 1; k >= 0; k--) {
    const next = oddRe * squareRe - oddIm * squareIm + coefficients[k];
    oddIm = oddRe * squareIm + oddIm * squareRe;
    oddRe = next;
  }
  add(-sign * (re * oddRe - im * oddIm + squareRe / 4), -sign * (re * oddIm + im * oddRe + squareIm / 4));
}

function addInDisc(re: number, im: number, sign: number): void {
  if (re <= 0.5) {
    addBernoulliSeries(logOfRest(re, im), angle(1 - re, -im), sign);
    return;
  }
  const logRe = logOfRest(1 - re, im);
  const logIm = angle(re, im);
  const restRe = Math.log(modulus(1 - re, im));
  const restIm = angle(1 - re, -im);
  add(sign * ZETA_OF_TWO, 0);
  add(-sign * (logRe * restRe - logIm * restIm), -sign * (logRe * restIm + logIm * restRe));
  addBernoulliSeries(logRe, logIm, -sign);
}

/** Undefined near the branch point at 1, for extreme sizes and for a rough argument, where the bound does not hold. */
export function doubleDilogarithm(z: DoubleBall): DoubleBall | undefined {
  const size = modulus(z[0], z[1]);
  const distance = modulus(1 - z[0], z[1]);
  if (!(distance > 0.01 && size > 1e-100 && size < 1e100 && z[2] < 1e-6 * size)) return undefined;
  sum[0] = 0;
  sum[1] = 0;
  sum[2] = 0;
  if (size > 1) {
    const logRe = Math.log(size);
    const logIm = angle(-z[0], -z[1]);
    add(-ZETA_OF_TWO, 0);
    add((-logRe * logRe) / 2, -logRe * logIm);
    add((logIm * logIm) / 2, 0);
    addInDisc(z[0] / size / size, -z[1] / size / size, -1);
  } else {
    addInDisc(z[0], z[1], 1);
  }
  // The slope is |log(1 − z)/z|.
  const slope = size < 0.5 ? 1.4 : (Math.abs(Math.log(distance)) + (z[1] === 0 && z[0] < 1 ? 0 : Math.PI)) / size;
  return ball(sum[0], sum[1], ROUNDINGS * DOUBLE_UNIT * sum[2] + 1.01 * slope * (z[2] + 2 * DOUBLE_UNIT * size));
}
