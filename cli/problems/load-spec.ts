import { derive } from "../../generator/derive/derive.js";
import { buildModel } from "../../generator/model/model.js";
import { readSpec } from "../../generator/spec/read.js";
import type { Spec } from "../../generator/spec/types.js";
import { fileError } from "../output/file-error.js";
import { Progress } from "../output/progress.js";
import { quote } from "../points/parse-number.js";
import type { Point, SpecSettings } from "./problem.js";

export function readSpecFile(file: string): Spec {
  try {
    return readSpec(file);
  } catch (error) {
    throw error instanceof Error && "errno" in error ? fileError(`read ${file}`, error) : error;
  }
}

function checkNames({ parameters, variable }: Spec, given: Point, needsAll: boolean): void {
  const stray = Object.keys(given).find((name) => !parameters.includes(name));
  if (stray !== undefined) {
    const known = parameters.length > 0 ? `its parameters are ${parameters.join(", ")}` : "it has none";
    const what = stray === variable ? "the variable, not a parameter" : "no parameter of the spec";
    throw new Error(`--set has ${quote(stray)}, which is ${what}; ${known}`);
  }
  const missing = parameters.filter((name) => !Object.hasOwn(given, name));
  if (needsAll && missing.length > 0) {
    throw new Error(`the spec's parameters need values: add --set ${missing.map((name) => `${name}=…`).join(",")}`);
  }
}

/** The names in `given` are checked first, since a large spec takes long to derive. */
export function loadSpec(
  file: string,
  given: Point,
  needsAll: boolean,
): Pick<SpecSettings, "name" | "model" | "smallQuantity"> {
  const spec = readSpecFile(file);
  checkNames(spec, given, needsAll);
  const progress = new Progress();
  progress.announce(`deriving ${file}`);
  try {
    const derivation = derive(spec);
    const { variable, around } = derivation.orders ?? {};
    const shift = around && !around.equals(0) && `${around.s < 0 ? "+" : "−"} ${around.abs().toFraction()}`;
    return {
      name: spec.name,
      model: buildModel(derivation),
      smallQuantity: shift ? `(${variable} ${shift})` : variable,
    };
  } finally {
    progress.clear();
  }
}
