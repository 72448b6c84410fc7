// One point: the precision rises until the goal is met.
import { mark, release } from "../arena";
import { DOUBLE_BITS, WIDE_BITS } from "../numbers/ball";
import { logOf } from "../numbers/magnitude";
import { Pair } from "../numbers/pair";
import { Ask, State, Status } from "../protocol";
import { Transport } from "../transport/transport";
import { FAR_OFF, MARGIN_BITS, MOST_EXTRA_BITS, MOST_WORK, SHORT_PATH, TRUSTED_EXTRA_BITS } from "../tuning";
import { Answers } from "./answers";
import { Attempt, Effort } from "./attempt";
import { Context } from "./context";
import { Goal } from "./goal";
import { findLeap } from "./leap";
import { Request } from "./request";
import { Setting } from "./setting";

/** The tolerance that should bring an excess down to 1. */
export function nextBits(bits: i32, excess: f64): i32 {
  if (excess === Infinity) return bits < WIDE_BITS - 4 ? WIDE_BITS : 2 * bits;
  // A tolerance that double-double misses by far is not what limits it: its own length is.
  const limit = bits > DOUBLE_BITS + 16 && excess > FAR_OFF ? max(bits, WIDE_BITS) : bits;
  const wanted = limit + MARGIN_BITS + <i32>logOf(excess);
  // Long numbers have a larger safety factor, and too few bits would cost another long attempt.
  return wanted > WIDE_BITS ? max(wanted + 10, bits + (bits >> 2)) : wanted;
}

export class PointSolver {
  readonly answers: Answers;
  private readonly effort: Effort = new Effort();
  private readonly goal: Goal;
  /** What the work aims at, which is no more than the result can hold. */
  private readonly aim: Goal;
  private readonly isRounded: bool;
  private hasImaginaryRoute: bool = false;
  private triesImaginary: bool = true;
  /** The answers are from an earlier attempt, so only those that miss the goal are redone. */
  private hasAnswers: bool = false;

  /** The target is the variable times `factor`. `shared` is the request in double-double. */
  constructor(
    private readonly context: Context,
    private readonly request: Request,
    private readonly shared: Setting,
    private readonly factor: Pair,
  ) {
    const sign = shared.imaginarySign;
    const goal = Goal.of(request, sign === 0);
    const isRounded = goal.shift === 0 && !request.flag(Ask.keepsTails);
    const digits = max(goal.bits / <f64>DOUBLE_BITS, 1);
    this.answers = new Answers(request);
    this.goal = goal;
    this.isRounded = isRounded;
    this.aim = isRounded ? goal.forDoubles : goal;
    this.effort.imaginarySign = sign;
    this.effort.goalBits = goal.bits;
    this.effort.workLeft = MOST_WORK * digits * digits * digits;
  }

  solve(): Status {
    const answers = this.answers;
    const goal = this.goal;
    this.tryLeap();
    const work = this.effort.workLeft;
    let status = this.climb(false);
    if (!this.hasAnswers && this.request.number(Ask.start) >= 0) {
      this.effort.followsChoice = false;
      this.effort.workLeft = work;
      status = this.climb(false);
    }
    if (status === Status.converged && this.hasImaginaryRoute) status = this.climb(true);
    if (this.hasImaginaryRoute && status !== Status.converged) {
      this.triesImaginary = this.hasImaginaryRoute = false;
      status = this.climb(false, WIDE_BITS);
    }
    for (let k = 0; k < answers.count; k++) {
      if (!this.shared.isDivergent[k % this.shared.isDivergent.length]) continue;
      if (answers.at(k).state === State.finite) answers.at(k).state = State.regulated;
      else answers.mark(k, State.divergent);
    }
    if (status === Status.converged && answers.excess(goal, this.isRounded) > 1) status = Status.rounded;
    return status;
  }

  /** What it leaves short of the goal is done by a route. */
  private tryLeap(): void {
    const problem = this.shared.problem;
    const goalBits = this.aim.bits;
    if (!problem || goalBits > DOUBLE_BITS || this.request.flag(Ask.limbCount) || this.request.number(Ask.start) >= 0)
      return;
    const start = mark();
    const leap = findLeap(problem, problem.m.rough(this.shared.variable.times(this.factor).value), goalBits);
    if (leap && this.attemptAt(this.shared, DOUBLE_BITS).prefers(leap)) {
      const attempt = this.attemptAt(this.shared, WIDE_BITS);
      attempt.runLeap(leap);
      if (attempt.status === Status.converged) this.take(attempt);
    }
    release(start);
  }

