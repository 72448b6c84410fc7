// The functions of a spec's closed forms, written apart from the runtime's. The negative axis lies above the cut.
import { bernoulliDependencies, create, fractionDependencies } from "mathjs";
import type { FunctionName } from "../../generator/spec/expression.js";
import { type Big, big, Complex, DIGITS, real } from "./numbers.js";

const { bernoulli } = create({ bernoulliDependencies, fractionDependencies });

function bernoulliNumber(index: number): Big {
  const { s, n, d } = bernoulli(BigInt(index));
  return big(`${n}`).div(`${d}`).mul(`${s}`);
}

export const PI = big(-1).acos();
export const I = Complex.of({ re: 0, im: 1 });
const ONE = real(1);
const ZETA_OF_TWO = new Complex(PI.mul(PI).div(6));

function argumentOf(z: Complex): Big {
  if (z.isReal) return z.re.lt(0) ? PI : big(0);
  const size = z.abs();
  // The tangent of half the angle, in the form that does not cancel.
  return (z.re.gt(0) ? z.im.div(size.add(z.re)) : size.sub(z.re).div(z.im)).atan().mul(2);
}

export const log = (z: Complex) => new Complex(z.abs().ln(), argumentOf(z));

export function exp({ re, im }: Complex): Complex {
  return im.isZero() ? new Complex(re.exp()) : new Complex(im.cos(), im.sin()).scale(re.exp());
}

function sqrt(z: Complex): Complex {
  if (!z.isReal) return exp(log(z).scale(0.5));
  return z.re.lt(0) ? I.scale(z.re.neg().sqrt()) : new Complex(z.re.sqrt());
}

function atan(z: Complex): Complex {
  if (z.isReal) return new Complex(z.re.atan());
  const turned = z.mul(I);
  return log(ONE.sub(turned))
    .sub(log(ONE.add(turned)))
    .mul(I.scale(0.5));
}

/** Σ B(k)·u^(k+1)/(k+1)! with u = −log(1 − z). */
function dilogarithmNearZero(z: Complex): Complex {
  const u = log(ONE.sub(z)).scale(-1);
  const square = u.mul(u);
  let total = u.sub(square.scale(0.25));
  for (let k = 2, weight = u; ; k += 2) {
    weight = weight.mul(square).div(real(k * (k + 1)));
    const term = weight.scale(bernoulliNumber(k));
    if (!(term.order > total.order - DIGITS)) return total;
    total = total.add(term);
  }
}

function Li2(z: Complex): Complex {
  if (z.isReal && z.re.eq(1)) return ZETA_OF_TWO;
  const inDisc = (w: Complex) => {
    if (!w.re.gt(0.5)) return dilogarithmNearZero(w);
    return ZETA_OF_TWO.sub(log(w).mul(log(ONE.sub(w)))).sub(dilogarithmNearZero(ONE.sub(w)));
  };
  if (!z.norm().gt(1)) return inDisc(z);
  const logarithm = log(z.scale(-1));
  return inDisc(ONE.div(z)).add(ZETA_OF_TWO).add(logarithm.mul(logarithm).scale(0.5)).scale(-1);
}

/** For a function that has zeros away from 0, where rounding leaves a trace such as sin(π) = 1e-55. */
const withExactZeros = (f: (z: Complex) => Complex) => (z: Complex) => {
  const value = f(z);
  return value.order < Math.min(z.order, 0) - DIGITS + 5 ? real(0) : value;
};

const rotated = (z: Complex, sign: number) => exp(z.mul(I).scale(sign));

export const FUNCTIONS: Readonly<Record<FunctionName, (z: Complex) => Complex>> = {
  sqrt,
  log: withExactZeros(log),
  exp,
  atan,
  Li2,
  sin: withExactZeros((z) => rotated(z, 1).sub(rotated(z, -1)).div(I.scale(2))),
  cos: withExactZeros((z) => rotated(z, 1).add(rotated(z, -1)).scale(0.5)),
  abs: (z) => new Complex(z.abs()),
  sign: ({ re }) => real(re.cmp(0)),
  re: ({ re }) => new Complex(re),
  im: ({ im }) => new Complex(im),
  xlogx: (z) => (z.order === -Infinity ? z : z.mul(log(z))),
};
