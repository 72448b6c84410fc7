// A model at given numbers and options: picks the engine.
import { SeriesEngine } from "./core/series-engine.js";
import type { Exact } from "./exact.js";
import { goalOf } from "./goal.js";
import type { Model } from "./model.js";
import type { SolveOptions } from "./options.js";
import type { Goal, Question, Recipe, Solution } from "./question.js";
import { solveByRungeKutta } from "./rk4/solve.js";
import { type Failure, type ScanResult, scanResult } from "./scan-result.js";

/** What a caller may add to the options. `goal` replaces the series' default. */
export type Extras = Partial<Pick<Question, "goal" | "wanted" | "regulated">>;

export class Evaluator {
  private readonly question: Question;

  /** The options must have passed `checkOptions`. The recipe gets the point, `numbers`, and the points of `path.via`. */
  constructor(
    private readonly model: Model,
    recipe: Recipe,
    numbers: readonly Exact[],
    private readonly options: SolveOptions,
    { goal, wanted, regulated }: Extras = {},
  ) {
    const { start, derivatives, path, onProgress } = options;
    this.question = {
      recipe,
      numbers: path?.via ? [...numbers, ...path.via] : numbers,
      goal: goalOf(options, goal),
      side: path?.side ?? model.side,
      start,
      derivatives,
      wanted,
      regulated,
      onProgress,
    };
  }

  /** `goal` replaces that of the options. */
  at(point: Exact, goal?: Goal): Solution {
    const question = goal ? { ...this.question, goal } : this.question;
    if (this.options.method === "rk4") return solveByRungeKutta(this.model, question, point, this.options.path);
    return SeriesEngine.of(this.model).solve(question, point);
  }

  /** Gives the wanted functions alone. */
  scan(points: Float64Array): ScanResult {
    const { question, options, model } = this;
    if (question.derivatives) throw new RangeError('a scan gives no derivatives; use "at" for them');
    if (options.digits !== undefined) throw new RangeError('a scan gives doubles; use "at" for more digits');
    if (options.method !== "rk4") return SeriesEngine.of(model).scan(question, points);
    const parts = (question.wanted ?? [...model.functions.keys()]).flatMap((j) => [2 * j, 2 * j + 1]);
    const values = new Float64Array(parts.length * points.length);
    const errors = new Float64Array(values.length);
    const failures: Failure[] = [];
    points.forEach((point, k) => {
      const { functions, reason } = this.at(point);
      parts.forEach((part, at) => {
        values[parts.length * k + at] = functions.values[part];
        errors[parts.length * k + at] = functions.errors[part] + Math.abs(functions.tails[part]);
      });
      if (reason !== undefined) failures.push([k, reason]);
    });
    return scanResult(values, errors, failures);
  }
}