  /** With `isImaginary`, for the imaginary parts alone, which a path off the axis gives only as well as the real. */
  private climb(isImaginary: bool, leastBits: i32 = DOUBLE_BITS): Status {
    if (this.hasAnswers && this.excess(isImaginary) <= 1) return Status.converged;
    const goalBits = this.aim.bits;
    const mostBits = goalBits + MOST_EXTRA_BITS;
    let bits = max(leastBits, this.firstBits(isImaginary));
    let failures = 0;
    while (true) {
      // The whole solution in double-double costs less than its imaginary part in long numbers.
      if (isImaginary && bits > WIDE_BITS && goalBits < WIDE_BITS - 20) return Status.precisionLimit;
      const start = mark();
      const trustedSpec = this.effort.trustsSpec;
      const status = this.attempt(bits, isImaginary);
      release(start);
      if (trustedSpec !== this.effort.trustsSpec) {
        this.hasAnswers = false;
        continue;
      }
      const excess = status === Status.converged ? this.excess(isImaginary) : Infinity;
      if (excess <= 1) return status;
      if (status === Status.workLimit || status === Status.outOfDomain || status === Status.noPath) return status;
      // Only the range of the numbers, or an exact 0, can cure these; so a few tries settle it.
      const isStuck = status !== Status.converged && status !== Status.precisionLimit;
      if (isStuck && bits > WIDE_BITS && ++failures > 1) return status;
      if (bits >= mostBits) return isStuck ? status : Status.precisionLimit;
      if (this.effort.workLeft < 0) return Status.workLimit;
      bits = min(this.bitsAfter(bits, excess, isStuck, isImaginary), mostBits);
    }
  }

  private firstBits(isImaginary: bool): i32 {
    const goalBits = this.aim.bits;
    const fitsDoubles = goalBits <= DOUBLE_BITS - 6 || isImaginary;
    const bits = fitsDoubles ? DOUBLE_BITS : goalBits + (goalBits < WIDE_BITS - 12 ? 12 : 20);
    // Only long numbers have limbs to hand out.
    return this.request.flag(Ask.limbCount) ? max(bits + 8, WIDE_BITS + 1) : bits;
  }

  private bitsAfter(bits: i32, excess: f64, isStuck: bool, isImaginary: bool): i32 {
    const expected = excess < Infinity ? max(excess, this.answers.expectedExcess(this.aimFor(isImaginary))) : excess;
    return max(nextBits(bits, expected), isStuck && bits > WIDE_BITS ? this.aim.bits + TRUSTED_EXTRA_BITS : 0);
  }

  private aimFor(isImaginary: bool): Goal {
    return this.hasImaginaryRoute && !isImaginary ? this.aim.withoutImaginary : this.aim;
  }

  private excess(isImaginary: bool): f64 {
    const excess = this.answers.excess(this.aimFor(isImaginary), false);
    return excess <= 1 && excess > this.share ? excess / this.share : excess;
  }

  /** That part of the allowance which the rounding to doubles is sure to leave. */
  private get share(): f64 {
    return this.isRounded && this.aim.bits > DOUBLE_BITS - 10 ? 0.01 : 1;
  }

  private settingFor(bits: i32): Setting {
    if (bits <= WIDE_BITS) return this.shared;
    return new Setting(this.request, this.context.fieldFor(bits), bits >= this.aim.bits + TRUSTED_EXTRA_BITS);
  }

  private attemptAt(setting: Setting, bits: i32): Attempt {
    return new Attempt(this.context, this.request, setting, this.effort, setting.variable.times(this.factor), bits);
  }

  private attempt(bits: i32, isImaginary: bool): Status {
    const setting = this.settingFor(bits);
    const problem = setting.problem;
    if (!problem) return setting.status;
    if (this.hasAnswers && !isImaginary) problem.want(this.answers.exceeding(this.aimFor(false), this.share));
    const attempt = this.attemptAt(setting, bits);
    attempt.run(isImaginary);
    let status = attempt.status;
    if (status === Status.converged) status = isImaginary ? this.takeImaginary(attempt) : this.take(attempt);
    problem.want(problem.asked);
    return status;
  }

  private takeImaginary(attempt: Attempt): Status {
    if (!attempt.isAllReal) return Status.noPath;
    this.answers.takeImaginary(attempt);
    return Status.converged;
  }

  private take(attempt: Attempt): Status {
    if (!this.answers.take(attempt, this.goal.shift)) return Status.overflow;
    this.hasAnswers = true;
    this.request.write(Ask.chosenStart, (attempt.transport as Transport).route.start.chart.name);
    const isImaginaryShort = this.aim.im < Infinity && this.answers.hasRoughImaginaryPart(this.aim.im);
    const route = this.triesImaginary && isImaginaryShort ? attempt.starts.imaginaryRoute(attempt.terms) : null;
    this.hasImaginaryRoute = route !== null && (route.nodes.length <= SHORT_PATH || attempt.terms.bits > DOUBLE_BITS);
    return Status.converged;
  }
}
