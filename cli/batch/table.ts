// What the readers of all input formats give.
import type { RawJson } from "../output/table-format.js";
import type { PointColumn } from "./columns.js";

export interface Layout {
  titles: string[];
  /** Beside each title: its part in the point, or undefined for a column of the user's own. */
  columns: (PointColumn | undefined)[];
}

export interface Row {
  line: number;
  layout: Layout;
  cells: (string | RawJson)[];
}

export interface BadRow {
  line: number;
  cause: string;
}

export interface Table {
  format: "csv" | "jsonl";
  /** That of the header, or of the first object. */
  layout: Layout;
  rows: AsyncIterable<Row | BadRow>;
  /** Reads a cell of a row that `rows` has given. Throws a RangeError that calls it `name`. */
  readNumber(text: string, name: string): number;
}

/** A RangeError is the fault of one row. Anything else ends the run. */
export function badRow(line: number, error: unknown): BadRow {
  if (error instanceof RangeError) return { line, cause: error.message };
  throw error;
}
