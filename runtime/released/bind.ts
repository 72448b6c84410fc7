// Chooses the case of a released model, which says in doubles where each applies.
import { record } from "../arithmetic/recorder.js";
import { evaluate } from "../evaluate.js";
import { requireFinite } from "../input.js";
import type { Model } from "../model.js";
import { type Binding, plainRecipe, type Recipe } from "../question.js";
import type { Program } from "../tape.js";
import { convertCase, extraInputs } from "./convert.js";
import type { ReleasedCase, ReleasedModel } from "./types.js";

interface Converted {
  readonly model: Model;
  readonly recipe: Recipe;
  readonly constants: Program;
}

function convert(released: ReleasedModel, old: ReleasedCase): Converted {
  const model = convertCase(released, old);
  return { model, recipe: plainRecipe(model), constants: record(released.parameters.length, old.constants) };
}

/** The parameters must be real doubles, as they had to be then. */
export function bindReleased(released: ReleasedModel): Binding {
  const converted: Converted[] = [];
  return (given) => {
    const parameters = released.parameters.map((name) => requireFinite(name, given[name]));
    const margins = released.margins(parameters);
    const broken = released.domain.find(({ strict }, k) => !(margins[k] > 0 || (margins[k] === 0 && !strict)));
    if (broken) throw new RangeError(`the parameters must satisfy ${broken.text}`);
    const index = released.cases.findIndex(({ conditions }) => conditions(parameters).every((value) => value === 0));
    converted[index] ??= convert(released, released.cases[index]);
    const { model, recipe, constants } = converted[index];
    const k = evaluate(constants, parameters).map(({ re }) => re);
    return [model, recipe, [...parameters, ...extraInputs(released.cases[index], k)]];
  };
}
