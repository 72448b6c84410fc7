// Runs a block's recurrence from the given terms until the terms no longer matter.
import { Kind } from "../numbers/field";
import { re, zero } from "../numbers/pair";
import { GUARD_BITS, ROUGH_BITS } from "../tuning";
import { divideDownwards } from "./division";
import { CONVOLUTION_BYTES, Convolution } from "./equation";
import { Gauge } from "./gauge";
import { Drive, OrderSolver } from "./order";
import { Pace } from "./pace";
import { Progress } from "./progress";
import { NO_SOURCE, Recurrence } from "./recurrence";
import { Series } from "./series";
import { roughAt } from "./shadows";
import { SWEEP, Sweep } from "./sweep";
import { Terms } from "./terms";

export class Continuation {
  private readonly series: Series;
  private readonly terms: Terms;
  private readonly leastOrder: i32;
  private readonly lastResonance: i32;
  private readonly gauge: Gauge;
  private readonly sweep: Sweep;
  private solver: OrderSolver | null = null;
  /** The level that is being computed, and what acts on it. */
  private level: i32 = 0;
  private readonly drive: Drive;
  /** The order before which the series may not end, because more is still to come from outside. */
  private lastInput: i32 = 0;
  /** Up to these orders, all that it reads of earlier blocks has values, and is whole. */
  private inputsFilled: i32 = 0;
  private inputsCompleted: i32 = 0;
  /** As that of a track. */
  private lastPrecise: i32 = 0;

  constructor(
    readonly recurrence: Recurrence,
    private readonly pace: Pace,
  ) {
    const series = recurrence.series;
    const drive = new Drive();
    this.series = series;
    this.terms = series.terms;
    this.drive = drive;
    this.gauge = new Gauge(recurrence, pace);
    this.sweep = new Sweep(recurrence, drive);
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
    for (let k = 0; k < recurrence.block.length; k++) {
      const equation = recurrence.equation(k);
      for (let at = equation.firstInput; at < equation.inputsEnd; at += CONVOLUTION_BYTES)
        levels = max(levels, this.series.levels[changetype<Convolution>(at).column]);
    }
    return levels;
  }

  /** Each level needs only the higher ones. Without `isDriven`, neither the source nor earlier blocks act. */
  run(isDriven: bool, lowestLevel: i32): Progress {
    const series = this.series;
    const recurrence = this.recurrence;
    const block = recurrence.block;
    let levels = isDriven ? this.inputLevels : 0;
    for (let k = 0; k < block.length; k++) levels = max(levels, series.levels[block[k]]);
    for (let k = 0; k < block.length; k++) series.open(block[k], lowestLevel, levels);
    let progress = Progress.Done;
    for (let level = levels - 1; level >= lowestLevel && progress === Progress.Done; level--) {
      this.level = level;
      this.drive.hasInputs = isDriven;
      this.drive.hasSource = isDriven && series.isDriven && level === 0;
      this.drive.hasUpper = level + 1 < levels && !recurrence.isQuotient;
      progress = this.runLevel();
      this.terms.restorePrecision();
      if (progress === Progress.Done && recurrence.isQuotient) progress = divideDownwards(series, block[0], level);
    }
    return progress;
  }

  /** Completes the terms of the earlier blocks that an order reads; or without `withShadows`, only their values. */
  prepareInputs(level: i32, order: i32, withShadows: bool): void {
    const recurrence = this.recurrence;
    for (let k = 0; k < recurrence.block.length; k++) {
      const equation = recurrence.equation(k);
      for (let at = equation.firstInput; at < equation.inputsEnd; at += CONVOLUTION_BYTES) {
        const input = changetype<Convolution>(at);
        this.series.prepare(level, input.stored, order - input.lag, withShadows);
      }
    }
  }

  /** Writes the slopes that the order `next` reads, from the terms. */
  writeSlopesBefore(level: i32, hasUpper: bool, next: i32): void {
    const series = this.series;
    const terms = this.terms;
    const isWhole = terms.m.isZero(series.power);
    const origin = series.term(level, 0, 0);
    for (let k = 0; k < this.recurrence.block.length; k++) {
      const equation = this.recurrence.equation(k);
      const first = series.first[equation.column];
      const constant = !hasUpper && isWhole ? -series.shear[equation.column] : next;
      const read = next - series.system.row(equation.column).denominator.length + 1;
      for (let n = series.keepsSlopes(equation.column) ? min(read, first) : read; n < next; n++) {
        const base = terms.at(origin, n);
        if (n < first) roughAt(base + equation.slopeOffset).value = zero();
        else if (n === constant) terms.clear(base + equation.slopeOffset);
        else this.orderSolver.writeSlope(equation, base, n, hasUpper);
      }
    }
  }

