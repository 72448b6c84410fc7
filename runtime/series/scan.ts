// Many real points at once. The axis is cut into intervals that depend on the singular points alone, so the results do
// not depend on the order of the points, and an interval's polynomial is computed when the first point falls into it.
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import { nearestDouble } from "../input.js";
import type { Problem } from "../problem.js";
import type { Request } from "../request.js";
import { type Batch, Cell } from "./cell.js";
import { Patches, type Unit } from "./patch.js";

/** The most that half an interval may be of its distance from a branch point. */
const CELL_REACH = 0.34;
/** Around a singular point without a usable chart, intervals shrink this often before points are solved one by one. */
const MOST_HALVINGS = 24;

interface Interval {
  readonly low: number;
  readonly high: number;
  /** Undefined where each point has to be solved on its own. */
  readonly cell: Cell | undefined;
}

export class Intervals {
  /** In ascending order. */
  private readonly intervals: Interval[] = [];
  private readonly tooWide = new Set<number>();
  private readonly roughUnit: number;
  private readonly patches: Patches;

  /** The variable is a point times `unit`. */
  constructor(
    private readonly problem: Problem,
    private readonly request: Request,
    private readonly unit: Unit,
  ) {
    this.roughUnit = unit ? nearestDouble(unit) : 1;
    this.patches = new Patches(problem, request, unit);
  }

  /** Writes the results for the batch's first `count` points, from the index `first` on. Returns those left to do. */
  evaluate(batch: Batch, first: number, count: number): number[] {
    const { points } = batch;
    const left: number[] = [];
    for (let from = 0, to = 1; from < count; from = to++) {
      const interval = this.find(points[from]);
      while (interval && to < count && points[to] >= interval.low && points[to] < interval.high) to++;
      const cell = interval?.cell;
      cell?.evaluate(batch, first, from, to);
      if (cell?.isCertain) continue;
      for (let k = from; k < to; k++) if (!cell?.holdsAt(batch, first + k)) left.push(k);
    }
    return left;
  }

  private find(x: number): Interval | undefined {
    const { intervals } = this;
    let index = 0;
    for (let end = intervals.length; index < end; ) {
      const middle = (index + end) >> 1;
      if (intervals[middle].high <= x) index = middle + 1;
      else end = middle;
    }
    if (index < intervals.length && intervals[index].low <= x) return intervals[index];
    const interval = this.build(x);
    if (interval) intervals.splice(index, 0, interval);
    return interval;
  }

  /** The room around x: to the nearest branch point, less the rounding of its position. */
  private room(x: number): number {
    const frame = this.problem.sites[0];
    const variable = x * this.roughUnit;
    const clearance = frame.clearance(variable - frame.origin, 0, true);
    if (clearance === Infinity) return Math.max(Math.abs(x), 1);
    return (clearance - 4096 * DOUBLE_UNIT * (Math.abs(variable) + Math.abs(frame.origin))) / this.roughUnit;
  }

  /** The widest interval [k·2^e, (k+1)·2^e) around x that has room and a patch. */
  private build(x: number): Interval | undefined {
    const room = this.room(x);
    if (!(room > 1e-290 && room < 1e290)) return undefined;
    let step = 2 ** Math.floor(Math.log2((CELL_REACH * room) / (1 - CELL_REACH)));
    for (let halvings = 0; step > 16 * DOUBLE_UNIT * Math.abs(x); step /= 2) {
      const centre = (2 * Math.floor(x / (2 * step)) + 1) * step;
      if (step > CELL_REACH * this.room(centre)) continue;
      const patch = this.tooWide.has(centre) ? "narrower" : this.patches.covering(centre, step);
      if (patch !== "narrower" || ++halvings > MOST_HALVINGS) {
        const cell = typeof patch === "string" ? undefined : new Cell(patch, this.request.goal, this.unit);
        return { low: centre - step, high: centre + step, cell };
      }
      this.tooWide.add(centre);
    }
    return undefined;
  }
}
