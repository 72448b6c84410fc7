// The polygon that RK4 follows in the plane of a chart's t, cut into stretches that shrink near singular points.
import type { PathOptions } from "../options.js";
import { angleNear, between, distance, nearest, ORIGIN, type Point, quotient } from "./plane.js";
import type { Start } from "./survey.js";

/** A value of t. Its angle goes on continuously along the path, and so fixes log(t). */
export interface Node extends Point {
  readonly angle: number;
  /** The result is the mean over the nodes that are ends: the target, or a circle around it. */
  readonly isEnd?: boolean;
}

export interface Path {
  readonly start: Start;
  /** The start's local series leads to the first. */
  readonly nodes: readonly Node[];
}

/** A stretch's length, and what is left to the local series, as fractions of the distance to a singular point. */
const STRETCH = 0.25;
const LOCAL = 0.125;
const CIRCLE_NODES = 32;
export const MOST_NODES = 4000;

/**
 * RK4 cannot end on a singular point of the equations. Where the solution is regular there, its value is the mean
 * over a circle, whose error falls as (radius/room)^nodes. The circle begins at the angle `from`.
 */
function endsFor({ chart, target, singularPoints }: Start, from: number): Point[] {
  const obstacles = [...singularPoints, ORIGIN];
  const branches = singularPoints.filter(({ isBranch }) => isBranch);
  const bound = chart.inverse ? Math.max(...obstacles.map((point) => distance(point, target))) : 4 * distance(target);
  const room = Math.min(nearest(chart.inverse || chart.regular ? branches : [...branches, ORIGIN], target), bound);
  if (nearest(obstacles, target) >= room / 200) return [target];
  const clearance = (radius: number) =>
    Math.min(...obstacles.map((obstacle) => Math.abs(distance(obstacle, target) / radius - 1)));
  const [radius] = [6, 8, 11, 15].map((divisor) => room / divisor).sort((a, b) => clearance(b) - clearance(a));
  return Array.from({ length: CIRCLE_NODES }, (_, k) => {
    const angle = from + (2 * Math.PI * (k + 0.5)) / CIRCLE_NODES;
    return { re: target.re + radius * Math.cos(angle), im: target.im + radius * Math.sin(angle) };
  });
}

/** The paper's rectangle or triangle, on this side of the real axis of t. */
function shapeTo(end: Point, side: number, { shape, depth = 0.5 }: PathOptions): Point[] {
  const im = side * Math.max(depth * distance(end), Math.abs(end.im));
  return (shape === "triangle" ? [end.re / 2] : [0, end.re]).map((re) => ({ re, im })).concat(end);
}

/** The points after `from` on straight lines through the corners, or undefined if these run into an obstacle. */
function cut(from: Point, corners: readonly Point[], obstacles: readonly Point[]): Point[] | undefined {
  const points: Point[] = [];
  let here = from;
  for (const corner of corners) {
    while (here !== corner) {
      const length = STRETCH * nearest(obstacles, here);
      if (points.length > MOST_NODES || !(length > 1e-14 * distance(here))) return undefined;
      const left = distance(here, corner);
      here = left <= length ? corner : between(here, corner, Math.min(length / left, 0.5));
      points.push(here);
    }
  }
  return points;
}

/** `side` is the half plane of the variable that the path keeps to. */
export function planPath(start: Start, side: number, options: PathOptions = {}): Path | undefined {
  const { chart, scale, target, singularPoints, corners } = start;
  if (corners.some(({ re }) => Number.isNaN(re))) return undefined;
  const toChart = (offset: Point) => (chart.inverse ? quotient(scale, offset) : quotient(offset, scale));
  const others = singularPoints.filter((point) => distance(point) > 0).map(toChart);
  const sideOfT = scale.re > 0 === chart.inverse ? -side : side;

  // Without corners of its own, the shape leads to the first end. The other legs are straight in the variable.
  const approach = corners.filter((corner, k) => k + 1 < corners.length || distance(corner, target) > 0);
  const last = approach.at(-1);
  const ends = endsFor(start, last ? Math.atan2(last.im - target.im, last.re - target.re) : (side * Math.PI) / 2);
  const [first, ...later] = [...approach, ...ends];
  const shape = options.shape ?? chart.remainders?.path;
  const head = last ? [toChart(first)] : shapeTo(toChart(first), sideOfT, { ...options, shape });

  const departure = between(ORIGIN, head[0], Math.min((LOCAL * nearest(others, ORIGIN)) / distance(head[0]), 0.5));
  const inChart = cut(departure, head, [ORIGIN, ...others]);
  const inVariable = cut(first, later, [ORIGIN, ...singularPoints]);
  if (!inChart || !inVariable) return undefined;
  const points = [departure, ...inChart.slice(0, -1)].map((t) => ({ t, isEnd: false }));
  for (const offset of [first, ...inVariable]) points.push({ t: toChart(offset), isEnd: ends.includes(offset) });

  let angle = departure.im === 0 && departure.re < 0 ? sideOfT * Math.PI : Math.atan2(departure.im, departure.re);
  const nodes = points.map(({ t: { re, im }, isEnd }) => {
    angle = angleNear(re, im, angle);
    return { re, im, angle, isEnd };
  });
  return { start, nodes };
}
