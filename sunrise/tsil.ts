// The integrals in the conventions of TSIL (S. P. Martin and D. G. Robertson).
import type { Complex } from "complex.js";
import { boldDouble, boldFinite, boldSingle, tsilS, tsilT, tsilTbar } from "../generated/formulas.js";
import { model } from "../generated/index.js";
import { type Exact, sizeOf } from "../runtime/arithmetic/arithmetic.js";
import { timesPowerOfTwo } from "../runtime/arithmetic/big-float.js";
import { SMALLEST_NORMAL } from "../runtime/arithmetic/double.js";
import { doubleDouble, type WideBall } from "../runtime/arithmetic/double-double.js";
import { complex } from "../runtime/complex.js";
import type { Numbers } from "../runtime/estimate.js";
import { DEFAULT_ACCURACY, Evaluator } from "../runtime/evaluator.js";
import { bubble } from "./bubble.js";
import { checkTsilArguments } from "./tsil-arguments.js";
import type { ErrorEstimate } from "./types.js";
import { scaledLog, Units } from "./units.js";

/** Lists go by the mass that is singled out: T[0] is T(x,y,z), T[1] is T(y,z,x) and T[2] is T(z,x,y). */
export interface TsilBasis {
  S: Complex;
  /** `re` is Infinity where a function diverges. */
  T: Complex[];
  Tbar: Complex[];
  errors: { S: ErrorEstimate; T: ErrorEstimate[]; Tbar: ErrorEstimate[] };
  converged: boolean;
  /** The bold functions: entry k is the coefficient of 1/ε^k, for k = 0, 1, 2. */
  bold: { S: Complex[]; T: Complex[][] };
}

const m = doubleDouble;
const ZERO = m.of(0);
const DIVERGENT = m.of(Infinity);

/** Of the modulus, or of 1 where that is larger; for S, of x+y+z. */
const ACCURACY = 1e-12;
/** Enough for the cancellation in Tbar at the lightest mass allowed. */
const REFINED_ACCURACY = 1e-20;

/** A value times 2^exponent, with its errors. An imaginary part of 0 is exact. */
function present(value: WideBall, exponent = 0): [Complex, ErrorEstimate] {
  if (value === DIVERGENT) return [complex(Infinity, 0), { re: 0, im: 0 }];
  const [re, reTail, im, imTail, radius] = value.map((part) => timesPowerOfTwo(part, exponent));
  const isInRange = Number.isFinite(re) && Number.isFinite(im) && radius < Infinity;
  // Scaling down may round the value, its tail and its radius, each by half of the smallest double.
  const underflow = value[4] > 0 && radius < SMALLEST_NORMAL ? 2 * Number.MIN_VALUE : 0;
  const errorWith = (tail: number) => (isInRange ? radius + Math.abs(tail) + underflow : Infinity);
  return [complex(re + 0, im + 0), { re: errorWith(reTail), im: value[2] === 0 ? 0 : errorWith(imTail) }];
}

/** The solver at squared masses and the logarithm of Q², both in its units. */
function evaluatorFor(squares: number[], logScale: Exact): Evaluator {
  // The roots stay exact: rounded ones would move the threshold, where Tbar of a zero mass has an infinite slope.
  const masses = squares.map(
    (square): Exact =>
      (a) =>
        a.sqrt(a.of(square)),
  );
  const sum: Exact = (a) =>
    squares[2] === 0
      ? a.of(1)
      : a.combine(
          [1, 1, 1],
          masses.map((mass) => mass(a)),
        );
  return new Evaluator(model, [...masses, (a) => a.combine([1, -2], [logScale(a), a.log(sum(a))])], {});
}

function asBalls({ values, tails, errors }: Numbers): WideBall[] {
  return [0, 2, 4, 6].map((k) =>
    Number.isFinite(values[k])
      ? [values[k], tails[k], values[k + 1], tails[k + 1], errors[k] + errors[k + 1]]
      : DIVERGENT,
  );
}

