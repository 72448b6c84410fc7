import { type Arithmetic, modulus } from "./arithmetic/arithmetic.js";
import { ByArithmetic } from "./arithmetic/by-arithmetic.js";
import { type Bounded, evaluateBounded } from "./arithmetic/tape.js";
import type { Chart, Tables } from "./model.js";
import { polynomialRoots } from "./polynomial-roots.js";
import type { Problem } from "./problem.js";

/** Constants and starting values must be real. One that is not becomes NaN, so that nothing is built on it. */
export function realPart<T>(m: Arithmetic<T>, value: T): T {
  if (m.imag(value) === 0) return value;
  return Math.abs(m.imag(value)) <= m.radius(value) ? m.re(value) : m.of(Number.NaN);
}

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
  private readonly bounded: { -readonly [Name in keyof Tables]: Bounded | undefined } = {
    chartTable: undefined,
    plainTable: undefined,
    ansatzTable: undefined,
  };
  private precise: Record<keyof Tables, ByArithmetic> | undefined;
  private readonly starts = new ByArithmetic();
  private readonly frames = new ByArithmetic();

  constructor(
    readonly problem: Problem,
    readonly chart: Chart,
  ) {
    const geometry = chart.geometry(problem.k.values);
    const listed = problem.system.regular.length;
    this.origin = geometry[0];
    this.scale = geometry[1];
    this.singularRe = geometry.slice(2, 2 + listed);
    if (geometry.length > 2 + listed) {
      const roots = polynomialRoots(geometry.slice(2 + listed));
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
    this.bounded[name] ??= evaluateBounded(this.chart[name], this.problem.k);
    return this.bounded[name];
  }

  preciseTable<T>(m: Arithmetic<T>, name: keyof Tables): T[] {
    this.precise ??= {
      chartTable: new ByArithmetic(),
      plainTable: new ByArithmetic(),
      ansatzTable: new ByArithmetic(),
    };
    return this.precise[name].get(m) ?? this.precise[name].set(m, this.chart[name](m, this.problem.constants(m)));
  }

  start<T>(m: Arithmetic<T>): T[] {
    return (
      this.starts.get(m) ??
      this.starts.set(
        m,
        this.chart.start(m, this.problem.constants(m)).map((value) => realPart(m, value)),
      )
    );
  }

  /** Origin and scale. */
  frame<T>(m: Arithmetic<T>): T[] {
    return this.frames.get(m) ?? this.frames.set(m, this.chart.frame(m, this.problem.parametersIn(m)));
  }

  /** The chart's variable at an offset. */
  coordinate<T>(m: Arithmetic<T>, offset: T): T {
    const scale = this.frame(m)[1];
    return this.chart.inverse ? m.div(scale, offset) : m.div(offset, scale);
  }
}
