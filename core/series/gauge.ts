// How far the terms and the shadows of one level of a block have fallen.
import { logOf, powerOfTwo } from "../numbers/magnitude";
import { BOUND_SPREAD, STIFF_SHARE } from "../tuning";
import { Pace } from "./pace";
import { Recurrence } from "./recurrence";
import { Series } from "./series";
import { roughAt } from "./shadows";
import { logEnd, logLargest } from "./sizes";
import { SWEEP } from "./sweep";
import { Terms } from "./terms";

export class Gauge {
  /** As of the last `loudness`: by how many bits the terms fall in an order. */
  decay: f64 = 0;
  /** Whether the terms rise at first as an exponential's do, far from any singular point. */
  readonly isStiff: bool;
  private readonly series: Series;
  private readonly terms: Terms;
  private level: i32 = 0;
  /** The order of the last `loudness`, and by how many bits the terms had fallen there. */
  order: i32 = 0;
  private fallen: f64 = 0;

  constructor(
    private readonly recurrence: Recurrence,
    private readonly pace: Pace,
  ) {
    this.series = recurrence.series;
    this.terms = recurrence.series.terms;
    this.isStiff = recurrence.matrix.stiffness > max(1, STIFF_SHARE * pace.errorRatio);
  }

  begin(level: i32): void {
    this.level = level;
    this.order = 0;
    this.fallen = this.decay = 0;
  }

  /** By how many bits the terms at this order exceed both the tolerance and their own rounding errors. */
  loudness(order: i32, withShadows: bool): f64 {
    const series = this.series;
    const terms = this.terms;
    const recurrence = this.recurrence;
    const from = max(order - recurrence.depth + 1, 1);
    let loudest = -Infinity;
    let fallen = Infinity;
    for (let k = 0; k < recurrence.block.length; k++) {
      const column = recurrence.block[k];
      const track = series.track(this.level, column);
      const end = logEnd(terms, track.origin, from, order, this.pace.weight, this.pace.leastWeight);
      if (!(end < Infinity)) return NaN;
      track.logEnd = end;
      let reference = series.reference[column];
      // Far down a falling series, no term is larger than those before.
      if (this.decay < 0.4 || end > reference) {
        reference = max(reference, logLargest(terms, track.origin, this.order + 1, order));
        series.reference[column] = reference;
      }
      if (end === -Infinity) continue;
      fallen = min(fallen, reference - end);
      const noise = withShadows
        ? logOf(roughAt(terms.at(track.origin, order)).roughSpread) + terms.headroom + 1
        : -Infinity;
      if (!(noise < Infinity)) return NaN;
      loudest = max(loudest, end - max(reference, noise));
    }
    fallen = min(fallen, terms.bits);
    const isLate = this.order > 0 && order - this.order > 2 * SWEEP;
    // Terms fall fastest at first.
    const measured = isLate ? (fallen - this.fallen) / (order - this.order) : (0.9 * fallen) / order;
    this.decay = max(measured, this.pace.leastDecay);
    this.order = order;
    this.fallen = fallen;
    return loudest + terms.bits - this.pace.slack;
  }

  haveShadowsFaded(): bool {
    const series = this.series;
    const terms = this.terms;
    const block = this.recurrence.block;
    const order = this.order;
    // The sum of a stiff series can be far below its largest term.
    const fade = this.isStiff
      ? this.pace.stiffFade * Math.exp(-1.5 * this.recurrence.matrix.stiffness)
      : this.pace.fade;
    for (let k = 0; k < block.length; k++) {
      const track = series.track(this.level, block[k]);
      const earlier = roughAt(terms.at(track.origin, order - 1)).roughSpread;
      const latest = max(roughAt(terms.at(track.origin, order)).roughSpread, earlier / 4);
      track.peak = max(track.peak, earlier);
      for (let n = series.firstStored(block[k]); latest > fade * track.peak; n++) {
        if (n > order - 2) return false;
        track.peak = max(track.peak, roughAt(terms.at(track.origin, n)).roughSpread);
      }
    }
    return true;
  }

  /** Ends the series here. The last terms bound what follows, and the ends of earlier blocks were errors too. */
  close(): void {
    const terms = this.terms;
    const recurrence = this.recurrence;
    const last = this.order;
    const ratio = max(this.pace.ratio, 0.5);
    for (let k = 0; k < recurrence.block.length; k++) {
      const equation = recurrence.equation(k);
      const track = this.series.track(this.level, equation.column);
      const next = track.logEnd === -Infinity ? 0 : 2 * ratio * powerOfTwo(track.logEnd + terms.unitBits);
      track.last = last;
      track.lastLoud = last - min(recurrence.depth, last) - SWEEP;
      track.tail = next / (1 - ratio) + equation.inheritedTail;
      // A later block with a higher pole reads these terms at lower orders, which a limit may take.
      if (track.completed === last) terms.disturb(terms.at(track.origin, last), BOUND_SPREAD * next);
    }
  }
}
