import type { Layout, Model } from "./model.js";
import { Majorants } from "./series/majorants.js";
import type { Magnitudes } from "./series/terms.js";

/** More terms than any series needs at the highest precision. */
export const MAX_TERMS = 1200;

/** One series in doubles, with its sums and errors. */
export interface Track {
  /** The state of its recurrence, and its terms by order and function. */
  readonly state: Float64Array;
  readonly terms: Float64Array;
  /** Of the terms that were computed in doubles, and of all terms. */
  readonly tail: Magnitudes;
  readonly total: Magnitudes;
  /** By equation: what rounding and the errors of the starting data add to it. */
  readonly residual: Float64Array;
  /** By function: the errors that no equation amplifies, of the sum and of Σ n·term. */
  readonly direct: Float64Array;
  readonly directSlope: Float64Array;
  /** By function: a bound on the terms left out. */
  readonly rest: Float64Array;
}

/** Scratch buffers, because allocating a typed array takes as long as summing a series. They carry nothing between calls. */
export class Workspace {
  readonly c: Float64Array;
  readonly cIm: Float64Array;
  /** One for each power of the logarithm, or one each for the real and the imaginary part. */
  readonly tracks: Track[];
  readonly probes: Track[];
  /** One number for each function. */
  readonly rows: Float64Array;
  readonly spare: Magnitudes;
  readonly noTerms: Float64Array;
  readonly inexact: Majorants;
  readonly sizes: Majorants;

  constructor({ cases, functions: { length: size } }: Model) {
    const charts = cases.flatMap((entry) => entry.charts);
    const layouts = charts.flatMap(({ frobenius, taylor }) => [frobenius.layout, taylor.layout]);
    const largest = (measure: (layout: Layout) => number) => Math.max(...layouts.map(measure));
    const levels = Math.max(2, ...charts.flatMap(({ branches }) => branches.map((branch) => branch.levels)));
    const vector = () => new Float64Array(size);
    const magnitudes = () => ({ sums: vector(), sizes: vector(), slopes: vector() });
    const track = () => ({
      state: new Float64Array(largest(({ stateSize }) => stateSize)),
      terms: new Float64Array(MAX_TERMS * size),
      tail: magnitudes(),
      total: magnitudes(),
      residual: vector(),
      direct: vector(),
      directSlope: vector(),
      rest: vector(),
    });
    this.rows = vector();
    this.spare = magnitudes();
    this.c = new Float64Array(largest((layout) => layout.size) + size);
    this.cIm = new Float64Array(this.c.length);
    this.tracks = Array.from({ length: levels }, track);
    this.probes = [track(), track()];
    this.noTerms = new Float64Array(MAX_TERMS * size);
    this.inexact = new Majorants(size, levels);
    this.sizes = new Majorants(size, levels);
  }
}

const workspaces = new WeakMap<Model, Workspace>();

export function workspaceOf(model: Model): Workspace {
  let workspace = workspaces.get(model);
  if (!workspace) {
    workspace = new Workspace(model);
    workspaces.set(model, workspace);
  }
  return workspace;
}
