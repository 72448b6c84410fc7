// Checks of a caller's arguments. Each throws an error that names the argument.
import type { ExactReal } from "../runtime/exact.js";
import { describe, requireNonNegative, requirePositive } from "../runtime/input.js";
import { checkOptions, requireKnownKeys } from "../runtime/options.js";
import { SQUARES } from "./catalogue.js";
import type { SelfEnergyOptions } from "./types.js";

export const TBAR_OPTIONS = ["method", "accuracy"];
const OPTIONS = [...TBAR_OPTIONS, "derivatives", "digits", "onProgress"];

/** The squared masses go by the first `count` names of `SQUARES`. */
export function checkArguments(
  squares: readonly ExactReal[],
  count: number,
  qq: ExactReal,
  options: SelfEnergyOptions,
  optionNames = OPTIONS,
): void {
  if (typeof squares !== "object" || squares?.length !== count)
    throw new TypeError(`squares must be a list [${SQUARES.slice(0, count).join(", ")}], not ${describe(squares)}`);
  for (let k = 0; k < count; k++) requireNonNegative(SQUARES[k], squares[k], true);
  requirePositive("qq", qq, true);
  requireKnownKeys("options", options, optionNames);
  checkOptions(options, []);
}
