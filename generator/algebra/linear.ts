import { Rational } from "./rational.js";

export type Matrix = readonly (readonly Rational[])[];

export interface Elimination {
  /** The rows after Gauss–Jordan elimination, in their old order. */
  readonly rows: Rational[][];
  /** For each unknown, the row that now holds it with coefficient 1, or −1 if the rows do not determine it. */
  readonly pivots: number[];
}

/** Eliminates the first `preferred.length` columns. Column k is taken from row preferred[k] where that can be; −1 prefers none. */
export function eliminate(matrix: Matrix, preferred: readonly number[]): Elimination {
  const rows = matrix.map((row) => [...row]);
  const pivots = preferred.map(() => -1);
  const isFree = (row: number, column: number) => !pivots.includes(row) && !rows[row][column].isZero;
  const pivotOn = (row: number, column: number) => {
    const inverse = rows[row][column].pow(-1);
    const pivot = rows[row].map((entry) => entry.mul(inverse).simplified());
    rows.forEach((other, k) => {
      if (k === row) rows[k] = pivot;
      else if (!other[column].isZero)
        rows[k] = other.map((entry, j) =>
          pivot[j].isZero ? entry : entry.sub(other[column].mul(pivot[j])).simplified(),
        );
    });
    pivots[column] = row;
  };
  preferred.forEach((row, column) => {
    if (row >= 0 && isFree(row, column)) pivotOn(row, column);
  });
  for (const column of preferred.keys()) {
    const row = pivots[column] < 0 ? rows.findIndex((_, candidate) => isFree(candidate, column)) : -1;
    if (row >= 0) pivotOn(row, column);
  }
  return { rows, pivots };
}

export function multiply(left: Matrix, right: Matrix): Matrix {
  const { ring } = left[0][0];
  return left.map((row) =>
    right[0].map((_, j) =>
      Rational.sum(
        ring,
        row.map((entry, k) => entry.mul(right[k][j])),
      ).simplified(),
    ),
  );
}

/** matrix + value·1 */
export function shiftDiagonal(matrix: Matrix, value: Rational): Matrix {
  return matrix.map((row, i) => row.map((entry, j) => (i === j ? entry.add(value).simplified() : entry)));
}

/** det(λ − matrix), lowest power first, by the method of Faddeev and LeVerrier. */
export function characteristicPolynomial(matrix: Matrix): Rational[] {
  const { ring } = matrix[0][0];
  const coefficients = [Rational.number(ring, 1)];
  let power = matrix;
  for (let k = 1; k <= matrix.length; k++) {
    if (k > 1) power = multiply(matrix, shiftDiagonal(power, coefficients[0]));
    const trace = Rational.sum(
      ring,
      power.map((row, i) => row[i]),
    );
    coefficients.unshift(trace.div(Rational.number(ring, -k)).simplified());
  }
  return coefficients;
}
