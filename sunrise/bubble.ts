import { bubbleAtZero, bubbleAtZeroEqual, bubbleIm, bubbleRe } from "../generated/formulas.js";
import { type Arithmetic, type Exact, sizeOf } from "../runtime/arithmetic/arithmetic.js";
import { timesPowerOfTwo } from "../runtime/arithmetic/big-float.js";
import { doubleDouble, type WideBall } from "../runtime/arithmetic/double-double.js";
import { highestPrecision } from "../runtime/arithmetic/multiprecision.js";
import { toDoubleDouble } from "../runtime/input.js";
import { exponentOf } from "./units.js";

/** The closed form for s ≠ 0 loses twice as many digits as s is small, and below this s makes no difference. */
const NEGLIGIBLE = 1e-60;

function closedForm<T>(m: Arithmetic<T>, y: number, z: number, s: number, logScale: Exact): T {
  const logOf = (value: number) => (value === 0 ? m.of(0) : m.sub(m.log(m.of(Math.abs(value))), logScale(m)));
  if (Math.abs(s) <= NEGLIGIBLE * Math.max(y, z)) {
    return y === z ? bubbleAtZeroEqual(m, logOf(y)) : bubbleAtZero(m, m.of(y), m.of(z), logOf(y), logOf(z));
  }
  // Only ratios matter, and their squares must stay in range. A power of two keeps a threshold exactly where it is.
  const exponent = exponentOf(Math.max(y, z, Math.abs(s)));
  const [a, b, c] = [y, z, s].map((value) => m.of(timesPowerOfTwo(value, -exponent)));
  const re = bubbleRe(m, a, b, c, logOf(s));
  // Between y + z and the threshold the root is imaginary, and the formula gives 0.
  return m.real(m.sub(c, m.add(a, b))) > 0 ? m.mulAdd(bubbleIm(m, a, b, c), m.of(0, 1), re) : re;
}

/** The one-loop bubble B(y,z) at s + i0, or undefined where it diverges. `logScale` is log(Q²). */
export function bubble(y: number, z: number, s: number, logScale: Exact): WideBall | undefined {
  if (y === 0 && z === 0 && s === 0) return undefined;
  const value = closedForm(doubleDouble, y, z, s, logScale);
  if (doubleDouble.radius(value) <= 1e-18 * Math.max(sizeOf(doubleDouble, value), 1)) return value;
  return toDoubleDouble(highestPrecision, closedForm(highestPrecision, y, z, s, logScale));
}
