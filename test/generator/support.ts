import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { stringify } from "yaml";
import { generate } from "../../generator/generate.js";
import { writeOutput } from "../../generator/output.js";
import { parseSpec } from "../../generator/spec/read.js";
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
