import { extname } from "node:path";
import { stringify } from "csv-stringify/sync";
import type { Exact } from "../../runtime/exact.js";
import type { TableFlags, TableFormatName } from "../points/flags.js";
import { quote } from "../points/parse-number.js";
import type { Value } from "../problems/problem.js";

/** A value from a JSON input, kept as its source text so that a long integer loses no digit. */
export interface RawJson {
  json: string;
}

/** A number as text, with more digits than a double holds. */
interface Digits {
  digits: string;
}

/** An undefined cell is empty, and JSON Lines leaves its key out. */
export type Cell = number | boolean | string | RawJson | Digits | Value | undefined;

export const numberCell = (value: Exact): Cell => (typeof value === "string" ? { digits: value } : value);

export interface TableFormat {
  header: string;
  /** `names` is for a row whose columns may not be the table's, as in JSON Lines. */
  row(cells: Cell[], names?: string[]): string;
}

const FORMAT_OF_EXTENSION: Record<string, TableFormatName> = {
  ".csv": "csv",
  ".tsv": "tsv",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
};

const FOREIGN_EXTENSION = /^\.(?:xlsx?|ods|json|gz|zip|parquet|h5|hdf5|np[yz]|root)$/;

export function chooseFormat(flags: TableFlags, fallback: TableFormatName = "csv"): TableFormatName {
  const extension = extname(flags.output ?? "").toLowerCase();
  if (flags.format === undefined && FOREIGN_EXTENSION.test(extension)) {
    throw new Error(
      `${flags.output} would not be what its name says; end it in .csv, .tsv or .jsonl, or give --format`,
    );
  }
  return flags.format ?? FORMAT_OF_EXTENSION[extension] ?? fallback;
}

export function tableFormat(name: TableFormatName, columns: string[]): TableFormat {
  switch (name) {
    case "csv":
      return delimited(columns, ",", ".");
    case "tsv":
      return delimited(columns, "\t", ".");
    case "semicolon":
      return delimited(columns, ";", ",");
    case "jsonl":
      return jsonLines(columns);
  }
}

export function cellText(cell: string | RawJson): string {
  if (typeof cell === "string") return cell;
  return cell.json === "null" ? "" : cell.json;
}

/**
 * The same text as `String(value)`. That one keeps its results in a cache of V8's, which carries them into the old
 * generation of the heap and so swells the memory of a long table.
 */
function numberText(value: number): string {
  return Number.isFinite(value) ? JSON.stringify(value) : String(value);
}

const STARTS_FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;
const SIGNED_NUMBER = /^[+-](?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][+-]?\d+)?$/i;
/** Any separator that a reader might assume, and what would make a comment of the line. */
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#%!]|\s$/;

/** A leading apostrophe makes a spreadsheet show the text instead of running it. */
function inertText(text: string): string {
  const inert = STARTS_FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? stringify([[inert]], { quoted: true, eof: false }) : inert;
}

function delimited(columns: string[], separator: string, decimalMark: string): TableFormat {
  const marked = (text: string) => (decimalMark === "." ? text : text.replaceAll(".", decimalMark));
  const write = (cell: Cell): string => {
    if (typeof cell === "number") return marked(numberText(cell));
    if (cell === undefined || typeof cell === "boolean") return String(cell ?? "");
    if (typeof cell === "string" || "json" in cell) return inertText(cellText(cell));
    return marked(
      "digits" in cell ? cell.digits : `${cell.re}${String(cell.im).startsWith("-") ? "" : "+"}${cell.im}i`,
    );
  };
  const line = (cells: Cell[]) => `${cells.map(write).join(separator)}\n`;
  return {
    header: line(columns),
    row(cells, names = columns) {
      if (names === columns) return line(cells);
      const stray = names.find((name) => !columns.includes(name));
      if (stray !== undefined) {
        throw new RangeError(`${quote(stray)} has no column, since the first row lacks it; use --format jsonl`);
      }
      return line(columns.map((column) => cells[names.indexOf(column)] ?? ""));
    },
  };
}

function jsonLines(columns: string[]): TableFormat {
  const keysOf = (names: string[]) => names.map((name) => `${JSON.stringify(name)}:`);
  const usualKeys = keysOf(columns);
  const write = (cell: Cell) => {
    if (typeof cell === "object" && "json" in cell) return cell.json;
    if (typeof cell === "object" && "digits" in cell) return JSON.stringify(cell.digits);
    return JSON.stringify(typeof cell === "number" && !Number.isFinite(cell) ? String(cell) : cell);
  };
  return {
    header: "",
    row(cells, names = columns) {
      const keys = names === columns ? usualKeys : keysOf(names);
      const members = cells.map((cell, i) => cell !== undefined && keys[i] + write(cell));
      return `{${members.filter(Boolean).join(",")}}\n`;
    },
  };
}
