// Carries the errors made along a path to its end.
import { modulus } from "./plane.js";

/** A square matrix by columns, each with real and imaginary parts interleaved. */
export type Transfer = readonly Float64Array[];

/** What one stretch of a path does to errors, which are moduli. */
export interface Stretch {
  /** How a change at its beginning moves its end. */
  readonly transfer: Transfer;
  /** The errors that pass through `transfer`, and those made at the end. */
  readonly before: readonly number[];
  readonly after: readonly number[];
}

function product(left: Transfer, right: Transfer): Transfer {
  return right.map((column) => {
    const sum = new Float64Array(column.length);
    for (let j = 0; j < left.length; j++) {
      const [re, im, other] = [column[2 * j], column[2 * j + 1], left[j]];
      if (re === 0 && im === 0) continue;
      for (let k = 0; k < sum.length; k += 2) {
        sum[k] += re * other[k] - im * other[k + 1];
        sum[k + 1] += re * other[k + 1] + im * other[k];
      }
    }
    return sum;
  });
}

/**
 * The errors at the end, given those at the beginning. The transfers are multiplied before moduli are taken:
 * a bound carried from stretch to stretch would grow exponentially, even where the true error shrinks.
 */
export function propagate(initial: readonly number[], stretches: readonly Stretch[]): number[] {
  const total = initial.map(() => 0);
  let toEnd: Transfer = initial.map((_, j) => new Float64Array(2 * total.length).fill(1, 2 * j, 2 * j + 1));
  const add = (errors: readonly number[]) => {
    for (let j = 0; j < total.length; j++)
      for (let i = 0; i < total.length; i++) total[i] += modulus(toEnd[j][2 * i], toEnd[j][2 * i + 1]) * errors[j];
  };
  for (const { transfer, before, after } of [...stretches].reverse()) {
    add(after);
    toEnd = product(toEnd, transfer);
    add(before);
  }
  add(initial);
  return total;
}
