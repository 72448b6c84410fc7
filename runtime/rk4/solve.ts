import type { Exact } from "../exact.js";
import type { Model } from "../model.js";
import type { PathOptions } from "../options.js";
import type { Question, Solution } from "../question.js";

export function solveByRungeKutta(_model: Model, _question: Question, _point: Exact, _path?: PathOptions): Solution {
  throw new Error("RK4 is not ported to the core yet");
}
