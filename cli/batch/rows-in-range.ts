import { lookalikeWarning } from "../problems/columns.js";
import type { Inputs } from "../problems/inputs.js";
import type { LineRange } from "./shard.js";
import type { Remark, Row, Table } from "./table.js";

/** A row that brings a new title which looks like an input comes after a warning. */
export async function* rowsInRange(table: Table, inputs: Inputs, range: LineRange): AsyncGenerator<Row | Remark> {
  const warnedOf = new Set(table.layout.titles);
  function* newWarnings(titles: string[], line: number): Generator<Remark> {
    for (const title of titles) {
      const message = warnedOf.has(title) ? undefined : lookalikeWarning(title, inputs);
      if (message === undefined) continue;
      warnedOf.add(title);
      yield { line, kind: "warning", message };
    }
  }

  let checked = table.layout;
  for await (const row of table.rows) {
    if (row.line <= range.after) continue;
    if (row.line > range.last) break;
    if ("cells" in row && row.layout && row.layout !== checked) {
      checked = row.layout;
      yield* newWarnings(checked.titles, row.line);
    }
    yield row;
  }
}
