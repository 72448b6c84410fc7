import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { LIMITS } from "../limits.js";
import { readCases } from "./charts.js";
import { readDefinitions, readFormulas } from "./entries.js";
import { RESERVED_NAMES } from "./expression.js";
import { matrixEquations } from "./matrix.js";
import { NAME } from "./schema.js";
import { decode, type Path, Source } from "./source.js";
import { imageOf, readSymmetry, withImages } from "./symmetry.js";
import type { CaseSpec, Condition, Equation, Formulas, Spec, Symmetry, Use } from "./types.js";
import { readUses, type SpecLoader, sharedExpansion, usedEquations } from "./uses.js";

/** Every name that the spec declares, with the `dF` and `dp` that its derivatives are written with. */
function declaredNames(source: Source): string[] {
  const { variable, parameters, functions, remainders = [], expansion } = source.content;
  const names: string[] = [];
  const declare = (name: string, path: Path) => {
    if (names.includes(name)) {
      const isDifferential = [variable, ...functions].some((other) => name === `d${other}`);
      throw source.error(path, `"${name}" is already defined${isDifferential ? ", as part of a derivative" : ""}`);
    }
    if (RESERVED_NAMES.includes(name)) throw source.error(path, `"${name}" is a built-in name`);
    names.push(name);
  };
  for (const name of [variable, `d${variable}`]) declare(name, ["variable"]);
  for (const [k, name] of functions.entries()) for (const form of [name, `d${name}`]) declare(form, ["functions", k]);
  for (const [k, name] of parameters.entries()) declare(name, ["parameters", k]);
  for (const [k, name] of remainders.entries()) declare(name, ["remainders", k]);
  if (expansion) declare(expansion.variable, ["expansion", "variable"]);
  return names;
}

function readEquations(source: Source, symmetry: Symmetry, uses: readonly Use[]): Equation[] {
  const { equations, functions, variable } = source.content;
  const written = new Map<string, Equation>();
  const higherOrder = new RegExp(`''|\\bd\\^?\\(?[2-9]\\)? ?(${functions.join("|")}) ?/ ?d${variable}`);
  equations.forEach((text, k) => {
    const formula = source.formula(["equations", k], text);
    if (higherOrder.test(formula.text)) {
      throw source.error(["equations", k], "a higher derivative is not supported: make the first one a function too");
    }
    const sides = formula.text.split(/==?/);
    if (sides.length !== 2)
      throw source.error(["equations", k], `expected one "=", as in d${functions[0]}/d${variable} = …`);
    const mentioned = formula.text.match(new RegExp(NAME, "g")) ?? [];
    const subject = mentioned.find((name) => functions.some((f) => name === `d${f}`) && !written.has(name));
    written.set(subject ?? `${k}`, { left: { ...formula, text: sides[0] }, right: { ...formula, text: sides[1] } });
  });
  const own = withImages(symmetry, written, ({ left, right }, renaming) => ({
    left: imageOf(left, renaming),
    right: imageOf(right, renaming),
  }));
  const all = [...own.values(), ...matrixEquations(source), ...uses.flatMap(usedEquations)];
  if (all.length !== functions.length) {
    throw source.error(["equations"], `${functions.length} functions need as many equations, not ${all.length}`);
  }
  return all;
}

function readDomain(source: Source): Condition[] {
  return source.content.domain.flatMap((text, k) => {
    const formula = source.formula(["domain", k], text);
    const parts = formula.text.split(/\s*([<>]=?)\s*/);
    if (parts.length < 3) throw source.error(["domain", k], "expected an inequality, such as 0 < m");
    return Array.from({ length: parts.length >> 1 }, (_, link) => {
      const [left, relation, right] = parts.slice(2 * link);
      const [smaller, larger] = (relation.startsWith("<") ? [left, right] : [right, left]).map((side) => ({
        ...formula,
        text: side,
      }));
      return { smaller, larger, strict: relation.length === 1 };
    });
  });
}

function readSamples(source: Source): Formulas[] {
  const { samples, parameters } = source.content;
  // Ascending values that satisfy no simple relation.
  const fallback = Object.fromEntries(parameters.map((name, k) => [name, `${k * k + 14 * k + 17}/43`]));
  return (samples.length > 0 ? samples : [fallback]).map((sample, k) => {
    const missing = parameters.find((name) => !Object.hasOwn(sample, name));
    if (missing) throw source.error(["samples", k], `the value of ${missing} is missing`);
    return readFormulas(source, ["samples", k], sample, parameters);
  });
}

