// What a plot shows, apart from how it is drawn.
import { quote } from "../points/parse-number.js";
import type { Sample, Sweep, SweepFlags } from "../scan/sweep.js";

export interface FigureFlags extends SweepFlags {
  part: "re" | "im" | "both";
  functions?: string;
  title?: string;
}

export interface Curve {
  label: string;
  /** A function keeps its colour whichever others are drawn. */
  colourIndex: number;
  points: { x: number; re: number; im: number; converged: boolean }[];
}

export interface Marker {
  x: number;
  label: string;
  isThreshold: boolean;
}

export interface Figure {
  title: string;
  axis: { label: string; domain: [number, number]; log: boolean };
  parts: ("re" | "im")[];
  curves: Curve[];
  markers: Marker[];
}

const MARKER_LABELS = ["th", "ps1", "ps2", "ps3"];

/** The first function has the dimension of a squared mass. In a fitting unit it shares an axis with the others. */
function wording({ convention, masses, mu, qq = 1, reduced }: FigureFlags) {
  if (convention === "tsil") {
    return { title: `x, y, z = ${masses.join(", ")};  Q² = ${qq}`, variable: "s", unit: qq, unitName: "Q²" };
  }
  const unitName = "(m1+m2+m3)²";
  return {
    title: `m1, m2, m3 = ${masses.join(", ")};  μ = ${mu ?? "m1+m2+m3"}`,
    variable: reduced ? `p² / ${unitName}` : "p²",
    unit: reduced ? 1 : (masses[0] + masses[1] + masses[2]) ** 2,
    unitName,
  };
}

function chooseFunctions(list: string | undefined, names: string[]): number[] {
  const indices = (list?.split(",") ?? names.slice(0, 4)).map((wanted) => {
    const index = names.findIndex((name) => name.toLowerCase() === wanted.trim().toLowerCase());
    if (index < 0) throw new RangeError(`--functions has ${quote(wanted)}, which is none of ${names.join(", ")}`);
    return index;
  });
  return [...new Set(indices)];
}

/** Equal masses give equal curves, and one would hide the other. */
function mergeCoinciding(curves: Curve[]): Curve[] {
  const isClose = (a: number, b: number) => a === b || Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), 1e-3);
  const merged: Curve[] = [];
  for (const curve of curves) {
    const twin = merged.find(({ points }) =>
      points.every(({ re, im }, k) => isClose(re, curve.points[k].re) && isClose(im, curve.points[k].im)),
    );
    if (twin) twin.label += ` = ${curve.label}`;
    else merged.push({ ...curve });
  }
  return merged;
}

export function buildFigure(sweep: Sweep, flags: FigureFlags): Figure {
  const { names } = sweep.solver;
  const chosen = chooseFunctions(flags.functions, names);
  const { title, variable, unit, unitName } = wording(flags);
  const samples = [...sweep.samples()];

  const curves = chosen.flatMap((j): Curve[] => {
    if (!samples.some(({ values }) => Number.isFinite(values[j].re))) {
      console.error(`note: ${names[j]} diverges for these masses, and is left out`);
      return [];
    }
    const divisor = j === 0 && unit > 0 ? unit : 1;
    const toPoint = ({ position, values, converged }: Sample) => {
      return { x: position, re: values[j].re / divisor, im: values[j].im / divisor, converged };
    };
    const label = j === 0 && unit > 0 ? `${names[j]} / ${unitName}` : names[j];
    return [{ label, colourIndex: j, points: samples.map(toPoint) }];
  });
  if (curves.length === 0) throw new Error("there is nothing finite to draw");

  const domain: [number, number] = [Math.min(flags.from, flags.to), Math.max(flags.from, flags.to)];
  const markers = sweep.solver
    .specialPoints(flags.masses)
    .map((x, i) => ({ x, label: MARKER_LABELS[i], isThreshold: i === 0 }))
    .filter(({ x }) => x >= domain[0] && x <= domain[1]);
  return {
    title: flags.title ?? title,
    axis: { label: variable, domain, log: flags.log ?? false },
    parts: flags.part === "both" ? ["re", "im"] : [flags.part],
    curves: mergeCoinciding(curves),
    markers,
  };
}
