import { type Big, cleanSum } from "./numbers.js";

export interface Solved {
  /** Undefined for an unknown that the rows leave open. */
  readonly solution: (Big | undefined)[];
  /** What is left of the rows that were not needed, by row. */
  readonly residuals: Map<number, Big>;
}

/**
 * Solves Σ row[k]·x[k] + row[count] = 0 by Gauss–Jordan elimination.
 * An unknown is taken from the row `preferred` for it where that can be, so that a residual belongs to another one.
 */
export function solveLinear(equations: readonly Big[][], count: number, preferred: readonly number[] = []): Solved {
  let rows = [...equations];
  const pivots: number[] = [];
  for (let column = 0; column < count; column++) {
    const isFree = (row: number) => !pivots.includes(row) && rows[row]?.[column].isZero() === false;
    const index = [preferred[column], ...rows.keys()].find(isFree) ?? -1;
    pivots.push(index);
    if (index < 0) continue;
    const pivot = rows[index].map((entry) => (entry.isZero() ? entry : entry.div(rows[index][column])));
    const reduce = (row: Big[]) =>
      row.map((entry, k) => (pivot[k].isZero() ? entry : cleanSum([entry, pivot[k].mul(row[column]).neg()])));
    rows = rows.map((row, k) => (k === index ? pivot : row[column].isZero() ? row : reduce(row)));
  }
  return {
    solution: pivots.map((row) => rows[row]?.[count].neg()),
    residuals: new Map(rows.flatMap((row, k) => (pivots.includes(k) ? [] : [[k, row[count]]]))),
  };
}
