import type { Complex } from "complex.js";
import { t123n as combination } from "../generated/formulas.js";
import { model } from "../generated/index.js";
import { excessOf, type Goal, goalOf } from "../runtime/accuracy.js";
import { modulus } from "../runtime/arithmetic/arithmetic.js";
import { timesPowerOfTwo } from "../runtime/arithmetic/big-float.js";
import { doubleDouble } from "../runtime/arithmetic/double-double.js";
import type { Numbers } from "../runtime/estimate.js";
import { DEFAULT_ACCURACY, Evaluator } from "../runtime/evaluator.js";
import { type Point, requirePoint, valueIn } from "../runtime/input.js";
import { toResult } from "../runtime/result.js";
import { checkArguments } from "./arguments.js";
import type { ErrorEstimate, Masses, Momentum, Options } from "./types.js";
import { Units } from "./units.js";

export interface T123nResult {
  value: Complex;
  error: ErrorEstimate;
  converged: boolean;
}

/** F0 for one set of masses, in the units of `common`, as a function of the absolute error allowed. */
function termOf(
  masses: Masses,
  common: Units,
  point: Point,
  mu: number,
  { method, start, path }: Options,
): (tolerance: number) => Numbers {
  const units = new Units(masses, mu);
  const evaluator = new Evaluator(model, units.parameters(mu), { method, start: units.solverStart(start), path });
  const factor = 4 ** (units.exponent - common.exponent);
  return (tolerance) => {
    // With so small an accuracy, the floor alone sets what is allowed; the Fi are of no interest.
    const tiny = 2 ** -200;
    const goal = {
      re: Infinity,
      im: Infinity,
      abs: tiny,
      floors: [tolerance / factor / tiny, Infinity, Infinity, Infinity],
    };
    const { values, tails, errors } = evaluator.at((m) => m.scale(valueIn(m, point), 1 / factor), goal).functions;
    const [a, b, c] = [values, tails, errors].map((list) => [list[0] * factor, list[1] * factor]);
    return { values: a, tails: b, errors: c };
  };
}

function combine(terms: readonly Numbers[]): Numbers {
  const [re, im] = [0, 1].map((part) => {
    const [a, b, c, d] = terms.map(
      ({ values, tails, errors }) => [values[part], tails[part], 0, 0, errors[part]] as const,
    );
    return combination(doubleDouble, a, b, c, d);
  });
  return {
    values: [re[0], im[0]],
    tails: [re[1], im[1]],
    errors: [re[4], im[4]].map((error) => (Number.isNaN(error) ? Infinity : error)),
  };
}

/** The absolute error that `goal` allows for a value like this one. */
function allowance({ re, im, abs }: Goal, { values, errors }: Numbers): number {
  const part = (relative: number, k: number) =>
    errors[k] === 0 || relative === Infinity ? Infinity : relative * Math.abs(values[k]);
  return Math.min(abs === Infinity ? abs : abs * modulus(values[0], values[1]), part(re, 0), part(im, 1));
}

/** The paper's combination of F0 with m1, m2 or both set to 0, which has no poles and does not depend on μ. */
export function t123n(masses: Masses, p2: Momentum, options: Options = {}): T123nResult {
  checkArguments(masses, { mu: 1, ...options });
  requirePoint("p2", p2);
  if (options.derivatives) throw new RangeError("t123n gives no derivatives");
  const { method = "series", accuracy = { abs: DEFAULT_ACCURACY[method] }, reduced = false } = options;
  const goal = goalOf(accuracy);
  const common = new Units(masses);
  const [m1, m2, m3] = masses;

  let result: Numbers = { values: [0, 0], tails: [0, 0], errors: [0, 0] };
  if (m1 > 0 && m2 > 0) {
    const point = common.momentum(p2, reduced);
    const sets = [masses, [m1, 0, m3], [0, m2, m3], [0, 0, m3]];
    const terms = sets.map((set) => termOf(set, common, point, Math.max(m1, m2, m3), options));
    // The terms cancel, by how much a first rough pass tells. Each may contribute 1/64 of the error.
    let tolerance = 1e-8;
    for (let round = 0; round < 5; round++) {
      result = combine(terms.map((term) => term(tolerance)));
      const next = Math.max(allowance(goal, result) / 100, 1e-32);
      if (excessOf(goal, result, undefined, false) <= 1 || !(next < tolerance)) break;
      tolerance = next;
    }
  }

  const m = doubleDouble;
  const scaled = [0, 1].map((part) => {
    const value = [result.values[part], result.tails[part], 0, 0, result.errors[part]] as const;
    return reduced
      ? m.div(value, common.squaredSum(m))
      : value.map((entry) => timesPowerOfTwo(entry, 2 * common.exponent));
  });
  const functions = {
    values: scaled.map(([value]) => value),
    tails: scaled.map(([, tail]) => tail),
    errors: scaled.map((value) => value[4]),
  };
  const converged = functions.values.every(Number.isFinite) && excessOf(goal, result, undefined, true) <= 1;
  const { values, errors } = toResult({ functions, derivatives: undefined, converged, start: "" });
  return { value: values[0], error: errors[0], converged };
}
