// The elementary functions of a spec's closed forms, written apart from the runtime's. The negative axis lies above the cut.
import { type Big, big, Complex, DIGITS, real } from "./numbers.js";

export const PI = big(-1).acos();
export const I = Complex.of({ re: 0, im: 1 });
const ONE = real(1);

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

/** For a function that has zeros away from 0, where rounding leaves a trace such as sin(π) = 1e-55. */
const withExactZeros = (f: (z: Complex) => Complex) => (z: Complex) => {
  const value = f(z);
  return value.order < Math.min(z.order, 0) - DIGITS + 5 ? real(0) : value;
};

const rotated = (z: Complex, sign: number) => exp(z.mul(I).scale(sign));

export const ELEMENTARY = {
  sqrt,
  log: withExactZeros(log),
  exp,
  atan,
  sin: withExactZeros((z) => rotated(z, 1).sub(rotated(z, -1)).div(I.scale(2))),
  cos: withExactZeros((z) => rotated(z, 1).add(rotated(z, -1)).scale(0.5)),
  abs: (z) => new Complex(z.abs()),
  sign: ({ re }) => real(re.cmp(0)),
  re: ({ re }) => new Complex(re),
  im: ({ im }) => new Complex(im),
  xlogx: (z) => (z.order === -Infinity ? z : z.mul(log(z))),
} satisfies Record<string, (z: Complex) => Complex>;
