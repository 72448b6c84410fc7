import {
  commandWith,
  derivativesOption,
  massesOption,
  rangeOptions,
  solverOptions,
  tableOptions,
} from "../points/flags.js";
import type { ScanFlags } from "../scan/run.js";

export const scanCommand = commandWith("scan", [
  massesOption(),
  ...rangeOptions(101),
  ...tableOptions(),
  ...solverOptions(),
  derivativesOption(),
])
  .summary("tabulate a range of p²")
  .description("Tabulate the master integrals over a linear or logarithmic range of p².")
  .addHelpText(
    "after",
    `
Exit status: 0 all is well, 1 the run failed, 3 some points missed the accuracy.

Examples:
  sunrise scan --masses 2,1,4 --reduced --from -3 --to 1 --points 401 -o scan.csv
  sunrise scan --masses 1,9,200 --from -1e3 --to -1e9 --points 7 --log --format jsonl`,
  )
  .action(async (flags: ScanFlags) => (await import("../scan/run.js")).runScan(flags));
