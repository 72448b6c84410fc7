// The time of a point, alone and in a scan.
import type { Options } from "../sunrise/index.js";
import { api } from "./built.js";
import type { Point } from "./peer.js";
import { bestMicros, median } from "./timing.js";

export function singleMicros(points: readonly Point[], rounds: number, options: Options = {}): number {
  const jobs = points.map(
    ({ masses, p2 }) =>
      (scale: number) =>
        api.sunrise(
          masses.map((mass) => scale * mass),
          scale * scale * p2,
          options,
        ),
  );
  return median(bestMicros(jobs, rounds));
}

const SCAN_MASSES = [2, 1, 4];

/** The range of the paper's figures. */
export function scanPoints(count: number): Point[] {
  return Array.from({ length: count }, (_, k) => ({ masses: SCAN_MASSES, p2: 49 * (-15 + (30 * k) / (count - 1)) }));
}

/** For one point, preparation included. */
export function scanMicros(count: number, rounds: number): number {
  const grid = Float64Array.from(scanPoints(count), ({ p2 }) => p2);
  const job = (scale: number) =>
    api.prepare(SCAN_MASSES.map((mass) => scale * mass)).scan(grid.map((p2) => scale * scale * p2));
  return bestMicros([job], rounds)[0] / count;
}
