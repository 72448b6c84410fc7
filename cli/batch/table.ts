// What the readers of all input formats give.
import type { RawJson } from "../output/table-format.js";
import type { InputColumn } from "../problems/inputs.js";
import type { Marking } from "./decimal-mark.js";

export interface Layout {
  titles: string[];
  /** Beside each title: its part in the point, or undefined for a column of the user's own. */
  columns: (InputColumn | undefined)[];
}

/** Plain data and little of it, since it may be sent to a worker. */
export interface Row {
  line: number;
  cells: (string | RawJson)[];
  /** Only where it is not the table's, as may happen in JSON Lines. */
  layout?: Layout;
  /** What the rows so far say of the decimal mark. JSON Lines has none. */
  marking?: Marking;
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
}

/** A RangeError is the fault of one row. Anything else ends the run. */
export function badRow(line: number, error: unknown): Remark {
  if (error instanceof RangeError) return { line, kind: "error", message: error.message };
  throw error;
}
