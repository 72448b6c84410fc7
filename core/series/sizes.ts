// The logarithms of the sizes of runs of terms.
import { logOf } from "../numbers/magnitude";
import { im, lanewise, re, scaled, sizeOf } from "../numbers/pair";
import { Term, Terms } from "./terms";

/** That of the largest among the values `from` to `to` of a list; not a number if one of them is none. */
export function logLargest(terms: Terms, list: Term, from: i32, to: i32): f64 {
  if (terms.m.isLong) {
    let largest = -Infinity;
    for (let n = from; n <= to; n++) largest = max(largest, terms.logSize(terms.at(list, n)));
    return largest;
  }
  if (from > to) return -Infinity;
  const last = terms.at(list, to);
  let largest = f64x2.abs(load<v128>(last));
  for (let at = terms.at(list, from); at < last; at += terms.stride)
    largest = f64x2.pmax(largest, f64x2.abs(load<v128>(at)));
  return isNaN(re(largest) + im(largest)) ? NaN : logOf(sizeOf(largest));
}

/** The same for the end of a series, where earlier terms count for less, but keep a small last one from deceiving. */
export function logEnd(terms: Terms, list: Term, from: i32, to: i32, weight: f64, leastWeight: f64): f64 {
  if (terms.m.isLong) {
    let end = -Infinity;
    for (let n = to, share: f64 = 1; n >= from; n--, share = max(share * weight, leastWeight))
      end = max(end, terms.logSize(terms.at(list, n)) + logOf(share));
    return end;
  }
  const first = terms.at(list, from);
  let at = terms.at(list, to);
  let largest = f64x2.abs(load<v128>(at));
  for (
    let share = f64x2.splat(weight);
    at > first;
    share = f64x2.pmax(scaled(share, weight), f64x2.splat(leastWeight))
  ) {
    at -= terms.stride;
    largest = f64x2.pmax(largest, lanewise(share, f64x2.abs(load<v128>(at))));
  }
  return logOf(sizeOf(largest));
}
