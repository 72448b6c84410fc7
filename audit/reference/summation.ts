import type { Complex } from "./numbers.js";
import type { Row } from "./system.js";

/** The digits to which a series is summed. */
const SUMMED_DIGITS = 26;
const MOST_TERMS = 80;
/** A sum that cancels by more digits than this is not known any better for it. */
const CANCELLED_DIGITS = 8;

/** How many orders back a recurrence reaches, and so how many may vanish before one that does not. */
export function depthOf(rows: readonly Row[]): number {
  return (
    1 + Math.max(...rows.flatMap((row) => [row.denominator, ...row.matrix, row.source].map(({ degree }) => degree)))
  );
}

/** Sums vectors until `depth` in a row are negligible. Undefined if that takes too many, and a shorter step is due. */
export function sumSeries(termAt: (order: number) => Complex[], depth: number): Complex[] | undefined {
  let total = termAt(0);
  let peaks = total.map(({ order }) => order);
  for (let n = 1, quiet = 0; n < MOST_TERMS + depth; n++) {
    const term = termAt(n);
    total = total.map((value, j) => value.add(term[j]));
    peaks = peaks.map((peak, j) => Math.max(peak, term[j].order));
    const isNegligible = term.every(
      ({ order }, j) => order <= Math.max(total[j].order, peaks[j] - CANCELLED_DIGITS) - SUMMED_DIGITS,
    );
    quiet = isNegligible ? quiet + 1 : 0;
    if (quiet >= depth) return total;
  }
  return undefined;
}
