import { chooseFormat, tableFormat } from "../output/table-format.js";
import { writeOutput } from "../output/write.js";
import type { TableFlags } from "../points/flags.js";
import { resultCells, resultColumns } from "../points/result-columns.js";
import { Sweep, type SweepFlags } from "./sweep.js";

export type ScanFlags = SweepFlags & TableFlags;

export async function runScan(flags: ScanFlags): Promise<void> {
  const sweep = new Sweep(flags);
  const format = tableFormat(chooseFormat(flags), [sweep.solver.variable, ...resultColumns(sweep.solver.names)]);
  function* lines() {
    yield format.header;
    for (const sample of sweep.samples()) yield format.row([sample.position, ...resultCells(sample)]);
  }
  if (await writeOutput(flags.output, lines())) sweep.summarise();
}
