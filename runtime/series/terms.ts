// Sums and sizes of the terms of a series in doubles.
import { modulus } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import type { Layout } from "../model.js";
import { MAX_TERMS } from "../workspace.js";

/** How fast terms fall: those of the solution, and those of the other solutions, which rounding brings in. */
export interface Decay {
  readonly own: number;
  readonly parasitic: number;
}

/** Makes a probe as long as the series itself. */
export const NO_DECAY: Decay = { own: 1, parasitic: 1 };

/** For each function: Σ term, Σ|term| and Σ n·|term|. */
export interface Magnitudes {
  readonly sums: Float64Array;
  readonly sizes: Float64Array;
  readonly slopes: Float64Array;
}

/** The rest of a series may be this much of the sum of its terms' sizes. Rounding costs several times as much. */
export const TRUNCATION = 8 * DOUBLE_UNIT;

/** The same for a series in doubles whose errors nothing will amplify. */
export const FINAL_TRUNCATION = 4 * TRUNCATION;

/** A step that ends on or near a point where only the other solutions are singular. More terms do not help it. */
export function isLanding(decay: Decay): boolean {
  return decay.parasitic > 0.85;
}

/** The number of terms in which powers of `ratio` fall by `factor`. */
export function termsToFall(factor: number, ratio: number): number {
  return Math.min(Math.ceil(Math.log(factor) / Math.log(Math.min(ratio, 0.85))), MAX_TERMS / 2 - 64);
}

/** A first guess at the length of a series in doubles. Terms usually fall a little faster than geometrically. */
export function firstLength(decay: Decay, truncation = TRUNCATION): number {
  if (isLanding(decay)) return termsToFall(DOUBLE_UNIT, decay.own) + 1;
  return termsToFall((8 + 400 * decay.own * decay.own) * truncation, decay.own) + 1;
}

/** A series that needs more terms than this to gain `unit` is better split, because it begins by growing. */
export function longestLength(decay: Decay, unit = DOUBLE_UNIT): number {
  return termsToFall(unit, Math.max(isLanding(decay) ? decay.own : decay.parasitic, 0.3)) + 20;
}

export function measureTerms(terms: Float64Array, from: number, to: number, into: Magnitudes): Magnitudes {
  const { sums, sizes, slopes } = into;
  const size = sums.length;
  // Two functions at a time keep twice as many additions in flight.
  for (let j = 0; j < size; j += 2) {
    const other = Math.min(j + 1, size - 1);
    let sum = 0;
    let total = 0;
    let weighted = 0;
    let otherSum = 0;
    let otherTotal = 0;
    let otherWeighted = 0;
    for (let at = size * (to - 1); at >= size * from; at -= size) {
      weighted += total;
      sum += terms[at + j];
      total += Math.abs(terms[at + j]);
      otherWeighted += otherTotal;
      otherSum += terms[at + other];
      otherTotal += Math.abs(terms[at + other]);
    }
    sums[j] = sum;
    sizes[j] = total;
    slopes[j] = weighted + from * total;
    sums[other] = otherSum;
    sizes[other] = otherTotal;
    slopes[other] = otherWeighted + from * otherTotal;
  }
  return into;
}

/** Σ terms, smallest first. */
export function sumTerms(terms: Float64Array, size: number, j: number, from: number, to: number): number {
  let sum = 0;
  for (let n = to - 1; n >= from; n--) sum += terms[size * n + j];
  return sum;
}

export function sumSizes(terms: Float64Array, size: number, j: number, from: number, to: number): number {
  let sum = 0;
  for (let n = from; n < to; n++) sum += Math.abs(terms[size * n + j]);
  return sum;
}

/** Σ weight(n)·term */
export function weighTerms(
  terms: Float64Array,
  size: number,
  j: number,
  from: number,
  to: number,
  weight: (n: number) => number,
): number {
  let sum = 0;
  for (let n = to - 1; n >= from; n--) sum += weight(n) * terms[size * n + j];
  return sum;
}

/** Σ|accumulators| of each equation. While these and the latest term are small, so is the rest of the series. */
export function owedSize(layout: Layout, state: Float64Array, i: number): number {
  const span = layout.accumulators[i];
  let sum = 0;
  for (let k = span[0]; k < span[0] + span[1]; k++) sum += Math.abs(state[k]);
  return sum;
}

/**
 * The rest of a series whose latest term and accumulators have these sizes. As a geometric series it would be about
 * exact, and terms fall more slowly than that towards a cluster of singular points.
 */
export function remainderBound(latest: number, owed: number, order: number, decay: Decay): number {
  const ratio = Math.min(isLanding(decay) ? decay.own : decay.parasitic, 0.85);
  return (3 * (latest + owed / Math.max(order, 1))) / (1 - ratio);
}

/** The number of terms that are taken together to tell how fast a series falls. */
export const WINDOW = 4;

/** By what factor a series' rest exceeds `remainderBound`, going by its last terms. It is huge while they still grow. */
export function slownessOf(terms: Float64Array, size: number, first: number, length: number, decay: Decay): number {
  const middle = length - WINDOW;
  let ratio = 0;
  for (let j = 0; j < size; j++) {
    const earlier = sumSizes(terms, size, j, Math.max(middle - WINDOW, first), middle);
    const latest = sumSizes(terms, size, j, middle, length);
    if (latest > 0) ratio = Math.max(ratio, (latest / earlier) ** (1 / WINDOW));
  }
  return ratio < 1 ? Math.max(1, (1 - decay.parasitic) / (1 - ratio)) : 1e30;
}

/** Fills the accumulators with the sources of one level, or with zeros. */
export function loadSources(layout: Layout, c: Float64Array, state: Float64Array, level: number): void {
  for (let k = 0; k < layout.stateSize; k++) state[k] = 0;
  if (level < 0 || level >= layout.sources.length) return;
  const sources = layout.sources[level];
  for (let i = 0; i < sources.length; i++) {
    const offset = layout.accumulators[i][0];
    for (let k = 0; k < sources[i][1]; k++) state[offset + k] = c[sources[i][0] + k];
  }
}

/** |1 − Σ c[k]·u^k|: a normalised denominator, whose coefficients are stored with the opposite sign, at a real u. */
export function denominatorSize(
  layout: Layout,
  i: number,
  c: Float64Array,
  cIm: Float64Array | undefined,
  u: number,
): number {
  const span = layout.denominators[i];
  let re = 0;
  let im = 0;
  for (let k = span[0] + span[1] - 1; k > span[0]; k--) {
    re = (re + c[k]) * u;
    if (cIm) im = (im + cIm[k]) * u;
  }
  return modulus(1 - re, im);
}
