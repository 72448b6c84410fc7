// What a plot shows, apart from how it is drawn.
import { complexText, whyNotFinite } from "../output/text.js";
import type { Marker, Output, Scenery } from "../problems/problem.js";
import type { Position } from "../scan/range.js";
import type { Sample, Sweep, SweepFlags } from "../scan/sweep.js";

export interface FigureFlags extends SweepFlags {
  part: "re" | "im" | "both";
  title?: string;
}

export interface Curve {
  /** More than one if functions coincide. */
  labels: string[];
  /** The function's place among all, so that it can keep its colour whichever others are drawn. */
  index: number;
  /** Both parts are NaN where there is no finite value. */
  points: { x: number; re: number; im: number; converged: boolean }[];
}

export interface Figure {
  title: string;
  axis: { label: string; domain: [number, number]; log: boolean };
  parts: ("re" | "im")[];
  curves: Curve[];
  markers: Marker[];
}

/** A range that reaches beyond this many units of squared mass counts as wide. */
const WIDE_RANGE = 100;
/** Curves coincide if they differ by no more than this share of their height. */
const COINCIDENCE = 1e-9;

interface Unit {
  name: string;
  at(position: Position): number;
}

const modulus = ({ re, im }: Position) => Math.hypot(re, im);

/** A function with a dimension goes as a power of the momentum, so over a wide range its unit must grow too. */
function chooseUnit({ narrow, wide }: NonNullable<Scenery["units"]>, { from, to, log }: FigureFlags): Unit {
  const isWide = log || Math.max(modulus(from), modulus(to), wide.size) > WIDE_RANGE * narrow.size;
  if (!isWide) return { name: narrow.name, at: () => narrow.size };
  return { name: wide.name, at: (position) => modulus(position) + wide.size };
}

function curveOf(output: Output, column: number, samples: Sample[], along: keyof Position, unit?: Unit): Curve {
  const { name, index, dimension = 0 } = output;
  const points = samples.map(({ position, values, reason }) => {
    const divisor = unit ? unit.at(position) ** dimension : 1;
    const [re, im] = [Number(values[column].re) / divisor, Number(values[column].im) / divisor];
    const isDrawn = Number.isFinite(re) && Number.isFinite(im);
    return { x: position[along], re: isDrawn ? re : NaN, im: isDrawn ? im : NaN, converged: reason === undefined };
  });
  const label = unit && dimension !== 0 ? `${name} ${dimension > 0 ? "/" : "·"} ${unit.name}` : name;
  return { labels: [label], index, points };
}

/** Equal masses give equal curves, and one would hide the other. */
function mergeCoinciding(curves: Curve[]): Curve[] {
  const merged: Curve[] = [];
  for (const curve of curves) {
    const height = curve.points.reduce((most, point) => Math.max(most, modulus(point) || 0), 0);
    const isClose = (a: number, b: number) => Object.is(a, b) || Math.abs(a - b) <= COINCIDENCE * height;
    const twin = merged.find(({ points }) =>
      points.every(({ re, im }, k) => isClose(re, curve.points[k].re) && isClose(im, curve.points[k].im)),
    );
    if (twin) twin.labels.push(...curve.labels);
    else merged.push(curve);
  }
  return merged;
}

function axisLabel(variable: string, along: keyof Position, { from, to }: FigureFlags): string {
  if (from.im === 0 && to.im === 0) return variable;
  if (along === "im") return `Im ${variable}, at Re ${variable} = ${from.re}`;
  if (from.im === to.im) return `Re ${variable}, at Im ${variable} = ${from.im}`;
  return `Re ${variable}, from ${complexText(from)} to ${complexText(to)}`;
}

export function buildFigure(sweep: Sweep, { title, variable, markers, units }: Scenery, flags: FigureFlags): Figure {
  const { from, to } = flags;
  const along = from.re === to.re ? "im" : "re";
  const unit = units && chooseUnit(units, flags);
  const samples = [...sweep.samples()];

  const curves = sweep.problem.outputs.flatMap((output, j) => {
    const curve = curveOf(output, j, samples, along, unit);
    if (curve.points.some(({ re }) => !Number.isNaN(re))) return [curve];
    const [{ values, errors }] = samples;
    console.error(`note: ${output.name} ${whyNotFinite(values[j], errors[j])} here, and is left out`);
    return [];
  });
  if (curves.length === 0) throw new Error("there is nothing finite to draw");

  const domain: [number, number] = [Math.min(from[along], to[along]), Math.max(from[along], to[along])];
  return {
    title: flags.title ?? title,
    axis: { label: axisLabel(variable, along, flags), domain, log: flags.log ?? false },
    parts: flags.part === "both" ? ["re", "im"] : [flags.part],
    curves: mergeCoinciding(curves),
    markers: along === "re" ? markers.filter(({ x }) => x >= domain[0] && x <= domain[1]) : [],
  };
}
