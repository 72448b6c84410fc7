import type { Matrix } from "../algebra/linear.js";

/** The indices of functions that all depend on each other, in ascending order. */
export type Block = readonly number[];

/** The diagonal blocks of the triangular form, each after those that it depends on (Tarjan's algorithm). */
export function blocksOf(matrix: Matrix): Block[] {
  const blocks: Block[] = [];
  const stack: number[] = [];
  /** The lowest place in the stack that each function reaches; infinite once its block is complete. */
  const reach: number[] = [];
  const visit = (i: number): number => {
    if (reach[i] !== undefined) return reach[i];
    const place = stack.push(i) - 1;
    reach[i] = place;
    for (const [j, entry] of matrix[i].entries()) if (!entry.isZero) reach[i] = Math.min(visit(j), reach[i]);
    if (reach[i] < place) return reach[i];
    const block = stack.splice(place).sort((a, b) => a - b);
    for (const j of block) reach[j] = Infinity;
    blocks.push(block);
    return Infinity;
  };
  for (const i of matrix.keys()) visit(i);
  return blocks;
}

export const submatrix = (matrix: Matrix, block: Block): Matrix => block.map((i) => block.map((j) => matrix[i][j]));
