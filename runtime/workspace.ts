import type { Layout, Model } from "./model.js";
import { Majorants } from "./series/majorants.js";

/** More terms than any series needs at the highest precision. */
export const MAX_TERMS = 1200;

/** One series in doubles: the state of its recurrence, and its terms by order and function. */
export interface Track {
  readonly state: Float64Array;
  readonly terms: Float64Array;
}

/** Scratch buffers, because allocating a typed array takes as long as summing a series. They carry nothing between calls. */
export class Workspace {
  readonly c: Float64Array;
  readonly cIm: Float64Array;
  /** One for each power of the logarithm, or one each for the real and the imaginary part. */
  readonly tracks: Track[];
  readonly probes: Track[];
  readonly noTerms: Float64Array;
  readonly inexact: Majorants;
  readonly sizes: Majorants;

  constructor({ cases, functions: { length: size } }: Model) {
    const charts = cases.flatMap((entry) => entry.charts);
    const layouts = charts.flatMap(({ frobenius, taylor }) => [frobenius.layout, taylor.layout]);
    const largest = (measure: (layout: Layout) => number) => Math.max(...layouts.map(measure));
    const levels = Math.max(2, ...charts.flatMap(({ branches }) => branches.map((branch) => branch.levels)));
    const track = () => ({
      state: new Float64Array(largest(({ stateSize }) => stateSize)),
      terms: new Float64Array(MAX_TERMS * size),
    });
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
