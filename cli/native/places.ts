// Constants for the places in a kit's lists, such as SUNRISE_AT_Uxzuv.
import { type Constant, cEnum } from "./c-text.js";

const LONGEST_FORTRAN_NAME = 63;

/** By the word for their entries, such as FUNCTION. */
type Lists = Readonly<Record<string, readonly string[]>>;

/** The orders F[1] and F[-2] of an expansion become F_1 and F_m2. */
const identifierOf = (name: string) => name.replace("[", "_").replace("-", "m").replace("]", "");

function constantsOf(prefix: string, lists: Lists, first: number): Constant[] {
  return Object.entries(lists).flatMap(([word, names]): Constant[] => [
    ...names.map((name, k): Constant => [`${prefix}_AT_${identifierOf(name)}`, first + k]),
    [`${prefix}_${word}_COUNT`, names.length],
  ]);
}

/** Fortran ignores case, so it has no constants for names such as m and M. */
function fortranConstants(constants: readonly Constant[]): string {
  const folded = constants.map(([name]) => name.toLowerCase());
  const isUsable = (name: string) =>
    name.length <= LONGEST_FORTRAN_NAME && folded.indexOf(name) === folded.lastIndexOf(name);
  const line = ([name, value]: Constant, k: number) =>
    isUsable(folded[k]) ? `  integer, parameter :: ${name} = ${value}` : `  ! ${name} would be ${value}.`;
  return constants.map(line).join("\n");
}

export const placeFields = (name: string, lists: Lists) => ({
  C_INDICES: cEnum(constantsOf(name.toUpperCase(), lists, 0)),
  FORTRAN_INDICES: fortranConstants(constantsOf(name.toUpperCase(), lists, 1)),
  ...Object.fromEntries(Object.entries(lists).map(([word, names]) => [`${word}_NAMES`, JSON.stringify(names)])),
});
