import { extname } from "node:path";
import { writeOutput } from "../output/write.js";
import { buildProblem } from "../problems/build.js";
import { describeProblem } from "../problems/describe.js";
import type { ProblemDescription } from "../problems/problem.js";
import { Sweep } from "../scan/sweep.js";
import { buildFigure, type FigureFlags } from "./figure.js";
import { drawFigure } from "./svg.js";

export type PlotFlags = FigureFlags;

/** Where all the functions would crowd a plot. */
const DEFAULT_CURVES: Partial<Record<ProblemDescription["kind"], string[]>> = { tsil: ["S", "T"], basis: ["M"] };

export async function runPlot(flags: PlotFlags): Promise<void> {
  if (flags.output === undefined && process.stdout.isTTY) throw new Error("name the file to draw, as in -o plot.svg");
  if (/^\.(?:png|pdf|e?ps|jpe?g|gif)$/i.test(extname(flags.output ?? ""))) {
    throw new Error(`plot writes only SVG, so ${flags.output} would not be what its name says`);
  }
  const description = await describeProblem(flags);
  const problem = await buildProblem({
    ...description,
    functions: flags.functions ?? DEFAULT_CURVES[description.kind],
  });
  const sweep = new Sweep(problem, description.given, flags);
  try {
    await writeOutput(flags.output, [drawFigure(buildFigure(sweep, problem.scenery(description.given), flags))]);
  } finally {
    // The reasons matter most when they leave nothing to draw.
    sweep.summarise();
  }
}
