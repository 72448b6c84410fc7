import { logOf } from "../numbers/magnitude";
import { SIGNIFICANT } from "../tuning";
import { Progress } from "./progress";
import { Series } from "./series";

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
  series.complete(level, column, track.last);
  terms.disturb(terms.at(track.origin, track.last), track.tail);
  for (let k = 0; k < row.rootCount; k++) {
    const step = terms.combination(2).add(m.at(row.roots, k), terms.stride).add(m.one, 0);
    for (let n = track.last - 1; n > k; n--)
      terms.sum(terms.at(track.origin, n), step, 0, step.count, terms.at(track.origin, n));
    const remainder = terms.at(track.origin, k + 1);
    terms.disturb(remainder, track.tail);
    if (terms.significance(remainder) > 2 * logOf(SIGNIFICANT)) return Progress.Mistrusted;
    terms.clear(remainder);
  }
  return Progress.Done;
}
