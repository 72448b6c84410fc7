// Rounding acts on a recurrence like a small extra source. These sums bound that source.
import { type Arithmetic, sizeOf } from "../arithmetic/arithmetic.js";
import { zeros } from "../estimate.js";
import type { Layout, Span } from "../model.js";

/** Σ values[k]·reach^k over the span, leaving out the first `skip` terms. */
function tailSum(values: readonly number[], span: Span, reach: number, skip: number): number {
  let sum = 0;
  for (let k = span[0] + span[1] - 1; k >= span[0] + skip; k--) sum = sum * reach + values[k];
  for (let k = 0; k < skip; k++) sum *= reach;
  return sum;
}

/** A size for each polynomial of a system. */
export class Majorants {
  private readonly denominators: Float64Array;
  private readonly matrix: Float64Array;
  private readonly sources: Float64Array;

  constructor(
    private readonly size: number,
    levels: number,
  ) {
    this.denominators = new Float64Array(size);
    this.matrix = new Float64Array(size * size);
    this.sources = new Float64Array(size * levels);
  }

  /** Sums the non-negative `values` at `reach`. Row i gets the factor rows[i], and its right-hand side `extra` too. */
  load(layout: Layout, values: readonly number[], reach: number, rows: Float64Array, extra: number, skip = 0): void {
    const { size } = this;
    for (let i = 0; i < size; i++) {
      const factor = rows[i] * extra;
      const row = layout.matrix[i];
      this.denominators[i] = rows[i] * tailSum(values, layout.denominators[i], reach, skip);
      for (let j = 0; j < size; j++) this.matrix[size * i + j] = factor * tailSum(values, row[j], reach, skip);
      for (let level = 0; level < layout.sources.length; level++) {
        this.sources[size * level + i] = factor * tailSum(values, layout.sources[level][i], reach, skip);
      }
    }
  }

  /** Adds to each row's residual what terms of these sizes and slopes contribute. */
  addTerms(residual: Float64Array, sizes: Float64Array, slopes: Float64Array): void {
    const { size } = this;
    for (let i = 0; i < size; i++) {
      let sum = this.denominators[i] * slopes[i];
      for (let j = 0; j < size; j++) sum += this.matrix[size * i + j] * sizes[j];
      residual[i] += sum;
    }
  }

  addSources(residual: Float64Array, level: number): void {
    for (let i = 0; i < this.size; i++) residual[i] += this.sources[this.size * level + i];
  }
}

/**
 * Rounds precise coefficients into the buffers, and lists their sizes and their errors. The place of each
 * denominator's leading coefficient then holds the 1 that the row was divided down to.
 */
export function roundCoefficients<T>(
  m: Arithmetic<T>,
  layout: Layout,
  precise: readonly T[],
  c: Float64Array,
  cIm: Float64Array,
): { sizes: number[]; radii: number[] } {
  const sizes = zeros(precise.length);
  const radii = zeros(precise.length);
  for (let k = 0; k < precise.length; k++) {
    sizes[k] = sizeOf(m, precise[k]);
    radii[k] = m.radius(precise[k]) + m.unit * sizes[k];
    c[k] = m.real(precise[k]);
    cIm[k] = m.imag(precise[k]);
  }
  for (const [offset] of layout.denominators) {
    sizes[offset] = 1;
    radii[offset] = m.unit;
  }
  return { sizes, radii };
}
