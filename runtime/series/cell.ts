import { excessOf, type Goal } from "../accuracy.js";
import { doubleDouble } from "../arithmetic/double-double.js";
import { zeros } from "../estimate.js";
import type { Patch, Unit } from "./patch.js";
import { sumSizes } from "./terms.js";

/** Real points, and their results: for each point, the real and the imaginary part of each function. */
export interface Batch {
  readonly points: Float64Array;
  readonly values: Float64Array;
  readonly errors: Float64Array;
}

/**
 * Horner's rule for four functions at two points, whose results go to `at` and `otherAt`. That loads each coefficient
 * once for both, and keeps eight independent chains of operations in flight.
 */
function evaluateFour(
  terms: Float64Array,
  size: number,
  j: number,
  u: number,
  v: number,
  out: Float64Array,
  at: number,
  otherAt: number,
): void {
  let u0 = 0;
  let u1 = 0;
  let u2 = 0;
  let u3 = 0;
  let v0 = 0;
  let v1 = 0;
  let v2 = 0;
  let v3 = 0;
  for (let k = terms.length - size + j; k >= 0; k -= size) {
    const c0 = terms[k];
    const c1 = terms[k + 1];
    const c2 = terms[k + 2];
    const c3 = terms[k + 3];
    u0 = u0 * u + c0;
    u1 = u1 * u + c1;
    u2 = u2 * u + c2;
    u3 = u3 * u + c3;
    v0 = v0 * v + c0;
    v1 = v1 * v + c1;
    v2 = v2 * v + c2;
    v3 = v3 * v + c3;
  }
  out[at] = u0;
  out[at + 2] = u1;
  out[at + 4] = u2;
  out[at + 6] = u3;
  out[otherAt] = v0;
  out[otherAt + 2] = v1;
  out[otherAt + 4] = v2;
  out[otherAt + 6] = v3;
}

function evaluateOne(terms: Float64Array, size: number, j: number, u: number): number {
  let sum = 0;
  for (let k = terms.length - size + j; k >= 0; k -= size) sum = sum * u + terms[k];
  return sum;
}

/** A patch, ready for points in the units of a scan. */
export class Cell {
  private readonly centre: number;
  private readonly centreTail: number;
  private readonly inverseStep: number;
  /** Whether the goal holds even for the smallest values that the polynomials can take. */
  readonly isCertain: boolean;

  constructor(
    private readonly patch: Patch,
    private readonly goal: Goal,
    unit: Unit,
  ) {
    const inUnits = (value: Patch["centre"]) => (unit ? doubleDouble.div(value, unit(doubleDouble)) : value);
    const centre = inUnits(patch.centre);
    this.centre = centre[0];
    this.centreTail = centre[1];
    this.inverseStep = 1 / inUnits(patch.step)[0];
    const size = patch.functions.values.length >> 1;
    const least = zeros(2 * size);
    for (let part = 0; part < patch.parts.length; part++) {
      const terms = patch.parts[part];
      for (let j = 0; j < size; j++)
        least[2 * j + part] = Math.max(2 * Math.abs(terms[j]) - sumSizes(terms, size, j, 0, terms.length / size), 0);
    }
    this.isCertain = this.accepts(least);
  }

  /** Writes the results for the points `from` to `to` − 1. That of points[0] is the one with the index `first`. */
  evaluate({ points, values, errors }: Batch, first: number, from: number, to: number): void {
    const { centre, centreTail, inverseStep } = this;
    const { parts, functions } = this.patch;
    const width = functions.errors.length;
    const size = width >> 1;
    for (let k = from; k < to; k += 2) {
      const other = Math.min(k + 1, to - 1);
      const u = (points[k] - centre - centreTail) * inverseStep;
      const v = (points[other] - centre - centreTail) * inverseStep;
      const at = width * (first + k);
      const otherAt = width * (first + other);
      for (let part = 0; part < parts.length; part++) {
        let j = 0;
        for (; j + 4 <= size; j += 4)
          evaluateFour(parts[part], size, j, u, v, values, at + 2 * j + part, otherAt + 2 * j + part);
        for (; j < size; j++) {
          values[at + 2 * j + part] = evaluateOne(parts[part], size, j, u);
          values[otherAt + 2 * j + part] = evaluateOne(parts[part], size, j, v);
        }
      }
    }
    const begin = width * (first + from);
    const end = width * (first + to);
    for (let k = 0; k < width; k++) errors[begin + k] = functions.errors[k];
    for (let done = width; begin + done < end; done *= 2)
      errors.copyWithin(begin + done, begin, Math.min(begin + done, end - done));
  }

  /** Whether the results of the point with this index meet the goal. */
  holdsAt({ values }: Batch, index: number): boolean {
    const found = zeros(this.patch.functions.values.length);
    for (let k = 0; k < found.length; k++) found[k] = values[found.length * index + k];
    return this.accepts(found);
  }

  private accepts(values: number[]): boolean {
    const { tails, errors } = this.patch.functions;
    return excessOf(this.goal, { values, tails, errors }, this.goal.floors, false) <= 1;
  }
}
