// The catalogue's closed forms as programs for the core, and their values.
import * as formulas from "../generated/self-energy/formulas.js";
import type { Arithmetic } from "../runtime/arithmetic/arithmetic.js";
import type { Computation } from "../runtime/arithmetic/recorder.js";
import { OUT_OF_RANGE, PRECISION_LIMIT } from "../runtime/core/reasons.js";
import { evaluateRecipe } from "../runtime/evaluate.js";
import { DOUBLE_UNIT, type Exact, partsOf, SMALLEST_NORMAL } from "../runtime/exact.js";
import { type Numbers, Recipe } from "../runtime/question.js";
import type { Register } from "../runtime/tape.js";
import type { Argument, Call, ClosedForm } from "./catalogue.js";

type Formula = (m: Arithmetic<Register>, ...operands: Register[]) => Register;

export const argumentsOf = ({ call }: ClosedForm) => call.slice(1) as Argument[];

/**
 * The inputs are the arguments of the call, and then the tail of F if that is one of them.
 * The results are the value and 1, or 0 and 0 where it diverges.
 */
export function computationOf(form: ClosedForm): Computation {
  const names = argumentsOf(form);
  return (m, inputs) => {
    const valueOfArgument = (name: Argument) =>
      name === "F" ? m.add(inputs[names.indexOf(name)], inputs[names.length]) : inputs[names.indexOf(name)];
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the catalogue names them, and needs them all.
    const apply = ([name, ...operands]: Call) => (formulas[name] as Formula)(m, ...operands.map(valueOfArgument));
    const tests = (form.divergent ?? []).map((test) =>
      typeof test === "string" ? valueOfArgument(test) : apply(test),
    );
    const ifFinite = (result: Register) =>
      tests.reduce((inner, test) => m.call("ifPositive", m.call("abs", test), inner, m.of(0)), result);
    return [ifFinite(apply(form.call)), ifFinite(m.of(1))];
  };
}

const recipes = new Map<ClosedForm, Recipe>();

const isReal = (value: Exact) => typeof value !== "object" || partsOf(value)[1] === 0;

/** One value, and why it is not good to the last bit, if it is not. */
export type Evaluated = Numbers & { readonly reason?: string };

const unknown = (reason: string): Evaluated => ({
  values: [NaN, NaN],
  tails: [0, 0],
  errors: [Infinity, Infinity],
  reason,
});

/** `inputs` are those of `computationOf`. */
export function evaluateClosedForm(form: ClosedForm, inputs: readonly Exact[]): Evaluated {
  let recipe = recipes.get(form);
  if (!recipe) {
    recipe = new Recipe(computationOf(form));
    recipes.set(form, recipe);
  }
  const [{ re, im, reTail, imTail, radius }, finite] = evaluateRecipe(recipe, inputs);
  if (finite.re === 0) return { values: [Infinity, 0], tails: [0, 0], errors: [0, 0] };
  const size = Math.max(Math.abs(re), Math.abs(im));
  if (!(size < Infinity)) return unknown(size === Infinity ? OUT_OF_RANGE : PRECISION_LIMIT);
  const shortfall = size + radius < SMALLEST_NORMAL / DOUBLE_UNIT ? OUT_OF_RANGE : PRECISION_LIMIT;
  return {
    values: [re, im],
    tails: [reTail, imTail],
    // Off the axis, an imaginary part of 0 may be one that was too small to be seen.
    errors: [radius, im === 0 && inputs.every(isReal) ? 0 : radius],
    reason: radius <= DOUBLE_UNIT * size ? undefined : shortfall,
  };
}
