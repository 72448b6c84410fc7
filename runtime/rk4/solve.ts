// RK4 from the starts with the shortest paths, until one meets the goal.
import { SeriesEngine } from "../core/series-engine.js";
import { ball } from "../evaluate.js";
import type { Exact } from "../exact.js";
import { excessOf } from "../goal.js";
import type { Model } from "../model.js";
import type { PathOptions } from "../options.js";
import type { Numbers, Question, Solution } from "../question.js";
import { ChartNumbers } from "./chart-numbers.js";
import { planPath } from "./path.js";
import { distance, ORIGIN } from "./plane.js";
import { type Estimate, refine } from "./refine.js";
import { Run } from "./run.js";
import { type Start, type Survey, survey } from "./survey.js";

const MOST_STARTS = 3;

const SHORT_OF_GOAL = 'RK4 did not reach the accuracy in doubles; use the method "series"';
const NO_PATH = 'RK4 found no path that keeps clear of the singular points within doubles; use the method "series"';

const UNKNOWN: Estimate = { value: ball(NaN, NaN, 0), errors: { re: Infinity, im: Infinity } };
const DIVERGENT: Estimate = { value: ball(Infinity, 0, 0), errors: ORIGIN };

const realPart = ({ value, errors }: Estimate): Estimate => ({
  value: { ...value, im: 0, imTail: 0 },
  errors: { re: errors.re, im: 0 },
});

const toNumbers = (estimates: readonly Estimate[]): Numbers => ({
  values: estimates.flatMap(({ value }) => [value.re, value.im]),
  tails: estimates.flatMap(({ value }) => [value.reTail, value.imTail]),
  errors: estimates.flatMap(({ errors }) => [errors.re, errors.im]),
});

/** Keeps the best estimates so far. Where none meet the goal, those have the smallest product of errors. */
class Search {
  best: { estimates: readonly Estimate[]; start: string; logErrors: number } | undefined;
  isGoodEnough = false;
  /** Indices among the functions and the derivatives after them. */
  readonly judged: readonly number[];

  constructor(
    private readonly model: Model,
    private readonly question: Question,
    private readonly point: Exact,
    private readonly found: Survey,
  ) {
    const { wanted = [...model.functions.keys()], regulated, derivatives } = question;
    const finite = wanted.filter((j) => regulated || !found.isDivergent[j]);
    this.judged = derivatives ? [...finite, ...finite.map((j) => model.functions.length + j)] : finite;
  }

  tryStarts(starts: readonly Start[], options: PathOptions | undefined): void {
    const { model, question, point, found, judged } = this;
    const paths = starts.flatMap((start) => planPath(start, found.side, options) ?? []);
    for (const path of paths.sort((a, b) => a.nodes.length - b.nodes.length).slice(0, MOST_STARTS)) {
      const { chart, isReal } = path.start;
      const numbers = new ChartNumbers(model, found.system, chart, question, point);
      for (const all of refine(new Run(path, numbers), numbers.scales, judged)) {
        const estimates = all.map((one, k) =>
          numbers.hasRealStart && isReal[k % isReal.length] ? realPart(one) : one,
        );
        this.offer(estimates, chart.name, question.goal.isDefault ? numbers.scales : []);
        if (this.isGoodEnough) return;
      }
    }
  }

  private offer(estimates: readonly Estimate[], start: string, floors: readonly number[]): void {
    const { goal } = this.question;
    const errorsOf = ({ value, errors }: Estimate) =>
      goal.keepsTails ? errors : { re: errors.re + Math.abs(value.reTail), im: errors.im + Math.abs(value.imTail) };
    // Relative errors would favour values that are large because they are wrong.
    const logErrors = this.judged.reduce((sum, k) => sum + Math.log(distance(estimates[k].errors) + 1e-300), 0);
    if (!(logErrors < Infinity)) return;
    this.isGoodEnough = this.judged.every(
      (k) => excessOf(goal, estimates[k].value, errorsOf(estimates[k]), floors[k]) <= 1,
    );
    if (this.isGoodEnough || !this.best || logErrors < this.best.logErrors) this.best = { estimates, start, logErrors };
  }
}

/** It integrates the whole system, whichever functions are wanted. */
export function solveByRungeKutta(model: Model, question: Question, point: Exact, path?: PathOptions): Solution {
  const series = SeriesEngine.of(model);
  const found = survey(model, question, point);
  // The series engine throws the error that names the cause, if there is one.
  if (!found) series.solve(question, point);
  const search = found && new Search(model, question, point, found);
  if (search) {
    const chosen = found.starts.filter(({ chart }) => chart.name === question.start);
    for (const starts of [chosen, found.hasOwnCuts ? found.starts.slice(0, 1) : found.starts]) {
      const here = starts.find(
        ({ chart, target, corners }) => !chart.inverse && distance(target) + corners.length === 0,
      );
      // At a start there is nothing to integrate: the closed forms are the answer.
      if (here) return series.solve({ ...question, start: here.chart.name }, point);
      search.tryStarts(starts, path);
      if (search.best || (found.hasOwnCuts && starts.length > 0)) break;
    }
  }
  const numbersFrom = (first: number) =>
    toNumbers(
      model.functions.map((_, j) => {
        if (found?.isDivergent[j] && !question.regulated) return DIVERGENT;
        return search?.best && search.judged.includes(j) ? search.best.estimates[first + j] : UNKNOWN;
      }),
    );
  return {
    functions: numbersFrom(0),
    derivatives: question.derivatives ? numbersFrom(model.functions.length) : undefined,
    start: search?.best?.start ?? "none",
    reason: search?.isGoodEnough ? undefined : search?.best ? SHORT_OF_GOAL : NO_PATH,
  };
}
