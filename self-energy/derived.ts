// What is a function of the basis plus a closed form: Tbar, and the bold functions.
import type { Exact } from "../runtime/exact.js";
import { goalOf } from "../runtime/goal.js";
import type { Goal, Numbers, Solution } from "../runtime/question.js";
import { Basis, DEFAULT_GOAL } from "./basis.js";
import { type ClosedForm, DIMENSIONS, FUNCTIONS, kindOf, SQUARES } from "./catalogue.js";
import { argumentsOf, evaluateClosedForm } from "./closed-form.js";
import { inDoubles, type Presented } from "./presentation.js";

/** A closed form, and the index of the function that it is made from. */
export type Derived = readonly [form: ClosedForm, index: number];

/** By this factor the goal is tightened where the sum cancels. The logarithms of the lightest mass take six digits. */
export const REFINEMENT = { series: 1e-10, rk4: 1e-2 };
/** In the core's units, this stands in for a smaller modulus, as the spec's scales do. */
export const FLOOR = 0.1;
export const CANCELLED = "the accuracy was lost where a function and a closed form cancel";

function evaluateDerived(basis: Basis, point: Exact, functions: Numbers, [form, index]: Derived): Numbers {
  const { squares, qq } = basis.parameters;
  const [x, y, z] = [...FUNCTIONS[index].slice(1)].map((letter) => squares[SQUARES.indexOf(letter as "x")]);
  const [values, tails, errors] = [functions.values, functions.tails, functions.errors].map((list) =>
    list.slice(2 * index, 2 * index + 2),
  );
  const named = { x, y, z, qq, s: point, F: { re: values[0], im: values[1] } };
  const names = argumentsOf(form) as (keyof typeof named)[];
  const inputs = names.map((name) => named[name]);
  if (!names.includes("F")) return evaluateClosedForm(form, inputs);
  if (!Number.isFinite(values[0])) return { values, tails, errors };
  const sum = evaluateClosedForm(form, [...inputs, { re: tails[0], im: tails[1] }]);
  return sum.values[0] === Infinity ? sum : { ...sum, errors: sum.errors.map((own, part) => own + errors[part]) };
}

function meets(goal: Goal, { values, tails, errors }: Numbers, floor: number): boolean {
  const [re, im] = errors.map((error, part) => error + Math.abs(tails[part]));
  const size = Math.max(Math.hypot(values[0], values[1]), goal.isDefault ? floor : 0);
  const isWithin = (error: number, relative: number, of: number) =>
    error === 0 || relative === Infinity || error <= relative * Math.abs(of);
  return (
    isWithin(Math.hypot(re, im), goal.abs, size) && isWithin(re, goal.re, values[0]) && isWithin(im, goal.im, values[1])
  );
}

/** In doubles and in the caller's units. `known` is a solution at this point that has what they are made from. */
export function derive(source: Basis, point: Exact, items: readonly Derived[], known?: Solution): Presented {
  const { method = "series", accuracy } = source.options;
  const goal = goalOf({ method, accuracy }, DEFAULT_GOAL);
  // A function's own closed forms say where it diverges, so its regulated value serves for all.
  const basis = new Basis(source.parameters, { method, accuracy }, [...new Set(items.map(([, index]) => index))], true);
  const floorOf = ([, index]: Derived) => (DIMENSIONS[kindOf(FUNCTIONS[index])] < 0 ? 0 : FLOOR);

  function attempt({ functions, reason }: Solution) {
    const sums = items.map((item) => evaluateDerived(basis, point, functions, item));
    const isGood = sums.every((sum, k) => meets(goal, sum, floorOf(items[k])));
    return { sums, reason: isGood ? undefined : (reason ?? CANCELLED) };
  }

  let { sums, reason } = attempt(known ?? basis.solve(point));
  if (reason === CANCELLED) {
    const factor = REFINEMENT[method];
    const refined = { ...goal, abs: factor * goal.abs, re: factor * goal.re, im: factor * goal.im, keepsTails: true };
    ({ sums, reason } = attempt(basis.solve(point, refined)));
  }
  const joined = {
    values: sums.flatMap(({ values }) => values),
    tails: sums.flatMap(({ tails }) => tails),
    errors: sums.flatMap(({ errors }) => errors),
  };
  const presented = inDoubles(joined, [...items.keys()], (k) => basis.unitOf(items[k][1]));
  return { ...presented, reason: reason ?? presented.reason };
}
