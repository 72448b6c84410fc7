export { A, Aeps, Ap, B, Beps, Bp, dBds, I, Ieps, Ip, Ip2, Ip3, Ipp, Li2, Li3 } from "./analytic.js";
export { FUNCTIONS as SELF_ENERGY_FUNCTIONS, type FunctionName as SelfEnergyFunction } from "./catalogue.js";
export { M, S, T, Tbar, U, V } from "./singles.js";
export type {
  DecimalSelfEnergyResult,
  Integral,
  Integrals,
  PreparedSelfEnergy,
  SelfEnergyOptions,
  SelfEnergyResult,
  Squares,
} from "./types.js";
export { prepareSelfEnergy, selfEnergy } from "./whole-basis.js";
