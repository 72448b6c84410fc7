// One two-loop function alone, with only the work that it needs.
import { type Exact, type ExactReal, partsOf } from "../runtime/exact.js";
import { requireNonNegative, requirePoint } from "../runtime/input.js";
import type { WithDigits } from "../runtime/options.js";
import type { Decimal } from "../runtime/result.js";
import { checkArguments, TBAR_OPTIONS } from "./arguments.js";
import { Basis } from "./basis.js";
import { FUNCTIONS, SINGLES, SQUARES, TBAR } from "./catalogue.js";
import { derive } from "./derived.js";
import { verdictOf } from "./presentation.js";
import type { Integral, SelfEnergyOptions, TbarOptions } from "./types.js";
import { largestOf, Units } from "./units.js";

/** With the option `digits`, every number is decimal text. */
interface Single<Arguments extends unknown[]> {
  (...list: [...Arguments, options: WithDigits<SelfEnergyOptions>]): Integral<Decimal, Decimal>;
  (...list: [...Arguments, options?: SelfEnergyOptions]): Integral;
}

type OfThree = [x: ExactReal, y: ExactReal, z: ExactReal, s: Exact, qq: ExactReal];
type OfFour = [x: ExactReal, y: ExactReal, z: ExactReal, u: ExactReal, s: Exact, qq: ExactReal];
type OfFive = [x: ExactReal, y: ExactReal, z: ExactReal, u: ExactReal, v: ExactReal, s: Exact];

type SingleKind = keyof typeof SINGLES;

const magnitudeOf = (value: ExactReal) => (typeof value === "number" ? Math.abs(value) : value.replace(/^\s*-/, ""));

function place(kind: SingleKind, given: readonly ExactReal[], s: Exact, qq: ExactReal, options: SelfEnergyOptions) {
  const units = new Units(given, qq);
  const squares = SINGLES[kind].squares.map((k) => units.squares[k]);
  const index = FUNCTIONS.indexOf(SINGLES[kind].name);
  const basis = new Basis({ squares, qq: units.qq, exponent: units.exponent }, options, [index]);
  return { basis, index, point: units.point(requirePoint("s", s, true)) };
}

function single(
  kind: SingleKind,
  given: readonly ExactReal[],
  s: Exact,
  qq: ExactReal,
  options: SelfEnergyOptions = {},
): Integral<unknown, unknown> {
  checkArguments(given, given.length, qq, options);
  const { basis, point } = place(kind, given, s, qq, options);
  const solution = basis.solve(point);
  const { values, errors, reason } = basis.present(solution.functions);
  const slope = solution.derivatives && basis.present(solution.derivatives, true);
  return {
    value: values[0],
    error: errors[0],
    ...verdictOf(solution.reason ?? reason ?? slope?.reason),
    ...(slope && { derivative: slope.values[0], derivativeError: slope.errors[0] }),
  };
}

const ofThree = (kind: SingleKind) =>
  ((...[x, y, z, s, qq, options]: [...OfThree, SelfEnergyOptions?]) =>
    single(kind, [x, y, z], s, qq, options)) as Single<OfThree>;

const ofFour = (kind: SingleKind) =>
  ((...[x, y, z, u, s, qq, options]: [...OfFour, SelfEnergyOptions?]) =>
    single(kind, [x, y, z, u], s, qq, options)) as Single<OfFour>;

/** The sunrise S(x,y,z). */
export const S = /* @__PURE__ */ ofThree("S");

/** T(x,y,z) = −∂S(x,y,z)/∂x. */
export const T = /* @__PURE__ */ ofThree("T");

/** U(x,y,z,u), in which the line y carries a loop of z and u. */
export const U = /* @__PURE__ */ ofFour("U");

/** V(x,y,z,u) = −∂U(x,y,z,u)/∂y. */
export const V = /* @__PURE__ */ ofFour("V");

/** The master integral M(x,y,z,u,v), which does not depend on Q². */
export const M = ((...[x, y, z, u, v, s, options]: [...OfFive, SelfEnergyOptions?]) => {
  const given = [x, y, z, u, v];
  for (const [k, name] of SQUARES.entries()) requireNonNegative(name, given[k], true);
  const partsOfS = partsOf(requirePoint("s", s, true)).map(magnitudeOf);
  // A Q² of the problem's own size keeps the logarithms small.
  return single("M", given, s, largestOf(given) || largestOf(partsOfS) || 1, options);
}) as Single<OfFive>;

/** Tbar(x,y,z) = T(x,y,z) + B(y,z)·log(x/Q²), which is finite at x = 0. */
export function Tbar(
  x: ExactReal,
  y: ExactReal,
  z: ExactReal,
  s: Exact,
  qq: ExactReal,
  options: TbarOptions = {},
): Integral {
  checkArguments([x, y, z], 3, qq, options, TBAR_OPTIONS);
  const { basis, index, point } = place("T", [x, y, z], s, qq, options);
  const { values, errors, reason } = derive(basis, point, [[TBAR, index]]);
  return { value: values[0], error: errors[0], ...verdictOf(reason) };
}
