// Prints the figures of docs/figures.md. Every ratio compares two times from this one run.
import { Command } from "commander";
import { measureBatchJobs, measureBatchMemory } from "./batch-memory.js";
import { type Point, peerMicros } from "./peer.js";
import { accuracyOf, CLASSES, pointsOf } from "./reference.js";
import { scanMicros, scanPoints, singleMicros } from "./solver.js";
import { measureStartUp } from "./start-up.js";

const { peer, memory, jobs } = new Command("npm run bench --")
  .option("--peer <command>", 'a program that answers each line "x y z s Q2" with the microseconds that it took')
  .option("--memory", "also measure the peak memory of `sunrise batch` on a million rows")
  .option("--jobs", "also time `sunrise batch` with one job and with two")
  .parse()
  .opts<{ peer?: string; memory?: boolean; jobs?: boolean }>();

/** After this many rounds the JavaScript engine is still compiling; after the larger number it has finished. */
const ROUNDS = { short: 40, long: 400, rk4: 5 };
const SCAN_LENGTH = 6000;

const row = (name: string, ...cells: string[]) =>
  console.log(name.padEnd(24) + cells.map((cell) => cell.padStart(12)).join(""));
const micros = (time: number) => `${time < 100 ? time.toPrecision(3) : time.toFixed(0)} µs`;
const times = (ratio: number) => `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;

const classes = CLASSES.filter((name) => name !== "complex").map((name) => [name, pointsOf(name)] as const);
const generic = pointsOf("generic");
const cases: { name: string; points: readonly Point[]; measure(rounds: number): number }[] = [
  ...classes.map(([name, points]) => ({
    name,
    points,
    measure: (rounds: number) => singleMicros(points, rounds),
  })),
  {
    name: `scan of ${SCAN_LENGTH}`,
    points: scanPoints(SCAN_LENGTH).filter((_, k) => k % 60 === 0),
    measure: (rounds) => scanMicros(SCAN_LENGTH, rounds),
  },
];

const short = cases.map(({ measure }) => measure(ROUNDS.short));
row(
  "median time of a point",
  `${ROUNDS.short} rounds`,
  `${ROUNDS.long} rounds`,
  ...(peer ? ["peer", "ratio, 40", "ratio, 400"] : []),
);
for (const [k, { name, points, measure }] of cases.entries()) {
  const ours = [short[k], measure(ROUNDS.long)];
  const theirs = peer === undefined ? undefined : peerMicros(peer, points);
  row(name, ...ours.map(micros), ...(theirs ? [micros(theirs), ...ours.map((time) => times(theirs / time))] : []));
}

const rk4 = singleMicros(generic, ROUNDS.rk4, { method: "rk4", accuracy: 1e-10 });
const rk4Ratio = peer ? `, ${times(peerMicros(peer, generic) / rk4)} the peer's speed` : "";
console.log(`\nRK4 at 1e-10 on generic points: ${micros(rk4)}${rk4Ratio}`);
const [few, many] = [SCAN_LENGTH, 10 * SCAN_LENGTH].map((count) => count * scanMicros(count, ROUNDS.short));
console.log(`A scan of 10× the points takes ${times(many / few)} the time`);

const { bare, evaluation } = measureStartUp();
console.log(`sunrise eval takes ${evaluation.toFixed(0)} ms, and node -e 0 takes ${bare.toFixed(0)} ms\n`);

row("relative error", "worst", "median est.", "worst est.");
for (const name of CLASSES) row(name, ...Object.values(accuracyOf(name)).map((error) => error.toExponential(1)));
console.log();

// Loading mathjs any earlier would disturb the times above.
const { measureRightHandSides } = await import("./right-hand-side.js");
row("right-hand side", "generated", "mathjs", "ratio");
for (const { chart, generatedMicros, mathjsMicros } of measureRightHandSides())
  row(chart, micros(generatedMicros), micros(mathjsMicros), times(mathjsMicros / generatedMicros));

if (memory) {
  const runs = await measureBatchMemory();
  const peaks = [runs.short, runs.long].map(
    ({ rows, peakMegabytes }) => `${peakMegabytes.toFixed(0)} MB for ${rows} rows`,
  );
  console.log(`\nsunrise batch peaks at ${peaks.join(" and ")}: ${runs.ratio.toFixed(2)}×`);
}

if (jobs) {
  const { one, two, ratio } = await measureBatchJobs();
  const seconds = `${one.seconds.toFixed(1)} s with one job and ${two.seconds.toFixed(1)} s with two`;
  console.log(`\nsunrise batch takes ${seconds} for ${one.rows} rows: ${ratio.toFixed(2)}×`);
}
