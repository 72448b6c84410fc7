// The solution that one chart's starting values define, at any point that a straight path reaches.
import type { ReferenceChart } from "./chart.js";
import type { LocalSeries } from "./local-series.js";
import { Complex, type Pair } from "./numbers.js";
import { distance, STRIDE, towards, transport } from "./transport.js";

const MOST_HALVINGS = 40;

export class Start {
  readonly chart: ReferenceChart;
  readonly origin: Pair;
  /** The series converges nearer to the origin than this, or further away if the chart is inverse. */
  readonly radius: number;

  /** `side` is 1 if real points are approached from above, and −1 if from below. */
  constructor(
    readonly series: LocalSeries,
    private readonly singularPoints: readonly Pair[],
    private readonly side: number,
  ) {
    const { chart } = series;
    this.chart = chart;
    this.origin = { re: chart.origin.toNumber(), im: 0 };
    const distances = singularPoints
      .map((point) => distance(point, this.origin))
      .filter((length) => length > 1e-13 * Math.abs(this.origin.re));
    this.radius =
      distances.length === 0 ? chart.scale.abs().toNumber() : Math[chart.inverse ? "max" : "min"](...distances);
  }

  /** The point at which t is `share` of its radius of convergence, in the direction `angle` from t > 0. */
  pointAt(share: number, angle: number): Pair {
    const length = this.chart.inverse ? this.radius / share : this.radius * share;
    const along = this.chart.scale.cmp(0) * Math.cos(angle);
    return {
      re: this.origin.re + length * along,
      im: angle % Math.PI === 0 ? 0 : this.side * length * Math.sin(angle),
    };
  }

  /** The functions at the last corner of a path that leaves the origin, or infinity, straight for the first one. */
  along(corners: readonly Pair[]): Complex[] {
    let { values, position } = this.leave(corners[0]);
    for (const corner of corners) {
      values = transport(this.chart.system.rows, this.singularPoints, values, position, corner);
      position = corner;
    }
    return values;
  }

  private leave(aim: Pair): { values: Complex[]; position: Pair } {
    const { chart, origin } = this;
    const reach = distance(aim, origin) / this.radius;
    let share = Math.min(1, STRIDE * (chart.inverse ? reach : 1 / reach));
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++, share /= 2) {
      const position = share === 1 ? aim : towards(origin, aim, chart.inverse ? 1 / share : share);
      const point = chart.pointAt(Complex.of(position), this.side);
      const remainders = this.series.sum(point);
      if (remainders) return { values: chart.functionsAt(point, remainders), position };
    }
    throw new Error("the series at the chart's origin does not converge");
  }
}
