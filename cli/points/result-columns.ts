// The columns that a table gives to each evaluation: values, then errors, then the verdict.
import { type Cell, numberCell } from "../output/table-format.js";
import type { Evaluation, Output, ProblemDescription } from "../problems/problem.js";
import type { TableFormatName } from "./flags.js";

/** Programs read the sunrise's delimited tables by position, so those get the column only on request. */
export function hasReasonColumn({ kind }: ProblemDescription, format: TableFormatName, isAsked = false): boolean {
  return isAsked || format === "jsonl" || kind === "basis" || kind === "spec";
}

export function resultColumns(outputs: Output[], withReason: boolean): string[] {
  const parts = outputs.flatMap(({ name }) => [`${name}_re`, `${name}_im`]);
  return [...parts, ...parts.map((part) => `${part}_err`), "converged", ...(withReason ? ["reason"] : [])];
}

export function resultCells({ values, errors, reason }: Evaluation, withReason: boolean): Cell[] {
  const cells: Cell[] = [];
  for (const { re, im } of values) cells.push(numberCell(re), numberCell(im));
  for (const { re, im } of errors) cells.push(numberCell(re), numberCell(im));
  cells.push(reason === undefined);
  if (withReason) cells.push(reason);
  return cells;
}
