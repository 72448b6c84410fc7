// The one-loop bubble B(y,z) at s + i0, from the spec's formulas.
import { bubbleAtZero, bubbleAtZeroEqual, bubbleIm, bubbleRe } from "../generated/formulas.js";
import type { Recorder } from "../runtime/arithmetic/recorder.js";
import type { Register } from "../runtime/tape.js";

/** The closed form for s ≠ 0 loses twice as many digits as s is small, and below this s makes no difference. */
const NEGLIGIBLE = 2 ** -200;

/** `logOf` gives log(|value|/Q²), and 0 for 0. There is no value if y, z and s are all 0. */
export function recordBubble(
  m: Recorder,
  [y, z, s]: readonly Register[],
  logOf: (value: Register) => Register,
): Register {
  const choose = (test: Register, ifPositive: Register, otherwise: Register) =>
    m.call("ifPositive", test, ifPositive, otherwise);
  const atZero = choose(
    m.call("abs", m.sub(y, z)),
    bubbleAtZero(m, y, z, logOf(y), logOf(z)),
    bubbleAtZeroEqual(m, logOf(y)),
  );
  const re = bubbleRe(m, y, z, s, logOf(s));
  // Between y + z and the threshold the root is imaginary, and the formula gives 0.
  const general = choose(m.combine([1, -1, -1], [s, y, z]), m.mulAdd(bubbleIm(m, y, z, s), m.call("i"), re), re);
  return choose(m.combine([1, -NEGLIGIBLE, -NEGLIGIBLE], [m.call("abs", s), y, z]), general, atZero);
}