function isAccurate(value: WideBall, floor: number): boolean {
  return value === DIVERGENT || m.radius(value) <= ACCURACY * Math.max(sizeOf(m, value), floor);
}

/** S(x,y,z), T and Tbar for squared masses x, y, z, at s = −p² + i0 and the squared scale qq. */
export function tsilBasis(x: number, y: number, z: number, s: number, qq: number): TsilBasis {
  checkTsilArguments({ x, y, z }, s, qq);
  const units = new Units([x, y, z].map(Math.sqrt), Math.sqrt(Math.abs(s) || qq));
  const exponent = 2 * units.exponent;
  const squares = units.order.map((index) => timesPowerOfTwo([x, y, z][index], -exponent));
  const p = units.scaleMomentum(-s, false);
  const logScale: Exact = (a) => scaledLog(a, qq, exponent);
  const evaluator = evaluatorFor(squares, logScale);
  const { problem } = evaluator;

  const [a, b, c] = squares.map((square) => m.of(square));
  const logs = squares.map((square) => (square === 0 ? ZERO : m.sub(m.log(m.of(square)), logScale(m))));
  const bubbles = squares.map((square, k) =>
    square === 0 ? ZERO : bubble(squares[(k + 1) % 3], squares[(k + 2) % 3], -p, logScale),
  );

  function convert(F: WideBall[]) {
    // For a zero mass the solver has set the logarithm to 0, and then T's formula gives Tbar.
    const T = logs.map((log, k) => (F[k + 1] === DIVERGENT ? DIVERGENT : tsilT(m, F[k + 1], log)));
    const Tbar = bubbles.map((B, k) => (B && T[k] !== DIVERGENT ? tsilTbar(m, T[k], B, logs[k]) : DIVERGENT));
    const S = tsilS(m, F[0], a, b, c, logs[0], logs[1], logs[2]);
    const accurate =
      isAccurate(S, squares[0] + squares[1] + squares[2]) && [...T, ...Tbar].every((value) => isAccurate(value, 1));
    return { F, S, T: T.map((value, k) => (squares[k] === 0 ? DIVERGENT : value)), Tbar, accurate };
  }

  const solution = evaluator.at(p);
  let basis = convert(asBalls(solution.functions));
  if (!basis.accurate) {
    // The logarithms of a light mass cancel in Tbar, and take digits with them.
    const goal = { re: Infinity, im: DEFAULT_ACCURACY.imaginary, abs: REFINED_ACCURACY, floors: problem.scales };
    basis = convert(asBalls(evaluator.at(p, goal).functions));
  }

  const poles = problem.system.poles(m, problem.constants(m), m.of(p));
  const bold = (j: number) =>
    squares[j - 1] === 0
      ? [DIVERGENT, DIVERGENT, boldDouble(m, poles[4 + j])]
      : [boldFinite(m, basis.F[j], poles[4 + j]), boldSingle(m, poles[j]), boldDouble(m, poles[4 + j])];

  const positions = [0, 1, 2].map((index) => units.order.indexOf(index));
  const [S, errorS] = present(basis.S, exponent);
  const [T, Tbar] = [basis.T, basis.Tbar].map((list) => positions.map((k) => present(list[k])));
  const hasUnderflowed = basis.S[0] !== 0 && Math.max(Math.abs(S.re), Math.abs(S.im)) < SMALLEST_NORMAL;
  return {
    S,
    T: T.map(([value]) => value),
    Tbar: Tbar.map(([value]) => value),
    errors: { S: errorS, T: T.map(([, error]) => error), Tbar: Tbar.map(([, error]) => error) },
    converged: solution.converged && basis.accurate && errorS.re < Infinity && !hasUnderflowed,
    bold: {
      S: bold(0).map((value) => present(value, exponent)[0]),
      T: positions.map((k) => bold(k + 1).map((value) => present(value)[0])),
    },
  };
}
