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
    let status = this.climb(false);
    if (status === Status.converged && this.hasImaginaryRoute) status = this.climb(true);
    if (this.hasImaginaryRoute && status !== Status.converged) {
      this.triesImaginary = this.hasImaginaryRoute = false;
      status = this.hasAnswers && this.excess(false) <= 1 ? Status.converged : this.climb(false, WIDE_BITS);
    }
    for (let k = 0; k < answers.count; k++) {
      if (!this.shared.isDivergent[k % this.shared.isDivergent.length]) continue;
      if (answers.at(k).state === State.finite) answers.at(k).state = State.regulated;
      else answers.mark(k, State.divergent);
    }
    if (status === Status.converged && answers.excess(goal, this.isRounded) > 1) status = Status.rounded;
    return status;
  }

  /** With `isImaginary`, for the imaginary parts alone, which a path off the axis gives only as well as the real. */
  private climb(isImaginary: bool, leastBits: i32 = DOUBLE_BITS): Status {
    const goalBits = this.aim.bits;
    const mostBits = goalBits + MOST_EXTRA_BITS;
    let bits = max(
      leastBits,
      goalBits <= DOUBLE_BITS - 6 || isImaginary ? DOUBLE_BITS : goalBits + (goalBits < WIDE_BITS - 12 ? 12 : 20),
    );
    // Only long numbers have limbs to hand out.
    if (this.request.flag(Ask.limbCount)) bits = max(bits + 8, WIDE_BITS + 1);
    let failures = 0;
    while (true) {
      // The whole solution in double-double costs less than its imaginary part in long numbers.
      if (isImaginary && bits > WIDE_BITS && goalBits < WIDE_BITS - 20) return Status.precisionLimit;
      const start = mark();
      const trustedSpec = this.effort.trustsSpec;
      const status = this.attempt(bits, bits >= goalBits + TRUSTED_EXTRA_BITS, isImaginary);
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
      if (bits >= mostBits || this.effort.workLeft < 0)
        return bits >= mostBits ? (isStuck ? status : Status.precisionLimit) : Status.workLimit;
      const jump = isStuck && bits > WIDE_BITS ? goalBits + TRUSTED_EXTRA_BITS : 0;
      bits = min(
        max(
          nextBits(
            bits,
            excess < Infinity ? max(excess, this.answers.expectedExcess(this.aimFor(isImaginary))) : excess,
          ),
          jump,
        ),
        mostBits,
      );
    }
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

  private attempt(bits: i32, trustsBalls: bool, isImaginary: bool): Status {
    const request = this.request;
    const setting = bits <= WIDE_BITS ? this.shared : new Setting(request, this.context.fieldFor(bits), trustsBalls);
    const problem = setting.problem;
    if (!problem) return setting.status;
    if (this.hasAnswers && !isImaginary) problem.want(this.answers.exceeding(this.aimFor(false), this.share));
    const status = this.attemptIn(setting, bits, isImaginary);
    problem.want(problem.asked);
    return status;
  }

  private attemptIn(setting: Setting, bits: i32, isImaginary: bool): Status {
    const request = this.request;
    const answers = this.answers;
    const attempt = new Attempt(this.context, request, setting, this.effort, setting.variable.times(this.factor), bits);
    attempt.run(isImaginary);
    if (attempt.status !== Status.converged) return attempt.status;
    if (isImaginary) {
      if (!attempt.isAllReal) return Status.noPath;
      answers.takeImaginary(attempt);
      return Status.converged;
    }
    if (!answers.take(attempt, this.goal.shift)) return Status.overflow;
    this.hasAnswers = true;
    request.write(Ask.chosenStart, (attempt.transport as Transport).route.start.chart.name);
    const isImaginaryShort = this.aim.im < Infinity && answers.hasRoughImaginaryPart(this.aim.im);
    const route = this.triesImaginary && isImaginaryShort ? attempt.starts.imaginaryRoute(attempt.terms) : null;
    this.hasImaginaryRoute = route !== null && (route.nodes.length <= SHORT_PATH || bits > DOUBLE_BITS);
    return Status.converged;
  }
}
