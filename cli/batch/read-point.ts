// Turns a row of text into a point. Each thread does so for its own rows.
import type { Exact, ExactReal } from "../../runtime/exact.js";
import { type Cell, cellText, numberCell } from "../output/table-format.js";
import { isZero, type RealReader } from "../points/parse-number.js";
import type { Point } from "../problems/problem.js";
import { readMarked } from "./decimal-mark.js";
import { readJsonValue } from "./json-object.js";
import type { Layout, Row } from "./table.js";

/** `echo` are the row's cells, with those of the point as the numbers that they were read as. */
export function readPoint(
  { cells, marking }: Row,
  layout: Layout,
  readReal: RealReader,
): { point: Point; echo: Cell[] } {
  const point: Point = {};
  const echo = cells.map((cell, i): Cell => {
    const column = layout.columns[i];
    if (!column || (column.optional && cellText(cell) === "")) return cell;
    const { name } = column;
    const read = marking ? readMarked(cellText(cell), name, readReal, marking) : readJsonValue(cell, name, readReal);
    // NumPy writes all columns of an array as complex if one is.
    const value = typeof read === "object" && isZero(read.im) ? read.re : read;
    if (typeof value === "object" && !column.complex) {
      throw new RangeError(`${name} must be real, but has the imaginary part ${value.im}`);
    }
    point[name] = value;
    return numberCell(value);
  });
  for (const column of layout.columns) {
    if (column?.imaginaryPartOf && column.name in point) joinParts(point, column.imaginaryPartOf, column.name);
  }
  return { point, echo };
}

function joinParts(point: Point, name: string, imaginaryName: string): void {
  const re: Exact | undefined = point[name];
  const im = point[imaginaryName] as ExactReal;
  if (re === undefined) throw new RangeError(`${imaginaryName} is given without ${name}`);
  if (typeof re === "object") throw new RangeError(`both ${name} and ${imaginaryName} give an imaginary part`);
  if (!isZero(im)) point[name] = { re, im };
  delete point[imaginaryName];
}
