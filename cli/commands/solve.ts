import { Option } from "commander";
import { commandWith, parseCount, parsedOption } from "../points/flags.js";
import { parseExact } from "../points/parse-number.js";
import type { SolveFlags } from "../solve/run.js";

export const solveCommand = commandWith("solve", [
  parsedOption("--at <point>", "the value of the variable", (text) => parseExact(text, "at")).makeOptionMandatory(),
  parsedOption("--set <values>", "the parameters, as in a=1/8,b=4-0.25i", (text) =>
    Object.fromEntries(
      text
        .split(",")
        .map((entry) => entry.split("="))
        .map(([name, value = ""]) => [name, parseExact(value, name)]),
    ),
  ),
  parsedOption("--via <points>", "the path", (text) => text.split(",").map((point) => parseExact(point, "via"))),
  parsedOption("--digits <count>", "how many digits", (text) => parseCount(text, "digits", 1, 1000)),
  new Option("--json", "print JSON"),
])
  .summary("solve a spec at one point")
  .argument("<spec>", "the spec")
  .action(async (spec: string, flags: SolveFlags) => (await import("../solve/run.js")).runSolve(spec, flags));
