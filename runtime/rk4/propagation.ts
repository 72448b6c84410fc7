// Carries the errors made along a path to its end.
import { modulus } from "./arithmetic/arithmetic.js";
import { zeros } from "./estimate.js";

/** A square matrix by rows. `im` is left out if it is real. */
export interface Transfer {
  readonly re: number[];
  readonly im: number[] | undefined;
}

/** One stretch of a path. Errors are interleaved, and along a complex path both entries hold the modulus. */
export interface Link {
  readonly previous: Link | undefined;
  /** How a change at its beginning moves its end. */
  readonly transfer: Transfer | undefined;
  /** The errors that pass through `transfer`, and those made at the end. */
  readonly before: readonly number[];
  readonly after: readonly number[];
}

export function firstLink(errors: readonly number[]): Link {
  return { previous: undefined, transfer: undefined, before: errors, after: errors };
}

function product(
  left: readonly number[],
  right: readonly number[],
  size: number,
  into = zeros(size * size),
  sign = 1,
): number[] {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += left[size * i + k] * right[size * k + j];
      into[size * i + j] += sign * sum;
    }
  }
  return into;
}

function compose(left: Transfer, right: Transfer, size: number): Transfer {
  const re = product(left.re, right.re, size);
  let im = left.im && product(left.im, right.re, size);
  if (right.im) im = product(left.re, right.im, size, im);
  if (left.im && right.im) product(left.im, right.im, size, re, -1);
  return { re, im };
}

/** total += |transfer|·errors */
export function addTransferred(total: number[], { re, im }: Transfer, errors: readonly number[]): void {
  const size = total.length >> 1;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const weight = im ? modulus(re[size * i + j], im[size * i + j]) : Math.abs(re[size * i + j]);
      total[2 * i] += weight * errors[2 * j];
      total[2 * i + 1] += weight * errors[2 * j + 1];
    }
  }
}

/**
 * The errors at the end of the last link. The transfers are multiplied before absolute values are taken:
 * a bound carried from link to link would grow exponentially, even where the true error shrinks.
 */
export function propagate(last: Link): number[] {
  const size = last.after.length >> 1;
  const total = last.after.slice();
  let toEnd: Transfer | undefined;
  for (let link: Link | undefined = last; link; link = link.previous) {
    if (toEnd) addTransferred(total, toEnd, link.after);
    if (!link.transfer) break;
    toEnd = toEnd ? compose(toEnd, link.transfer, size) : link.transfer;
    addTransferred(total, toEnd, link.before);
  }
  return total;
}
