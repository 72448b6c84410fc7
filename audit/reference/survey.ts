// One case at one sample: the reference system, its starts, and a point to which all of them are carried.

import { once } from "../../generator/once.js";
import { isNumber } from "../formula/tree.js";
import type { PrintedCase, PrintedPoint } from "../present/types.js";
import type { CaseReading, Sample } from "../reading/read.js";
import { ReferenceChart } from "./chart.js";
import { ClosedForms } from "./closed-forms.js";
import { LocalSeries } from "./local-series.js";
import type { Complex, Pair } from "./numbers.js";
import { rootsOf } from "./roots.js";
import { Start } from "./start.js";
import { ReferenceSystem } from "./system.js";

export class Survey {
  readonly constants: ClosedForms;
  readonly system: () => ReferenceSystem;
  readonly side: number;
  /** They come from the derivation, but only to plan paths with. */
  readonly singularPoints: () => Pair[];
  private readonly starts: readonly (() => Start)[];
  private readonly arrivals: readonly (() => Complex[])[];
  readonly meetingPoint = once(() => this.chooseMeetingPoint());

  constructor(
    readonly reading: CaseReading,
    readonly printed: PrintedCase,
    readonly sample: Sample,
  ) {
    this.constants = new ClosedForms(sample);
    this.side = reading.spec.side === "above" ? 1 : -1;
    this.system = once(() => new ReferenceSystem(reading, this.constants, printed.poles.length));
    this.singularPoints = once(() =>
      printed.singularPoints.flatMap((point) => (point.at === "infinity" ? [] : this.rootsOf(point))),
    );
    this.starts = reading.charts.map((_, k) =>
      once(() => new Start(this.seriesOf(k), this.singularPoints(), this.side)),
    );
    this.arrivals = this.starts.map((start) => once(() => start().along(this.pathTo(start(), this.meetingPoint()))));
  }

  start(chart: number): Start {
    return this.starts[chart]();
  }

  /** The functions at the meeting point, as one chart's starting values make them. */
  arrival(chart: number): Complex[] {
    return this.arrivals[chart]();
  }

  /** Whether two singular points fall together at a chart's origin. The solver does not use the chart then. */
  isMerged(chart: number): boolean {
    const { inverse, origin } = this.printed.charts[chart];
    const position = this.constants.real(origin).toNumber();
    const isAtOrigin = ({ re, im }: Pair) => Math.hypot(re - position, im) <= 1e-13 * Math.abs(position);
    return !inverse && this.singularPoints().filter(isAtOrigin).length > 1;
  }

  /** Paths keep below this height, so that all of them pass the singular points off the axis on the same side. */
  get ceiling(): number {
    return Math.min(...this.singularPoints().map(({ im }) => Math.abs(im) / 2 || Infinity));
  }

  /** The corners of a path from a start to a point below the ceiling. */
  pathTo(start: Start, point: Pair): Pair[] {
    const comesAlongAxis = start.chart.inverse && this.ceiling < Infinity;
    return comesAlongAxis ? [{ re: start.pointAt(0.25, 0).re, im: point.im }, point] : [point];
  }

  rootsOf({ polynomial }: PrintedPoint): Pair[] {
    return rootsOf(polynomial.map((coefficient) => this.constants.real(coefficient).toNumber()));
  }

  private seriesOf(index: number): LocalSeries {
    const { rescaling, series } = this.printed.charts[index];
    const logarithms = series.flatMap(({ power, level, coefficients }) =>
      coefficients.flatMap((tree, j) => (level > 0 && !isNumber(tree, 0) ? { index: j, power, level } : [])),
    );
    return new LocalSeries(new ReferenceChart(this.system(), this.reading.charts[index], rescaling), logarithms);
  }

  /** Amid the starts, and about as high as their series reach, where the paths are shortest. */
  private chooseMeetingPoint(): Pair {
    const origins = this.printed.charts.map(({ origin }) => this.constants.real(origin).toNumber());
    const positions = [...new Set([...origins, ...this.singularPoints().map(({ re }) => re)])].sort((a, b) => a - b);
    const gaps = positions.slice(1).map((position, k) => position - positions[k]);
    const typical = gaps.toSorted((a, b) => a - b)[gaps.length >> 1] ?? 1;
    const middle = origins.toSorted((a, b) => a - b)[origins.length >> 1];
    return { re: middle + 0.1 * typical, im: this.side * Math.min(0.9 * typical, this.ceiling) };
  }
}
