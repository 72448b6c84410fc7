// What a series in doubles does once, before its recurrence: the work of `scalePrecise` and `absorbPrecise`.
// Generated code for it would run too rarely to be compiled, while these loops serve every chart.
import type { Layout, Span } from "../model.js";

function scaleSpan(table: readonly number[], span: Span, factor: number, step: number, c: Float64Array): void {
  let scaled = factor;
  for (let k = span[0]; k < span[0] + span[1]; k++, scaled *= step) c[k] = table[k] * scaled;
}

/**
 * The polynomials in units of `step`, each row divided by its denominator's leading coefficient. That one stays as
 * it is, and the denominator's others change sign.
 */
export function scaleTable(
  { denominators, matrix, sources, size }: Layout,
  table: readonly number[],
  step: number,
  c: Float64Array,
): void {
  for (let i = 0; i < denominators.length; i++) {
    const leading = denominators[i][0];
    const inverse = 1 / table[leading];
    scaleSpan(table, denominators[i], -inverse, step, c);
    c[leading] = table[leading];
    for (let j = 0; j < denominators.length; j++) scaleSpan(table, matrix[i][j], inverse, step, c);
    for (let level = 0; level < sources.length; level++) scaleSpan(table, sources[level][i], inverse, step, c);
  }
  for (let k = size; k < table.length; k++) c[k] = table[k];
}

function addOwed(c: Float64Array, span: Span, factor: number, state: Float64Array, offset: number): void {
  if (factor !== 0) for (let k = 1; k < span[1]; k++) state[offset + k - 1] += c[span[0] + k] * factor;
}

/** Advances the accumulators over the given term of order n, whose slope is `slopes`. */
export function absorbTerm(
  { denominators, matrix, accumulators }: Layout,
  c: Float64Array,
  state: Float64Array,
  terms: Float64Array,
  n: number,
  slopes: Float64Array,
): void {
  const size = denominators.length;
  for (let i = 0; i < size; i++) {
    const offset = accumulators[i][0];
    const last = offset + accumulators[i][1] - 1;
    for (let k = offset; k < last; k++) state[k] = state[k + 1];
    state[last] = 0;
    for (let j = 0; j < size; j++) addOwed(c, matrix[i][j], terms[size * n + j], state, offset);
    addOwed(c, denominators[i], slopes[i], state, offset);
  }
}
