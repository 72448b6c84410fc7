// The results of a program: closed forms, at a precision that rises until they are good.
import { mark, release } from "../arena";
import { Program } from "../model/model";
import { Values } from "../model/values";
import { WIDE_BITS } from "../numbers/ball";
import { LIMB_BITS } from "../numbers/limbs";
import { logOf } from "../numbers/magnitude";
import { pair } from "../numbers/pair";
import { State, Status } from "../protocol";
import { MOST_EXTRA_BITS, TRUSTED_EXTRA_BITS } from "../tuning";
import { entryAt, writeBall } from "./answers";
import { Context } from "./context";

/**
 * Each result is to have `goalBits` of its modulus, or of `floor` if that is larger. It gets fewer if the inputs'
 * radii allow no more, and is not a number if it has no value.
 */
export function evaluateProgram(
  context: Context,
  program: Program,
  numbers: usize,
  goalBits: i32,
  floor: f64,
  answers: usize,
): Status {
  let lastShortfall = Infinity;
  let bits = max(goalBits + 24, WIDE_BITS);
  while (true) {
    const start = mark();
    const m = context.fieldFor(bits);
    const trustsBalls = bits >= goalBits + TRUSTED_EXTRA_BITS;
    const values = Values.ofNumbers(m, program, numbers, trustsBalls);
    values.prepare(program.schedule);
    let shortfall = -Infinity;
    for (let k = 0; k < program.results.length; k++) {
      const value = values.value(program.results[k]);
      const entry = entryAt(answers, k);
      const isNumber = m.isFinite(value);
      writeBall(m, value, entry);
      if (!isNumber) entry.set(pair(NaN, NaN), pair(0, 0), Infinity);
      entry.errors = pair(entry.radius, isNumber && m.isReal(value) ? 0 : entry.radius);
      entry.state = isNumber ? State.finite : State.unknown;
      if (!m.isZero(value))
        shortfall = max(
          shortfall,
          isNumber ? m.logRadius(value) + goalBits - max(m.logSize(value), logOf(floor)) : Infinity,
        );
    }
    const gained = m.bits;
    release(start);
    if (shortfall <= 0) return Status.converged;
    const isStuck = shortfall < goalBits - 8 && shortfall > lastShortfall - 1;
    if (isStuck || bits >= goalBits + MOST_EXTRA_BITS || (trustsBalls && shortfall === Infinity))
      return Status.precisionLimit;
    lastShortfall = shortfall;
    bits = min(shortfall < goalBits - 8 ? gained + <i32>shortfall + LIMB_BITS : 3 * gained, goalBits + MOST_EXTRA_BITS);
  }
}
