import type { Goal } from "./accuracy.js";
import type { Problem } from "./problem.js";
import type { Site } from "./site.js";

/** The shape of RK4's contour. */
export interface PathOptions {
  /** By default, that of the chart in the spec. */
  readonly shape?: "rectangle" | "triangle";
  /** How far the path leaves the real axis, as a fraction of the distance from the start. 1/2 by default. */
  readonly depth?: number;
  /** The side from which a real point is approached. The other side gives the complex conjugate. */
  readonly side?: "above" | "below";
}

/** What an engine is asked for. */
export interface Request {
  readonly goal: Goal;
  readonly derivatives: boolean;
  /** The one start that may be used, if the engine is not to choose. */
  readonly start: Site | undefined;
  readonly path: PathOptions | undefined;
}

/** The starts that may be used. With singular points off the axis each has its own cuts, so the first one counts. */
export function startsFor({ sites }: Problem, { start }: Request): readonly Site[] {
  if (start) return [start];
  return sites[0].singularIm ? sites.slice(0, 1) : sites;
}
