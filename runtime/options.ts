import type { Exact } from "./exact.js";
import { describe, requirePoint } from "./input.js";

/** Relative accuracy: one number for all, or one each for the real part, the imaginary part and the modulus. */
export type Accuracy = number | { readonly re?: number; readonly im?: number; readonly abs?: number };

export interface PathOptions {
  /** The side from which a real point is approached. For real equations, the other gives the complex conjugate. */
  readonly side?: "above" | "below";
  /** Points that the path goes through in straight lines, which choose the sheet. */
  readonly via?: readonly Exact[];
  /** Of RK4's contour; by default, that of the chart in the spec. */
  readonly shape?: "rectangle" | "triangle";
  /** How far RK4's contour leaves the real axis, as a fraction of the distance from the start. 1/2 by default. */
  readonly depth?: number;
}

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
  /** Give so many digits, up to 1000, as decimal text. */
  digits?: number;
  /** Told now and then how far a run with many digits has got, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export type WithDigits<Options> = Options & { digits: number };

export const MOST_DIGITS = 1000;

export const OPTION_NAMES = ["method", "accuracy", "start", "derivatives", "path", "digits", "onProgress"];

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
  { method, accuracy, start, derivatives, path, digits, onProgress }: SolveOptions,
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
  if (digits !== undefined) checkDigits(digits, method, accuracy);
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw new TypeError(`onProgress must be a function, not ${describe(onProgress)}`);
  if (path === undefined) return;
  requireKnownKeys("path", path, ["shape", "depth", "side", "via"]);
  requireOneOf("path.shape", path.shape, ["rectangle", "triangle"]);
  requireOneOf("path.side", path.side, ["above", "below"]);
  requirePositive("path.depth", path.depth);
  if (path.via === undefined) return;
  if (!Array.isArray(path.via)) throw new TypeError(`path.via must be a list of points, not ${describe(path.via)}`);
  for (const [k, point] of path.via.entries()) requirePoint(`path.via[${k}]`, point, true);
}

function checkDigits(digits: number, method: SolveOptions["method"], accuracy: Accuracy | undefined): void {
  if (!Number.isInteger(digits) || digits < 1 || digits > MOST_DIGITS)
    throw new RangeError(`digits must be a whole number from 1 to ${MOST_DIGITS}, not ${describe(digits)}`);
  if (method === "rk4") throw new RangeError('digits needs the method "series", since RK4 works in doubles');
  if (accuracy !== undefined) throw new RangeError("digits and accuracy exclude each other");
}
