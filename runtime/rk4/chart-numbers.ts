// What RK4 takes from the core for one start: its tables, and the functions at the first node.
import { SeriesEngine } from "../core/series-engine.js";
import { type Ball, ballsOf, evaluateRecipe } from "../evaluate.js";
import type { Exact } from "../exact.js";
import type { Case, Chart, Model, Remainders } from "../model.js";
import { type Goal, type Question, Recipe } from "../question.js";
import { Ansatz } from "./ansatz.js";
import type { Point } from "./plane.js";

/** The subtraction takes some digits, and what is left should fill a double. */
const DEPARTURE_GOAL: Goal = { re: Infinity, im: Infinity, abs: 1e-20, isDefault: true, keepsTails: true };

interface Recipes {
  /** The lists of `registersOf`, one after the other. */
  readonly tables: Recipe;
  /** The model's inputs at the value of t that comes before the caller's numbers. */
  readonly atT: Recipe;
}

const registersOf = ({ scales }: Case, { scale, branches }: Chart, { table, factors, subtracted }: Remainders) => [
  table,
  [scale, ...factors, ...subtracted.map((term) => term[3])],
  scales,
  branches.flatMap(({ power, terms }) => [power, ...terms.map((term) => term[3])]),
];

const known = new WeakMap<Recipe, Map<Chart, Recipes>>();

function recipesFor(model: Model, { tape }: Case, chart: Chart, results: number[], recipe: Recipe): Recipes {
  const ofCharts = known.get(recipe) ?? new Map<Chart, Recipes>();
  const recipes = ofCharts.get(chart) ?? {
    tables: new Recipe((m, numbers) => m.replay({ tape, results }, recipe.compute(m, numbers))),
    atT: new Recipe((m, [t, ...numbers]) => {
      const inputs = recipe.compute(m, numbers);
      const [origin, scale] = m.replay({ tape, results: [chart.origin, chart.scale] }, inputs);
      const offset = chart.inverse ? m.div(scale, t) : m.mul(scale, t);
      return [...inputs.slice(0, model.parameters.length), m.add(origin, offset)];
    }),
  };
  known.set(recipe, ofCharts.set(chart, recipes));
  return recipes;
}

/** A closed form may pass through complex numbers, and keep an imaginary part that is only rounding. */
const isComplex = ({ im, radius }: Ball) => Math.abs(im) > radius;

export class ChartNumbers {
  readonly remainders: Remainders;
  readonly table: readonly Ball[];
  readonly ansatz: Ansatz;
  readonly scales: readonly number[];
  readonly hasRealStart: boolean;
  private readonly atT: Question;

  constructor(
    private readonly model: Model,
    system: Case,
    chart: Chart,
    { recipe, numbers: others, side }: Question,
    point: Exact,
  ) {
    const { remainders } = chart;
    if (!remainders)
      throw new RangeError(
        'RK4 needs the right-hand sides of generated code, which a large, complex or expanded system does not get; use the method "series"',
      );
    const lists = registersOf(system, chart, remainders);
    const recipes = recipesFor(model, system, chart, lists.flat(), recipe);
    const numbers = [point, ...others];
    const results = evaluateRecipe(recipes.tables, numbers);
    const [table, constants, scales, starting] = lists.map(({ length }) => results.splice(0, length));
    if (table.some(isComplex))
      throw new RangeError('RK4 needs equations with real coefficients; use the method "series"');
    this.remainders = remainders;
    this.table = table;
    this.ansatz = new Ansatz(remainders, chart.inverse, constants);
    this.scales = scales.map(({ re, im }) => Math.hypot(re, im));
    this.hasRealStart = !starting.some(isComplex);
    this.atT = { recipe: recipes.atT, numbers, goal: DEPARTURE_GOAL, side, start: chart.name, regulated: true };
  }

  /** RK4 loses its order at a singular start, so the local series takes the first stretch. Undefined if it fails. */
  functionsAt({ re, im }: Point): Ball[] | undefined {
    const { functions, start } = SeriesEngine.of(this.model).solve(this.atT, { re, im });
    return start === this.atT.start && functions.values.every(Number.isFinite) ? ballsOf(functions) : undefined;
  }
}
