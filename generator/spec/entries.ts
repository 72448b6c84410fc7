// The maps of formulas and definitions that occur at several places in a spec.
import type { Location } from "../errors.js";
import { RESERVED_NAMES } from "./expression.js";
import type { Path, Source } from "./source.js";
import { IDENTITY, imageOf, NO_SYMMETRY, withImages } from "./symmetry.js";
import type { Definition, Definitions, Formula, Formulas } from "./types.js";

type Entries = Readonly<Record<string, string>>;

export function sumOf(summands: readonly Formula[], location: Location): Formula {
  const text = summands.map((summand) => summand.text).join(" + ") || "0";
  return { text, location, renaming: IDENTITY, uses: [], summands };
}

/** Reads formulas whose keys must be among `allowed`. */
export function readFormulas(
  source: Source,
  path: Path,
  entries: Entries,
  allowed: readonly string[],
  symmetry = NO_SYMMETRY,
): Formulas {
  const written = new Map<string, Formula>();
  for (const [key, text] of Object.entries(entries)) {
    if (!allowed.includes(key)) throw source.error([...path, key], `expected one of ${allowed.join(", ")}`);
    written.set(key, source.formula([...path, key], text));
  }
  return withImages(symmetry, written, imageOf);
}

/** Reads `name: formula` and `name(a,b): formula`, where no name may be among `taken`. */
export function readDefinitions(
  source: Source,
  path: Path,
  entries: Entries,
  taken: readonly string[],
  symmetry = NO_SYMMETRY,
): Definitions {
  const written = new Map<string, Definition>();
  for (const [key, text] of Object.entries(entries)) {
    const [name, ...parameters] = key.split(/[\s(),]+/).filter(Boolean);
    if (taken.includes(name) || written.has(name)) throw source.error([...path, key], `"${name}" is already defined`);
    if (RESERVED_NAMES.includes(name)) throw source.error([...path, key], `"${name}" is a built-in name`);
    if (new Set(parameters).size < parameters.length) throw source.error([...path, key], "a parameter is repeated");
    const formula = source.formula([...path, key], text);
    written.set(name, key.includes("(") ? { parameters, formula } : { formula });
  }
  return withImages(symmetry, written, (entry, renaming) => ({
    ...entry,
    formula: imageOf(entry.formula, renaming),
  }));
}
