import { Sunrise } from "./prepared.js";
import type { Masses, Momentum, Options, PreparedSunrise, SunriseResult } from "./types.js";

export * from "../self-energy/index.js";
export { type Poles, poles } from "./poles.js";
export { type SpecialPoints, specialPoints } from "./special-points.js";
export { type T123nResult, t123n } from "./t123n.js";
export { type TsilBasis, tsilBasis } from "./tsil.js";
export type {
  ErrorEstimate,
  Masses,
  Momentum,
  Options,
  PreparedSunrise,
  ScanResult,
  Start,
  SunriseResult,
} from "./types.js";

/** The finite parts of the four master integrals at one Euclidean p², with error estimates. */
export function sunrise(masses: Masses, p2: Momentum, options: Options = {}): SunriseResult {
  return new Sunrise(masses, options).at(p2);
}

/** Does the work that depends on the masses once, for many values of p². */
export function prepare(masses: Masses, options: Options = {}): PreparedSunrise {
  const prepared = new Sunrise(masses, options);
  return { at: (p2) => prepared.at(p2), scan: (p2) => prepared.scan(p2) };
}
