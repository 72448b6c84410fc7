// Turns rows of text into points. This is not left to the workers, since earlier rows settle the decimal mark.

import type { ExactReal } from "../../runtime/exact.js";
import { type Cell, cellText, numberCell } from "../output/table-format.js";
import { isZero, type RealReader } from "../points/parse-number.js";
import { lookalikeWarning } from "../problems/columns.js";
import type { Inputs } from "../problems/inputs.js";
import type { Point } from "../problems/problem.js";
import type { LineRange } from "./shard.js";
import { badRow, type Remark, type Row, type Table } from "./table.js";

export interface PointRow {
  line: number;
  point: Point;
  /** The input's cells, with those of the point as the numbers that they were read as. */
  cells: Cell[];
  /** Only where they are not the table's, as may happen in JSON Lines. */
  titles?: string[];
}

function readPoint({ line, layout, cells }: Row, table: Table, readReal: RealReader): PointRow {
  const point: Point = {};
  const echo = cells.map((cell, i): Cell => {
    const column = layout.columns[i];
    if (!column || (column.optional && cellText(cell) === "")) return cell;
    const read = table.readValue(cell, column.name, readReal);
    // NumPy writes all columns of an array as complex if one is.
    const value = typeof read === "object" && isZero(read.im) ? read.re : read;
    if (typeof value === "object" && !column.complex) {
      throw new RangeError(`${column.name} must be real, but has the imaginary part ${value.im}`);
    }
    point[column.name] = value;
    return numberCell(value);
  });
  for (const column of layout.columns) {
    if (column?.imaginaryPartOf && Object.hasOwn(point, column.name))
      joinParts(point, column.imaginaryPartOf, column.name);
  }
  return { line, point, cells: echo, titles: layout === table.layout ? undefined : layout.titles };
}

function joinParts(point: Point, name: string, imaginaryName: string): void {
  const [re, im] = [point[name], point[imaginaryName] as ExactReal];
  if (re === undefined) throw new RangeError(`${imaginaryName} is given without ${name}`);
  if (typeof re === "object") throw new RangeError(`both ${name} and ${imaginaryName} give an imaginary part`);
  if (!isZero(im)) point[name] = { re, im };
  delete point[imaginaryName];
}

export async function* readPoints(
  table: Table,
  inputs: Inputs,
  range: LineRange,
  readReal: RealReader,
): AsyncGenerator<PointRow | Remark> {
  let { layout } = table;
  const warnedOf = new Set(layout.titles);
  function* newWarnings({ line, layout }: Row): Generator<Remark> {
    for (const title of layout.titles) {
      const message = warnedOf.has(title) ? undefined : lookalikeWarning(title, inputs);
      if (message === undefined) continue;
      warnedOf.add(title);
      yield { line, kind: "warning", message };
    }
  }

  for await (const row of table.rows) {
    if (row.line <= range.after) continue;
    if (row.line > range.last) break;
    if ("message" in row) {
      yield row;
      continue;
    }
    if (row.layout !== layout) yield* newWarnings(row);
    layout = row.layout;
    try {
      yield readPoint(row, table, readReal);
    } catch (error) {
      yield badRow(row.line, error);
    }
  }
}
