// One line of JSON Lines, with its numbers as they are written.
import type { Exact } from "../../runtime/exact.js";
import { cellText, type RawJson } from "../output/table-format.js";
import { fromParts, parseComplex, type RealReader } from "../points/parse-number.js";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],:]/g;

/** The keys of a JSON object, each with the source text of its value, which `JSON.parse` does not keep. */
export function members(text: string): [key: string, json: string][] {
  try {
    JSON.parse(text);
  } catch (error) {
    throw new RangeError(`not one complete JSON object (${(error as Error).message})`);
  }
  if (!text.startsWith("{")) throw new RangeError("not a JSON object");
  const found: [string, string][] = [];
  let depth = 0;
  let keyStart = 1;
  let colon = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (depth === 1 && token === ":") colon = index;
    if (depth === 1 && (token === "," || token === "}") && colon > 0) {
      found.push([JSON.parse(text.slice(keyStart, colon)), text.slice(colon + 1, index).trim()]);
      keyStart = index + 1;
    }
    if (token === "{" || token === "[") depth++;
    if (token === "}" || token === "]") depth--;
  }
  return found;
}

/** None, if the line is no JSON object. */
export function keysOf(text: string): string[] {
  try {
    return members(text).map(([key]) => key);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

export const toCell = (json: string): string | RawJson => (json.startsWith('"') ? JSON.parse(json) : { json });

/** Also takes a complex number as this command writes it: `{"re": 1, "im": 2}`. */
export function readJsonValue(cell: string | RawJson, name: string, read: RealReader): Exact {
  if (typeof cell === "string" || !cell.json.startsWith("{")) return parseComplex(cellText(cell), name, read);
  const [im, re, ...others] = members(cell.json).toSorted();
  if (re?.[0] !== "re" || im[0] !== "im" || others.length > 0) {
    throw new RangeError(`${name} must be a number, or an object with just "re" and "im"`);
  }
  return fromParts(
    [re, im].map(([, json]) => cellText(toCell(json))),
    name,
    read,
  );
}
