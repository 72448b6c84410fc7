// The mean time of a point: by class, in a scan, and by RK4.
import type { Integrals, Point } from "./integrals.js";
import { peerMicros } from "./peer.js";
import { duration, row, times } from "./print.js";
import { meanMicros, requireConverged } from "./timing.js";

const SCAN_LENGTH = 6000;
/** Of the scan's points, every so many are also taken alone. */
const SAMPLING = 60;
const MOST_RK4_ROUNDS = 3;

export function reportClasses<Parameters>(integrals: Integrals<Parameters>, rounds: number, peer?: string): void {
  type Points = readonly Point<Parameters>[];
  const alone = (points: Points) =>
    meanMicros(
      points.map((point) => (scale) => requireConverged(integrals.solve(point, scale))),
      rounds,
    );
  function report(name: string, points: Points, ours: number): void {
    const theirs = peer === undefined ? undefined : peerMicros(peer, points.map(integrals.forPeer));
    row(name, duration(ours), ...(theirs === undefined ? [] : [duration(theirs), times(theirs / ours)]));
  }

  row(integrals.name, "mean", ...(peer === undefined ? [] : ["peer", "gain"]));
  for (const [name, points] of integrals.classes) report(name, points, alone(points));

  const { parameters, from, to } = integrals.range;
  const grid = Float64Array.from({ length: SCAN_LENGTH }, (_, k) => from + ((to - from) * k) / (SCAN_LENGTH - 1));
  const sample = [...grid].filter((_, k) => k % SAMPLING === 0).map((variable) => ({ parameters, variable }));
  const scan = meanMicros([(scale) => requireConverged(integrals.scan(parameters, grid, scale))], rounds) / SCAN_LENGTH;
  report(`scan of ${SCAN_LENGTH}`, sample, scan);

  // RK4 may miss so fine an accuracy at a point, and is timed all the same.
  const generic = integrals.classes.get("generic") ?? [];
  const rk4 = meanMicros(
    generic.map((point) => (scale) => integrals.solve(point, scale, { method: "rk4", accuracy: 1e-10 })),
    Math.min(rounds, MOST_RK4_ROUNDS),
  );
  report("generic, by RK4 to 1e-10", generic, rk4);

  row("scan against its points alone", times(alone(sample) / scan));
  row("series against RK4", times(rk4 / alone(generic)));
}
