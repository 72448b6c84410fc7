import { type Arithmetic, modulus, quotientRadius } from "./arithmetic.js";
import { BIG_ZERO, type BigFloat, fromNumber, negate, over, plus, times, toNumber } from "./big-float.js";
import { newtonRoot, seriesExp, seriesLog } from "./elementary.js";

export interface BigBall {
  readonly re: BigFloat;
  readonly im: BigFloat;
  /** The modulus of the centre; NaN marks a result that does not exist. */
  readonly size: number;
  readonly radius: number;
}

const INVALID: BigBall = { re: BIG_ZERO, im: BIG_ZERO, size: Number.NaN, radius: Number.NaN };

class MultiprecisionArithmetic implements Arithmetic<BigBall> {
  readonly unit: number;

  constructor(private readonly bits: number) {
    this.unit = 2 ** (8 - bits);
  }

  /** `operands` is the size of what was summed or multiplied, on which the rounding error depends. */
  private rounded(re: BigFloat, im: BigFloat, inherited: number, operands: number): BigBall {
    if (!(operands < Infinity)) return INVALID;
    const rounding = operands === 0 ? 0 : Math.max(this.unit * operands, Number.MIN_VALUE);
    return { re, im, size: modulus(toNumber(re), toNumber(im)), radius: inherited + rounding };
  }

  of(re: number, im = 0): BigBall {
    if (!Number.isFinite(re) || !Number.isFinite(im)) return INVALID;
    return { re: fromNumber(re), im: fromNumber(im), size: modulus(re, im), radius: 0 };
  }

  add(a: BigBall, b: BigBall): BigBall {
    const { bits } = this;
    return this.rounded(plus(a.re, b.re, bits), plus(a.im, b.im, bits), a.radius + b.radius, a.size + b.size);
  }

  sub(a: BigBall, b: BigBall): BigBall {
    return this.add(a, { re: negate(b.re), im: negate(b.im), size: b.size, radius: b.radius });
  }

  mul(a: BigBall, b: BigBall): BigBall {
    const { bits } = this;
    const re = plus(times(a.re, b.re, bits), negate(times(a.im, b.im, bits)), bits);
    const im = plus(times(a.re, b.im, bits), times(a.im, b.re, bits), bits);
    return this.rounded(re, im, a.size * b.radius + (b.size + b.radius) * a.radius, a.size * b.size);
  }

  div(a: BigBall, b: BigBall): BigBall {
    if (!(b.size > 0)) return INVALID;
    const { bits } = this;
    const norm = plus(times(b.re, b.re, bits), times(b.im, b.im, bits), bits);
    const inverse = { re: over(b.re, norm, bits), im: over(negate(b.im), norm, bits), size: 1 / b.size, radius: 0 };
    const quotient = this.mul(a, inverse);
    const inherited = quotientRadius(quotient.size, a.radius, b.size, b.radius);
    return this.withRadius(quotient, inherited + 4 * this.unit * quotient.size);
  }

  mulAdd(a: BigBall, b: BigBall, c: BigBall): BigBall {
    return this.add(this.mul(a, b), c);
  }

  scale(a: BigBall, factor: number): BigBall {
    return this.mul(a, this.of(factor));
  }

  combine(weights: readonly number[], terms: readonly BigBall[]): BigBall {
    return terms.reduce((sum, term, k) => this.add(sum, this.scale(term, weights[k])), this.of(0));
  }

  dot(left: readonly BigBall[], right: readonly BigBall[]): BigBall {
    return left.reduce((sum, factor, k) => this.mulAdd(factor, right[k], sum), this.of(0));
  }

  polynomial(coefficients: readonly BigBall[], count: number, x: BigBall): BigBall {
    return coefficients.slice(0, count).reduceRight((sum, coefficient) => this.mulAdd(sum, x, coefficient));
  }

  sqrt(a: BigBall): BigBall {
    return newtonRoot(this, a);
  }

  log(a: BigBall): BigBall {
    return seriesLog(this, a);
  }

  exp(a: BigBall): BigBall {
    return seriesExp(this, a);
  }

  re(a: BigBall): BigBall {
    return { re: a.re, im: BIG_ZERO, size: Math.abs(this.real(a)), radius: a.radius };
  }

  im(a: BigBall): BigBall {
    return { re: a.im, im: BIG_ZERO, size: Math.abs(this.imag(a)), radius: a.radius };
  }

  real(a: BigBall): number {
    return Number.isNaN(a.size) ? Number.NaN : toNumber(a.re);
  }

  imag(a: BigBall): number {
    return Number.isNaN(a.size) ? Number.NaN : toNumber(a.im);
  }

  radius(a: BigBall): number {
    return a.radius;
  }

  withRadius(a: BigBall, radius: number): BigBall {
    return { re: a.re, im: a.im, size: a.size, radius };
  }
}

/** About 75 digits. */
export const multiprecision: Arithmetic<BigBall> = new MultiprecisionArithmetic(256);

/** About 210 digits. Radii are doubles, whose range leaves no room for many more. */
export const highestPrecision: Arithmetic<BigBall> = new MultiprecisionArithmetic(704);