  get orderSolver(): OrderSolver {
    if (!this.solver) this.solver = new OrderSolver(this.recurrence);
    return this.solver as OrderSolver;
  }

  private surveyInputs(): void {
    const series = this.series;
    const recurrence = this.recurrence;
    let last = max(this.leastOrder, recurrence.longestLag);
    let lastPrecise = 0;
    let filled = i32.MAX_VALUE;
    let completed = i32.MAX_VALUE;
    for (let k = 0; k < recurrence.block.length; k++) {
      const equation = recurrence.equation(k);
      const end = this.drive.hasInputs ? equation.inputsEnd : 0;
      let tail: f64 = 0;
      for (let at = equation.firstInput; at < end; at += CONVOLUTION_BYTES) {
        const input = changetype<Convolution>(at);
        const track = series.track(this.level, input.stored);
        last = max(last, (recurrence.isQuotient ? track.last : track.lastLoud) + input.lag + 1);
        lastPrecise = max(lastPrecise, track.lastPrecise);
        filled = min(filled, track.filled + input.lag);
        completed = min(completed, track.completed + input.lag);
        const divisor = recurrence.isQuotient ? 1 : max(track.last + input.lag - this.lastResonance, 1);
        tail += (input.size * track.tail) / divisor;
      }
      equation.inheritedTail = tail;
    }
    for (let k = 0; this.drive.hasUpper && k < recurrence.block.length; k++) {
      const track = series.track(this.level + 1, recurrence.block[k]);
      last = max(last, track.lastLoud + 1);
      lastPrecise = max(lastPrecise, track.lastPrecise);
    }
    last = min(last, max(this.leastOrder, series.mostOrders - 4 * SWEEP));
    this.lastInput = this.drive.hasSource ? max(last, recurrence.lastSource + 1) : last;
    this.lastPrecise = lastPrecise;
    this.inputsFilled = filled;
    this.inputsCompleted = completed;
  }

  /** The logarithm of an error that no function of the block feels. */
  private get negligible(): f64 {
    const block = this.recurrence.block;
    let least = Infinity;
    for (let k = 0; k < block.length; k++) least = min(least, this.series.reference[block[k]]);
    return least - this.terms.bits - GUARD_BITS;
  }

  private runLevel(): Progress {
    const series = this.series;
    const recurrence = this.recurrence;
    const block = recurrence.block;
    this.surveyInputs();
    this.gauge.begin(this.level);
    if (!recurrence.isQuotient) this.writeSlopesBefore(this.level, this.drive.hasUpper, 1);
    const progress = this.pace.fixedOrders > 0 ? this.runFixedOrders() : this.runUntilQuiet();
    if (progress !== Progress.Done) return progress;
    this.terms.charge(this.gauge.order * recurrence.productCount);
    this.gauge.close();
    for (let k = 0; k < block.length; k++) series.track(this.level, block[k]).lastPrecise = this.lastPrecise;
    if (series.keepsSlopes(block[0])) this.closeSlopes();
    return Progress.Done;
  }

  private runFixedOrders(): Progress {
    const recurrence = this.recurrence;
    const last = max(this.pace.fixedOrders, this.lastResonance + 2) + this.series.lookahead[recurrence.block[0]];
    if (last > this.series.mostOrders || last < max(recurrence.longestLag - 1, recurrence.lastSource))
      return Progress.Diverged;
    // No block reads past the end of another.
    for (let k = 0; k < recurrence.block.length; k++) recurrence.equation(k).inheritedTail = 0;
    this.compute(1, last, true, true);
    return this.gauge.loudness(last, true) < Infinity ? Progress.Done : Progress.Diverged;
  }

