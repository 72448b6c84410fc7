// Prints the times of docs/figures.md. Every ratio compares two times from this one run.
import { Argument, Command, InvalidArgumentError } from "commander";
import { measureBatchJobs, measureBatchMemory } from "./batch-memory.js";
import { reportClasses } from "./classes.js";
import { BASIS, SUNRISE } from "./integrals.js";
import { duration, row, times } from "./print.js";
import { measureStartUp } from "./start-up.js";
import { reportSystems } from "./systems.js";

const PARTS = ["basis", "sunrise", "systems", "start-up", "rhs"] as const;

function parseRounds(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a positive whole number.");
}

const command = new Command("npm run bench --")
  .addArgument(new Argument("[parts...]", "what to time; all, unless --memory or --jobs is given").choices(PARTS))
  .option("--basis-peer <command>", 'a program that answers each line "x y z u v s Q2" with the microseconds it took')
  .option("--peer <command>", 'the same for the sunrise, with lines "x y z s Q2"')
  .option("--rounds <count>", "each point counts with its best time of so many", parseRounds, 20)
  .option("--memory", "measure the peak memory of `sunrise batch` on a million rows")
  .option("--jobs", "time `sunrise batch` with one job and with two")
  .parse();
const { basisPeer, peer, rounds, memory, jobs } = command.opts<{
  basisPeer?: string;
  peer?: string;
  rounds: number;
  memory?: boolean;
  jobs?: boolean;
}>();

const REPORTS: Record<(typeof PARTS)[number], () => void | Promise<void>> = {
  basis: () => reportClasses(BASIS, rounds, basisPeer),
  sunrise: () => reportClasses(SUNRISE, rounds, peer),
  systems: () => reportSystems(rounds),
  "start-up"() {
    const { bare, evaluation } = measureStartUp(rounds);
    console.log(`sunrise eval takes ${evaluation.toFixed(0)} ms, and node -e 0 takes ${bare.toFixed(0)} ms`);
  },
  async rhs() {
    // Loading mathjs any earlier would disturb the other times.
    const { measureRightHandSides } = await import("./right-hand-side.js");
    row("RK4's right-hand side", "generated", "mathjs", "gain");
    for (const { chart, generatedMicros, mathjsMicros } of measureRightHandSides(rounds))
      row(chart, duration(generatedMicros), duration(mathjsMicros), times(mathjsMicros / generatedMicros));
  },
};

const isEverything = command.args.length === 0 && !memory && !jobs;
for (const part of PARTS.filter((name) => isEverything || command.args.includes(name))) {
  await REPORTS[part]();
  console.log();
}

if (memory) {
  const runs = await measureBatchMemory();
  const peaks = [runs.short, runs.long].map(
    ({ rows, peakMegabytes }) => `${peakMegabytes.toFixed(0)} MB for ${rows} rows`,
  );
  console.log(`sunrise batch peaks at ${peaks.join(" and ")}: ${runs.ratio.toFixed(2)}×`);
}

if (jobs) {
  const { one, two, ratio } = await measureBatchJobs();
  const seconds = `${one.seconds.toFixed(1)} s with one job and ${two.seconds.toFixed(1)} s with two`;
  console.log(`sunrise batch takes ${seconds} for ${one.rows} rows: ${ratio.toFixed(2)}×`);
}
