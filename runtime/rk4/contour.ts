// The polygon that RK4 follows in the plane of a chart's variable, cut into cells that shrink near singular points.
import { modulus } from "../arithmetic/arithmetic.js";
import type { PathOptions } from "../request.js";
import type { Site } from "../site.js";
import type { Target } from "../target.js";

export interface Vertex {
  readonly re: number;
  readonly im: number;
}

export interface Contour {
  readonly site: Site;
  /** The sign of Im t along the way. */
  readonly side: number;
  /** The ends of the cells. The chart's local series carries the start to the first. */
  readonly nodes: readonly Vertex[];
  /** The nodes whose mean is the result: the target, or a circle around it. */
  readonly stations: readonly Vertex[];
}

/** A cell's length, and the stretch left to the local series, as fractions of the distance to a singular point. */
const CELL = 0.25;
const LOCAL = 0.125;
const CIRCLE_VERTICES = 32;
export const MOST_CELLS = 4000;

export const distance = (a: Vertex, b: Vertex) => modulus(a.re - b.re, a.im - b.im);
export const between = (a: Vertex, b: Vertex, fraction: number) => ({
  re: a.re + fraction * (b.re - a.re),
  im: a.im + fraction * (b.im - a.im),
});

const ORIGIN = { re: 0, im: 0 };

function toChart({ chart, scale }: Site, re: number, im: number): Vertex {
  if (!chart.inverse) return { re: re / scale, im: im / scale };
  const size = modulus(re, im);
  return { re: ((re / size) * scale) / size, im: ((-im / size) * scale) / size };
}

/** The singular points in the plane of t, the origin first. */
function obstaclesOf(site: Site): (Vertex & { readonly isBranch: boolean })[] {
  const others = site.singularRe.flatMap((re, k) =>
    k === site.chart.singularPoint
      ? []
      : [{ ...toChart(site, re, site.singularIm?.[k] ?? 0), isBranch: site.isBranch(k) }],
  );
  return [{ ...ORIGIN, isBranch: !site.chart.regular }, ...others.filter(({ re }) => Number.isFinite(re))];
}

function nearest(points: readonly Vertex[], to: Vertex): number {
  let least = Infinity;
  for (const point of points) least = Math.min(least, distance(point, to));
  return least;
}

/**
 * RK4 cannot end on a singular point of the equations. Where the solution is regular there, its value is the mean
 * over a circle, whose error falls as (radius/clearance)^vertices.
 */
function stationsFor(end: Vertex, obstacles: ReturnType<typeof obstaclesOf>, side: number): Vertex[] {
  const room = Math.min(
    nearest(
      obstacles.filter(({ isBranch }) => isBranch),
      end,
    ),
    4 * distance(end, ORIGIN),
  );
  if (nearest(obstacles, end) > room / 200) return [end];
  const clearance = (radius: number) =>
    Math.min(...obstacles.map((obstacle) => Math.abs(distance(obstacle, end) / radius - 1)));
  const [radius] = [6, 8, 11, 15].map((divisor) => room / divisor).sort((a, b) => clearance(b) - clearance(a));
  return Array.from({ length: CIRCLE_VERTICES }, (_, k) => {
    const angle = side * 2 * Math.PI * (0.25 + (k + 0.5) / CIRCLE_VERTICES);
    return { re: end.re + radius * Math.cos(angle), im: end.im + radius * Math.sin(angle) };
  });
}

function cornersFor(
  site: Site,
  end: Vertex,
  side: number,
  obstacles: readonly Vertex[],
  options: PathOptions | undefined,
): Vertex[] {
  const { shape = site.chart.path, depth = 0.5 } = options ?? {};
  // Singular points off the axis have cuts that point away from the start, and the path must not go around them.
  const lowest = Math.min(...obstacles.filter(({ im }) => im !== 0).map(({ im }) => Math.abs(im)));
  if (Math.abs(end.im) >= lowest / 2) return [];
  const im = side * Math.min(Math.max(depth * distance(end, ORIGIN), Math.abs(end.im)), lowest / 2);
  return shape === "triangle"
    ? [{ re: end.re / 2, im }]
    : [
        { re: 0, im },
        { re: end.re, im },
      ];
}

export function planContour(site: Site, target: Target, options: PathOptions | undefined): Contour | undefined {
  const [re, , im] = target.offset(site);
  const end = toChart(site, re, im);
  if (!site.isUsable || !(distance(end, ORIGIN) < Infinity)) return undefined;
  const side = site.orientation * target.side;
  const obstacles = obstaclesOf(site);
  const stations = stationsFor(end, obstacles, side);
  const corners = [...cornersFor(site, stations[0], side, obstacles, options), ...stations];

  const firstLeg = distance(corners[0], ORIGIN);
  const nodes = [between(ORIGIN, corners[0], Math.min((LOCAL * nearest(obstacles.slice(1), ORIGIN)) / firstLeg, 0.5))];
  for (const corner of corners) {
    for (let here = nodes[nodes.length - 1]; here !== corner; nodes.push(here)) {
      const cell = CELL * nearest(obstacles, here);
      if (nodes.length > MOST_CELLS || !(cell > 1e-14 * distance(here, ORIGIN))) return undefined;
      const left = distance(here, corner);
      here = left <= cell ? corner : between(here, corner, Math.min(cell / left, 0.5));
    }
  }
  return { site, side, nodes, stations };
}
