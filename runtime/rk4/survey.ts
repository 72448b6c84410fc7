// Asks the core for the case, the starts and the singular points, so that both engines mean the same by them.
import { Ask } from "../../core/protocol.js";
import { encodeModel } from "../core/encode-model.js";
import { encodeProgram } from "../core/encode-tape.js";
import { Core } from "../core/instance.js";
import type { Exact } from "../exact.js";
import type { Case, Chart, Model } from "../model.js";
import type { Question } from "../question.js";
import type { Point } from "./plane.js";

export interface SingularPoint extends Point {
  /** The solution may be singular here, and not only the equations. */
  readonly isBranch: boolean;
}

/** A start that can be used. Positions are offsets from its origin. */
export interface Start {
  readonly chart: Chart;
  readonly scale: Point;
  readonly target: Point;
  readonly singularPoints: readonly SingularPoint[];
  /** For each function, whether it is real at the target if the starting values are. */
  readonly isReal: readonly boolean[];
  /** The path of the series, if the half plane alone does not say which way to go. NaN if it is blocked. */
  readonly corners: readonly Point[];
}

export interface Survey {
  readonly system: Case;
  readonly starts: readonly Start[];
  /** The half plane that paths keep to: 1 above the real axis, −1 below. */
  readonly side: number;
  /** Each start has its own cuts, so one cannot stand in for another. */
  readonly hasOwnCuts: boolean;
  readonly isDivergent: readonly boolean[];
}

const loaded = new WeakMap<Model, { core: Core; address: number }>();

function load(model: Model): { core: Core; address: number } {
  const core = new Core();
  const entry = { core, address: core.exports.loadModel(core.place(encodeModel(model))) };
  loaded.set(model, entry);
  return entry;
}

/** In the order of core/solve/survey.ts. */
function read(model: Model, system: Case, numbers: Float64Array): Survey {
  let at = 0;
  const next = () => numbers[at++];
  const point = () => ({ re: next(), im: next() });
  const list = <T>(item: () => T) => Array.from({ length: next() }, item);
  const flags = () => model.functions.map(() => next() === 1);
  const starts = list(() => ({
    chart: system.charts[next()],
    scale: point(),
    target: point(),
    singularPoints: list(() => ({ ...point(), isBranch: next() === 1 })),
    isReal: flags(),
    corners: list(point),
  }));
  return { system, starts, side: next(), hasOwnCuts: next() === 1, isDivergent: flags() };
}

/** Undefined if no start can be used. */
export function survey(model: Model, { recipe, numbers, side }: Question, point: Exact): Survey | undefined {
  const { core, address } = loaded.get(model) ?? load(model);
  const exports = core.exports as Core["exports"] & { survey(request: number): number };
  const request = core.reserve(Ask.length);
  try {
    const program = exports.loadProgram(core.place(encodeProgram(recipe.forExact([point, ...numbers]))));
    const entries = core.doubles.subarray(request, request + Ask.length).fill(0);
    entries[Ask.model] = address;
    entries[Ask.recipe] = program;
    entries[Ask.side] = side === "above" ? 1 : -1;
    entries[Ask.regulated] = 1;
    const found = exports.survey(8 * request) >>> 3;
    const memory = core.doubles;
    if (memory[found] === 0) return undefined;
    return read(model, model.cases[memory[request + Ask.chosenCase]], memory.subarray(found));
  } finally {
    core.releaseFrom(request);
  }
}
