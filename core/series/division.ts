import { logOf } from "../numbers/magnitude";
import { modulus, Pair, plus, times, zero } from "../numbers/pair";
import { SIGNIFICANT } from "../tuning";
import { Progress } from "./progress";
import { Series } from "./series";
import { roughAt } from "./shadows";

/**
 * Divides a quotient by its roots within the disc. Going downwards is stable for those, and what remains at the bottom
 * tests the spec's promise that they are regular.
 */
export function divideDownwards(series: Series, column: i32, level: i32): Progress {
  const terms = series.terms;
  const m = terms.m;
  const row = series.system.row(column);
  const track = series.track(level, column);
  if (row.rootCount === 0) return Progress.Done;
  const boundary = min(max(track.completed + 1, row.rootCount + 1), track.last);
  for (let k = 0; k < row.rootCount; k++) {
    const root = m.at(row.roots, k);
    divideTail(series, level, column, m.rough(root), boundary);
    const step = terms.combination(2).add(root, terms.stride).add(m.one, 0);
    for (let n = boundary - 1; n > k; n--)
      terms.sum(terms.at(track.origin, n), step, 0, step.count, terms.at(track.origin, n));
    const remainder = terms.at(track.origin, k + 1);
    terms.disturb(remainder, track.tail);
    if (terms.significance(remainder) > 2 * logOf(SIGNIFICANT)) return Progress.Mistrusted;
    terms.clear(remainder);
  }
  return Progress.Done;
}

/** Down to `boundary`, the terms need no shadows. What was left out after the last is an error in each of them. */
function divideTail(series: Series, level: i32, column: i32, root: Pair, boundary: i32): void {
  const terms = series.terms;
  const track = series.track(level, column);
  series.complete(level, column, boundary);
  const end = terms.at(track.origin, boundary);
  const size = modulus(root);
  let error = track.tail;
  let value = zero();
  for (let at = terms.at(track.origin, track.last); at > end; at -= terms.stride) {
    value = plus(roughAt(at).value, times(root, value));
    roughAt(at).value = value;
    error *= size;
    track.tail += error;
  }
  if (boundary < track.last) terms.add(end, terms.m.ofPair(times(root, value)));
  terms.disturb(end, error);
}
