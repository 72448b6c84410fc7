// Runs a block's recurrence from the given terms until the terms no longer matter.
import { Kind } from "../numbers/field";
import { logOf, powerOfTwo } from "../numbers/magnitude";
import { re } from "../numbers/pair";
import { BOUND_SPREAD, GUARD_BITS, LOUD_BITS, ROUGH_BITS, SIGNIFICANT, STIFF_SHARE } from "../tuning";
import { OrderSolver } from "./order";
import { Pace } from "./pace";
import { Progress } from "./progress";
import { NO_SOURCE, Recurrence } from "./recurrence";
import { Series } from "./series";
import { SWEEP } from "./sweep";
import { Terms } from "./terms";

export class Continuation {
  private readonly series: Series;
  private readonly terms: Terms;
  private readonly leastOrder: i32;
  private readonly lastResonance: i32;
  private solver: OrderSolver | null = null;
  /** The level that is being computed, and what acts on it. */
  private level: i32 = 0;
  private hasUpper: bool = false;
  private isDriven: bool = false;
  /** As of the last `loudness`: by how many bits the terms fall in an order. */
  private decay: f64 = 0;

  constructor(
    readonly recurrence: Recurrence,
    private readonly pace: Pace,
  ) {
    const series = recurrence.series;
    this.series = series;
    this.terms = series.terms;
    // A limit at τ = 0, and the derivative there, need the powers up to the first.
    const lowestPower = re(series.terms.m.rough(series.power)) + series.shear[recurrence.block[0]];
    const lastResonance = <i32>min(Math.ceil(recurrence.lastResonance), 1e9);
    this.lastResonance = lastResonance;
    this.leastOrder = max(lastResonance + 2, <i32>max(3, 3 - lowestPower));
  }

  /** How many levels the earlier blocks and the source bring. */
  get inputLevels(): i32 {
    const recurrence = this.recurrence;
    let levels = i32(this.series.isDriven && recurrence.lastSource > NO_SOURCE);
    for (let k = 0; k < recurrence.inputCount; k++) levels = max(levels, this.series.levels[recurrence.inputs[k]]);
    return levels;
  }

  /** Each level needs only the higher ones. Without `isDriven`, neither the source nor earlier blocks act. */
  run(isDriven: bool, lowestLevel: i32): Progress {
    const series = this.series;
    const block = this.recurrence.block;
    let levels = isDriven ? this.inputLevels : 0;
    for (let k = 0; k < block.length; k++) levels = max(levels, series.levels[block[k]]);
    for (let k = 0; k < block.length; k++) {
      const column = block[k];
      series.levels[column] = levels;
      for (let level = lowestLevel; level < levels; level++) {
        series.complete(level, column, 0);
        const largest = this.terms.logLargest(series.track(level, column).origin, series.first[column], 0);
        series.reference[column] = max(series.reference[column], largest);
      }
    }
    let progress = Progress.Done;
    this.isDriven = isDriven;
    for (let level = levels - 1; level >= lowestLevel && progress === Progress.Done; level--) {
      this.level = level;
      this.hasUpper = level + 1 < levels && !this.recurrence.isQuotient;
      progress = this.runLevel();
      this.terms.withShadows = true;
      this.terms.setPrecise(true);
      if (progress === Progress.Done && this.recurrence.isQuotient) progress = this.divideDownwards(level);
    }
    return progress;
  }

  /** Completes the terms of the earlier blocks that an order reads; or without `withShadows`, only their values. */
  prepareInputs(level: i32, order: i32, withShadows: bool): void {
    const recurrence = this.recurrence;
    for (let k = 0; k < recurrence.inputCount; k++) {
      if (withShadows) this.series.complete(level, recurrence.inputs[k], order - recurrence.lags[k]);
      else this.series.fill(level, recurrence.inputs[k], order - recurrence.lags[k]);
    }
  }

  /** Writes the slopes that the order `next` reads, from the terms. */
  writeSlopesBefore(level: i32, hasUpper: bool, next: i32): void {
    const series = this.series;
    const equations = this.recurrence.equations;
    const isWhole = this.terms.m.isZero(series.power);
    for (let k = 0; k < equations.length; k++) {
      const equation = equations[k];
      for (let n = next - series.system.row(equation.column).denominator.length + 1; n < next; n++) {
        const base = series.term(level, 0, n);
        const isConstant = !hasUpper && isWhole && series.shear[equation.column] + n === 0;
        if (n < series.first[equation.column] || isConstant) this.terms.clear(base + equation.slopeOffset);
        else this.orderSolver.writeSlope(equation, base, n, hasUpper);
      }
    }
  }

