import type { WithDigits } from "../runtime/options.js";
import { Sunrise } from "./prepared.js";
import type {
  DecimalResult,
  ExactMasses,
  ExactMomentum,
  ExactOptions,
  PreparedSunrise,
  SunriseResult,
} from "./types.js";

export * from "../self-energy/index.js";
export { type Poles, poles } from "./poles.js";
export { type SpecialPoints, specialPoints } from "./special-points.js";
export { type T123nResult, t123n } from "./t123n.js";
export { type TsilBasis, tsilBasis } from "./tsil.js";
export type {
  DecimalResult,
  ErrorEstimate,
  ExactMasses,
  ExactMomentum,
  ExactOptions,
  Masses,
  Momentum,
  Options,
  PreparedSunrise,
  ScanResult,
  Start,
  SunriseResult,
} from "./types.js";

/** The finite parts of the four master integrals at one Euclidean p², with error estimates. */
export function sunrise(masses: ExactMasses, p2: ExactMomentum, options: WithDigits<ExactOptions>): DecimalResult;
export function sunrise(masses: ExactMasses, p2: ExactMomentum, options?: ExactOptions): SunriseResult;
export function sunrise(masses: ExactMasses, p2: ExactMomentum, options?: ExactOptions): SunriseResult | DecimalResult {
  return new Sunrise(masses, options).at(p2);
}

/** Checks the masses and options once, for many values of p². */
export function prepare(masses: ExactMasses, options: WithDigits<ExactOptions>): PreparedSunrise<DecimalResult>;
export function prepare(masses: ExactMasses, options?: ExactOptions): PreparedSunrise;
export function prepare(masses: ExactMasses, options?: ExactOptions): PreparedSunrise<SunriseResult | DecimalResult> {
  const prepared = new Sunrise(masses, options);
  return { at: (p2) => prepared.at(p2), scan: (p2) => prepared.scan(p2) };
}
