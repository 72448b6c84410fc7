// Results in the caller's memory, and how far they are from the goal.
import { zeroList } from "../arena";
import { Problem } from "../model/problem";
import { Ball, ballAt } from "../numbers/ball";
import { Field, Num } from "../numbers/field";
import { LIMB_BITS, longAt, timesPowerOfTwo } from "../numbers/limbs";
import { powerOfTwo } from "../numbers/magnitude";
import { im, modulus, Pair, pair, plus, re, zero } from "../numbers/pair";
import { Answer, Ask, State } from "../protocol";
import { ZERO_FLOOR } from "../tuning";
import { Attempt } from "./attempt";
import { Goal } from "./goal";
import { Request } from "./request";

@unmanaged
export class Entry extends Ball {
  errors: Pair;
  state: f64;
}

export function entryAt(list: usize, index: i32): Entry {
  return changetype<Entry>(list + 8 * Answer.length * index);
}

/** Rounds to a double with a tail. The radius gets what that loses. */
export function writeBall(m: Field, value: Num, into: Ball): void {
  if (!m.isLong) {
    into.set(ballAt(value).high, ballAt(value).low, ballAt(value).radius);
    return;
  }
  const high = m.rough(value);
  const rest = m.sub(m.sub(value, m.ofPair(pair(re(high), 0))), m.ofPair(pair(0, im(high))));
  const low = m.isFinite(rest) ? m.rough(rest) : zero();
  const lost = m.isZero(value) ? 0 : powerOfTwo(m.logSize(value) - 100) + 2 * f64.MIN_VALUE;
  if (modulus(high) < Infinity) into.setSum(high, low, powerOfTwo(m.logRadius(value)) + lost);
  else into.set(high, zero(), Infinity);
}

/** The exponent, then `count` limbs. */
export function writeLimbs(value: Num, into: usize, count: i32): void {
  const long = longAt(value);
  store<v128>(into, pair(LIMB_BITS * long.exponent, 0));
  for (let k = 0; k < count; k++) store<v128>(into + 16 * (k + 1), k < long.used ? long.limb(k) : zero());
}

/** Where doubles end, an error counts as none. */
const UNDERFLOW: f64 = 1e-305;

export class Answers {
  readonly count: i32;
  private readonly size: i32;
  private readonly list: usize;
  private readonly floors: StaticArray<f64>;
  /** For each function, the largest that it depends on, if any value is without a digit. */
  private readonly drives: StaticArray<f64>;

  constructor(private readonly request: Request) {
    const size = request.model.size;
    const count = request.flag(Ask.derivatives) ? 2 * size : size;
    this.size = size;
    this.count = count;
    this.list = request.address(Ask.answers);
    this.drives = zeroList<f64>(size);
    this.floors = zeroList<f64>(count);
    for (let k = 0; k < count; k++) this.mark(k, State.unknown);
  }

  at(index: i32): Entry {
    return entryAt(this.list, index);
  }

  mark(index: i32, state: State): void {
    const entry = this.at(index);
    const isUnknown = state === State.unknown;
    entry.set(isUnknown ? pair(NaN, NaN) : pair(Infinity, 0), zero(), 0);
    entry.errors = isUnknown ? pair(Infinity, Infinity) : zero();
    entry.state = state;
  }

  /** Takes the attempt's solution, unless a number in it has left the range of doubles. */
  take(attempt: Attempt, shift: i32): bool {
    if (!this.isFinite(attempt)) return false;
    const terms = attempt.terms;
    const m = terms.m;
    let isReal: StaticArray<bool> | null = null;
    for (let k = 0; k < this.count; k++) {
      if (!attempt.problem.wanted[k % this.size]) continue;
      if (attempt.solution.isDivergent[k]) {
        this.mark(k, State.divergent);
        continue;
      }
      const term = attempt.solution.at(k);
      let value = terms.valueOf(term);
      const error = terms.errorOf(term);
      const mayBeReal =
        attempt.destination.isReal && !(m.logSize(m.imaginaryPart(value)) + terms.unitBits > Math.log2(error) + 8);
      if (mayBeReal && !isReal) isReal = attempt.findReal();
      const isExact = mayBeReal && (isReal as StaticArray<bool>)[k % this.size];
      if (isExact) value = m.realPart(value);
      const entry = this.at(k);
      writeBall(m, value, entry);
      const lost = shift === 0 ? entry.radius : 0;
      const bound = scaledError(error, shift - terms.unitBits) + lost;
      entry.errors = pair(bound, isExact ? 0 : bound);
      entry.state = State.finite;
      const limbCount = <i32>this.request.number(Ask.limbCount);
      if (limbCount > 0) writeLimbs(value, this.request.address(Ask.limbs) + 16 * (limbCount + 1) * k, limbCount);
    }
    this.findFloors(attempt.problem);
    return true;
  }

