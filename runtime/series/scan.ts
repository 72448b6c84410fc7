// Many real points at once. The axis is cut into cells that depend on the singular points alone, so the results do
// not depend on the order of the points, and a cell's polynomial is computed when the first point falls into it.
import { excessOf } from "../accuracy.js";
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import { doubleDouble } from "../arithmetic/double-double.js";
import { zeros } from "../estimate.js";
import { nearestDouble } from "../input.js";
import type { Problem } from "../problem.js";
import type { Request } from "../request.js";
import { buildPatch, type Patch, type Unit } from "./patch.js";

/** The most that half a cell may be of its distance from a branch point. */
const CELL_REACH = 0.27;
/** Around a singular point without a usable chart, cells shrink this often before points are solved one by one. */
const MOST_HALVINGS = 24;

/** Four functions at a time by Horner's rule, which keeps four independent chains of operations in flight. */
function evaluatePart(terms: Float64Array, size: number, u: number, out: Float64Array, at: number): void {
  let j = 0;
  for (; j + 4 <= size; j += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let k = terms.length - size + j; k >= 0; k -= size) {
      a = a * u + terms[k];
      b = b * u + terms[k + 1];
      c = c * u + terms[k + 2];
      d = d * u + terms[k + 3];
    }
    out[at + 2 * j] = a;
    out[at + 2 * j + 2] = b;
    out[at + 2 * j + 4] = c;
    out[at + 2 * j + 6] = d;
  }
  for (; j < size; j++) {
    let sum = 0;
    for (let k = terms.length - size + j; k >= 0; k -= size) sum = sum * u + terms[k];
    out[at + 2 * j] = sum;
  }
}

class Cell {
  private readonly centre: number = Number.NaN;
  private readonly centreTail: number = Number.NaN;
  private readonly inverseStep: number = Number.NaN;
  /** Whether the goal holds even for the smallest values that the polynomials can take. */
  private readonly isCertain: boolean = false;

  constructor(
    readonly low: number,
    readonly high: number,
    private readonly patch: Patch | undefined,
    private readonly request: Request,
    unit: Unit,
  ) {
    if (!patch) return;
    const inUnits = (value: Patch["centre"]) => (unit ? doubleDouble.div(value, unit(doubleDouble)) : value);
    [this.centre, this.centreTail] = inUnits(patch.centre);
    this.inverseStep = 1 / inUnits(patch.step)[0];
    const size = patch.functions.values.length >> 1;
    const least = zeros(2 * size);
    for (const [part, terms] of patch.parts.entries()) {
      for (let k = 0; k < terms.length; k++) least[2 * (k % size) + part] += (k < size ? 1 : -1) * Math.abs(terms[k]);
    }
    this.isCertain = this.accepts(least.map((value) => Math.max(value, 0)));
  }

  /** Writes the point's results at `at`. False if they fall short of the goal. */
  evaluate(x: number, values: Float64Array, errors: Float64Array, at: number): boolean {
    if (!this.patch) return false;
    const { parts, functions } = this.patch;
    const width = functions.errors.length;
    const u = (x - this.centre - this.centreTail) * this.inverseStep;
    for (let part = 0; part < parts.length; part++) evaluatePart(parts[part], width >> 1, u, values, at + part);
    for (let k = 0; k < width; k++) errors[at + k] = functions.errors[k];
    if (this.isCertain) return true;
    const found = zeros(width);
    for (let k = 0; k < width; k++) found[k] = values[at + k];
    return this.accepts(found);
  }

  private accepts(values: number[]): boolean {
    const { goal } = this.request;
    const { tails, errors } = (this.patch as Patch).functions;
    return excessOf(goal, { values, tails, errors }, goal.floors, false) <= 1;
  }
}

export class Cells {
  /** In ascending order. */
  private readonly cells: Cell[] = [];
  private latest: Cell | undefined;
  private readonly tooWide = new Set<number>();
  private readonly roughUnit: number;

  /** The variable is a point times `unit`. */
  constructor(
    private readonly problem: Problem,
    private readonly request: Request,
    private readonly unit: Unit,
  ) {
    this.roughUnit = unit ? nearestDouble(unit) : 1;
  }

  /** Writes the results for x at `at`. False if the point has to be solved on its own. */
  evaluate(x: number, values: Float64Array, errors: Float64Array, at: number): boolean {
    let cell = this.latest;
    if (!cell || x < cell.low || x >= cell.high) {
      cell = this.find(x);
      this.latest = cell;
    }
    return cell?.evaluate(x, values, errors, at) ?? false;
  }

  private find(x: number): Cell | undefined {
    const { cells } = this;
    let index = 0;
    for (let end = cells.length; index < end; ) {
      const middle = (index + end) >> 1;
      if (cells[middle].high <= x) index = middle + 1;
      else end = middle;
    }
    if (index < cells.length && cells[index].low <= x) return cells[index];
    const cell = this.build(x);
    if (cell) cells.splice(index, 0, cell);
    return cell;
  }

  /** The room around x: to the nearest branch point, less the rounding of its position. */
  private room(x: number): number {
    const [frame] = this.problem.sites;
    const variable = x * this.roughUnit;
    const clearance = frame.clearance(variable - frame.origin, 0, true);
    if (clearance === Infinity) return Math.max(Math.abs(x), 1);
    return (clearance - 4096 * DOUBLE_UNIT * (Math.abs(variable) + Math.abs(frame.origin))) / this.roughUnit;
  }

  /** The widest interval [k·2^e, (k+1)·2^e) around x that has room and a patch. */
  private build(x: number): Cell | undefined {
    const room = this.room(x);
    if (!(room > 1e-290 && room < 1e290)) return undefined;
    let step = 2 ** Math.floor(Math.log2((CELL_REACH * room) / (1 - CELL_REACH)));
    for (let halvings = 0; step > 16 * DOUBLE_UNIT * Math.abs(x); step /= 2) {
      const centre = (2 * Math.floor(x / (2 * step)) + 1) * step;
      if (step > CELL_REACH * this.room(centre)) continue;
      const patch = this.tooWide.has(centre)
        ? "narrower"
        : buildPatch(this.problem, this.request, centre, step, this.unit);
      if (patch !== "narrower" || ++halvings > MOST_HALVINGS) {
        return new Cell(
          centre - step,
          centre + step,
          typeof patch === "string" ? undefined : patch,
          this.request,
          this.unit,
        );
      }
      this.tooWide.add(centre);
    }
    return undefined;
  }
}
