// Runs generated TypeScript from its text, with this package's own runtime. It needs no loader and writes no file.
import { posix } from "node:path";
import { compileFunction } from "node:vm";
import { ts } from "ts-morph";
import * as runtime from "../../runtime/index.js";

/** The text of a file, by its path in the generated folder. */
export type ReadFile = (path: string) => string | undefined;

const RUNTIME = "sunrise-integrals/runtime";
const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };

/** Returns a function that gives the exports of a module. */
export function moduleLoader(read: ReadFile): (path: string) => Record<string, unknown> {
  const modules = new Map<string, Record<string, unknown>>();

  function resolve(from: string, specifier: string): object {
    if (specifier === RUNTIME) return runtime;
    const path = posix.join(posix.dirname(from), specifier).replace(/\.js$/, ".ts");
    if (!specifier.startsWith(".") || path.startsWith(".."))
      throw new Error(`${from} imports ${specifier}, which is not generated`);
    return load(path);
  }

  function load(path: string): Record<string, unknown> {
    const known = modules.get(path);
    if (known) return known;
    const text = read(path);
    if (text === undefined) throw new Error(`${path} is missing`);
    const { outputText, diagnostics = [] } = ts.transpileModule(text, { compilerOptions, reportDiagnostics: true });
    for (const { messageText } of diagnostics)
      throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
    const exports = {};
    modules.set(path, exports);
    compileFunction(outputText, ["exports", "require"], { filename: path })(exports, (name: string) =>
      resolve(path, name),
    );
    return exports;
  }
  return load;
}
