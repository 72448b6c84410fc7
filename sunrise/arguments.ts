import { describe, requireFinite } from "../runtime/input.js";
import { BOOLEANS, checkOptions, OPTION_NAMES, requireKnownKeys, requireOneOf } from "../runtime/options.js";
import { type Masses, type Options, STARTS } from "./types.js";

const SUNRISE_OPTIONS = [...OPTION_NAMES, "mu", "reduced"];
const MASS_NAMES = ["m1", "m2", "m3"];

export function requireNonNegative(name: string, value: unknown): void {
  if (requireFinite(name, value) < 0) throw new RangeError(`${name} must not be negative, but is ${value}`);
}

export function requirePositive(name: string, value: unknown): void {
  if (requireFinite(name, value) <= 0) throw new RangeError(`${name} must be positive, but is ${value}`);
}

export function checkMasses(masses: Masses): void {
  if (typeof masses !== "object" || masses?.length !== 3) {
    throw new TypeError(`masses must be a list of three numbers, not ${describe(masses)}`);
  }
  for (let i = 0; i < 3; i++) requireNonNegative(MASS_NAMES[i], masses[i]);
}

export function checkArguments(masses: Masses, options: Options): void {
  checkMasses(masses);
  requireKnownKeys("options", options, SUNRISE_OPTIONS);
  checkOptions(options, STARTS);
  requireOneOf("reduced", options.reduced, BOOLEANS);
  if (options.mu !== undefined) requirePositive("mu", options.mu);
  if (masses[0] !== 0 || masses[1] !== 0 || masses[2] !== 0) return;
  if (options.mu === undefined) throw new RangeError("mu is missing: with three zero masses it has no default");
  if (options.reduced) throw new RangeError("reduced units need a mass that is not 0");
}
