// How far the terms and the shadows of a series are followed.
import { logOf } from "../numbers/magnitude";
import { END_WEIGHT, FADE, GROWING, LEAP_END_WEIGHT, LEAST_END_WEIGHT, LONG_PATH, SLACK_BITS, SLOW } from "../tuning";
import { Terms } from "./terms";

/** What the series of one step or start have in common. */
export class Pace {
  /** Shadows go on for so many orders, and then until they have fallen to this much of their largest. */
  readonly fade: f64;
  readonly stiffFade: f64;
  readonly shadowOrders: i32;
  /** The terms are expected to fall by at least so many bits in an order. */
  readonly leastDecay: f64;
  /** In the size of a series' end, each earlier term counts for this much of the next, but for `leastWeight` at least. */
  readonly weight: f64;
  readonly leastWeight: f64;
  /** By how many bits the last terms may exceed the tolerance. */
  readonly slack: f64;

  constructor(
    terms: Terms,
    /** By about this factor the terms fall from one order to the next. */
    readonly ratio: f64,
    /** The same for the nearest singular point of the equations, which rounding errors feel. */
    readonly errorRatio: f64,
    /** Unless 0, all blocks have exactly so many orders. */
    readonly fixedOrders: i32 = 0,
  ) {
    // All blocks end their shadows at one order, or errors that cancel between blocks would cease to. What is left
    // out adds up along a path, and in a series whose terms hardly fall.
    const fade = FADE / max(1, terms.plannedSteps / 4);
    const isSlow = errorRatio > SLOW;
    // Tails keep their sign from step to step, so a longer path must leave out less.
    this.slack = SLACK_BITS - logOf(max(1, terms.plannedSteps / 3));
    this.weight = fixedOrders > 0 ? min(LEAP_END_WEIGHT * ratio, END_WEIGHT) : END_WEIGHT;
    this.leastWeight = fixedOrders > 0 ? 0 : LEAST_END_WEIGHT;
    this.leastDecay = min(max(-logOf(ratio), 0.25), 6);
    this.fade = isSlow ? fade / 8 : terms.plannedSteps > LONG_PATH ? fade : GROWING;
    this.stiffFade = min(fade, this.fade);
    this.shadowOrders =
      <i32>Math.ceil(logOf(fade) / logOf(max(min(errorRatio, SLOW), 1e-9))) + i32(terms.hasDerivatives);
  }
}
