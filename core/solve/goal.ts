import { logOf } from "../numbers/magnitude";
import { im, modulus, Pair, re } from "../numbers/pair";
import { Ask, NEGLIGIBLE_PART } from "../protocol";
import { FINEST, VANISHING_PART } from "../tuning";
import { Request } from "./request";

/** Relative errors allowed, and Infinity where there is no demand. They and all errors are times 2^shift. */
export class Goal {
  constructor(
    readonly abs: f64,
    readonly re: f64,
    readonly im: f64,
    readonly shift: i32,
    /** An imaginary part that cannot be told from 0 may err by this much of the modulus. */
    private readonly vanishing: f64,
  ) {}

  static of(request: Request, isReal: bool): Goal {
    const isDefault = request.flag(Ask.useScales);
    // Off the axis, the default makes no demand on the imaginary part alone.
    const im = isReal || !isDefault ? request.number(Ask.goalIm) : Infinity;
    return new Goal(
      request.number(Ask.goalAbs),
      request.number(Ask.goalRe),
      im,
      <i32>request.number(Ask.goalShift),
      isDefault ? VANISHING_PART : NEGLIGIBLE_PART,
    );
  }

  /** The bits that a result has if it meets the goal. */
  get bits(): i32 {
    return this.shift - <i32>min(logOf(min(this.abs, min(this.re, this.im))), 0);
  }

  /** What is worth working for, if the result is rounded to doubles. */
  get forDoubles(): Goal {
    return new Goal(max(this.abs, FINEST), max(this.re, FINEST), max(this.im, FINEST), 0, this.vanishing);
  }

  /** With no allowance for an imaginary part that may be 0. */
  get strict(): Goal {
    return new Goal(this.abs, this.re, this.im, this.shift, NEGLIGIBLE_PART);
  }

  get withoutImaginary(): Goal {
    return new Goal(this.abs, this.re, Infinity, this.shift, this.vanishing);
  }

  /** By what factor the errors of the two parts exceed their allowance. `floor` stands in for a smaller modulus. */
  excess(value: Pair, errors: Pair, floor: f64): f64 {
    const error = modulus(errors);
    if (error === 0) return 0;
    const size = max(modulus(value), floor);
    const least = NEGLIGIBLE_PART * size;
    const leastOfIm = abs(im(value)) <= im(errors) ? this.vanishing * size : least;
    const ofParts = max(
      overshoot(re(errors), this.re * abs(re(value)), this.re, least),
      overshoot(im(errors), this.im * abs(im(value)), this.im, leastOfIm),
    );
    const worst = max(overshoot(error, this.abs * size, this.abs, 0), ofParts);
    return isNaN(worst) ? Infinity : worst;
  }
}

function overshoot(error: f64, allowed: f64, relative: f64, least: f64): f64 {
  return relative === Infinity || error === 0 ? 0 : error / max(allowed, least);
}
