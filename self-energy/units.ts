// The core works with squared masses of order 1. Scaling by a power of two gets there without rounding.
import {
  compare,
  type Exact,
  type ExactReal,
  exponentOf,
  ratioOf,
  roughValue,
  SMALLEST_NORMAL,
  scaledExactly,
} from "../runtime/exact.js";
import { SQUARES } from "./catalogue.js";

/** Beyond this ratio to the unit, the core's numbers leave the range of doubles. */
export const LARGEST_RATIO = 1e300;

export function largestOf(values: readonly ExactReal[]): ExactReal {
  let largest: ExactReal = 0;
  for (const value of values) if (compare(value, largest) > 0) largest = value;
  return largest;
}

export class Units {
  /** A squared mass of the caller's is the core's times 2^exponent. */
  readonly exponent: number;
  readonly squares: ExactReal[] = [];
  readonly qq: ExactReal;
  private readonly origin: string;

  constructor(squares: readonly ExactReal[], qq: ExactReal) {
    const largest = largestOf(squares);
    this.origin = largest === 0 ? "qq" : "the largest squared mass";
    // An even power keeps the masses themselves as exact as they were.
    this.exponent = exponentOf(largest === 0 ? qq : largest) & ~1;
    for (let k = 0; k < squares.length; k++) this.squares.push(this.parameter(SQUARES[k], squares[k]));
    this.qq = this.parameter("qq", qq);
  }

  point(s: Exact): Exact {
    return typeof s === "object" ? { re: this.part("s", s.re), im: this.part("s", s.im) } : this.part("s", s);
  }

  scanPoint(s: number): number {
    const scaled = this.part("s", s);
    if (typeof scaled === "number") return scaled;
    throw new RangeError(`s = ${s} is too small beside ${this.origin} for a scan; use "at" for it`);
  }

  /** Text, if it is too small for a double. */
  private part(name: string, value: ExactReal): ExactReal {
    const scaled = scaledExactly(value, -this.exponent);
    const size = Math.abs(roughValue(scaled));
    // The unit is up to 4 times below what it was taken from.
    if (size > 4 * LARGEST_RATIO) throw new RangeError(`${name} is beyond ${LARGEST_RATIO} times ${this.origin}`);
    return size >= SMALLEST_NORMAL || value === 0 ? scaled : scaledExactly(ratioOf(value).join("/"), -this.exponent);
  }

  private parameter(name: string, value: ExactReal): ExactReal {
    if (compare(value, 0) === 0) return 0;
    const scaled = this.part(name, value);
    if (roughValue(scaled) < 0.5 / LARGEST_RATIO)
      throw new RangeError(`${name} is below ${1 / LARGEST_RATIO} of ${this.origin}`);
    return scaled;
  }
}
