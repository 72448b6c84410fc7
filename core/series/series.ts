// The store of one series: y[j] = Σ term(level, j, n)·τ^(power + shear[j] + n)·log^level/level!.
// Terms with n ≤ 0 are given, and a recurrence computes the others. A Taylor series has the power 0 and one level.
import { take, zeroList } from "../arena";
import { Problem } from "../model/problem";
import { SMALLEST_RADIUS } from "../numbers/ball";
import { Num } from "../numbers/field";
import { logOf } from "../numbers/magnitude";
import { re, zero } from "../numbers/pair";
import { LocalRow, LocalSystem } from "./local-system";
import { logLargest } from "./sizes";
import { Term, Terms } from "./terms";

/** The `first` of a column that is 0. */
export const ABSENT = 1 << 20;

/** The lowest power, less the series' own, that a row gets from its source and from the columns in `lowest`. */
export function lowestInput(row: LocalRow, lowest: StaticArray<i32>, isDriven: bool): i32 {
  let power = isDriven && row.source.length > 0 ? row.source.valuation : ABSENT;
  for (let k = 0; k < row.count; k++)
    if (lowest[row.columns[k]] < ABSENT / 2) power = min(power, row.valuation(k) + lowest[row.columns[k]]);
  return power;
}

/** One column at one level. */
@unmanaged
export class Track {
  /** The term n = 0. */
  origin: Term;
  /** The terms after this are 0. */
  last: i32;
  /** Values in doubles are written up to `filled`, and whole terms up to `completed`. */
  filled: i32;
  completed: i32;
  /** The last term that was well above the tolerance. */
  lastLoud: i32;
  /** In double-double, the last order at which it or what drives it was computed precisely. */
  lastPrecise: i32;
  /** The logarithm of the size of its latest terms. */
  logEnd: f64;
  /** A bound on the terms left out, in the shadows' unit. */
  tail: f64;
  /** About the largest of its shadows so far. */
  peak: f64;
}

export class Series {
  readonly problem: Problem;
  readonly shear: StaticArray<i32>;
  /** For each column: its first term that may not be 0, and how many levels it uses. */
  readonly first: StaticArray<i32>;
  readonly levels: StaticArray<i32>;
  /** How many more terms than its own accuracy asks for a column owes to a later block with a higher pole. */
  readonly lookahead: StaticArray<i32>;
  /** The logarithm of each column's largest term. */
  readonly reference: StaticArray<f64>;
  levelCount: i32 = 0;
  /** No recurrence goes beyond this order. */
  mostOrders: i32 = 0;
  /** Whether divergent terms are expected to cancel, so that their rounding errors must be known as such. */
  mayCancel: bool = false;
  private readonly lowest: StaticArray<i32>;
  private tracks: usize = 0;
  private store: Term = 0;
  private width: i32 = 0;
  private capacity: i32 = 0;

  /** With `isDriven`, the sources act on it. Set `shear` and `first` of the functions, then call `allocate`. */
  constructor(
    readonly terms: Terms,
    readonly system: LocalSystem,
    readonly power: Num,
    readonly isDriven: bool,
  ) {
    const count = system.rows.length;
    this.problem = system.frame.problem;
    this.shear = zeroList<i32>(count);
    this.first = zeroList<i32>(count);
    this.levels = zeroList<i32>(count);
    this.lookahead = zeroList<i32>(count);
    this.reference = zeroList<f64>(count);
    this.lowest = zeroList<i32>(count);
  }

  /** How many orders back a row reads the first coefficient of an entry. */
  @inline
  lag(row: i32, column: i32, valuation: i32): i32 {
    return valuation + this.shear[column] - this.ownShear(row);
  }

  /** A quotient's terms move by one place with each division. */
  @inline
  ownShear(row: i32): i32 {
    return this.shear[row] + this.system.row(row).rootCount;
  }

