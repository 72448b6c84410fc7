import { Option } from "commander";
import type { EvalFlags } from "../eval/run.js";
import {
  commandWith,
  derivativesOption,
  digitsOption,
  massesOption,
  pointOption,
  solverOptions,
} from "../points/flags.js";

export const evalCommand = commandWith("eval", [
  massesOption().makeOptionMandatory(),
  pointOption("--p2 <p²>", "the Euclidean p²: real (taken at p² − i0) or complex, as in -3-0.5i"),
  pointOption("--s <s>", "s = −p², with --convention tsil: real (taken at s + i0) or complex"),
  ...solverOptions(),
  digitsOption(),
  derivativesOption(),
  new Option("--poles", "also give the coefficients of the poles"),
  new Option("--json", "print JSON"),
])
  .summary("evaluate one point, with errors")
  .description("Evaluate the sunrise or the whole self-energy basis at one point, with error estimates.")
  .addHelpText(
    "after",
    `
Exit status: 0 all is well, 1 bad arguments, 3 the result missed the accuracy.

Examples:
  sunrise eval --masses 1,9,200 --p2 -66150
  sunrise eval --masses 2,1,4 --p2 -1.5-0.1i --reduced --poles --json
  sunrise eval --convention tsil --masses 1,81,40000 --s 66150 --qq 44100
  sunrise eval --convention tsil --masses 1,2,3,4,5 --s 30-2i --qq 1 --digits 30`,
  )
  .action(async (flags: EvalFlags) => (await import("../eval/run.js")).runEval(flags));
