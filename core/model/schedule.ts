// Runs the plain arithmetic of a tape in double-double, in an order fixed beforehand. This loop calls nothing, which
// makes it three times as fast as computing on demand.
import { Ball, ballAt, Wide } from "../numbers/ball";
import { Num } from "../numbers/field";
import { im } from "../numbers/pair";
import { Operator } from "../protocol";
import { Tape } from "./model";

/**
 * Computes the registers of the schedule from the index `from` on, up to one that needs more care: a function, a
 * complex product, or a result that may be 0. Returns its index.
 */
export function runSchedule(tape: Tape, schedule: StaticArray<i32>, from: i32, registers: Num, known: usize): i32 {
  const operators = tape.operators;
  const starts = tape.starts;
  const operands = tape.operands;
  const weights = changetype<usize>(tape.weights);
  for (let k = from, count = schedule.length; k < count; k++) {
    const register = schedule[k];
    if (load<u8>(known + register) !== 0) continue;
    const into = ballAt(registers + offsetof<Ball>() * register);
    const first = starts[register];
    if (operators[register] === Operator.mul) {
      const a = ballAt(registers + offsetof<Ball>() * operands[first]);
      if (im(a.high) !== 0) return k;
      Wide.realProduct(into, a, ballAt(registers + offsetof<Ball>() * operands[first + 1]));
    } else if (operators[register] === Operator.sum) {
      Wide.weightedSum(
        into,
        registers,
        changetype<usize>(operands) + 4 * first,
        weights + 8 * first,
        starts[register + 1] - first,
      );
    } else {
      return k;
    }
    if (!(into.size > 2 * into.radius) && !into.isZero) return k;
    store<u8>(known + register, 1);
  }
  return schedule.length;
}
