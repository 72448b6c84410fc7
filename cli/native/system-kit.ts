// The kit of a user's own spec.
import { checkStarts } from "../../generator/check-starts.js";
import { derive } from "../../generator/derive/derive.js";
import { buildModel } from "../../generator/model/model.js";
import { goalOf } from "../../runtime/goal.js";
import { plainRecipe } from "../../runtime/question.js";
import { readSpecFile } from "../problems/load-spec.js";
import type { Kit } from "./assemble.js";
import { cGoal, cString, cStrings, defines, header } from "./c-text.js";
import { Images, sideOf } from "./images.js";
import { libraryName } from "./library-name.js";
import { placeFields } from "./places.js";

/** Each number of points on a path has a small program of its own. */
const MOST_VIA = 32;

export function systemKit(specFile: string): Kit {
  const derivation = derive(readSpecFile(specFile));
  checkStarts(derivation);
  const model = buildModel(derivation);
  const { parameters, variable } = model;
  // An expansion may need higher orders than it shows.
  const functions = model.functions.slice(0, model.orders?.length);
  const name = libraryName(derivation.spec.name);

  const images = new Images();
  const initialiser = images.model(model, functions.length);
  const recipes = Array.from({ length: MOST_VIA + 1 }, (_, viaCount) =>
    images.program(plainRecipe(model).forDoubles(1 + parameters.length + viaCount)),
  );
  const modelHeader = header(
    "SUNRISE_MODEL_H",
    `#include "${name}.h"\n#include "engine/engine.h"`,
    defines({
      VARIABLE: cString(variable),
      PARAMETER_COUNT: parameters.length,
      FUNCTION_COUNT: functions.length,
      MOST_VIA,
      SIDE: sideOf(model),
      DEFAULT_GOAL: cGoal(goalOf({})),
    }),
    images.definitions,
    `static const char *const PARAMETER_NAMES[] = ${cStrings(parameters)};`,
    `static const engine_model MODEL = ${initialiser};`,
    `static const engine_image *const RECIPES[] = {${recipes.join(", ")}};`,
  );
  return {
    name,
    pythonPackage: name,
    parts: ["system"],
    images,
    fields: {
      ...placeFields(name, { PARAMETER: parameters, FUNCTION: functions }),
      VARIABLE: variable,
      MOST_VIA: `${MOST_VIA}`,
    },
    files: new Map([["system/model.h", modelHeader]]),
  };
}
