import { type Arithmetic, modulus, sizeOf } from "./arithmetic/arithmetic.js";
import { DOUBLE_UNIT, type DoubleBall, double } from "./arithmetic/double.js";
import { doubleDouble, type WideBall } from "./arithmetic/double-double.js";
import { highestPrecision } from "./arithmetic/multiprecision.js";
import { fromDoubleDouble, type Point, toDoubleDouble, valueIn } from "./input.js";
import type { Problem } from "./problem.js";
import type { Site } from "./site.js";

const ZERO: WideBall = [0, 0, 0, 0, 0];

/** The point at which the solution is wanted. */
export class Target {
  readonly re: number;
  readonly im: number;
  /** The half plane that paths keep to: 1 above the real axis, −1 below. */
  readonly side: number;
  private readonly value: WideBall;
  private readonly offsets: (WideBall | undefined)[] = [];

  constructor(
    readonly problem: Problem,
    private readonly point: Point,
    side = problem.model.side,
  ) {
    this.value = valueIn(doubleDouble, point);
    this.re = this.value[0];
    this.im = this.value[2];
    this.side = this.im === 0 ? (side === "above" ? 1 : -1) : Math.sign(this.im);
  }

  /** The distance from a chart's origin, with more digits than a double however small it is. */
  offset(site: Site): WideBall {
    if (site.origin === 0) return this.value;
    const index = this.problem.sites.indexOf(site);
    this.offsets[index] ??= this.resolve(site);
    return this.offsets[index];
  }

  offsetIn<T>(m: Arithmetic<T>, site: Site): T {
    return m.unit < doubleDouble.unit ? this.difference(m, site) : fromDoubleDouble(m, this.offset(site));
  }

  /** The offset of a real target in doubles, with its error. More digits are used only where many would cancel. */
  realOffset(site: Site): DoubleBall {
    const difference = double.sub(fromDoubleDouble(double, this.value), site.frame(double)[0]);
    return difference[2] <= 32 * DOUBLE_UNIT * Math.abs(difference[0]) ? difference : this.offsetIn(double, site);
  }

  /** The real part of the offset, well enough to plan with. */
  roughOffset(site: Site): number {
    const difference = this.re - site.origin;
    return Math.abs(difference) > 1e-6 * Math.abs(site.origin) ? difference : this.offset(site)[0];
  }

  isAt(site: Site): boolean {
    return !site.chart.inverse && this.im === 0 && this.roughOffset(site) === 0;
  }

  /** Whether the solution is real here: starting data are real, and stay so along the axis up to a branch point. */
  hasRealSolution(start: Site): boolean {
    if (this.im !== 0) return false;
    // With singular points off the axis, each start has its own cuts.
    return start.singularIm ? this.isJoinedTo(start) : this.problem.sites.some((site) => this.isJoinedTo(site));
  }

  private isJoinedTo(site: Site): boolean {
    const { chart, singularRe, singularIm } = site;
    // Walking from the start to the target, in the direction of growing t or, where the solution is regular, in either.
    const directions = chart.regular ? [1, -1] : [site.orientation];
    return directions.some((direction) => {
      if (!chart.inverse && direction * this.roughOffset(site) < 0) return false;
      // The cuts of an inverse chart meet at its origin.
      if (chart.inverse && singularIm && direction * this.roughOffset(site) >= 0) return false;
      return singularRe.every((position, k) => {
        const isInTheWay =
          k !== chart.singularPoint &&
          site.isBranch(k) &&
          !singularIm?.[k] &&
          (chart.inverse || direction * position >= 0);
        return !isInTheWay || direction * this.distancePast(k, site) <= 0;
      });
    });
  }

  private distancePast(k: number, fallback: Site): number {
    const site = this.problem.sites.find(({ chart }) => chart.singularPoint === k) ?? fallback;
    return this.roughOffset(site) - site.singularRe[k];
  }

  private difference<T>(m: Arithmetic<T>, site: Site): T {
    return m.sub(valueIn(m, this.point), site.frame(m)[0]);
  }

  private resolve(site: Site): WideBall {
    const wide = this.difference(doubleDouble, site);
    if (wide[4] <= 1e-20 * modulus(wide[0], wide[2])) return wide;
    const m = highestPrecision;
    const exact = this.difference(m, site);
    return sizeOf(m, exact) <= m.radius(exact) ? ZERO : toDoubleDouble(m, exact);
  }
}
