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

/** A range that reaches beyond this many units of squared mass counts as wide. */
const WIDE_RANGE = 100;

interface Unit {
  name: string;
  at(position: number): number;
}

function wording({ convention, masses, mu, qq, reduced }: FigureFlags): { title: string; variable: string } {
  if (convention === "tsil") return { title: `x, y, z = ${masses.join(", ")};  Q² = ${qq}`, variable: "s" };
  return {
    title: `m1, m2, m3 = ${masses.join(", ")};  μ = ${mu ?? "m1+m2+m3"}`,
    variable: reduced ? "p² / (m1+m2+m3)²" : "p²",
  };
}

/**
 * The first function has the dimension of a squared mass, and in a fitting unit it shares an axis with the others.
 * It grows like the momentum, so over a wide range its unit must grow too.
 */
function unitOfFirst({ convention, masses, qq = 1, reduced, from, to, log }: FigureFlags): Unit {
  const sum = masses[0] + masses[1] + masses[2];
  const [fixed, growing] =
    convention === "tsil"
      ? [
          { name: "Q²", size: qq },
          { name: "(|s| + x+y+z)", size: sum },
        ]
      : ["(m1+m2+m3)²", "(|p²| + (m1+m2+m3)²)"].map((name) => ({ name, size: reduced ? 1 : sum ** 2 }));
  const isWide = log || Math.max(Math.abs(from), Math.abs(to), growing.size) > WIDE_RANGE * fixed.size;
  if (!isWide) return { name: fixed.name, at: () => fixed.size };
  return { name: growing.name, at: (position) => Math.abs(position) + growing.size };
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
  const { title, variable } = wording(flags);
  const unit = unitOfFirst(flags);
  const samples = [...sweep.samples()];

  const curves = chosen.flatMap((j): Curve[] => {
    if (!samples.some(({ values }) => Number.isFinite(values[j].re))) {
      console.error(`note: ${names[j]} diverges for these masses, and is left out`);
      return [];
    }
    const toPoint = ({ position, values, converged }: Sample) => {
      const divisor = j === 0 ? unit.at(position) : 1;
      return { x: position, re: values[j].re / divisor, im: values[j].im / divisor, converged };
    };
    const label = j === 0 ? `${names[j]} / ${unit.name}` : names[j];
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
