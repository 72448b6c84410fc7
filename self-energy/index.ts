import type { Exact, ExactReal } from "../runtime/exact.js";
import type { WithDigits } from "../runtime/options.js";
import { Basis } from "./basis.js";
import type {
  DecimalSelfEnergyResult,
  PreparedSelfEnergy,
  SelfEnergyOptions,
  SelfEnergyResult,
  Squares,
} from "./types.js";

export { FUNCTIONS as SELF_ENERGY_FUNCTIONS, type FunctionName as SelfEnergyFunction } from "./catalogue.js";
export type { DecimalSelfEnergyResult, PreparedSelfEnergy, SelfEnergyOptions, SelfEnergyResult, Squares };

/** M(x,y,z,u,v) and the 18 functions that come with it, at s = −p² and the squared scale qq. A real s means s + i0. */
export function selfEnergy(
  squares: Squares,
  s: Exact,
  qq: ExactReal,
  options: WithDigits<SelfEnergyOptions>,
): DecimalSelfEnergyResult;
export function selfEnergy(squares: Squares, s: Exact, qq: ExactReal, options?: SelfEnergyOptions): SelfEnergyResult;
export function selfEnergy(squares: Squares, s: Exact, qq: ExactReal, options: SelfEnergyOptions = {}) {
  return new Basis(squares, qq, options).at(s);
}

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
  const basis = new Basis(squares, qq, options);
  return { at: (s) => basis.at(s), scan: (s) => basis.scan(s) };
}
