import { DOUBLE_UNIT, type Ratio, roughRatio, SMALLEST_NORMAL, timesPowerOfTwo } from "../runtime/exact.js";
import type { Numbers } from "../runtime/question.js";
import type { Units } from "./units.js";

type Writable = { [index: number]: number };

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
    return this.convert(values, errors, 0, isDerivative);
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
    this.arrange(values, errors, 0);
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
    return lost;
  }

  /** Does for the points from `first` on what `convert` does, but faster, up to one that needs care. Returns its index. */
  private convertPlain(values: Float64Array, errors: Float64Array, first: number): number {
    const { order, zeroCount, exponent } = this.units;
    if (this.reduced || zeroCount > 0 || Math.abs(exponent) > 100) return first;
    const factor = timesPowerOfTwo(1, 2 * exponent);
    const [a, b, c] = order.map((index) => 2 * index + 2);
    let at = WIDTH * first;
    for (; at < values.length && isModerate(values, errors, at) && isModerate(values, errors, at + 1); at += WIDTH) {
      convertPoint(values, at, factor, a, b, c);
      convertPoint(errors, at, factor, a, b, c);
    }
    return at / WIDTH;
  }

  /** Converts one point's results in place. False if one of them leaves the range of doubles. */
  private convert(values: Writable, errors: Writable, at: number, isDerivative: boolean): boolean {
    let isInRange = true;
    // F0 is a squared mass and the Fi are pure numbers; a derivative has one squared mass less.
    for (let k = isDerivative ? 2 : 0; k < (isDerivative ? WIDTH : 2); k++) {
      isInRange = this.rescale(values, errors, at + k, isDerivative ? -1 : 1) && isInRange;
    }
    this.arrange(values, errors, at);
    return isInRange;
  }

  /** Marks the Fi of zero masses as divergent, and puts all in the caller's order. */
  private arrange(values: Writable, errors: Writable, at: number): void {
    const { order, zeroCount } = this.units;
    for (let k = 0; k < zeroCount; k++) {
      values[at + 2 * k + 2] = Infinity;
      values[at + 2 * k + 3] = 0;
      errors[at + 2 * k + 2] = 0;
      errors[at + 2 * k + 3] = 0;
    }
    convertPoint(values, at, 1, 2 * order[0] + 2, 2 * order[1] + 2, 2 * order[2] + 2);
    convertPoint(errors, at, 1, 2 * order[0] + 2, 2 * order[1] + 2, 2 * order[2] + 2);
  }

  /** Multiplies one number by the unit of a squared mass, or divides by it. */
  private rescale(values: Writable, errors: Writable, k: number, power: 1 | -1): boolean {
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
function isModerate(values: Float64Array, errors: Float64Array, k: number): boolean {
  const size = Math.abs(values[k]);
  return (size === 0 && errors[k] === 0) || (size + errors[k] < 1e200 && size > 1e-200 && errors[k] > 1e-220);
}

/** Multiplies F0 by `factor`, and moves F1, F2 and F3 to the places a, b and c within the point. */
function convertPoint(list: Writable, at: number, factor: number, a: number, b: number, c: number): void {
  for (let part = at; part < at + 2; part++) {
    const first = list[part + 2];
    const second = list[part + 4];
    const third = list[part + 6];
    list[part] *= factor;
    list[part + a] = first;
    list[part + b] = second;
    list[part + c] = third;
  }
}