  get orderSolver(): OrderSolver {
    if (!this.solver) this.solver = new OrderSolver(this.recurrence);
    return this.solver as OrderSolver;
  }

  /** The order before which the series may not end, because more is still to come from outside. */
  private get lastInput(): i32 {
    const series = this.series;
    const recurrence = this.recurrence;
    let last = max(this.leastOrder, recurrence.longestLag);
    for (let k = 0; this.isDriven && k < recurrence.inputCount; k++) {
      const track = series.track(this.level, recurrence.inputs[k]);
      last = max(last, (recurrence.isQuotient ? track.last : track.lastLoud) + recurrence.lags[k] + 1);
    }
    for (let k = 0; this.hasUpper && k < recurrence.block.length; k++)
      last = max(last, series.track(this.level + 1, recurrence.block[k]).lastLoud + 1);
    return min(last, max(this.leastOrder, series.mostOrders - 4 * SWEEP));
  }

  /** The logarithm of an error that no function of the block feels. */
  private get negligible(): f64 {
    const block = this.recurrence.block;
    let least = Infinity;
    for (let k = 0; k < block.length; k++) least = min(least, this.series.reference[block[k]]);
    return least - this.terms.bits - GUARD_BITS;
  }

  /** Whether the terms rise at first as an exponential's do, far from any singular point. */
  private get isStiff(): bool {
    return this.recurrence.stiffness > max(1, STIFF_SHARE * this.pace.errorRatio);
  }

  private runLevel(): Progress {
    const series = this.series;
    const terms = this.terms;
    const recurrence = this.recurrence;
    const block = recurrence.block;
    const lastSource = this.isDriven && series.isDriven && this.level === 0 ? recurrence.lastSource : 0;
    const lookahead = series.lookahead[block[0]];
    const lastInput = max(this.lastInput, lastSource + 1);
    const isWide = terms.m.kind === Kind.Wide;
    let isPrecise = terms.m.kind !== Kind.Double;
    // The shadows of the orders that are nearly singular, and of the first in doubles, are the ones that count.
    let leastShadows = this.pace.shadowOrders + this.lastResonance + lookahead;
    let withShadows: bool = true;
    if (!recurrence.isQuotient) this.writeSlopesBefore(this.level, this.hasUpper, 1);
    let n = 0;
    let next = isWide ? 3 + lookahead : max(leastShadows, 2);
    let isEnding: bool = false;
    this.decay = 0;
    while (true) {
      if (!withShadows && !isPrecise && recurrence.isPlain) next = n + ((next - n + SWEEP - 1) & -SWEEP);
      if (next > series.mostOrders) return Progress.Diverged;
      this.compute(n + 1, next, withShadows, isPrecise, lastSource > 0);
      const loudness = this.loudness(n + 1, next, withShadows);
      if (!(loudness < Infinity)) return Progress.Diverged;
      n = next;
      // Values far below their errors end long before the shadows do.
      const isOver = loudness <= 0 && n >= lastInput && (!withShadows || !this.isStiff || this.haveShadowsFaded(n));
      if (isOver && (isEnding || lookahead === 0)) break;
      isEnding = isOver;
      // Terms fall fastest at first, and a few too many cost less than another look.
      const slowest = 0.9 * this.decay;
      let ahead = max(<i32>min(Math.ceil(loudness / slowest), max(n, 64)), max(lastInput - n, 1));
      if (isWide && isPrecise) {
        isPrecise = loudness > ROUGH_BITS - this.decay * (lookahead + 1);
        if (isPrecise) ahead = <i32>min(Math.ceil((loudness - ROUGH_BITS) / this.decay) + lookahead + 1, 2 * SWEEP);
        leastShadows = max(leastShadows, n + this.pace.shadowOrders);
      }
      if (withShadows && !(isWide && isPrecise)) {
        withShadows = n < leastShadows || !this.haveShadowsFaded(n);
        if (withShadows) ahead = min(ahead, max(leastShadows - n, 2 + (n >> 1)));
      }
      if (terms.m.isLong && !withShadows) terms.negligible = this.negligible - this.decay * lookahead;
      next = n + (isOver ? lookahead : max(min(ahead, series.mostOrders - SWEEP - n), 1));
    }
    terms.charge(n * recurrence.productCount);
    for (let k = 0; k < block.length; k++) this.close(block[k], n);
    return Progress.Done;
  }

