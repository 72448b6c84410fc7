// All the functions that come with one M.
import type { Exact, ExactReal } from "../runtime/exact.js";
import { requirePoint } from "../runtime/input.js";
import type { WithDigits } from "../runtime/options.js";
import { checkArguments } from "./arguments.js";
import { ALL_FUNCTIONS, Basis } from "./basis.js";
import { SQUARES } from "./catalogue.js";
import { BasisResult } from "./result.js";
import type {
  DecimalSelfEnergyResult,
  PreparedSelfEnergy,
  SelfEnergyOptions,
  SelfEnergyResult,
  Squares,
} from "./types.js";
import { Units } from "./units.js";

/** The basis at given masses, for many values of s. */
export function prepareSelfEnergy(
  squares: Squares,
  qq: ExactReal,
  options: WithDigits<SelfEnergyOptions>,
): PreparedSelfEnergy<DecimalSelfEnergyResult>;
export function prepareSelfEnergy(squares: Squares, qq: ExactReal, options?: SelfEnergyOptions): PreparedSelfEnergy;
export function prepareSelfEnergy(
  squares: Squares,
  qq: ExactReal,
  options: SelfEnergyOptions = {},
): PreparedSelfEnergy<unknown> {
  checkArguments(squares, SQUARES.length, qq, options);
  const units = new Units(squares, qq);
  const basis = new Basis(units, options, ALL_FUNCTIONS);
  return {
    at: (s) => new BasisResult(basis, units.point(requirePoint("s", s, true))),
    scan: (s) => basis.scan(s, (point) => units.scanPoint(point)),
  };
}

/** M(x,y,z,u,v) and the 18 functions that come with it, at s = −p² and the squared scale qq. A real s means s + i0. */
export function selfEnergy(
  squares: Squares,
  s: Exact,
  qq: ExactReal,
  options: WithDigits<SelfEnergyOptions>,
): DecimalSelfEnergyResult;
export function selfEnergy(squares: Squares, s: Exact, qq: ExactReal, options?: SelfEnergyOptions): SelfEnergyResult;
export function selfEnergy(squares: Squares, s: Exact, qq: ExactReal, options?: SelfEnergyOptions): unknown {
  return prepareSelfEnergy(squares, qq, options).at(s);
}
