// RK4 along one contour, at any number of steps a cell.
import { sizeOf } from "../arithmetic/arithmetic.js";
import { DOUBLE_UNIT, type DoubleBall, double } from "../arithmetic/double.js";
import { doubleDouble } from "../arithmetic/double-double.js";
import { ChartPoint, divided, type Local, restore, zeroVector } from "../chart-point.js";
import type { Vector } from "../estimate.js";
import { firstLink, propagate } from "../propagation.js";
import { sumChartSeries } from "../series/chart-series.js";
import { workspaceOf } from "../workspace.js";
import { between, type Contour, distance, MOST_CELLS, type Vertex } from "./contour.js";
import { moduli, Sensitivity } from "./rounding.js";
import { Stepper } from "./stepper.js";

/** The functions, then the derivatives if asked for. The errors are all but that of the finite steps. */
export type Outcome = Vector<DoubleBall>;

export class Run {
  private readonly nodes: Vertex[] = [];
  private readonly stepper: Stepper;
  private readonly sensitivity: Sensitivity;
  private start: Vector<number> | undefined;
  /** The rounding errors of the remainders at each station. They hardly depend on the number of steps. */
  private readonly rounding = new Map<Vertex, number[]>();

  constructor(
    private readonly contour: Contour,
    private readonly withDerivatives: boolean,
  ) {
    const { site, side } = contour;
    const m = doubleDouble;
    const precise = site.preciseTable(m, "chartTable");
    const table = precise.map((entry) => m.real(entry));
    const bounds = precise.map((entry) => sizeOf(m, entry) + m.radius(entry) / DOUBLE_UNIT);
    this.stepper = new Stepper(site.chart, table, side, 1);
    this.sensitivity = new Sensitivity(site.chart, table, bounds, workspaceOf(site.problem.model));
    this.leaveOrigin();
  }

  /** 0 if the contour cannot be followed. */
  get cells(): number {
    return this.start && this.nodes.length <= MOST_CELLS ? this.nodes.length - 1 : 0;
  }

  /** `isTypical` says that the run is accurate enough to size the rounding errors from. */
  integrate(steps: number, isTypical: boolean): Outcome {
    const { nodes, stepper, sensitivity } = this;
    const { values, errors } = this.start as Vector<number>;
    const measures = isTypical && this.rounding.size === 0;
    const stations = new Set(this.contour.stations);
    const outcomes: Outcome[] = [];
    let link = firstLink(errors);
    stepper.reset(values);
    for (let k = 1; k < nodes.length; k++) {
      stepper.advance(nodes[k - 1], nodes[k], steps);
      if (measures) link = sensitivity.link(link, nodes[k - 1], nodes[k], stepper.y, stepper.slopeAt(nodes[k]));
      if (!stations.has(nodes[k])) continue;
      if (measures) this.rounding.set(nodes[k], propagate(link));
      outcomes.push(this.outcomeAt(nodes[k]));
    }
    return outcomes.length === 1 ? outcomes[0] : meanOf(outcomes);
  }

  /** RK4 loses its order at a singular start, so the local series takes the first short stretch. */
  private leaveOrigin(): void {
    const { site, side, nodes } = this.contour;
    const m = doubleDouble;
    const planned = [...nodes];
    for (let tries = 0; !this.start && tries < 60; tries++) {
      const point = new ChartPoint(m, m.of(planned[0].re, planned[0].im), side);
      const value = sumChartSeries(
        workspaceOf(site.problem.model),
        site,
        { m, tighten: 0.01, continues: false },
        point,
        false,
      )?.value;
      if (value)
        this.start = { values: value.values.flatMap((entry) => [m.real(entry), m.imag(entry)]), errors: value.errors };
      else planned.unshift({ re: 0.8 * planned[0].re, im: 0.8 * planned[0].im });
    }
    this.nodes.push(planned[0]);
    for (let k = 1; k < planned.length && this.nodes.length <= MOST_CELLS; k++) {
      const [from, to] = [planned[k - 1], planned[k]];
      const pieces = Math.min(
        Math.ceil(distance(from, to) * this.sensitivity.stiffness(between(from, to, 0.5))),
        MOST_CELLS,
      );
      for (let piece = 1; piece < pieces; piece++) this.nodes.push(between(from, to, piece / pieces));
      this.nodes.push(to);
    }
  }

  private outcomeAt(t: Vertex): Outcome {
    const m = double;
    const { site, side } = this.contour;
    const { y } = this.stepper;
    const toBalls = (vector: Float64Array) => moduli(vector).map((_, j) => m.of(vector[2 * j], vector[2 * j + 1]));
    const point = new ChartPoint(m, m.of(t.re, t.im), side);
    const slope = this.stepper.slopeAt(t);
    const [sizes, rates] = [moduli(y), moduli(slope)];
    // The node is the target rounded to a double.
    const errors = [...y].map(
      (_, k) =>
        (this.rounding.get(t)?.[k] ?? 0) + DOUBLE_UNIT * (sizes[k >> 1] + 4 * sizeOf(m, point.t) * rates[k >> 1]),
    );
    const remainders: Local<DoubleBall> = {
      value: { values: toBalls(y), errors },
      slope: this.withDerivatives ? zeroVector(m, sizes.length) : undefined,
    };
    if (remainders.slope) {
      const slopeErrors = this.sensitivity.slopeErrors(
        t,
        sizes.map((_, j) => errors[2 * j] / DOUBLE_UNIT),
        slope,
      );
      for (const [j, value] of toBalls(slope).entries())
        point.add(remainders.slope, j, point.t, value, slopeErrors[j], slopeErrors[j]);
    }
    const inexact = new ChartPoint(m, m.withRadius(point.t, 4 * DOUBLE_UNIT * sizeOf(m, point.t)), side);
    const functions = restore(site, inexact, remainders);
    if (!functions.slope) return functions.value;
    const scale = site.frame(m)[1];
    const derivatives = divided(
      m,
      functions.slope,
      site.chart.inverse ? m.div(m.scale(scale, -1), inexact.t) : m.mul(scale, inexact.t),
    );
    return {
      values: [...functions.value.values, ...derivatives.values],
      errors: [...functions.value.errors, ...derivatives.errors],
    };
  }
}

/** The mean over a circle. That over every other vertex is far worse, so the difference bounds the error. */
function meanOf(outcomes: readonly Outcome[]): Outcome {
  const m = double;
  const weights = (sign: number) => outcomes.map((_, k) => sign ** k / outcomes.length);
  const combined = (j: number, sign: number) =>
    m.combine(
      weights(sign),
      outcomes.map(({ values }) => m.withRadius(values[j], 0)),
    );
  const values = outcomes[0].values.map((_, j) => combined(j, 1));
  const errors = outcomes[0].errors.map((_, k) => {
    const inherited = Math.max(...outcomes.map((outcome) => outcome.errors[k]));
    return inherited + m.radius(values[k >> 1]) + sizeOf(m, combined(k >> 1, -1));
  });
  return { values, errors };
}
