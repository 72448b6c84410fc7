import { lstatSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { stringify } from "yaml";
import { derive } from "../../generator/derive/derive.js";
import { generate } from "../../generator/generate.js";
import { buildModel } from "../../generator/model/model.js";
import { writeOutput } from "../../generator/output.js";
import { parseSpec } from "../../generator/spec/read.js";
import { createSolver } from "../../runtime/index.js";
import { ROOT, scratchDirectory } from "../support/cli.js";

/** F = −log(1 − z), with the given entries replaced. */
export function specText(entries = {}) {
  const base = {
    format: 1,
    name: "test",
    variable: "z",
    functions: ["F"],
    equations: ["(1-z)*dF/dz = 1"],
    start: { at: 0, values: { F: 0 } },
  };
  return stringify({ ...base, ...entries }, { lineWidth: 0 });
}

export const generateText = async (text, file = "test.yaml") => generate(parseSpec(text, file));

/** Writes files into a folder that lasts as long as the test, and gives the path of a spec beside them. */
export function besideFiles(files) {
  const directory = scratchDirectory();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(directory, name), content);
  return join(directory, "test.yaml");
}

export const modelOf = (entries, files = {}) => buildModel(derive(parseSpec(specText(entries), besideFiles(files))));

/** Solves in memory. The values are keyed by "F", or by "F 2" for an order. */
export function valuesOf(model, variable, parameters = {}) {
  const { values, converged } = createSolver(model).solve(parameters, variable);
  expect(converged).toBe(true);
  const keys = model.orders?.map((entry) => `${entry.function} ${entry.order}`) ?? model.functions;
  return Object.fromEntries(keys.map((key, k) => [key, values[k]]));
}

/** Each expected value is a number or [re, im], and must hold to 13 digits. A 0 must be exact. */
export function expectValues(values, expected) {
  for (const [key, value] of Object.entries(expected)) {
    const [re, im = 0] = [value].flat();
    const gap = Math.hypot(values[key].re - re, values[key].im - im);
    expect(gap, `${key} is ${values[key]}`).toBeLessThanOrEqual(1e-13 * Math.hypot(re, im));
  }
}

/** Generates into a folder that lasts as long as the test. */
export async function writeSolverOf(text) {
  const directory = scratchDirectory();
  writeOutput(directory, (await generateText(text)).files);
  return directory;
}

export const importSolver = (directory) => import(join(directory, "index.ts"));

export const solverOf = async (text) => importSolver(await writeSolverOf(text));

/** What the compiler says about these files and those beside them, with this project's strict settings. */
export function typeErrors(...files) {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [], files }, ts.sys, ROOT);
  const settings = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram(files, {
    ...options,
    ...settings,
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules/@types")],
    rootDir: undefined,
    noEmit: true,
  });
  const own = program.getSourceFiles().filter(({ fileName }) => !fileName.startsWith(ROOT));
  return own
    .flatMap((source) => ts.getPreEmitDiagnostics(program, source))
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
}

/** The text with one change, which must find its place. */
export function edited(text, from, to) {
  if (!text.includes(from)) throw new Error(`the spec has no "${from}"`);
  return text.replace(from, () => to);
}

export const EXAMPLES = join(ROOT, "examples");
export const exampleNames = readdirSync(EXAMPLES, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
);
export const exampleText = (name) => readFileSync(join(EXAMPLES, name, `${name}.yaml`), "utf8");

/** Every file below a folder, with its text. */
export function contentsOf(directory) {
  const paths = readdirSync(directory, { recursive: true }).sort();
  const read = (file) => (lstatSync(file).isFile() ? readFileSync(file, "utf8") : "(no file)");
  return Object.fromEntries(paths.map((path) => [path, read(join(directory, path))]));
}
