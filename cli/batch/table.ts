// What the readers of all input formats give.
import type { Exact } from "../../runtime/exact.js";
import type { RawJson } from "../output/table-format.js";
import type { RealReader } from "../points/parse-number.js";
import type { InputColumn } from "../problems/inputs.js";

export interface Layout {
  titles: string[];
  /** Beside each title: its part in the point, or undefined for a column of the user's own. */
  columns: (InputColumn | undefined)[];
}

export interface Row {
  line: number;
  layout: Layout;
  cells: (string | RawJson)[];
}

/** Travels among the rows, so that messages keep their order. An error stands in the place of a bad row. */
export interface Remark {
  line: number;
  kind: "error" | "warning" | "note";
  message: string;
}

export interface Table {
  format: "csv" | "jsonl";
  /** That of the header, or of the first object. */
  layout: Layout;
  rows: AsyncIterable<Row | Remark>;
  /** Reads a cell of the row that `rows` has just given. Throws a RangeError that calls it `name`. */
  readValue(cell: string | RawJson, name: string, read: RealReader): Exact;
}

/** A RangeError is the fault of one row. Anything else ends the run. */
export function badRow(line: number, error: unknown): Remark {
  if (error instanceof RangeError) return { line, kind: "error", message: error.message };
  throw error;
}