  allocate(levelCount: i32, mostOrders: i32): void {
    this.alignQuotients();
    if (this.mayCancel) this.lookAheadToLimits();
    const system = this.problem.system;
    let ahead = 0;
    let lowest = 0;
    for (let b = system.blocks.length - 1; b >= 0; b--) {
      const block = system.blocks[b];
      if (!this.problem.needed[block[0]]) continue;
      for (let k = 1; k < block.length; k++)
        this.lookahead[block[0]] = max(this.lookahead[block[0]], this.lookahead[block[k]]);
      for (let k = 0; k < block.length; k++) {
        this.lookahead[block[k]] = this.lookahead[block[0]];
        ahead = max(ahead, this.noteReads(block[k]));
      }
    }
    for (let j = 0; j < this.lowest.length; j++) lowest = min(lowest, this.lowest[j]);
    this.levelCount = levelCount;
    this.mostOrders = mostOrders + 2 * ahead;
    this.width = this.shear.length + system.slotCount;
    // An odd length keeps the columns out of each other's cache lines.
    this.capacity = (this.mostOrders + ahead + 1 - lowest) | 1;
    const bytes = <u64>this.terms.stride * this.capacity * this.width * levelCount;
    this.store = this.terms.at(take(<usize>min<u64>(bytes, 0xfff00000)), -lowest);
    this.tracks = take(offsetof<Track>() * this.width * levelCount);
    for (let j = 0; j < this.shear.length; j++) this.reset(j);
  }

  /** Before this order, a column has only values, which are 0. */
  @inline
  firstStored(column: i32): i32 {
    return min(this.first[column], 1);
  }

  /** Gives a column these levels, with their given terms complete, so that its recurrence can begin. */
  open(column: i32, lowestLevel: i32, levels: i32): void {
    this.levels[column] = levels;
    for (let level = lowestLevel; level < levels && this.first[column] <= 0; level++) {
      this.complete(level, column, 0);
      const largest = logLargest(this.terms, this.track(level, column).origin, this.first[column], 0);
      this.reference[column] = max(this.reference[column], largest);
    }
  }

  /** Makes a column 0. */
  reset(column: i32): void {
    this.reference[column] = -Infinity;
    this.levels[column] = 0;
    this.resetTracks(column, column);
    if (this.keepsSlopes(column)) this.resetTracks(column, this.slopeColumn(column));
  }

  private resetTracks(column: i32, stored: i32): void {
    const before = this.firstStored(column) - 1;
    for (let level = 0; level < this.levelCount; level++) {
      const track = this.track(level, stored);
      track.origin = this.originOf(level, stored);
      track.filled = this.lowest[column] - 1;
      track.last = track.completed = track.lastLoud = before;
      track.lastPrecise = 0;
      track.tail = track.peak = 0;
      this.fill(track, before);
    }
  }

  @inline
  track(level: i32, column: i32): Track {
    return changetype<Track>(this.tracks + offsetof<Track>() * (level * this.width + column));
  }

  @inline
  term(level: i32, column: i32, order: i32): Term {
    return this.terms.at(this.originOf(level, column), order);
  }

  /** The column in which a function has τ·dy/dτ while its block is solved. */
  @inline
  slopeColumn(column: i32): i32 {
    return this.shear.length + this.problem.system.slopeSlots[column];
  }

  /** Whether they stay there, with tracks of their own, for a later block to read. */
  @inline
  keepsSlopes(column: i32): bool {
    return this.problem.system.keepsSlopes(column);
  }

  /** From a term at the order n of column 0, the way to the term `lag` orders back in a column. */
  @inline
  offset(column: i32, lag: i32): isize {
    return <isize>this.terms.stride * (column * this.capacity - lag);
  }

  get levelOffset(): isize {
    return this.offset(this.width, 0);
  }

  /** Writes a column's vanishing terms up to an order: whole, or only their values. */
  @inline
  prepare(level: i32, column: i32, through: i32, isWhole: bool): void {
    const track = this.track(level, column);
    if (!isWhole) this.fill(track, through);
    else if (track.completed < through) this.complete(level, column, through);
  }

