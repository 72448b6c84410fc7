import type { Complex } from "complex.js";
import { model } from "../generated/index.js";
import type { Recorder } from "../runtime/arithmetic/recorder.js";
import { complex } from "../runtime/complex.js";
import { evaluateRecipe } from "../runtime/evaluate.js";
import { timesPowerOfTwo } from "../runtime/exact.js";
import { requirePoint } from "../runtime/input.js";
import { Recipe } from "../runtime/question.js";
import type { Register } from "../runtime/tape.js";
import { checkArguments } from "./arguments.js";
import { recipeFor, sumOfMasses } from "./recipes.js";
import type { ExactMasses, ExactMomentum, ExactOptions } from "./types.js";
import { Units } from "./units.js";

/** The coefficients of 1/(n−4)² and of 1/(n−4) in F0…F3. */
export interface Poles {
  double: Complex[];
  /** For the Fi of a zero mass, `re` is −Infinity. */
  single: Complex[];
}

/** The single poles of F0…F3 and then the double ones, at the model's inputs. Each zero mass has its own case. */
export function recordPoles(m: Recorder, zeroCount: number, inputs: readonly Register[]): Register[] {
  const { tape, poles } = model.cases[3 - zeroCount];
  return m.replay({ tape, results: poles.flat() }, inputs);
}

const recipes = new Map<string, Recipe>();

function polesRecipe(zeroCount: number, hasMu: boolean, reduced: boolean): Recipe {
  const key = `${zeroCount} ${hasMu} ${reduced}`;
  const recipe =
    recipes.get(key) ??
    new Recipe((m, numbers) => {
      const inputs = recipeFor(hasMu, reduced).compute(m, numbers);
      const sum = sumOfMasses(m, inputs.slice(0, 3));
      const all = recordPoles(m, zeroCount, inputs);
      return all.map((pole, k) => (reduced && k % 4 === 0 ? m.div(pole, m.mul(sum, sum)) : pole));
    });
  recipes.set(key, recipe);
  return recipe;
}

/** The pole coefficients. Of the options, `mu` and `reduced` matter. */
export function poles(masses: ExactMasses, p2: ExactMomentum, options: ExactOptions = {}): Poles {
  checkArguments(masses, options);
  const { mu, digits, reduced = false } = options;
  if (digits !== undefined) throw new RangeError("poles gives doubles, and takes no digits");
  const units = new Units(masses, mu);
  const { order, zeroCount } = units;
  const numbers = [units.momentum(requirePoint("p2", p2, true), options), ...units.numbers(mu)];
  const all = evaluateRecipe(polesRecipe(zeroCount, mu !== undefined, reduced), numbers);
  const inUnits = (part: number) => timesPowerOfTwo(part, reduced ? 0 : 2 * units.exponent);
  const [single, double] = [all.slice(0, 4), all.slice(4)].map(([{ re, im }, ...others]) => [
    complex(inUnits(re), inUnits(im)),
    ...[0, 1, 2].map((index) => complex(others[order.indexOf(index)].re, 0)),
  ]);
  for (const index of order.slice(0, zeroCount)) single[index + 1] = complex(-Infinity, 0);
  return { double, single };
}
