import type { Evaluation } from "./solver.js";

/** The columns that a table gives to each evaluation: values, then errors, then the flag. */
export function resultColumns(names: string[]): string[] {
  const parts = names.flatMap((name) => [`${name}_re`, `${name}_im`]);
  return [...parts, ...parts.map((part) => `${part}_err`), "converged"];
}

export function resultCells({ values, errors, converged }: Evaluation): (number | boolean)[] {
  const cells: (number | boolean)[] = [];
  for (const { re, im } of values) cells.push(re, im);
  for (const { re, im } of errors) cells.push(re, im);
  cells.push(converged);
  return cells;
}
