import type { Accuracy } from "./accuracy.js";
import { describe } from "./input.js";
import type { PathOptions } from "./request.js";

export interface SolveOptions<Start extends string = string> {
  /** "series" by default. "rk4" is slower and less accurate, and serves as a cross-check. */
  method?: "series" | "rk4";
  /** Relative accuracy: one number for all, or one each for the real part, the imaginary part and the modulus. */
  accuracy?: Accuracy;
  /** The chart whose closed forms start the integration. If it fails for the parameters, another is taken. */
  start?: Start | "auto";
  /** Also return the derivatives in the variable. */
  derivatives?: boolean;
  path?: PathOptions;
}

export const OPTION_NAMES = ["method", "accuracy", "start", "derivatives", "path"];

export const BOOLEANS = [true, false];
const METHODS = ["series", "rk4"];

export function requireOneOf(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new RangeError(`${name} must be one of ${choices.map(describe).join(", ")}, not ${describe(value)}`);
}

function requirePositive(name: string, value: unknown): void {
  if (value === undefined || (typeof value === "number" && value > 0 && value < Infinity)) return;
  throw new RangeError(`${name} must be a positive finite number, not ${describe(value)}`);
}

/** A misspelt option would otherwise be ignored, and give a number for another question. */
export function requireKnownKeys(name: string, value: unknown, keys: readonly string[]): void {
  if (typeof value !== "object" || value === null)
    throw new TypeError(`${name} must be an object, not ${describe(value)}`);
  for (const key in value) {
    if (!keys.includes(key)) throw new TypeError(`${name} has the unknown key "${key}"; it takes ${keys.join(", ")}`);
  }
}

export function checkOptions(
  { method, accuracy, start, derivatives, path }: SolveOptions,
  starts: readonly string[],
): void {
  requireOneOf("method", method, METHODS);
  requireOneOf("start", start, starts);
  requireOneOf("derivatives", derivatives, BOOLEANS);
  if (typeof accuracy === "object") {
    requireKnownKeys("accuracy", accuracy, ["re", "im", "abs"]);
    if (Object.values(accuracy).every((value) => value === undefined))
      throw new TypeError("accuracy needs re, im or abs");
    for (const [key, value] of Object.entries(accuracy)) requirePositive(`accuracy.${key}`, value);
  } else {
    requirePositive("accuracy", accuracy);
  }
  if (path === undefined) return;
  requireKnownKeys("path", path, ["shape", "depth", "side"]);
  requireOneOf("path.shape", path.shape, ["rectangle", "triangle"]);
  requireOneOf("path.side", path.side, ["above", "below"]);
  requirePositive("path.depth", path.depth);
}
