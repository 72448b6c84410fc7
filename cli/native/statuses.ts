// How a native call can end, in each language. Above 0 an accuracy was missed, and below 0 there is no value.
import { Status } from "../../core/protocol.js";
import { OUT_OF_RANGE, REASONS } from "../../runtime/core/reasons.js";
import { CANCELLED } from "../../self-energy/derived.js";
import { cString, upperSnake } from "./c-text.js";

type CoreStatus = keyof typeof Status;

/** Compiled programs hold these numbers, so they never change. */
const CORE_CODES: Record<CoreStatus, number> = {
  converged: 0,
  rounded: 1,
  precisionLimit: 2,
  workLimit: 3,
  overflow: 4,
  noPath: 5,
  noLocalSeries: 6,
  outOfDomain: -2,
  noStart: -3,
};

type Entry = readonly [name: string, code: number, text: string];

function entryOfCore(name: CoreStatus): Entry {
  const status = Status[name];
  return [name, CORE_CODES[name], status === Status.converged ? "the accuracy was reached" : REASONS[status]];
}

const CORE_NAMES = (Object.keys(CORE_CODES) as CoreStatus[]).sort((a, b) => Status[a] - Status[b]);

const ENTRIES: readonly Entry[] = [
  ...CORE_NAMES.map(entryOfCore),
  ["outOfRange", 7, OUT_OF_RANGE],
  ["cancelled", 8, CANCELLED],
  ["badArgument", -1, "an argument is not allowed"],
  ["outOfMemory", -4, "the series need more memory than can be had"],
  ["engineFault", -5, "the engine met a fault of its own; please report the arguments"],
];

const STATUSES = ENTRIES.toSorted((a, b) => a[1] - b[1]).map(([name, code, text]) => ({
  name: upperSnake(name),
  code,
  // A kit has only doubles.
  text: text.replace(/[;,] (or )?ask for digits.*/, ""),
}));

/** C's name for each `Status`. */
export const STATUS_OF_CORE = CORE_NAMES.map((name) => `SUNRISE_${upperSnake(name)}`);

export const cStatuses = () =>
  STATUSES.map(({ name, code, text }) => `  /* ${text} */\n  SUNRISE_${name} = ${code}`).join(",\n");

export const statusMacros = () =>
  ["#define STATUS_TEXTS(each)", ...STATUSES.map(({ name, text }) => `  each(SUNRISE_${name}, ${cString(text)})`)].join(
    " \\\n",
  );

export const fortranStatuses = () =>
  STATUSES.map(({ name, code }) => `  integer(c_int), parameter :: SUNRISE_${name} = ${code}`).join("\n");

export const pythonStatuses = () => STATUSES.map(({ name, code }) => `    ${name} = ${code}`).join("\n");
