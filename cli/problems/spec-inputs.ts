// The columns that give the parameters and the variable of a spec.
import type { Model } from "../../runtime/model.js";
import { simplify } from "./columns.js";
import {
  IMAGINARY,
  type InputColumn,
  type Inputs,
  imaginaryName,
  imaginarySpellings,
  type Lookalike,
  realSpellings,
  spelt,
} from "./inputs.js";
import type { Point } from "./problem.js";

const stemOf = (name: string) => simplify(name).name;

export function specInputs({ parameters, variable }: Model, given: Point): Inputs {
  const names = [...parameters, variable];
  const isGiven = (name: string) => Object.hasOwn(given, name);
  const columns = names.flatMap((name): InputColumn[] => {
    const stem = stemOf(name);
    const [real, imaginary] = [realSpellings(stem), imaginarySpellings(stem)];
    // A spec may tell m from M, and a user's own column A must not override --set a.
    const isLoose = !isGiven(name) && names.every((other) => other === name || !real.test(stemOf(other)));
    const whole = { name, spellings: isLoose ? real : undefined, optional: isGiven(name), complex: true };
    if (names.includes(imaginaryName(name))) return [whole];
    const spellings = isLoose ? imaginary : undefined;
    return [whole, { name: imaginaryName(name), spellings, optional: true, imaginaryPartOf: name }];
  });
  const lookalikes = names.flatMap((name): Lookalike[] => [
    { spellings: realSpellings(stemOf(name)), advice: `is not read; only a column spelt ${name} sets ${name}` },
    {
      spellings: imaginarySpellings(stemOf(name)),
      advice: `is not read; only a column spelt ${imaginaryName(name)} sets the imaginary part of ${name}`,
    },
  ]);
  const advice = `does not set the imaginary part of ${variable}; only a column ${imaginaryName(variable)} does`;
  return {
    columns,
    meaning: `the spec's ${names.filter((name) => !isGiven(name)).join(", ")}`,
    lookalikes: [...lookalikes, { spellings: spelt(IMAGINARY), advice }],
    alternatives: [],
  };
}
