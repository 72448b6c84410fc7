// Complex numbers as whole multiples of a power of ten. Sums of their products are far quicker than those of decimals.
import { type Big, big, Complex } from "./numbers.js";

export type Fixed = readonly [re: bigint, im: bigint];

/** Enough for a function that is only the rounding error of the others to have a series of its own. */
export const PLACES = 96;
const UNIT = 10n ** BigInt(PLACES);

const whole = (value: Big, places: number) => BigInt(value.mul(`1e${places}`).toFixed(0));

export const toFixed = ({ re, im }: Complex, places = PLACES): Fixed => [whole(re, places), whole(im, places)];

export const fromFixed = ([re, im]: Fixed, places: number) =>
  new Complex(big(`${re}e${-places}`), big(`${im}e${-places}`));

/** A sum of products, each of a weight with `PLACES` places and a number in the units of the sum. */
export class FixedSum {
  private re: bigint;
  private im: bigint;

  constructor([re, im]: Fixed = [0n, 0n]) {
    [this.re, this.im] = [re * UNIT, im * UNIT];
  }

  add([a, b]: Fixed, [c, d]: Fixed): void {
    this.re += a * c - b * d;
    this.im += a * d + b * c;
  }

  get value(): Fixed {
    return [this.re / UNIT, this.im / UNIT];
  }
}
