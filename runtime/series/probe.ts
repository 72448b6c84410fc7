import { zeros } from "../estimate.js";
import type { Transfer } from "../propagation.js";
import type { Track } from "../workspace.js";
import { type Decay, isLanding, remainderBound, sumSizes, sumTerms, termsToFall, weighTerms } from "./terms.js";

/** A transfer matrix only weighs errors, so it needs few digits. */
const PROBE_ACCURACY = 0.01;
/** Sums of sizes need fewer still: nothing cancels in their products, and their rest is added as a geometric series. */
const SIZE_ACCURACY = 0.1;

/**
 * How a series responds to a unit change in each function or equation.
 *
 * `run` puts the terms of one column into `probes`. All columns stop at the same order, at most `longest`:
 * only then is a combination of them as accurate as its own terms are small, however much cancels in it.
 */
export function probeTransfer(
  probes: readonly Track[],
  isComplex: boolean,
  scales: readonly number[],
  first: number,
  longest: number,
  decay: Decay,
  weight: ((n: number) => number) | undefined,
  sumsSizes: boolean,
  run: (column: number, length: number) => void,
): Transfer {
  const size = scales.length;
  const transfer = { re: zeros(size * size), im: isComplex ? zeros(size * size) : undefined };
  const accuracy = sumsSizes && !isLanding(decay) ? SIZE_ACCURACY : PROBE_ACCURACY;
  const restFactor = isLanding(decay) ? 0 : remainderBound(decay.parasitic, 0, 1, decay);
  let length = isLanding(decay) ? longest : Math.min(longest, first + 2 + termsToFall(accuracy, decay.parasitic));
  for (let column = 0; column < size; column++) {
    run(column, length);
    let total = 0;
    let latest = 0;
    for (let part = 0; part < (isComplex ? 2 : 1); part++) {
      const { terms } = probes[part];
      const entries = part === 0 ? transfer.re : (transfer.im as number[]);
      for (let j = 0; j < size; j++) {
        const last = Math.abs(terms[size * (length - 1) + j]);
        const sum = sumsSizes
          ? sumSizes(terms, size, j, first, length) + restFactor * last
          : sumTerms(terms, size, j, first, length);
        entries[size * j + column] = weight ? weighTerms(terms, size, j, first, length, weight) : sum;
        total += Math.abs(sum) / (scales[j] || 1);
        latest += last / (scales[j] || 1);
      }
    }
    if (length < longest && latest > Math.min(4 * accuracy, SIZE_ACCURACY) * total) {
      length = Math.min(longest, 2 * length - first);
      column = -1;
    }
  }
  return transfer;
}
