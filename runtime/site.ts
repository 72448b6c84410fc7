import { type Arithmetic, modulus } from "./arithmetic/arithmetic.js";
import { evaluateInDoubles } from "./arithmetic/ball-tape.js";
import { ByArithmetic } from "./arithmetic/by-arithmetic.js";
import type { DoubleBall } from "./arithmetic/double.js";
import { replay } from "./arithmetic/replay.js";
import { type Bounded, evaluateBounded } from "./arithmetic/tape.js";
import { isDouble, zeros } from "./estimate.js";
import type { Chart, Tables } from "./model.js";
import { polynomialRoots } from "./polynomial-roots.js";
import type { Problem } from "./problem.js";

/** Constants and starting values must be real. One that is not becomes NaN, so that nothing is built on it. */
export function realParts<T>(m: Arithmetic<T>, values: T[]): T[] {
  for (let k = 0; k < values.length; k++) {
    const im = m.imag(values[k]);
    if (im !== 0) values[k] = Math.abs(im) <= m.radius(values[k]) ? m.re(values[k]) : m.of(Number.NaN);
  }
  return values;
}

type Known<T> = Record<keyof Tables | "frame" | "start", T[] | undefined>;

/** A chart at given parameters. Positions are offsets: the variable less the chart's origin. */
export class Site {
  readonly origin: number;
  readonly scale: number;
  /** The singular points, the listed ones first. */
  readonly singularRe: number[];
  readonly singularIm: number[] | undefined;
  /** The series converges for offsets below this, or beyond it if the chart is inverse. */
  readonly radius: number;
  /** The same, counting only the points where the solution itself is singular. */
  readonly branchRadius: number;
  private bounded: Record<keyof Tables, Bounded | undefined> | undefined = undefined;
  private precise: ByArithmetic | undefined = undefined;

  constructor(
    readonly problem: Problem,
    readonly chart: Chart,
  ) {
    const geometry = chart.geometry(problem.k.values);
    this.origin = geometry[0];
    this.scale = geometry[1];
    this.singularRe = geometry.slice(2);
    this.singularIm = undefined;
    const { otherSingularities } = chart;
    if (otherSingularities) {
      const roots = polynomialRoots((m) => otherSingularities(m, problem.constants(m)));
      if (roots.some(({ im }) => im !== 0))
        this.singularIm = [...this.singularRe.map(() => 0), ...roots.map(({ im }) => im)];
      this.singularRe.push(...roots.map(({ re }) => re));
    }
    let radius = chart.inverse ? 0 : Infinity;
    let branchRadius = radius;
    for (let k = 0; k < this.singularRe.length; k++) {
      if (k === chart.singularPoint) continue;
      const distance = this.distanceTo(k, 0, 0);
      radius = chart.inverse ? Math.max(radius, distance) : Math.min(radius, distance);
      if (this.isBranch(k))
        branchRadius = chart.inverse ? Math.max(branchRadius, distance) : Math.min(branchRadius, distance);
    }
    this.radius = radius;
    this.branchRadius = branchRadius;
  }

  /** False where another singular point has merged with the origin. */
  get isUsable(): boolean {
    return (this.chart.inverse ? this.radius < Infinity : this.radius > 0) && Math.abs(this.scale) > 0;
  }

  /** The sign of Im t where the variable has a positive imaginary part. */
  get orientation(): number {
    return this.scale > 0 === this.chart.inverse ? -1 : 1;
  }

  /** The least distance of a singular point from the real axis, among those off it. */
  get headroom(): number {
    return Math.min(...(this.singularIm ?? []).filter((im) => im !== 0).map(Math.abs));
  }

  isBranch(k: number): boolean {
    return !this.problem.system.regular[k];
  }

  distanceTo(k: number, re: number, im: number): number {
    return modulus(re - this.singularRe[k], this.singularIm ? im - this.singularIm[k] : im);
  }

  /** The distance to the nearest singular point, or to the nearest at which the solution is singular. */
  clearance(re: number, im: number, branchesOnly: boolean): number {
    let nearest = Infinity;
    for (let k = 0; k < this.singularRe.length; k++) {
      if (!branchesOnly || this.isBranch(k)) nearest = Math.min(nearest, this.distanceTo(k, re, im));
    }
    return nearest;
  }

  /** How far an offset of this size is into the disc that one of the radii bounds. */
  ratio(size: number, radius: number): number {
    return this.chart.inverse ? radius / size : size / radius;
  }

  table(name: keyof Tables): Bounded {
    this.bounded ??= { chartTable: undefined, plainTable: undefined, ansatzTable: undefined };
    this.bounded[name] ??=
      (name === "chartTable" && this.quickTable()) || evaluateBounded(this.chart[name], this.problem.k);
    return this.bounded[name];
  }

  preciseTable<T>(m: Arithmetic<T>, name: keyof Tables): T[] {
    const known = this.knownIn(m);
    known[name] ??= replay(this.chart[name], m, this.problem.constants(m));
    return known[name];
  }

  start<T>(m: Arithmetic<T>): T[] {
    const known = this.knownIn(m);
    if (known.start) return known.start;
    const k = this.problem.constants(m);
    known.start = realParts(
      m,
      isDouble(m) ? (evaluateInDoubles(this.chart.start, k as DoubleBall[]) as T[]) : replay(this.chart.start, m, k),
    );
    return known.start;
  }

  /** Origin and scale. */
  frame<T>(m: Arithmetic<T>): T[] {
    const known = this.knownIn(m);
    known.frame ??= this.chart.frame(m, this.problem.parametersIn(m));
    return known.frame;
  }

  /** The chart's variable at an offset. */
  coordinate<T>(m: Arithmetic<T>, offset: T): T {
    const scale = this.frame(m)[1];
    return this.chart.inverse ? m.div(scale, offset) : m.div(offset, scale);
  }

  private quickTable(): Bounded | undefined {
    const { chart, problem } = this;
    if (!chart.quickTable) return undefined;
    const table = { values: zeros(chart.frobenius.layout.size), bounds: zeros(chart.frobenius.layout.size) };
    chart.quickTable(problem.k.values, problem.k.bounds, table.values, table.bounds);
    return table;
  }

  private knownIn<T>(m: Arithmetic<T>): Known<T> {
    this.precise ??= new ByArithmetic();
    return (
      this.precise.get(m) ??
      this.precise.set(m, {
        frame: undefined,
        start: undefined,
        chartTable: undefined,
        plainTable: undefined,
        ansatzTable: undefined,
      })
    );
  }
}
