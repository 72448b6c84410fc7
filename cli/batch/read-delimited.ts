import { cellText } from "../output/table-format.js";
import { type DecimalMark, looksLikeValue } from "../points/parse-number.js";
import { locateColumns, missingColumns } from "../problems/columns.js";
import type { Inputs } from "../problems/inputs.js";
import { readCells, trySplitCells } from "./cells.js";
import { DecimalMarkDetector } from "./decimal-mark.js";
import { checkDecoded } from "./decode.js";
import { findHeader, type Header, isComment, splitAsHeader } from "./header.js";
import { isBlank, type Line, type LineReader } from "./lines.js";
import { badRow, type Layout, type Remark, type Row, type Table } from "./table.js";

export interface DelimitedOptions {
  columns?: string[];
  decimal?: DecimalMark;
}

/** How many rows may wait for a later one to show the decimal mark. */
const MAX_HELD_ROWS = 1000;
const SKIPPED_COMMENT = "skipped as a comment; if it is a row, put its first cell in quotation marks";

export async function readDelimited(lines: LineReader, inputs: Inputs, options: DelimitedOptions): Promise<Table> {
  const header = await findHeader(lines, inputs, options.columns);
  const layout = layoutOf(header, inputs);
  const marks = new DecimalMarkDetector(header.separator, options.decimal);

  /** Joined files repeat their header. One with other columns would have the rows below it misread. */
  function isRepeatedHeader(line: Line): boolean {
    const { titles } = splitAsHeader(line, inputs);
    if (missingColumns(titles, inputs.columns).length > 0) return false;
    if (titles.join().toLowerCase() === header.titles.join().toLowerCase()) return true;
    if (isComment(line) && titles.length !== header.titles.length) return false;
    throw new Error(`line ${line.number}: this header differs from ${header.line ? "the first" : "--columns"}`);
  }

  /** A label such as #1 cannot be told from a row that is commented out, so skipping it is worth a word. */
  function couldBeRow(comment: Line): boolean {
    if (isComment(header.line) && isRepeatedHeader(comment)) return false;
    const cells = trySplitCells(comment.text, header.separator);
    return layout.columns.every((column, i) => !column || column.optional || looksLikeValue(cells[i] ?? ""));
  }

  async function* rows(): AsyncGenerator<Row | Remark> {
    const firstRequired = layout.columns.findIndex((column) => column && !column.optional);
    for (let line = await lines.next(); line; line = await lines.next()) {
      if (isBlank(line.text)) continue;
      if (isComment(line)) {
        if (couldBeRow(line)) yield { line: line.number, kind: "note", message: SKIPPED_COMMENT };
        continue;
      }
      try {
        const cells = await readCells(line, lines, header.separator);
        if (cells.every((cell) => cell === "")) continue;
        if (!/^\(?[+-]?[\d.]/.test(cells[firstRequired] ?? "") && isRepeatedHeader(line)) continue;
        cells.forEach(checkDecoded);
        yield { line: line.number, cells: fitToHeader(cells, header, layout), marking: marks.marking };
      } catch (error) {
        yield badRow(line.number, error);
      }
    }
  }

  return {
    format: "csv",
    layout,
    rows: marks.settled ? rows() : holdWhileInDoubt(rows(), layout, marks),
  };
}

function layoutOf(header: Header, inputs: Inputs): Layout {
  const titles = header.titles.slice(0, header.titles.findLastIndex((title) => title !== "") + 1);
  try {
    titles.forEach(checkDecoded);
    return { titles, columns: locateColumns(titles, inputs) };
  } catch (error) {
    throw new Error(`${header.line ? `line ${header.line.number}` : "--columns"}: ${(error as Error).message}`);
  }
}

/** A row with too few or too many cells may be shifted, so only a surplus that cannot be data is dropped. */
function fitToHeader(cells: string[], header: Header, { titles, columns }: Layout): string[] {
  if (cells.length === titles.length) return cells;
  const surplus = cells.slice(titles.length);
  const lastColumn = columns.at(-1);
  const cannotBeShifted = cells.length <= header.titles.length || (lastColumn && !lastColumn.optional);
  const isPadding = surplus.length > 0 && surplus.join("") === "" && cannotBeShifted;
  const isRemark = header.separator === " " && /^[#%!]/.test(surplus[0] ?? "");
  if (isPadding || isRemark) return cells.slice(0, titles.length);
  const hint = header.separator === "," && surplus.length > 0 ? "; is there a comma inside a number or a text?" : "";
  throw new RangeError(`expected ${titles.length} cells, but found ${cells.length}${hint}`);
}

async function* holdWhileInDoubt(rows: AsyncIterable<Row | Remark>, layout: Layout, marks: DecimalMarkDetector) {
  const held: (Row | Remark)[] = [];
  const release = () => held.splice(0).map((row) => ("cells" in row ? { ...row, marking: marks.marking } : row));
  for await (const row of rows) {
    if (!marks.settled && "cells" in row) {
      for (const [i, cell] of row.cells.entries()) if (layout.columns[i]) marks.observe(cellText(cell), row.line);
    }
    held.push(row);
    if (held.length > MAX_HELD_ROWS) marks.settleByCustom();
    if (!marks.inDoubt) yield* release();
  }
  marks.settleByCustom();
  yield* release();
}
