import { type Cell, cellText } from "../output/table-format.js";
import { resultCells, resultColumns } from "../points/result-columns.js";
import type { Solver } from "../points/solver.js";
import type { Role } from "./columns.js";
import type { Layout, Row, Table } from "./table.js";

/** The output's columns: the input's, then the results. An input title that is taken gets a prefix. */
export function outputTitles({ titles }: Layout, solver: Solver): string[] {
  const results = resultColumns(solver.names);
  const taken = new Set(results);
  const unique = titles.map((title) => {
    let name = title;
    while (taken.has(name) || (name !== title && titles.includes(name))) name = `input_${name}`;
    taken.add(name);
    return name;
  });
  return [...unique, ...results];
}

/** Gives a function from a row to its output cells, which throws a RangeError for a bad row. */
export function rowSolver(solver: Solver, table: Table): (row: Row) => { cells: Cell[]; converged: boolean } {
  // Rows often differ in p² alone, and then share the work that depends on the masses.
  let prepared: { key: (number | undefined)[]; evaluate: ReturnType<Solver["prepare"]> } | undefined;
  return ({ layout, cells }) => {
    const point: Partial<Record<Role, number>> = {};
    // The point's cells go out as the numbers that they were read as.
    const echo = cells.map((cell, i): Cell => {
      const column = layout.columns[i];
      if (!column || (column.optional && cellText(cell) === "")) return cell;
      const value = table.readNumber(cellText(cell), column.name);
      point[column.role] = value;
      return value;
    });
    const { mass1 = NaN, mass2 = NaN, mass3 = NaN, momentum = NaN, imaginary, scale } = point;
    const key = [mass1, mass2, mass3, scale];
    if (!prepared?.key.every((value, i) => value === key[i])) {
      prepared = { key, evaluate: solver.prepare([mass1, mass2, mass3], scale) };
    }
    const evaluation = prepared.evaluate(imaginary ? { re: momentum, im: imaginary } : momentum);
    return { cells: echo.concat(resultCells(evaluation)), converged: evaluation.converged };
  };
}
