import { locateColumns } from "../problems/columns.js";
import type { Inputs } from "../problems/inputs.js";
import { checkDecoded } from "./decode.js";
import { members, toCell } from "./json-object.js";
import { commentText, isBlank, type Line, type LineReader } from "./lines.js";
import { badRow, type Layout, type Remark, type Row, type Table } from "./table.js";

const MAX_BAD_ROWS_AT_START = 1000;

/** The first row comes with its layout. */
async function* readRows(lines: LineReader, inputs: Inputs): AsyncGenerator<Row | Remark> {
  let first: Layout | undefined;
  let layout: Layout | undefined;
  const toRow = ({ number, text }: Line): Row => {
    checkDecoded(text);
    const pairs = members(text.trim());
    const titles = pairs.map(([key]) => key);
    if (titles.length !== layout?.titles.length || layout.titles.some((title, i) => title !== titles[i])) {
      layout = { titles, columns: locateColumns(titles, inputs) };
    }
    const cells = pairs.map(([, json]) => toCell(json));
    if (first === layout) return { line: number, cells };
    first ??= layout;
    return { line: number, cells, layout };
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
      yield* [...bad, { line: first.line, cells: first.cells }];
      yield* rest;
    };
    return { format: "jsonl", layout: first.layout as Layout, rows: rows() };
  }
  throw new Error(`found no point; line ${bad[0].line}: ${bad[0].message}`);
}
