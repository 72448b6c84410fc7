export interface ScanResult {
  /** For each point, the real and the imaginary part of each function. */
  values: Float64Array;
  errors: Float64Array;
  /** Whether every point reached the accuracy. */
  converged: boolean;
  /** The indices of the points that did not. */
  unconverged: number[];
  /** For each of those, why. */
  reasons: string[];
}

/** The index of a point, and why it missed its accuracy. */
export type Failure = readonly [index: number, reason: string];

/** Of two failures of one point, the later stands. */
export function scanResult(values: Float64Array, errors: Float64Array, failures: readonly Failure[]): ScanResult {
  const sorted = [...new Map(failures)].sort(([a], [b]) => a - b);
  const [unconverged, reasons] = [sorted.map(([index]) => index), sorted.map(([, reason]) => reason)];
  return { values, errors, converged: sorted.length === 0, unconverged, reasons };
}

/** The same result, in which these points fail too, unless they have a reason already. */
export function withFailures(result: ScanResult, points: readonly number[], reason: string): ScanResult {
  if (points.length === 0) return result;
  const known = result.unconverged.map((index, k): Failure => [index, result.reasons[k]]);
  return scanResult(result.values, result.errors, [...points.map((index): Failure => [index, reason]), ...known]);
}
