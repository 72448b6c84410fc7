import { chooseFormat, tableFormat } from "../output/table-format.js";
import { writeOutput } from "../output/write.js";
import type { TableFlags } from "../points/flags.js";
import { hasReasonColumn, resultCells, resultColumns } from "../points/result-columns.js";
import { buildProblem } from "../problems/build.js";
import { describeProblem } from "../problems/describe.js";
import { imaginaryName } from "../problems/inputs.js";
import { Sweep, type SweepFlags } from "./sweep.js";

export type ScanFlags = SweepFlags & TableFlags;

export async function runScan(flags: ScanFlags): Promise<void> {
  const formatName = chooseFormat(flags);
  const description = await describeProblem(flags);
  const sweep = new Sweep(await buildProblem(description), description.given, flags);
  const { variable, outputs } = sweep.problem;
  const withReason = hasReasonColumn(description, formatName, flags.reasons);
  const places = sweep.isComplex ? [variable, imaginaryName(variable)] : [variable];
  const format = tableFormat(formatName, [...places, ...resultColumns(outputs, withReason)]);
  function* lines() {
    // The header waits for the first point, at which bad parameters show.
    let { header } = format;
    for (const sample of sweep.samples()) {
      const { re, im } = sample.position;
      yield header + format.row([...(sweep.isComplex ? [re, im] : [re]), ...resultCells(sample, withReason)]);
      header = "";
    }
  }
  if (await writeOutput(flags.output, lines())) sweep.summarise();
}
