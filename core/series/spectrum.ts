// Rough bounds on the eigenvalues of a small matrix, by rows.
import { zeroList } from "../arena";
import { Pair, pair, plus, scaled, sizeOf, times, zero } from "../numbers/pair";
import { STIFFNESS } from "../tuning";

function largestRowSum(matrix: StaticArray<Pair>, size: i32): f64 {
  let largest: f64 = 0;
  for (let i = 0; i < size; i++) {
    let sum: f64 = 0;
    for (let j = 0; j < size; j++) sum += sizeOf(matrix[size * i + j]);
    largest = max(largest, sum);
  }
  return largest;
}

/** The growth of a vector under the matrix, in each of the last four rounds. */
function growth(matrix: StaticArray<Pair>, size: i32, rounds: i32): f64 {
  const vector = zeroList<Pair>(size);
  const image = zeroList<Pair>(size);
  for (let j = 0; j < size; j++) vector[j] = pair(1, 1 / (j + 1.5));
  let rate: f64 = 1;
  for (let round = 0; round < rounds; round++) {
    let norm: f64 = 0;
    for (let i = 0, at = 0; i < size; i++) {
      let sum = zero();
      for (let j = 0; j < size; j++) sum = plus(sum, times(matrix[at++], vector[j]));
      image[i] = sum;
      norm += sizeOf(sum);
    }
    if (norm === 0) return 0;
    for (let j = 0; j < size; j++) vector[j] = scaled(image[j], 1 / norm);
    if (round + 4 >= rounds) rate *= Math.sqrt(Math.sqrt(norm));
  }
  return rate;
}

/** A norm serves where it is small. It would take a nearly nilpotent matrix for a stiff one. */
export function spectralRadius(matrix: StaticArray<Pair>, size: i32): f64 {
  const norm = largestRowSum(matrix, size);
  return size === 1 || !(norm > STIFFNESS) ? norm : min(norm, growth(matrix, size, size + 3));
}

/** Gershgorin's bound, or where that is large, one from the matrix shifted so that no eigenvalue is to the left. */
export function rightmostBound(matrix: StaticArray<Pair>, size: i32): f64 {
  const norm = largestRowSum(matrix, size);
  if (!(norm > 8)) return norm;
  const rough = 1.2 * growth(matrix, size, size + 3);
  if (rough < 4) return rough;
  const radius = min(norm, 1.2 * growth(matrix, size, size + 32));
  for (let k = 0; k < size; k++) matrix[(size + 1) * k] = plus(matrix[(size + 1) * k], pair(radius, 0));
  return min(radius, 1.1 * growth(matrix, size, size + 64) - radius);
}
