import { Option } from "commander";
import type { PlotFlags } from "../plot/run.js";
import { commandWith, massesOption, outputOption, rangeOptions, solverOptions } from "../points/flags.js";

/** Far more than a page can show, and few enough for the SVG to open. */
const MAX_POINTS = 100_000;

export const plotCommand = commandWith("plot", [
  massesOption(),
  ...rangeOptions(1001, MAX_POINTS),
  new Option("--part <part>", "what to draw").choices(["re", "im", "both"]).default("both"),
  new Option("--functions <names>", "which curves (default: F0,F1,F2,F3, or S,Tx,Ty,Tz)"),
  new Option("--title <text>", "the heading (default: the masses and the scale)"),
  outputOption(),
  ...solverOptions(),
])
  .summary("draw a range of p² as SVG")
  .description("Draw the master integrals over a range of p² as SVG, with the threshold and pseudothresholds marked.")
  .addHelpText(
    "after",
    `
Exit status: 0 all is well, 1 the run failed, 3 some points missed the accuracy (they are crossed).

Examples:
  sunrise plot --masses 2,1,4 --reduced --from -3 --to 1 -o sunrise.svg
  sunrise plot --masses 1,9,200 --from -1e4 --to -1e7 --log --part im --functions F1,F2 -o im.svg`,
  )
  .action(async (flags: PlotFlags) => (await import("../plot/run.js")).runPlot(flags));
