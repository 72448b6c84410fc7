import { cellText } from "../output/table-format.js";
import { type DecimalMark, looksNumeric } from "../points/parse-number.js";
import { readCells, trySplitCells } from "./cells.js";
import { locateColumns, missingColumns, type PointColumn } from "./columns.js";
import { DecimalMarkDetector } from "./decimal-mark.js";
import { checkDecoded } from "./decode.js";
import { findHeader, type Header, isComment, splitAsHeader } from "./header.js";
import { isBlank, type Line, type LineReader } from "./lines.js";
import { type BadRow, badRow, type Layout, type Row, type Table } from "./table.js";

export interface DelimitedOptions {
  columns?: string[];
  decimal?: DecimalMark;
}

/** How many rows may wait for a later one to show the decimal mark. */
const MAX_HELD_ROWS = 1000;

export async function readDelimited(
  lines: LineReader,
  wanted: PointColumn[],
  options: DelimitedOptions,
  note: (line: number, message: string) => void,
): Promise<Table> {
  const header = await findHeader(lines, wanted, options.columns);
  const layout = layoutOf(header, wanted);
  const marks = new DecimalMarkDetector(header.separator, options.decimal);

  /** Joined files repeat their header. One with other columns would have the rows below it misread. */
  function isRepeatedHeader(line: Line): boolean {
    const { titles } = splitAsHeader(line);
    if (missingColumns(titles, wanted).length > 0) return false;
    if (titles.join().toLowerCase() === header.titles.join().toLowerCase()) return true;
    if (isComment(line) && titles.length !== header.titles.length) return false;
    throw new Error(`line ${line.number}: this header differs from ${header.line ? "the first" : "--columns"}`);
  }

  /** A label such as #1 cannot be told from a row that is commented out, so skipping it is worth a word. */
  function inspectComment(line: Line): void {
    if (isComment(header.line) && isRepeatedHeader(line)) return;
    const cells = trySplitCells(line.text, header.separator);
    const readsAsRow = layout.columns.every((column, i) => !column || column.optional || looksNumeric(cells[i] ?? ""));
    if (readsAsRow) note(line.number, "skipped as a comment; if it is a row, put its first cell in quotation marks");
  }

  async function* rows(): AsyncGenerator<Row | BadRow> {
    const firstMass = layout.columns.findIndex((column) => column?.role === "mass1");
    for (let line = await lines.next(); line; line = await lines.next()) {
      if (isBlank(line.text)) continue;
      if (isComment(line)) {
        inspectComment(line);
        continue;
      }
      try {
        const cells = await readCells(line, lines, header.separator);
        if (cells.every((cell) => cell === "")) continue;
        if (!/^[\d.]/.test(cells[firstMass] ?? "") && isRepeatedHeader(line)) continue;
        cells.forEach(checkDecoded);
        yield { line: line.number, layout, cells: fitToHeader(cells, header, layout) };
      } catch (error) {
        yield badRow(line.number, error);
      }
    }
  }

  return {
    format: "csv",
    layout,
    rows: marks.settled ? rows() : holdWhileInDoubt(rows(), marks),
    readNumber: (text, name) => marks.read(text, name),
  };
}

function layoutOf(header: Header, wanted: PointColumn[]): Layout {
  const titles = header.titles.slice(0, header.titles.findLastIndex((title) => title !== "") + 1);
  try {
    titles.forEach(checkDecoded);
    return { titles, columns: locateColumns(titles, wanted) };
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

async function* holdWhileInDoubt(rows: AsyncIterable<Row | BadRow>, marks: DecimalMarkDetector) {
  const held: (Row | BadRow)[] = [];
  for await (const row of rows) {
    if (!marks.settled && "cells" in row) {
      for (const [i, cell] of row.cells.entries()) if (row.layout.columns[i]) marks.observe(cellText(cell), row.line);
    }
    held.push(row);
    if (held.length > MAX_HELD_ROWS) marks.settleByCustom();
    if (!marks.inDoubt) yield* held.splice(0);
  }
  marks.settleByCustom();
  yield* held;
}