  /** Takes the attempt's solution as the imaginary parts, where that is better. */
  takeImaginary(attempt: Attempt): void {
    if (!this.isFinite(attempt)) return;
    const terms = attempt.terms;
    const part = changetype<Ball>(terms.zeros());
    for (let k = 0; k < this.count; k++) {
      const entry = this.at(k);
      if (entry.state !== State.finite) continue;
      writeBall(terms.m, terms.valueOf(attempt.solution.at(k)), part);
      const error = scaledError(terms.errorOf(attempt.solution.at(k)), -terms.unitBits) + part.radius;
      if (!(error < im(entry.errors))) continue;
      entry.set(pair(re(entry.high), re(part.high)), pair(re(entry.low), re(part.low)), 0);
      entry.errors = pair(re(entry.errors), error);
    }
  }

  /** By what factor the worst error exceeds its allowance. With `isRounded`, a tail counts as an error. */
  excess(goal: Goal, isRounded: bool): f64 {
    let worst: f64 = 0;
    for (let k = 0; k < this.count; k++) worst = max(worst, this.excessAt(k, goal, isRounded));
    return worst;
  }

  /** For each function, whether its value or its derivative has more than this excess. */
  exceeding(goal: Goal, most: f64): StaticArray<bool> {
    const flags = zeroList<bool>(this.size);
    for (let k = 0; k < this.count; k++) if (this.excessAt(k, goal, false) > most) flags[k % this.size] = true;
    return flags;
  }

  private excessAt(index: i32, goal: Goal, isRounded: bool): f64 {
    const entry = this.at(index);
    if (entry.state !== State.finite) return 0;
    const errors = isRounded ? plus(entry.errors, f64x2.abs(entry.low)) : entry.errors;
    return modulus(errors) > UNDERFLOW ? goal.excess(entry.high, errors, this.floors[index]) : 0;
  }

  hasRoughImaginaryPart(relative: f64): bool {
    for (let k = 0; k < this.count; k++)
      if (this.at(k).state === State.finite && im(this.at(k).errors) > relative * abs(im(this.at(k).high))) return true;
    return false;
  }

  /**
   * The same for planning the next attempt. A value without a digit is mostly error, so it is guessed to be as large as
   * what drives it; Infinity if nothing does.
   */
  expectedExcess(goal: Goal): f64 {
    let worst = this.excess(goal, false);
    for (let k = 0; k < this.count; k++) {
      const entry = this.at(k);
      if (
        entry.state !== State.finite ||
        this.isSignificant(k) ||
        goal.excess(entry.high, entry.errors, this.floors[k]) <= 1
      )
        continue;
      const guess = this.drives[k % this.size];
      if (guess === 0) return Infinity;
      worst = max(worst, goal.excess(zero(), entry.errors, entry.size > 1e-6 * guess ? 1e-3 * guess : this.floors[k]));
    }
    return worst;
  }

  private isSignificant(index: i32): bool {
    const entry = this.at(index);
    return (
      entry.state === State.finite &&
      entry.size >= 2 * scaledError(modulus(entry.errors), -(<i32>this.request.number(Ask.goalShift)))
    );
  }

  private isFinite(attempt: Attempt): bool {
    const terms = attempt.terms;
    for (let k = 0; k < this.count; k++) {
      if (!attempt.problem.wanted[k % this.size] || attempt.solution.isDivergent[k]) continue;
      const term = attempt.solution.at(k);
      if (!(terms.errorOf(term) < Infinity && terms.logSize(term) < 1024)) return false;
    }
    return true;
  }

  private findFloors(problem: Problem): void {
    const system = problem.system;
    const useScales = this.request.flag(Ask.useScales);
    let isAnyZero = false;
    for (let k = 0; k < this.count; k++) {
      const isScaled = useScales && k < this.size && problem.asked[k];
      this.floors[k] = isScaled ? problem.scale(k) : 0;
      isAnyZero = isAnyZero || (this.at(k).state === State.finite && !this.isSignificant(k));
    }
    if (!isAnyZero) return;
    const drive = zeroList<f64>(system.rows.length);
    for (let b = 0; b < system.blocks.length; b++) {
      const block = system.blocks[b];
      let largest: f64 = 0;
      for (let k = 0; k < block.length; k++) {
        if (block[k] < this.size && this.isSignificant(block[k])) largest = max(largest, this.at(block[k]).size);
        const columns = system.rows[block[k]].columns;
        for (let c = 0; c < columns.length; c++) largest = max(largest, drive[columns[c]]);
      }
      for (let k = 0; k < block.length; k++) drive[block[k]] = largest;
    }
    for (let j = 0; j < this.size; j++) this.drives[j] = drive[j];
    for (let k = 0; k < this.count; k++)
      if (!this.isSignificant(k)) this.floors[k] = max(this.floors[k], ZERO_FLOOR * drive[k % this.size]);
  }
}

/** error·2^exponent, which never becomes 0 by underflow. */
function scaledError(error: f64, exponent: i32): f64 {
  const scaledValue = re(timesPowerOfTwo(pair(error, 0), exponent));
  return error > 0 ? scaledValue + f64.MIN_VALUE : scaledValue;
}
