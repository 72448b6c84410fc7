// The integrals in the conventions of TSIL (S. P. Martin and D. G. Robertson).
import { Complex } from "complex.js";
import { boldDouble, boldFinite, boldSingle, tsilS, tsilT, tsilTbar } from "../generated/formulas.js";
import { model } from "../generated/index.js";
import type { Arithmetic, Exact } from "../runtime/arithmetic/arithmetic.js";
import { timesPowerOfTwo } from "../runtime/arithmetic/big-float.js";
import { doubleDouble, type WideBall } from "../runtime/arithmetic/double-double.js";
import { Evaluator } from "../runtime/evaluator.js";
import { requireFinite } from "../runtime/input.js";
import { requireNonNegative, requirePositive } from "./arguments.js";
import { bubble } from "./bubble.js";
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

/** A value times 2^exponent, with its errors. An imaginary part of 0 is exact. */
function present(value: WideBall, exponent = 0): [Complex, ErrorEstimate] {
  if (value === DIVERGENT) return [new Complex(Infinity, 0), { re: 0, im: 0 }];
  const [re, reTail, im, imTail, radius] = value.map((part) => timesPowerOfTwo(part, exponent));
  const error = Number.isFinite(re + im) && radius < Infinity ? radius : Infinity;
  return [
    new Complex(re + 0, im + 0),
    { re: error + Math.abs(reTail || 0), im: im === 0 ? 0 : error + Math.abs(imTail || 0) },
  ];
}

/** S(x,y,z), T and Tbar for squared masses x, y, z, at s = −p² + i0 and the squared scale qq. */
export function tsilBasis(x: number, y: number, z: number, s: number, qq: number): TsilBasis {
  for (const [name, value] of Object.entries({ x, y, z })) requireNonNegative(name, value);
  requireFinite("s", s);
  requirePositive("qq", qq);
  const units = new Units([x, y, z].map(Math.sqrt), Math.sqrt(Math.abs(s) || qq));
  const exponent = 2 * units.exponent;
  const squares = units.order.map((index) => timesPowerOfTwo([x, y, z][index], -exponent));
  if (squares.some((square, k) => square < 1e-290 && units.masses[k] > 0)) {
    throw new RangeError("a squared mass is below 1e-290 of the largest; pass 0 for it");
  }
  const p = units.scaleMomentum(-s, false);

  // The roots stay exact: rounded ones would move the threshold, where Tbar of a zero mass has an infinite slope.
  const masses = squares.map(
    (square): Exact =>
      (a) =>
        a.sqrt(a.of(square)),
  );
  const logScale: Exact = (a) => scaledLog(a, qq, exponent);
  const sum = <T>(a: Arithmetic<T>) =>
    squares[2] === 0
      ? a.of(1)
      : a.combine(
          [1, 1, 1],
          masses.map((mass) => mass(a)),
        );
  const evaluator = new Evaluator(model, [...masses, (a) => a.combine([1, -2], [logScale(a), a.log(sum(a))])], {});
  const { functions, converged } = evaluator.at(p);
  const { values, tails, errors } = functions;
  const F = [0, 2, 4, 6].map(
    (k): WideBall =>
      Number.isFinite(values[k])
        ? [values[k], tails[k], values[k + 1], tails[k + 1], errors[k] + errors[k + 1]]
        : DIVERGENT,
  );
  const poles = evaluator.problem.system.poles(m, evaluator.problem.constants(m), m.of(p));
  const bold = (j: number) => [boldFinite(m, F[j], poles[4 + j]), boldSingle(m, poles[j]), boldDouble(m, poles[4 + j])];

  // For a zero mass the solver has set the logarithm to 0, and then T's formula gives Tbar.
  const logs = squares.map((square) => (square === 0 ? ZERO : m.sub(m.log(m.of(square)), logScale(m))));
  const byMass = [0, 1, 2].map((index) => {
    const k = units.order.indexOf(index);
    const T = F[k + 1] === DIVERGENT ? DIVERGENT : tsilT(m, F[k + 1], logs[k]);
    if (squares[k] === 0) return { T: DIVERGENT, Tbar: T, bold: [DIVERGENT, DIVERGENT, boldDouble(m, poles[5 + k])] };
    const B = bubble(squares[(k + 1) % 3], squares[(k + 2) % 3], -p, logScale);
    return { T, Tbar: B ? tsilTbar(m, T, B, logs[k]) : DIVERGENT, bold: bold(k + 1) };
  });

  const [a, b, c] = squares.map((square) => m.of(square));
  const [S, errorS] = present(tsilS(m, F[0], a, b, c, logs[0], logs[1], logs[2]), exponent);
  const [T, Tbar] = (["T", "Tbar"] as const).map((name) => byMass.map((entry) => present(entry[name])));
  return {
    S,
    T: T.map(([value]) => value),
    Tbar: Tbar.map(([value]) => value),
    errors: { S: errorS, T: T.map(([, error]) => error), Tbar: Tbar.map(([, error]) => error) },
    converged: converged && [errorS, ...Tbar.map(([, error]) => error)].every((error) => error.re < Infinity),
    bold: {
      S: bold(0).map((value) => present(value, exponent)[0]),
      T: byMass.map((entry) => entry.bold.map((value) => present(value)[0])),
    },
  };
}