  private compute(from: i32, to: i32, withShadows: bool, isPrecise: bool, hasSource: bool): void {
    const series = this.series;
    const terms = this.terms;
    const recurrence = this.recurrence;
    const block = recurrence.block;
    const level = this.level;
    const isSwept = recurrence.isPlain && !isPrecise;
    const isComplete = withShadows || !isSwept;
    if (this.isDriven) this.prepareInputs(level, to, isComplete);
    for (let k = 0; this.hasUpper && k < block.length; k++) {
      if (isComplete) series.complete(level + 1, block[k], to);
      else series.fill(level + 1, block[k], to);
    }
    terms.withShadows = withShadows;
    if (terms.m.kind === Kind.Wide) terms.setPrecise(isPrecise);
    const base = series.term(level, 0, from);
    if (isSwept) {
      terms.sweep(recurrence.sweepFor(this.isDriven, hasSource, this.hasUpper), base, from, to);
    } else {
      const solver = this.orderSolver;
      for (let n = from; n <= to; n++)
        solver.solve(terms.at(base, n - from), n, this.hasUpper, this.isDriven, hasSource ? this.pace.one : 0);
    }
    for (let k = 0; k < block.length; k++) {
      const track = series.track(level, block[k]);
      track.filled = to;
      if (isComplete) track.completed = to;
      for (let n = from; isSwept && withShadows && terms.m.kind === Kind.Wide && n <= to; n++)
        terms.settle(terms.at(track.origin, n));
    }
  }

  /** By how many bits the last terms exceed both the tolerance and their own rounding errors. */
  private loudness(from: i32, to: i32, withShadows: bool): f64 {
    const series = this.series;
    const terms = this.terms;
    const block = this.recurrence.block;
    const windowFrom = max(to - this.recurrence.depth + 1, 1);
    let loudest = -Infinity;
    let fallen = -Infinity;
    for (let k = 0; k < block.length; k++) {
      const origin = series.track(this.level, block[k]).origin;
      const window = terms.logLargest(origin, windowFrom, to);
      const last = terms.logLargest(origin, to, to);
      if (!(window < Infinity && last < Infinity)) return NaN;
      let reference = max(series.reference[block[k]], window);
      // Far down a falling series, the last terms speak for all.
      if (from < windowFrom && (from === 1 || this.decay < 0.4))
        reference = max(reference, terms.logLargest(origin, from, windowFrom - 1));
      series.reference[block[k]] = reference;
      if (window === -Infinity) continue;
      fallen = max(fallen, last - reference);
      const noise = withShadows ? logOf(terms.largestSpread(origin, to, to)) + terms.headroom + 1 : -Infinity;
      if (!(noise < Infinity)) return NaN;
      loudest = max(loudest, max(window - LOUD_BITS, last) - max(reference, noise));
    }
    this.decay = max(min(-fallen, terms.bits) / to, 0.25);
    return loudest + terms.bits - this.pace.slack;
  }

  private haveShadowsFaded(order: i32): bool {
    const series = this.series;
    const block = this.recurrence.block;
    // The sum of a stiff series can be far below its largest term.
    const fade = this.isStiff ? this.pace.stiffFade * Math.exp(-1.5 * this.recurrence.stiffness) : this.pace.fade;
    for (let k = 0; k < block.length; k++) {
      const track = series.track(this.level, block[k]);
      const latest = this.terms.largestSpread(track.origin, order, order);
      const earlier = this.terms.largestSpread(track.origin, order - 1, order - 1);
      const first = min(series.first[block[k]], 1);
      if (track.peak === 0) track.peak = this.terms.largestSpread(track.origin, first, min(order - 1, first + 5));
      track.peak = max(track.peak, earlier);
      if (max(latest, earlier / 4) > fade * track.peak) return false;
    }
    return true;
  }

  /** Bounds what follows the last term by the terms before it. */
  private close(column: i32, last: i32): void {
    const terms = this.terms;
    const track = this.series.track(this.level, column);
    const ratio = max(this.pace.ratio, 0.5);
    const logRatio = logOf(ratio);
    const depth = min(this.recurrence.depth, last);
    const near = terms.logLargest(track.origin, last - min(1, depth - 1), last);
    const largest = max(near, terms.logLargest(track.origin, last - depth + 1, last - 2) + 2.5 * logRatio);
    track.last = last;
    track.lastLoud = last - depth - SWEEP;
    track.tail = largest === -Infinity ? 0 : (powerOfTwo(largest + terms.unitBits) * ratio) / (1 - ratio);
    // Later blocks feel the end of this one as a source.
    if (track.completed === last) terms.disturb(terms.at(track.origin, last), BOUND_SPREAD * track.tail);
  }

  /** Going downwards is stable for a root within the disc, and what remains at the bottom tests the spec's promise. */
  private divideDownwards(level: i32): Progress {
    const terms = this.terms;
    const m = terms.m;
    const column = this.recurrence.block[0];
    const row = this.series.system.row(column);
    const track = this.series.track(level, column);
    if (row.rootCount === 0) return Progress.Done;
    this.series.complete(level, column, track.last);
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
}
