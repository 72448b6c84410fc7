import {
  commandWith,
  derivativesOption,
  digitsOption,
  functionsOption,
  massesOption,
  rangeOptions,
  solverOptions,
  specOptions,
  tableOptions,
} from "../points/flags.js";
import type { ScanFlags } from "../scan/run.js";

export const scanCommand = commandWith("scan", [
  massesOption(),
  ...specOptions(),
  ...rangeOptions(101),
  ...tableOptions(),
  ...solverOptions(),
  digitsOption(),
  functionsOption(),
  derivativesOption(),
])
  .summary("tabulate a range of points")
  .description("Tabulate the sunrise, the self-energy basis or a spec over a linear or logarithmic range.")
  .addHelpText(
    "after",
    `
Exit status: 0 all is well, 1 the run failed, 3 some points missed the accuracy.

Examples:
  sunrise scan --masses 2,1,4 --reduced --from -3 --to 1 --points 401 -o scan.csv
  sunrise scan --masses 1,9,200 --from -1e3 --to -1e9 --points 7 --log --format jsonl
  sunrise scan --convention tsil --masses 1,2,3,4,5 --qq 1 --from 0 --to 50 --functions M,U
  sunrise scan --spec my.yaml --set m=1 --from -2+0.1i --to 2+0.1i`,
  )
  .action(async (flags: ScanFlags) => (await import("../scan/run.js")).runScan(flags));
