import { DOUBLE_UNIT, type Ratio, roughRatio, SMALLEST_NORMAL, timesPowerOfTwo } from "../runtime/exact.js";
import type { Numbers } from "../runtime/question.js";
import type { Units } from "./units.js";

type List = number[] | Float64Array;

/** Numbers a point: re and im of F0…F3. */
const WIDTH = 8;

/** Turns the solver's results, in place, into the caller's units and order. */
export class Conversion {
  /** In the solver's units, if results are to be reduced. */
  private readonly squaredSum: number;

  constructor(
    private readonly units: Units,
    private readonly reduced: boolean,
  ) {
    this.squaredSum = reduced ? roughRatio(units.squaredSum) : 1;
  }

  /** False if a number leaves the range of doubles. */
  ofPoint({ values, tails, errors }: Numbers, isDerivative: boolean): boolean {
    for (let k = 0; k < WIDTH; k++) {
      errors[k] += Math.abs(tails[k]);
      tails[k] = 0;
    }
    const isInRange = this.convert(values, errors, 0, isDerivative);
    this.arrange(values, errors);
    return isInRange;
  }

  /** The same for long numbers, whose range has no end. */
  ofLong({ values, tails, errors, long = [] }: Numbers, isDerivative: boolean): Numbers {
    const { order, zeroCount } = this.units;
    const [above, below] = this.units.squaredMass(this.reduced);
    const one: Ratio = [1n, 1n];
    const units = [0, 1, 2, 3].map((j): Ratio => {
      if (j === 0) return isDerivative ? one : [above, below];
      return isDerivative ? [below, above] : one;
    });
    this.arrange(values, errors);
    const others = [0, 1, 2].map((index) => order.indexOf(index)).map((k) => (k < zeroCount ? undefined : long[k + 1]));
    return { values, tails, errors, long: [long[0], ...others], units };
  }

  /** The indices of the points that leave the range of doubles. */
  ofScan(values: Float64Array, errors: Float64Array): number[] {
    const lost: number[] = [];
    for (
      let k = this.convertPlain(values, errors, 0);
      WIDTH * k < values.length;
      k = this.convertPlain(values, errors, k + 1)
    )
      if (!this.convert(values, errors, WIDTH * k, false)) lost.push(k);
    this.arrange(values, errors);
    return lost;
  }

  /** Does for the points from `first` on what `convert` does, but faster, up to one that needs care. Returns its index. */
  private convertPlain(values: Float64Array, errors: Float64Array, first: number): number {
    const { exponent } = this.units;
    if (this.reduced || Math.abs(exponent) > 100) return first;
    const factor = timesPowerOfTwo(1, 2 * exponent);
    let at = WIDTH * first;
    for (
      ;
      at < values.length && isModerate(values[at], errors[at]) && isModerate(values[at + 1], errors[at + 1]);
      at += WIDTH
    ) {
      values[at] *= factor;
      values[at + 1] *= factor;
      errors[at] *= factor;
      errors[at + 1] *= factor;
    }
    return at / WIDTH;
  }

  /** Rescales one point's results in place. False if one of them leaves the range of doubles. */
  private convert(values: List, errors: List, at: number, isDerivative: boolean): boolean {
    let isInRange = true;
    // F0 is a squared mass and the Fi are pure numbers; a derivative has one squared mass less.
    for (let k = isDerivative ? 2 : 0; k < (isDerivative ? WIDTH : 2); k++) {
      isInRange = this.rescale(values, errors, at + k, isDerivative ? -1 : 1) && isInRange;
    }
    return isInRange;
  }

  /** For every point, marks the Fi of zero masses as divergent, and puts all in the caller's order. */
  private arrange(values: List, errors: List): void {
    const { order, zeroCount } = this.units;
    for (let k = 2; k <= 2 * zeroCount; k += 2) {
      for (let at = k; at < values.length; at += WIDTH) {
        values[at] = Infinity;
        values[at + 1] = 0;
        errors[at] = 0;
        errors[at + 1] = 0;
      }
    }
    reorder(values, order);
    reorder(errors, order);
  }

  /** Multiplies one number by the unit of a squared mass, or divides by it. */
  private rescale(values: List, errors: List, k: number, power: 1 | -1): boolean {
    const value = values[k];
    if (this.reduced) {
      const factor = power > 0 ? 1 / this.squaredSum : this.squaredSum;
      values[k] = value * factor;
      if (Number.isFinite(value)) errors[k] = (errors[k] + 4 * DOUBLE_UNIT * Math.abs(value)) * factor;
      return true;
    }
    const error = errors[k];
    const exponent = 2 * power * this.units.exponent;
    const scaled = timesPowerOfTwo(value, exponent);
    values[k] = scaled;
    errors[k] = timesPowerOfTwo(error, exponent);
    if (error !== 0 && errors[k] < SMALLEST_NORMAL) errors[k] += Number.MIN_VALUE;
    const size = Math.abs(scaled);
    if (size === Infinity && Number.isFinite(value)) errors[k] = Infinity;
    return errors[k] < Infinity && (size >= SMALLEST_NORMAL || value === 0 || Math.abs(value) < 1e-13);
  }
}

/** Whether a value and its error stay well within the range of doubles in any moderate unit. */
function isModerate(value: number, error: number): boolean {
  const size = Math.abs(value);
  return error > 1e-220 ? size > 1e-200 && size + error < 1e200 : size === 0 && error === 0;
}

/** Moves F1, F2 and F3 of every point to the caller's places. */
function reorder(list: List, order: readonly number[]): void {
  const a = 2 * order[0] + 2;
  const b = 2 * order[1] + 2;
  // Two exchanges make any order, and most orders need only one.
  if (a !== 2) exchange(list, 2, a);
  const second = a === 4 ? 2 : 4;
  if (b !== second) exchange(list, second, b);
}

function exchange(list: List, a: number, b: number): void {
  for (let at = 0; at < list.length; at += WIDTH) {
    const re = list[at + a];
    const im = list[at + a + 1];
    list[at + a] = list[at + b];
    list[at + a + 1] = list[at + b + 1];
    list[at + b] = re;
    list[at + b + 1] = im;
  }
}