function readSingularPoints(source: Source): Pick<Spec, "singularPoints" | "singularPolynomials"> {
  const entries = Object.entries(source.content.singularPoints).map(([name, { at, rootsOf, regular }]) => {
    if ((at === undefined) === (rootsOf === undefined))
      throw source.error(["singularPoints", name], 'expected either "at" or "rootsOf"');
    const key = at === undefined ? "rootsOf" : "at";
    const formula = source.formula(["singularPoints", name, key], at ?? rootsOf ?? "");
    return { name, regular: regular === "true", key, formula };
  });
  return {
    singularPoints: entries.flatMap(({ key, formula, ...rest }) => (key === "at" ? { ...rest, at: formula } : [])),
    singularPolynomials: entries.flatMap(({ key, formula, ...rest }) =>
      key === "at" ? [] : { ...rest, rootsOf: formula },
    ),
  };
}

/** `taken` holds the names that the spec declares or defines outside its charts. */
function readSymbols(source: Source, taken: readonly string[], cases: readonly CaseSpec[]): Spec["symbols"] {
  const charts = cases.flatMap((entry) => entry.charts);
  const known = new Set([
    ...taken,
    ...charts.flatMap(({ variable, definitions }) => [variable, ...definitions.keys()]),
  ]);
  const symbols = new Map(Object.entries(source.content.symbols));
  const stray = [...symbols.keys()].find((name) => !known.has(name));
  if (stray) throw source.error(["symbols", stray], `the spec has no symbol "${stray}"`);
  return symbols;
}

function loaderFor(source: Source, users: readonly string[]): SpecLoader {
  const chain = [...users, resolve(source.file)];
  return (name, path) => {
    if (chain.includes(resolve(dirname(source.file), name)))
      throw source.error(path, `specs use each other in a circle, through ${name}`);
    if (chain.length > LIMITS.useDepth)
      throw source.error(path, `specs use each other past the limit of ${LIMITS.useDepth} levels`);
    const { file, text } = source.load(name, path);
    return specOf(new Source(text, file, source.inputs), chain);
  };
}

/** `users` are the specs that are being read for this one. */
function specOf(source: Source, users: readonly string[]): Spec {
  const { name, description, variable, side, parameters, functions, ...content } = source.content;
  const remainders = content.remainders ?? functions;
  if (remainders.length !== functions.length) throw source.error(["remainders"], "expected one for each function");
  const declared = declaredNames(source);
  const { generators, symmetry } = readSymmetry(source);
  const uses = readUses(source, symmetry, loaderFor(source, users));
  const definitions = readDefinitions(source, ["definitions"], content.definitions, declared, symmetry);
  const header = { variable, parameters, functions, remainders, symmetry, definitions };
  const own = content.expansion && {
    variable: content.expansion.variable,
    around: source.formula(["expansion", "around"], content.expansion.around),
    poles: readFormulas(source, ["expansion", "poles"], content.expansion.poles, functions, symmetry),
    through: content.expansion.through,
  };
  if (own?.through !== undefined && own.poles.size > 0)
    throw source.error(["expansion", "poles"], 'with "through", the poles are orders like any other: leave this out');
  const expansion = sharedExpansion(uses, own);
  const taken = [...declared, ...definitions.keys()];
  if (expansion && !own) {
    if (taken.includes(expansion.variable))
      throw source.error(
        ["uses"],
        `"${expansion.variable}" is the variable of a used expansion too: bind or rename it`,
      );
    taken.push(expansion.variable);
  }
  const spec = {
    ...header,
    file: source.file,
    inputs: source.inputs,
    name,
    description,
    side,
    generators,
    domain: readDomain(source),
    samples: readSamples(source),
    equations: readEquations(source, symmetry, uses),
    expansion,
    ...readSingularPoints(source),
    scales: readFormulas(source, ["scales"], content.scales, functions, symmetry),
    divergent: readFormulas(source, ["divergent"], content.divergent, functions, symmetry),
    cases: readCases(source, header, taken),
    formulas: readDefinitions(source, ["formulas"], content.formulas, [...definitions.keys()]),
  };
  return { ...spec, symbols: readSymbols(source, taken, spec.cases) };
}

/** Reads a spec from its text. `file` names it in messages, and other files are found from there. */
export function parseSpec(text: string, file: string, inputs: string[] = []): Spec {
  return specOf(new Source(text, file, inputs), []);
}

/** `inputs` gains the other files that the spec names, as far as it can be read. */
export function readSpec(file: string, inputs: string[] = []): Spec {
  return parseSpec(decode(readFileSync(file), file), file, inputs);
}
