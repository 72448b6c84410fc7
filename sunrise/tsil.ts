// The integrals in the conventions of TSIL (S. P. Martin and D. G. Robertson).
import type { Complex } from "complex.js";
import { model } from "../generated/index.js";
import { complex } from "../runtime/complex.js";
import { OUT_OF_RANGE } from "../runtime/core/reasons.js";
import { type Ball, ball, ballsOf, evaluate } from "../runtime/evaluate.js";
import { Evaluator } from "../runtime/evaluator.js";
import { SMALLEST_NORMAL, timesPowerOfTwo } from "../runtime/exact.js";
import { DEFAULT_ACCURACY } from "../runtime/goal.js";
import type { Goal, Solution } from "../runtime/question.js";
import { checkTsilArguments } from "./tsil-arguments.js";
import { OF_SQUARES, tsilProgram } from "./tsil-formulas.js";
import type { ErrorEstimate } from "./types.js";
import { splitScale, Units } from "./units.js";

/** Lists go by the mass that is singled out: T[0] is T(x,y,z), T[1] is T(y,z,x) and T[2] is T(z,x,y). */
export interface TsilBasis {
  S: Complex;
  /** `re` is Infinity where a function diverges. */
  T: Complex[];
  Tbar: Complex[];
  errors: { S: ErrorEstimate; T: ErrorEstimate[]; Tbar: ErrorEstimate[] };
  converged: boolean;
  /** Why not, if it is false. */
  reason?: string;
  /** The bold functions: entry k is the coefficient of 1/ε^k, for k = 0, 1, 2. */
  bold: { S: Complex[]; T: Complex[][] };
}

const DIVERGENT = ball(Infinity, 0, 0);
const ZERO = ball(0, 0, 0);

/** Of the modulus, or of 1 where that is larger; for S, of x+y+z. */
const ACCURACY = 1e-12;
/** Enough for the cancellation in Tbar at the lightest mass allowed. */
const REFINED: Goal = { re: Infinity, im: DEFAULT_ACCURACY.imaginary, abs: 1e-20, isDefault: true, keepsTails: true };
const INACCURATE = "the accuracy was lost in the change to TSIL's conventions";

/** A value times 2^exponent, with its errors. An imaginary part of 0 is exact. */
function present(value: Ball, exponent = 0): [Complex, ErrorEstimate] {
  if (value === DIVERGENT) return [complex(Infinity, 0), { re: 0, im: 0 }];
  const scaled = (part: number) => timesPowerOfTwo(part, exponent);
  const [re, im, radius] = [scaled(value.re), scaled(value.im), scaled(value.radius)];
  const isInRange = Number.isFinite(re) && Number.isFinite(im) && radius < Infinity;
  // Scaling down may round the value, its tail and its radius, each by half of the smallest double.
  const underflow = value.radius > 0 && radius < SMALLEST_NORMAL ? 2 * Number.MIN_VALUE : 0;
  const errorWith = (tail: number) => (isInRange ? radius + Math.abs(scaled(tail)) + underflow : Infinity);
  return [complex(re + 0, im + 0), { re: errorWith(value.reTail), im: value.im === 0 ? 0 : errorWith(value.imTail) }];
}

const isAccurate = ({ re, im, radius }: Ball, floor: number) =>
  radius <= ACCURACY * Math.max(Math.hypot(re, im), floor);

/** All in the solver's units and order. `numbers` are those of `OF_SQUARES`. */
function convert({ functions, reason }: Solution, numbers: readonly number[], zeroCount: number) {
  const F = ballsOf(functions).map((value) => (Math.abs(value.re) === Infinity ? DIVERGENT : value));
  const finite = F.map((value) => (Number.isFinite(value.re) ? value : ZERO));
  const results = evaluate(tsilProgram(zeroCount), [...finite, ...numbers], { floor: 1 });
  const [first, ...others] = F.map((source, j) => {
    const [plain, bar, ...bold] = results.slice(5 * j, 5 * j + 5);
    const own = (value: Ball) => (source === finite[j] ? value : source);
    if (j > 0 && j <= zeroCount) return { plain: DIVERGENT, bar: own(bar), bold: [DIVERGENT, DIVERGENT, bold[2]] };
    // The bubble of two zero masses diverges at s = 0.
    const hasBubble = j === 0 || zeroCount < 2 || numbers[0] !== 0;
    return { plain: own(plain), bar: hasBubble ? own(bar) : DIVERGENT, bold: [own(bold[0]), bold[1], bold[2]] };
  });
  const accurate =
    isAccurate(first.plain, numbers[1] + numbers[2] + numbers[3]) &&
    others.every(({ plain, bar }) => isAccurate(plain, 1) && isAccurate(bar, 1));
  return { S: first, T: others, reason: reason ?? (accurate ? undefined : INACCURATE) };
}

/** S(x,y,z), T and Tbar for squared masses x, y, z, at s = −p² + i0 and the squared scale qq. */
export function tsilBasis(x: number, y: number, z: number, s: number, qq: number): TsilBasis {
  checkTsilArguments({ x, y, z }, s, qq);
  const given = [x, y, z];
  const units = new Units(given.map(Math.sqrt), Math.sqrt(Math.abs(s) || qq));
  const exponent = 2 * units.exponent;
  // Different squares may have the same rounded root, so they have an order of their own.
  const order = [0, 1, 2].sort((a, b) => given[a] - given[b]);
  const squares = order.map((index) => timesPowerOfTwo(given[index], -exponent));
  const p = units.realMomentum(-s, {}) as number;
  const numbers = [...squares, ...(splitScale(qq, exponent) as number[])];
  const evaluator = new Evaluator(model, OF_SQUARES, numbers, {});

  let basis = convert(evaluator.at(p), [p, ...numbers], units.zeroCount);
  // The logarithms of a light mass cancel in Tbar, and take digits with them.
  if (basis.reason === INACCURATE) basis = convert(evaluator.at(p, REFINED), [p, ...numbers], units.zeroCount);

  const ofMasses = [0, 1, 2].map((index) => basis.T[order.indexOf(index)]);
  const [S, errorS] = present(basis.S.plain, exponent);
  const T = ofMasses.map(({ plain }) => present(plain));
  const Tbar = ofMasses.map(({ bar }) => present(bar));
  const hasUnderflowed = basis.S.plain.re !== 0 && Math.max(Math.abs(S.re), Math.abs(S.im)) < SMALLEST_NORMAL;
  const reason = basis.reason ?? (errorS.re < Infinity && !hasUnderflowed ? undefined : OUT_OF_RANGE);
  return {
    S,
    T: T.map(([value]) => value),
    Tbar: Tbar.map(([value]) => value),
    errors: { S: errorS, T: T.map(([, error]) => error), Tbar: Tbar.map(([, error]) => error) },
    converged: reason === undefined,
    ...(reason && { reason }),
    bold: {
      S: basis.S.bold.map((value) => present(value, exponent)[0]),
      T: ofMasses.map(({ bold }) => bold.map((value) => present(value)[0])),
    },
  };
}
