import { type Arithmetic, logRadius, modulus, quotientRadius, rootRadius } from "./arithmetic.js";
import { roughRoot } from "./elementary.js";

// An array, because the engine stores the doubles of an array unboxed and those of an object boxed.
export type DoubleBall = readonly [re: number, im: number, radius: number];

export const DOUBLE_UNIT = 2 ** -53;
export const SMALLEST_NORMAL = 2 ** -1022;

export const ball = (re: number, im: number, radius: number): DoubleBall => [re, im, radius];
const size = (a: DoubleBall) => modulus(a[0], a[1]);
const rounded = (re: number, im: number, inherited: number, roundings = 1) =>
  ball(re, im, inherited + roundings * DOUBLE_UNIT * (Math.abs(re) + Math.abs(im)));

class DoubleArithmetic implements Arithmetic<DoubleBall> {
  readonly unit = DOUBLE_UNIT;

  of(re: number, im = 0): DoubleBall {
    return ball(re, im, 0);
  }

  add(a: DoubleBall, b: DoubleBall): DoubleBall {
    return rounded(a[0] + b[0], a[1] + b[1], a[2] + b[2]);
  }

  sub(a: DoubleBall, b: DoubleBall): DoubleBall {
    return rounded(a[0] - b[0], a[1] - b[1], a[2] + b[2]);
  }

  mul(a: DoubleBall, b: DoubleBall): DoubleBall {
    if (a[1] === 0 && b[1] === 0) {
      return rounded(a[0] * b[0], 0, Math.abs(a[0]) * b[2] + (Math.abs(b[0]) + b[2]) * a[2]);
    }
    const inherited = size(a) * b[2] + (size(b) + b[2]) * a[2];
    return rounded(a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0], inherited, 2);
  }

  div(a: DoubleBall, b: DoubleBall): DoubleBall {
    const divisor = size(b);
    const inherited = quotientRadius(size(a) / divisor, a[2], divisor, b[2]);
    if (b[1] === 0) return rounded(a[0] / b[0], a[1] / b[0], inherited);
    const re = b[0] / divisor;
    const im = b[1] / divisor;
    return rounded((a[0] * re + a[1] * im) / divisor, (a[1] * re - a[0] * im) / divisor, inherited, 5);
  }

  mulAdd(a: DoubleBall, b: DoubleBall, c: DoubleBall): DoubleBall {
    return this.add(this.mul(a, b), c);
  }

  scale(a: DoubleBall, factor: number): DoubleBall {
    return rounded(a[0] * factor, a[1] * factor, a[2] * Math.abs(factor));
  }

  combine(weights: readonly number[], terms: readonly DoubleBall[]): DoubleBall {
    let re = 0;
    let im = 0;
    let radius = 0;
    for (let k = 0; k < terms.length; k++) {
      const term = terms[k];
      const weight = weights[k];
      re += weight * term[0];
      im += weight * term[1];
      radius += Math.abs(weight) * term[2];
      if (k > 0) radius += DOUBLE_UNIT * (Math.abs(re) + Math.abs(im));
      if (weight !== 1 && weight !== -1) radius += DOUBLE_UNIT * Math.abs(weight) * size(term);
    }
    return ball(re, im, radius);
  }

  dot(left: readonly DoubleBall[], right: readonly DoubleBall[]): DoubleBall {
    let sum = this.mul(left[0], right[0]);
    for (let k = 1; k < left.length; k++) sum = this.mulAdd(left[k], right[k], sum);
    return sum;
  }

  polynomial(coefficients: readonly DoubleBall[], count: number, x: DoubleBall): DoubleBall {
    const reach = size(x) + x[2];
    const productError = x[2] + (x[1] === 0 ? 1 : 2) * DOUBLE_UNIT * reach;
    let re = 0;
    let im = 0;
    let radius = 0;
    for (let k = count - 1; k >= 0; k--) {
      const coefficient = coefficients[k];
      const next = re * x[0] - im * x[1] + coefficient[0];
      radius =
        radius * reach + ((Math.abs(re) + Math.abs(im)) * productError + coefficient[2] + DOUBLE_UNIT * Math.abs(next));
      im = re * x[1] + im * x[0];
      re = next;
    }
    return ball(re, im, radius);
  }

  sqrt(a: DoubleBall): DoubleBall {
    const root = roughRoot(a[0], a[1]);
    return rounded(root[0], root[1], rootRadius(size(a), a[2]), a[1] === 0 ? 1 : 3);
  }

  log(a: DoubleBall): DoubleBall {
    const inherited = logRadius(size(a), a[2]);
    if (a[1] === 0) return rounded(Math.log(Math.abs(a[0])), a[0] < 0 ? Math.PI : 0, inherited, 2);
    return rounded(Math.log(size(a)), Math.atan2(a[1], a[0]), inherited + 2 * DOUBLE_UNIT, 2);
  }

  exp(a: DoubleBall): DoubleBall {
    const length = Math.exp(a[0]);
    return rounded(length * Math.cos(a[1]), length * Math.sin(a[1]), length * Math.expm1(a[2]), 4);
  }

  re(a: DoubleBall): DoubleBall {
    return ball(a[0], 0, a[2]);
  }

  im(a: DoubleBall): DoubleBall {
    return ball(a[1], 0, a[2]);
  }

  real(a: DoubleBall): number {
    return a[0];
  }

  imag(a: DoubleBall): number {
    return a[1];
  }

  radius(a: DoubleBall): number {
    return a[2];
  }

  withRadius(a: DoubleBall, radius: number): DoubleBall {
    return ball(a[0], a[1], radius);
  }
}

export const double: Arithmetic<DoubleBall> = new DoubleArithmetic();
