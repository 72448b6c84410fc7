import { compare } from "../runtime/exact.js";
import { describe, requireNonNegative, requirePositive } from "../runtime/input.js";
import { BOOLEANS, checkOptions, OPTION_NAMES, requireKnownKeys, requireOneOf } from "../runtime/options.js";
import { type ExactMasses, type ExactOptions, STARTS } from "./types.js";

const SUNRISE_OPTIONS = [...OPTION_NAMES, "mu", "reduced"];
const MASS_NAMES = ["m1", "m2", "m3"];

export function checkMasses(masses: ExactMasses): void {
  if (typeof masses !== "object" || masses?.length !== 3) {
    throw new TypeError(`masses must be a list of three numbers, not ${describe(masses)}`);
  }
  for (let i = 0; i < 3; i++) requireNonNegative(MASS_NAMES[i], masses[i], true);
}

export function checkArguments(masses: ExactMasses, options: ExactOptions): void {
  checkMasses(masses);
  requireKnownKeys("options", options, SUNRISE_OPTIONS);
  checkOptions(options, STARTS);
  requireOneOf("reduced", options.reduced, BOOLEANS);
  if (options.mu !== undefined) requirePositive("mu", options.mu, true);
  if (compare(masses[0], 0) || compare(masses[1], 0) || compare(masses[2], 0)) return;
  if (options.mu === undefined) throw new RangeError("mu is missing: with three zero masses it has no default");
  if (options.reduced) throw new RangeError("reduced units need a mass that is not 0");
}
