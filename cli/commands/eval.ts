import { Option } from "commander";
import type { EvalFlags } from "../eval/run.js";
import { commandWith, derivativesOption, massesOption, parsedOption, solverOptions } from "../points/flags.js";
import { parseMomentum, parseNumber } from "../points/parse-number.js";

export const evalCommand = commandWith("eval", [
  massesOption(),
  parsedOption("--p2 <p²>", "the Euclidean p²: real (taken at p² − i0) or complex, as in -3-0.5i", (text) =>
    parseMomentum(text, "p2"),
  ),
  parsedOption("--s <s>", "s = −p², with --convention tsil", (text) => parseNumber(text, "s")),
  ...solverOptions(),
  derivativesOption(),
  new Option("--poles", "also give the coefficients of the poles"),
  new Option("--json", "print JSON"),
])
  .summary("evaluate one point, with errors")
  .description("Evaluate the master integrals at one point, with error estimates.")
  .addHelpText(
    "after",
    `
Exit status: 0 all is well, 1 bad arguments, 3 the result missed the accuracy.

Examples:
  sunrise eval --masses 1,9,200 --p2 -66150
  sunrise eval --masses 2,1,4 --p2 -1.5-0.1i --reduced --poles --json
  sunrise eval --convention tsil --masses 1,81,40000 --s 66150 --qq 44100`,
  )
  .action(async (flags: EvalFlags) => (await import("../eval/run.js")).runEval(flags));
