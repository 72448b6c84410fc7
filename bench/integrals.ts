// The two sets of integrals, behind one interface.
import type { Options, Squares } from "../sunrise/index.js";
import { api } from "./built.js";
import { readClasses } from "./reference.js";

export interface Point<Parameters> {
  readonly parameters: Parameters;
  readonly variable: number;
}

/** `scale` multiplies every mass, and its square the variable. */
export interface Integrals<Parameters> {
  readonly name: string;
  readonly classes: ReadonlyMap<string, readonly Point<Parameters>[]>;
  readonly range: { readonly parameters: Parameters; readonly from: number; readonly to: number };
  solve(
    point: Point<Parameters>,
    scale: number,
    options?: Pick<Options, "method" | "accuracy">,
  ): { converged: boolean };
  scan(parameters: Parameters, points: Float64Array, scale: number): { converged: boolean };
  /** The squared masses, s and Q². */
  forPeer(point: Point<Parameters>): number[];
}

const scaled = (list: readonly number[], factor: number) => list.map((value) => factor * value);

export const SUNRISE: Integrals<readonly number[]> = {
  name: "sunrise",
  classes: readClasses("masters.csv", (row) => ({ parameters: [+row.m1, +row.m2, +row.m3], variable: +row.p2_re })),
  range: { parameters: [2, 1, 4], from: -15 * 49, to: 15 * 49 },
  solve: ({ parameters, variable }, k, options) => api.sunrise(scaled(parameters, k), k * k * variable, options),
  scan: (masses, points, k) => api.prepare(scaled(masses, k)).scan(points.map((p2) => k * k * p2)),
  forPeer: ({ parameters: [a, b, c], variable }) => [a * a, b * b, c * c, -variable, (a + b + c) ** 2],
};

const scaledSquares = ([x, y, z, u, v]: readonly number[], k: number): Squares => [k * x, k * y, k * z, k * u, k * v];

export const BASIS: Integrals<{ readonly squares: readonly number[]; readonly qq: number }> = {
  name: "selfEnergy",
  classes: readClasses("basis.csv", (row) => ({
    parameters: { squares: [+row.x, +row.y, +row.z, +row.u, +row.v], qq: +row.Q2 },
    variable: +row.s_re,
  })),
  range: { parameters: { squares: [1, 2, 3, 4, 5], qq: 1 }, from: -30, to: 90 },
  solve: ({ parameters: { squares, qq }, variable }, k, options) =>
    api.selfEnergy(scaledSquares(squares, k * k), k * k * variable, k * k * qq, options),
  scan: ({ squares, qq }, points, k) =>
    api.prepareSelfEnergy(scaledSquares(squares, k * k), k * k * qq).scan(points.map((s) => k * k * s)),
  forPeer: ({ parameters: { squares, qq }, variable }) => [...squares, variable, qq],
};
