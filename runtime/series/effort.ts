// How much of a series is computed in higher precision.
//
// Digits are lost in the first few terms, where large parts of the functions cancel in the equations. So only that
// head needs the slow arithmetic, and the tail continues from its rounded state in doubles.
import { type Arithmetic, sizeOf } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import type { Layout } from "../model.js";
import type { Transfer } from "../propagation.js";
import type { Track } from "../workspace.js";
import { type Decay, longestLength } from "./terms.js";

export interface Effort<T> {
  readonly m: Arithmetic<T>;
  /** The factor by which the tail must be smaller than usual. */
  readonly tighten: number;
  /** Whether later legs build on this one, and may amplify its errors. */
  readonly continues: boolean;
}

/**
 * The rounding of a tail, relative to the sizes of its coefficients and terms. One term can make up all of it, and
 * then the several roundings in that term do not average out.
 */
export const TAIL_UNIT = 8 * DOUBLE_UNIT;

const SHORTEST_HEAD = 4;
/** What one tail may add to a function's error, relative to its scale. */
const TAIL_ALLOWANCE = 2e-16;

/** Decides when the head has gone far enough. */
export class HeadGauge {
  private readonly weights: number[];
  private readonly longest: number;
  private first = 0;
  private allowed = -1;

  /** `response` says how much an error in each equation moves the functions, whose typical sizes are `scales`. */
  constructor(
    private readonly effort: Effort<unknown>,
    private readonly layout: Layout,
    response: Transfer,
    scales: readonly number[],
    decay: Decay,
  ) {
    const size = scales.length;
    this.weights = scales.map((own, i) => {
      const moved = scales.map(
        (scale, j) => (Math.abs(response.re[size * j + i]) + Math.abs(response.im?.[size * j + i] ?? 0)) / (scale || 1),
      );
      return Math.max(1 / (own || 1), ...moved);
    });
    this.longest = longestLength(decay, effort.m.unit);
  }

  /** The weighted size of a precise state, with the latest term if the state begins with it. */
  measure<T>(m: Arithmetic<T>, state: readonly T[]): number {
    const { accumulators } = this.layout;
    let total = 0;
    for (let i = 0; i < accumulators.length; i++) {
      let sum = accumulators[0][0] > 0 ? sizeOf(m, state[i]) : 0;
      for (let k = 0; k < accumulators[i][1]; k++) sum += sizeOf(m, state[accumulators[i][0] + k]);
      total += this.weights[i] * sum;
    }
    return total;
  }

  /** To be asked at each order, with the measure of the state that a tail would start from. */
  isEnough(order: number, measure: number): boolean {
    const { m, tighten, continues } = this.effort;
    this.first = Math.max(this.first, measure);
    if (continues && order < SHORTEST_HEAD) return false;
    if (this.allowed < 0) this.allowed = tighten * Math.min(TAIL_ALLOWANCE / DOUBLE_UNIT, measure);
    const isBelowOwnRounding = DOUBLE_UNIT * measure <= m.unit * this.first;
    return !(measure > this.allowed) || isBelowOwnRounding || order >= this.longest;
  }
}

/** A precise state: `leading`, then the accumulators with the sources of one level, or with zeros. */
export function preciseState<T>(
  m: Arithmetic<T>,
  layout: Layout,
  c: readonly T[],
  leading: readonly T[],
  level: number,
): T[] {
  const state = leading.slice();
  const zero = m.of(0);
  for (let i = 0; i < layout.accumulators.length; i++) {
    const source = level >= 0 && level < layout.sources.length ? layout.sources[level][i] : undefined;
    for (let k = 0; k < layout.accumulators[i][1]; k++) state.push(source && k < source[1] ? c[source[0] + k] : zero);
  }
  return state;
}

/** Rounds `values` into a buffer of one track or, with their imaginary parts, of two. */
export function roundInto<T>(
  m: Arithmetic<T>,
  values: readonly T[],
  count: number,
  part: "state" | "terms",
  offset: number,
  re: Track,
  im?: Track,
): void {
  for (let k = 0; k < count; k++) {
    re[part][offset + k] = m.real(values[k]);
    if (im) im[part][offset + k] = m.imag(values[k]);
  }
}