  private runUntilQuiet(): Progress {
    const series = this.series;
    const terms = this.terms;
    const recurrence = this.recurrence;
    const gauge = this.gauge;
    const block = recurrence.block;
    const lookahead = series.lookahead[block[0]];
    const isWide = terms.m.kind === Kind.Wide;
    // The shadows that count are those of the orders that are nearly singular, and of the first in doubles.
    const lastSingular = this.lastResonance + lookahead;
    let isPrecise = terms.m.kind !== Kind.Double;
    let withShadows: bool = true;
    let isEnding: bool = false;
    let n = 0;
    let next = isWide ? 3 + lookahead : max(this.pace.shadowOrders + lastSingular, 2);
    while (true) {
      if (!withShadows && !isPrecise && recurrence.isPlain) next = n + ((next - n + SWEEP - 1) & -SWEEP);
      if (next > series.mostOrders) return Progress.Diverged;
      this.compute(n + 1, next, withShadows, isPrecise);
      n = next;
      const loudness = gauge.loudness(n, withShadows);
      if (!(loudness < Infinity)) return Progress.Diverged;
      if (isWide && isPrecise) this.lastPrecise = max(this.lastPrecise, n);
      // Values far below their errors end long before the shadows do.
      const isOver =
        loudness <= 0 && n >= this.lastInput && (!withShadows || !gauge.isStiff || gauge.haveShadowsFaded());
      if (isOver && (isEnding || lookahead === 0)) return Progress.Done;
      isEnding = isOver;
      const decay = gauge.decay;
      let ahead = max(<i32>min(Math.ceil(loudness / decay), max(n, 64)), max(this.lastInput - n, 1));
      if (isWide && isPrecise) {
        isPrecise = loudness > ROUGH_BITS - decay * (lookahead + 1);
        if (isPrecise) ahead = <i32>min(Math.ceil((loudness - ROUGH_BITS) / decay) + lookahead + 1, 2 * SWEEP);
      }
      if (withShadows && !(isWide && isPrecise)) {
        const leastShadows = this.pace.shadowOrders + max(lastSingular, this.lastPrecise);
        withShadows = n < leastShadows || !gauge.haveShadowsFaded();
        if (withShadows) ahead = min(ahead, n < leastShadows ? leastShadows - n : 2 + (n >> 2));
      }
      if (terms.m.isLong && !withShadows) terms.negligible = this.negligible - decay * lookahead;
      next = n + (isOver ? lookahead : max(min(ahead, series.mostOrders - SWEEP - n), 1));
    }
  }

  private closeSlopes(): void {
    const column = this.recurrence.block[0];
    const track = this.series.track(this.level, column);
    const slopes = this.series.track(this.level, this.series.slopeColumn(column));
    slopes.last = track.last;
    slopes.lastLoud = track.lastLoud;
    slopes.lastPrecise = track.lastPrecise;
    slopes.tail = track.tail * (track.last + 4 + abs(this.recurrence.equation(0).roughBase));
  }

  private compute(from: i32, to: i32, withShadows: bool, isPrecise: bool): void {
    const series = this.series;
    const terms = this.terms;
    const block = this.recurrence.block;
    const level = this.level;
    const isSwept = this.recurrence.isPlain && !isPrecise;
    const isComplete = withShadows || !isSwept;
    if (to > (isComplete ? this.inputsCompleted : this.inputsFilled)) this.prepareInputs(level, to, isComplete);
    for (let k = 0; this.drive.hasUpper && k < block.length; k++) series.prepare(level + 1, block[k], to, isComplete);
    terms.withShadows = withShadows;
    if (terms.m.kind === Kind.Wide) terms.setPrecise(isPrecise);
    const base = series.term(level, 0, from);
    if (!isSwept) for (let n = from; n <= to; n++) this.orderSolver.solve(terms.at(base, n - from), n, this.drive);
    else if (withShadows) this.sweep.withShadows(base, from, to);
    else this.sweep.valuesOnly(base, from, to);
    for (let k = 0; k < block.length; k++) this.extend(block[k], from, to, isComplete, isSwept);
    if (series.keepsSlopes(block[0])) this.extend(series.slopeColumn(block[0]), from, to, isComplete, isSwept);
  }

  /** Notes that a column has these terms. In double-double, a sweep has left out their precise parts. */
  @inline
  private extend(column: i32, from: i32, to: i32, isComplete: bool, isSwept: bool): void {
    const terms = this.terms;
    const track = this.series.track(this.level, column);
    track.filled = to;
    if (!isComplete) return;
    track.completed = to;
    if (isSwept && terms.m.kind === Kind.Wide) for (let n = from; n <= to; n++) terms.settle(terms.at(track.origin, n));
  }
}
