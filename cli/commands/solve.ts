import { Option } from "commander";
import type { EvalFlags } from "../eval/run.js";
import {
  accuracyOption,
  commandWith,
  derivativesOption,
  digitsOption,
  functionsOption,
  pathOptions,
  pointOption,
  setOption,
} from "../points/flags.js";

export const solveCommand = commandWith("solve", [
  pointOption("--at <point>", "the value of the variable: real or complex, as in 1/3 or 0.5-2i").makeOptionMandatory(),
  setOption(),
  ...pathOptions(),
  digitsOption(),
  accuracyOption(),
  functionsOption(),
  derivativesOption(),
  new Option("--json", "print JSON"),
])
  .summary("solve a spec at one point, with errors")
  .description("Solve the equations of a spec at one point, with no files to generate. Numbers are taken exactly.")
  .argument("<spec>", "the spec, a YAML file")
  .addHelpText(
    "after",
    `
Exit status: 0 all is well, 1 bad arguments or a bad spec, 3 the result missed the accuracy.

Examples:
  sunrise solve my.yaml --set m=1 --at 0.5-2i
  sunrise solve my.yaml --set m=1/8 --at 2 --via 1-1i --digits 50 --json`,
  )
  .action(async (spec: string, flags: EvalFlags) => (await import("../eval/run.js")).runEval({ ...flags, spec }));
