import type { Exact } from "../../runtime/exact.js";
import { cellText, type RawJson } from "../output/table-format.js";
import { fromParts, parseComplex, type RealReader } from "../points/parse-number.js";
import { locateColumns } from "../problems/columns.js";
import type { Inputs } from "../problems/inputs.js";
import { checkDecoded } from "./decode.js";
import { commentText, isBlank, type Line, type LineReader } from "./lines.js";
import { badRow, type Layout, type Remark, type Row, type Table } from "./table.js";

const MAX_BAD_ROWS_AT_START = 1000;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],:]/g;

/** The keys of a JSON object, each with the source text of its value, which `JSON.parse` does not keep. */
function members(text: string): [key: string, json: string][] {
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

const toCell = (json: string): string | RawJson => (json.startsWith('"') ? JSON.parse(json) : { json });

/** Also takes a complex number as this command writes it: `{"re": 1, "im": 2}`. */
function readValue(cell: string | RawJson, name: string, read: RealReader): Exact {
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

async function* readRows(lines: LineReader, inputs: Inputs): AsyncGenerator<Row | Remark> {
  let layout: Layout | undefined;
  const toRow = ({ number, text }: Line): Row => {
    checkDecoded(text);
    const pairs = members(text.trim());
    const titles = pairs.map(([key]) => key);
    if (titles.length !== layout?.titles.length || layout.titles.some((title, i) => title !== titles[i])) {
      layout = { titles, columns: locateColumns(titles, inputs) };
    }
    const cells = pairs.map(([, json]) => toCell(json));
    return { line: number, layout, cells };
  };
  for (let line = await lines.next(); line; line = await lines.next()) {
    if (isBlank(line.text) || commentText(line.text) !== undefined) continue;
    try {
      yield toRow(line);
    } catch (error) {
      yield badRow(line.number, error);
    }
  }
}

export async function readJsonLines(lines: LineReader, inputs: Inputs): Promise<Table> {
  const rest = readRows(lines, inputs);
  const bad: Remark[] = [];
  while (bad.length < MAX_BAD_ROWS_AT_START) {
    const { done, value: first } = await rest.next();
    if (done) break;
    if ("message" in first) {
      bad.push(first);
      continue;
    }
    const rows = async function* () {
      yield* [...bad, first];
      yield* rest;
    };
    return { format: "jsonl", layout: first.layout, rows: rows(), readValue };
  }
  throw new Error(`found no point; line ${bad[0].line}: ${bad[0].message}`);
}
