// Checks of a caller's arguments. Each throws an error that names the argument.
import { type ExactReal, ratioOf } from "../runtime/exact.js";
import { describe, requireReal } from "../runtime/input.js";
import { checkOptions, requireKnownKeys } from "../runtime/options.js";
import { SQUARES } from "./catalogue.js";
import type { SelfEnergyOptions, Squares } from "./types.js";

const OPTION_NAMES = ["method", "accuracy", "derivatives", "digits", "onProgress"];

export const signOf = (value: ExactReal): number =>
  Math.sign(typeof value === "number" ? value : Number(ratioOf(value)[0]));

export function checkSquare(name: string, value: ExactReal): void {
  if (signOf(requireReal(name, value, true)) < 0)
    throw new RangeError(`the squared mass ${name} must not be negative, but is ${value}`);
}

export function checkSquares(squares: Squares): void {
  if (typeof squares !== "object" || squares?.length !== SQUARES.length)
    throw new TypeError(`the squared masses must be a list [x, y, z, u, v], not ${describe(squares)}`);
  for (let k = 0; k < SQUARES.length; k++) checkSquare(SQUARES[k], squares[k]);
}

export function checkScale(qq: ExactReal): void {
  if (signOf(requireReal("qq", qq, true)) <= 0) throw new RangeError(`qq must be positive, but is ${qq}`);
}

export function checkSelfEnergyOptions(options: SelfEnergyOptions): void {
  requireKnownKeys("options", options, OPTION_NAMES);
  checkOptions(options, []);
}
