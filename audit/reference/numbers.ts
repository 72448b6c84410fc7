// mathjs's decimal numbers. An operation works at the precision of its left operand.
import type Fraction from "fraction.js";
import { type BigNumber, bignumberDependencies, create } from "mathjs";

export type Big = BigNumber;
export type Precision = (value: number | string | Big | Fraction) => Big;

export function withDigits(precision: number): Precision {
  const { bignumber } = create({ bignumberDependencies }, { number: "BigNumber", precision });
  const Decimal = bignumber(0).constructor as new (value: number | string | Big) => Big;
  return (value) => {
    if (typeof value !== "object" || "toSignificantDigits" in value) return new Decimal(value).toSignificantDigits();
    return new Decimal(`${value.s * value.n}`).div(`${value.d}`);
  };
}

export const DIGITS = 55;
export const big = withDigits(DIGITS);

/** What is left of a sum after all but these digits have cancelled is rounding. */
const GUARD_DIGITS = 25;

/** log10 |value| to within 1, without leaving the range of doubles. */
export const orderOf = (value: Big): number => (value.isZero() ? -Infinity : value.e);

/** A sum that is exactly 0 where its terms cancel. It needs at least one. */
export function cleanSum(terms: readonly Big[]): Big {
  const total = terms.reduce((a, b) => a.add(b));
  const { precision } = total.constructor as unknown as { precision: number };
  return orderOf(total) < Math.max(...terms.map(orderOf)) - precision + GUARD_DIGITS ? total.mul(0) : total;
}

export interface Pair {
  readonly re: number;
  readonly im: number;
}

export class Complex {
  constructor(
    readonly re: Big,
    readonly im: Big = re.mul(0),
  ) {}

  static of({ re, im }: Pair, precision = big): Complex {
    return new Complex(precision(re), precision(im));
  }

  get isReal(): boolean {
    return this.im.isZero();
  }

  get order(): number {
    return Math.max(orderOf(this.re), orderOf(this.im));
  }

  add(other: Complex): Complex {
    return new Complex(this.re.add(other.re), this.im.add(other.im));
  }

  sub(other: Complex): Complex {
    return new Complex(this.re.sub(other.re), this.im.sub(other.im));
  }

  scale(factor: Big | number): Complex {
    return new Complex(this.re.mul(factor), this.isReal ? this.im : this.im.mul(factor));
  }

  mul(other: Complex): Complex {
    if (other.isReal) return this.scale(other.re);
    const { re, im } = this;
    return new Complex(re.mul(other.re).sub(im.mul(other.im)), re.mul(other.im).add(im.mul(other.re)));
  }

  div(other: Complex): Complex {
    if (other.isReal) return new Complex(this.re.div(other.re), this.im.div(other.re));
    return this.mul(new Complex(other.re, other.im.neg())).div(new Complex(other.norm()));
  }

  norm(): Big {
    return this.re.mul(this.re).add(this.im.mul(this.im));
  }

  abs(): Big {
    return this.isReal ? this.re.abs() : this.norm().sqrt();
  }

  to(precision: Precision): Complex {
    return new Complex(precision(this.re), precision(this.im));
  }

  toPair(): Pair {
    return { re: this.re.toNumber(), im: this.im.toNumber() };
  }
}

export const real = (value: Parameters<Precision>[0]) => new Complex(big(value));
