import { Option } from "commander";
import type { PlotFlags } from "../plot/run.js";
import {
  commandWith,
  functionsOption,
  massesOption,
  outputOption,
  rangeOptions,
  solverOptions,
  specOptions,
} from "../points/flags.js";

/** Far more than a page can show, and few enough for the SVG to open. */
const MAX_POINTS = 100_000;

export const plotCommand = commandWith("plot", [
  massesOption(),
  ...specOptions(),
  ...rangeOptions(1001, MAX_POINTS),
  new Option("--part <part>", "what to draw").choices(["re", "im", "both"]).default("both"),
  functionsOption("all, but S,T of three squared masses and M of five"),
  new Option("--title <text>", "the heading (default: the parameters)"),
  outputOption(),
  ...solverOptions(),
])
  .summary("draw a range of points as SVG")
  .description("Draw the sunrise, the self-energy basis or a spec over a range as SVG, with singular points marked.")
  .addHelpText(
    "after",
    `
Exit status: 0 all is well, 1 the run failed, 3 some points missed the accuracy (they are crossed).

Examples:
  sunrise plot --masses 2,1,4 --reduced --from -3 --to 1 -o sunrise.svg
  sunrise plot --masses 1,9,200 --from -1e4 --to -1e7 --log --part im --functions F1,F2 -o im.svg
  sunrise plot --convention tsil --masses 1,2,3,4,5 --qq 1 --from 0 --to 50 --functions U -o u.svg
  sunrise plot --spec my.yaml --set m=1 --from -2 --to 3 -o my.svg`,
  )
  .action(async (flags: PlotFlags) => (await import("../plot/run.js")).runPlot(flags));
