// Other specs whose equations a spec takes over.
import { SpecError } from "../errors.js";
import { NAME } from "./schema.js";
import type { Path, Source } from "./source.js";
import { imageOf, rename } from "./symmetry.js";
import type { Equation, Expansion, Formula, Spec, Symmetry, Use } from "./types.js";

/** Reads the spec that the entry at `path` names. */
export type SpecLoader = (name: string, path: Path) => Spec;

/** The using spec's functions for which the equations stand. */
function subjectsOf({ spec, bindings }: Use, functions: readonly string[]): string[] {
  const mentioned = spec.functions.flatMap((name) => {
    const formula = bindings.get(name) as Formula;
    return (formula.text.match(new RegExp(NAME, "g")) ?? []).map((word) => rename(formula.renaming, word));
  });
  return functions.filter((name) => mentioned.includes(name));
}

/** The written uses, and those of their images that stand for other functions. */
export function readUses(source: Source, symmetry: Symmetry, load: SpecLoader): Use[] {
  const { functions } = source.content;
  const written = source.content.uses.map((entry, k): Use => {
    const spec = load(entry.spec, ["uses", k, "spec"]);
    const declared = [spec.variable, ...spec.parameters, ...spec.functions];
    const bindings = Object.entries(entry.with).map(([name, text]) => {
      const path = ["uses", k, "with", name];
      const isConstant = spec.definitions.has(name) && !spec.definitions.get(name)?.parameters;
      if (!declared.includes(name) && !isConstant && name !== spec.expansion?.variable)
        throw source.error(path, `${entry.spec} has no variable, parameter, function or named formula "${name}"`);
      return [name, source.formula(path, text)] as const;
    });
    const namesakes = declared.map((name) => [name, source.formula(["uses", k], name)] as const);
    return { spec, location: source.locate(["uses", k]), bindings: new Map([...namesakes, ...bindings]) };
  });
  const uses = [...written];
  for (const use of written) {
    for (const renaming of symmetry) {
      const bindings = new Map([...use.bindings].map(([name, formula]) => [name, imageOf(formula, renaming)]));
      const subjects = subjectsOf({ ...use, bindings }, functions);
      const covered = uses.flatMap((other) => subjectsOf(other, functions));
      if (subjects.length > 0 && !subjects.some((name) => covered.includes(name))) uses.push({ ...use, bindings });
    }
  }
  return uses;
}

export function usedEquations(use: Use): Equation[] {
  return use.spec.equations.map(({ left, right }) => ({
    left: { ...left, uses: [use, ...left.uses] },
    right: { ...right, uses: [use, ...right.uses] },
  }));
}

/** A used spec's expansion holds for the using one too, unless its variable is bound. */
export function sharedExpansion(uses: readonly Use[], own: Expansion | undefined): Expansion | undefined {
  let shared = own;
  for (const [{ location, bindings }, expansion] of uses.map((use) => [use, use.spec.expansion] as const)) {
    if (!expansion || bindings.has(expansion.variable)) continue;
    const { variable, around } = expansion;
    shared ??= { ...expansion, poles: new Map() };
    if (shared.variable !== variable || shared.around.text !== around.text) {
      const reason = `this spec is expanded in ${variable} around ${around.text}: expand in the same, or bind ${variable}`;
      throw new SpecError(location, reason);
    }
  }
  return shared;
}
