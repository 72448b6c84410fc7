import { Status } from "../../core/protocol.js";

/** Why a result missed its goal. */
export const REASONS: Readonly<Record<Exclude<Status, Status.converged>, string>> = {
  [Status.rounded]: "the accuracy asked for is finer than a double can hold; ask for digits instead",
  [Status.precisionLimit]: "the accuracy was not reached within the limit of precision",
  [Status.workLimit]: "the accuracy was not reached within the limit of work",
  [Status.overflow]: "a value or its error overflows the range of doubles",
  [Status.noPath]: "the path runs into a singular point",
  [Status.noLocalSeries]: "the point is singular, and no local series was found there",
  [Status.noStart]: "no start works for these parameters: a closed form is not finite, or singular points merge",
  [Status.outOfDomain]: "the parameters lie outside the spec's domain",
};

export const OUT_OF_MEMORY = "the series need more than the 4 GB of memory that WebAssembly has; ask for fewer digits";

export const OUT_OF_RANGE = "a value overflows or underflows the range of doubles; use other units, or ask for digits";

export const PRECISION_LIMIT = REASONS[Status.precisionLimit];
