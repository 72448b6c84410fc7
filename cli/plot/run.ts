import { extname } from "node:path";
import { writeOutput } from "../output/write.js";
import { Sweep } from "../scan/sweep.js";
import { buildFigure, type FigureFlags } from "./figure.js";
import { drawFigure } from "./svg.js";

export type PlotFlags = FigureFlags;

export async function runPlot(flags: PlotFlags): Promise<void> {
  if (flags.output === undefined && process.stdout.isTTY) throw new Error("name the file to draw, as in -o plot.svg");
  if (/^\.(?:png|pdf|e?ps|jpe?g|gif)$/i.test(extname(flags.output ?? ""))) {
    throw new Error(`plot writes only SVG, so ${flags.output} would not be what its name says`);
  }
  const sweep = new Sweep(flags);
  if (await writeOutput(flags.output, [drawFigure(buildFigure(sweep, flags))])) sweep.summarise();
}