  @inline
  private fill(track: Track, through: i32): void {
    if (track.filled >= through) return;
    const stride = this.terms.stride;
    for (
      let at = this.terms.at(track.origin, track.filled + 1), last = this.terms.at(track.origin, through);
      at <= last;
      at += stride
    )
      store<v128>(at, zero());
    track.filled = through;
  }

  complete(level: i32, column: i32, through: i32): void {
    const track = this.track(level, column);
    if (track.completed >= through) return;
    const terms = this.terms;
    for (let n = track.completed + 1; n <= through; n++) {
      if (n > track.filled) terms.clear(terms.at(track.origin, n));
      else terms.complete(terms.at(track.origin, n));
    }
    track.completed = through;
    track.filled = max(track.filled, through);
  }

  /** By how many bits a term exceeds its error. Products of rounding errors can be too small to have shadows. */
  significance(term: Term): f64 {
    const isLost = this.mayCancel && this.terms.logSize(term) < logOf(SMALLEST_RADIUS);
    return isLost ? -Infinity : this.terms.significance(term);
  }

  /** A given term, which is 0 until it is written. */
  given(level: i32, column: i32, order: i32): Term {
    this.complete(level, column, 0);
    this.track(level, column).last = 0;
    this.levels[column] = max(this.levels[column], level + 1);
    return this.term(level, column, order);
  }

  @inline
  private originOf(level: i32, column: i32): Term {
    return this.terms.at(this.store, (level * this.width + column) * this.capacity);
  }

  /** A quotient's recurrence begins with the lowest power that reaches it. */
  private alignQuotients(): void {
    const system = this.problem.system;
    if (system.rows.length === this.problem.size) return;
    const lowest = zeroList<i32>(system.rows.length);
    for (let j = 0; j < this.problem.size; j++) lowest[j] = this.shear[j] + this.first[j];
    for (let j = this.problem.size; j < system.rows.length; j++) {
      if (!this.problem.needed[j]) continue;
      const row = this.system.row(j);
      const power = lowestInput(row, lowest, this.isDriven);
      this.shear[j] = (power === ABSENT ? 0 : power) - 1 - row.rootCount;
      this.first[j] = power === ABSENT ? ABSENT : 1 + row.rootCount;
    }
  }

  /** A divergent term that cancels leaves rounding errors, which without their shadows would pass for a divergence. */
  private lookAheadToLimits(): void {
    const system = this.problem.system;
    const firstPower = <i32>Math.ceil(1 - re(this.terms.m.rough(this.power)));
    const lastRead = zeroList<i32>(system.rows.length);
    for (let b = system.blocks.length - 1; b >= 0; b--) {
      const block = system.blocks[b];
      if (!this.problem.needed[block[0]] || this.first[block[0]] === ABSENT) continue;
      let last = 0;
      for (let k = 0; k < block.length; k++)
        last = max(last, max(lastRead[block[k]], firstPower - this.shear[block[k]]));
      this.lookahead[block[0]] += last;
      for (let k = 0; k < block.length; k++) {
        const row = this.system.row(block[k]);
        for (let e = 0; e < row.count; e++) {
          const column = row.columns[e];
          lastRead[column] = max(lastRead[column], last - this.lag(block[k], column, row.valuation(e)));
        }
      }
    }
  }

  /** Notes how far back the row reads each column, and returns how far ahead it reads or must itself go. */
  private noteReads(index: i32): i32 {
    const row = this.system.row(index);
    const first = this.firstStored(index);
    let ahead = this.lookahead[index];
    this.lowest[index] = min(this.lowest[index], first - row.denominator.length + 1);
    for (let k = 0; k < row.count; k++) {
      const column = row.columns[k];
      const lag = this.lag(index, column, row.valuation(k));
      this.lowest[column] = min(this.lowest[column], first - lag - row.entries[k].length + 1);
      ahead = max(ahead, -lag);
      if (k >= row.inputCount) continue;
      const owed = this.lookahead[index] + row.rootCount + max(0, first - lag - this.first[column]);
      this.lookahead[column] = max(this.lookahead[column], owed);
    }
    return ahead;
  }
}
