// The functions of a user's spec, solved from its model in memory.
import { evaluateRecipe } from "../../runtime/evaluate.js";
import { Evaluator } from "../../runtime/evaluator.js";
import { compare, type Exact, type ExactReal } from "../../runtime/exact.js";
import type { Model } from "../../runtime/model.js";
import { checkOptions } from "../../runtime/options.js";
import { plainRecipe, Recipe } from "../../runtime/question.js";
import { toDecimalResult, toResult } from "../../runtime/result.js";
import { complexText, isFiniteValue } from "../output/text.js";
import type { Evaluation, Marker, Point, Problem, SpecSettings, Value } from "./problem.js";
import { Selection } from "./selection.js";
import { specInputs } from "./spec-inputs.js";

function largerPart({ re, im }: Value): ExactReal {
  if (!isFiniteValue(re) || !isFiniteValue(im)) return Infinity;
  return compare(re, im) < 0 ? im : re;
}

/** The real ones that have formulas. */
function singularPoints(model: Model, parameters: Exact[]): Marker[] {
  const { tape, factors } = model.cases[model.cases.length - 1];
  const results = factors.flatMap(({ roots }) => roots);
  const regular = factors.flatMap(({ roots, regular }) => roots.map((_, k) => regular[k]));
  const recipe = new Recipe((recorder, inputs) => recorder.replay({ tape, results }, inputs));
  const markers = evaluateRecipe(recipe, [...parameters, 0]).flatMap(({ re, im }, k) =>
    im === 0 && Number.isFinite(re) ? [{ x: re, label: `${Number(re.toPrecision(4))}`, isThreshold: !regular[k] }] : [],
  );
  return markers.filter(({ x }, k) => markers.findIndex((other) => other.x === x) === k);
}

export function specProblem(settings: SpecSettings): Problem {
  const { name, model, options, smallQuantity } = settings;
  checkOptions(options, ["auto", ...new Set(model.cases.flatMap(({ charts }) => charts.map(({ name }) => name)))]);
  const entries = model.orders ?? model.functions.map((name) => ({ function: name, order: 0 }));
  const candidates = entries.map(({ function: family, order }) => ({
    name: model.orders ? `${family}[${order}]` : family,
    family,
  }));
  const selection = new Selection(candidates, settings);
  // The engine then leaves out the blocks that these do not need, and judges no other function's accuracy.
  const wanted = selection.indices.toSorted((a, b) => a - b);
  const recipe = plainRecipe(model);
  const numbersOf = (parameters: Point) => model.parameters.map((parameter) => parameters[parameter]);
  const assignments = (parameters: Point) =>
    model.parameters.map((parameter) => `${parameter} = ${complexText(parameters[parameter])}`);
  const evaluatorAt = (parameters: Point, onProgress?: (fraction: number) => void) =>
    new Evaluator(model, recipe, numbersOf(parameters), { ...options, onProgress }, { wanted });

  function evaluate(evaluator: Evaluator, point: Exact): Evaluation {
    const solution = evaluator.at(point);
    return selection.pick(options.digits ? toDecimalResult(solution, options.digits) : toResult(solution));
  }

  return {
    variable: model.variable,
    inputs: specInputs(model, settings.given),
    outputs: selection.outputs,

    prepare(parameters) {
      const evaluator = evaluatorAt(parameters);
      const scan = (points: number[]) => selection.split(evaluator.scan(Float64Array.from(points)), wanted);
      return { at: (point) => evaluate(evaluator, point), scan: selection.allowsScan ? scan : undefined };
    },

    report(parameters, point, { onProgress }) {
      const evaluation = evaluate(evaluatorAt(parameters, onProgress), point);
      const { values, errors, reason } = evaluation;
      const records = selection.outputs.map(({ index }, k) => {
        return { ...entries[index], re: values[k].re, im: values[k].im, error: largerPart(errors[k]) };
      });
      const count = selection.indices.length;
      const { side, via } = options.path ?? {};
      const offset = side && typeof point !== "object" ? ` ${side === "above" ? "+" : "-"} i0` : "";
      const path = via ? ` via ${via.map(complexText).join(", ")}` : "";
      const where = [`${model.variable} = ${complexText(point)}${offset}${path}`, ...assignments(parameters)];
      const legend = model.orders ? `\n[k] is the coefficient of ${smallQuantity}^k` : "";
      return {
        heading: `${name}: ${where.join("; ")}${legend}`,
        names: selection.names,
        evaluation,
        json: {
          converged: reason === undefined,
          reason,
          values: records.slice(0, count),
          derivatives: options.derivatives ? records.slice(count) : undefined,
        },
      };
    },

    scenery: (parameters) => ({
      title: [name, ...assignments(parameters)].join(";  "),
      variable: model.variable,
      markers: singularPoints(model, numbersOf(parameters)),
    }),
  };
}
