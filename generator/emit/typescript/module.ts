import { IndentationText, NewLineKind, Project, type StatementStructures } from "ts-morph";
import { countOperations, countText, type Kernel } from "../../kernels/kernel.js";
import { GENERATED_MARKER } from "../marker.js";
import { printFunction } from "./function.js";
import { commentText, wrap } from "./names.js";

const RUNTIME = "sunrise-integrals/runtime";
const RUNTIME_TYPES = ["Arithmetic", "Case", "Chart", "FrobeniusRecurrence", "Model", "Solver", "TaylorRecurrence"];

export interface Module {
  readonly path: string;
  readonly description: string;
  readonly kernels: readonly Kernel[];
  /** Exports of the runtime that `statements` use. */
  readonly runtime: readonly string[];
  readonly imports?: readonly string[];
  readonly statements: readonly string[];
  /** The name of a kernel's function, if it is not the kernel's own. */
  readonly functionName?: (kernel: Kernel) => string;
}

/** Data as a TypeScript literal. Strings are escaped, so text from a spec stays text. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([key, entry]) => `${key}: ${literal(entry)}`)
    .join(", ")} }`;
}

/** `export const name: Type = { … }` with the data in `facts`, and `members` as written. */
export function exportedObject(name: string, type: string, facts: object, members: readonly string[]): string {
  const entries = [...Object.entries(facts).map(([key, value]) => `${key}: ${literal(value)}`), ...members];
  return [`export const ${name}: ${type} = {`, ...entries.map((entry) => `  ${entry},`), "};"].join("\n");
}

export function printModules(modules: readonly Module[], specName: string): Map<string, string> {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: { noResolve: true, noLib: true },
    manipulationSettings: { indentationText: IndentationText.TwoSpaces, newLineKind: NewLineKind.LineFeed },
  });
  const texts = modules.map(
    ({ path, description, kernels, runtime, imports = [], statements, functionName }): [string, string] => {
      const functions = kernels.map((kernel) => printFunction(kernel, functionName?.(kernel)));
      const used = [...new Set([...runtime, ...functions.flatMap((entry) => entry.imports)])].sort();
      const specifiers = used.every((name) => RUNTIME_TYPES.includes(name))
        ? `type { ${used.join(", ")} }`
        : `{ ${used.map((name) => (RUNTIME_TYPES.includes(name) ? `type ${name}` : name)).join(", ")} }`;
      const header = [
        `${GENERATED_MARKER} from ${commentText(specName)}. Do not edit: change the spec and generate again.`,
        "",
        ...wrap(`About: ${commentText(description)}`, 110),
        "",
        ...kernels.map(
          (kernel) => `  ${kernel.name}: ${countText(countOperations(kernel))}${kernel.loop ? " an order" : ""}`,
        ),
      ];
      const opening = [
        ...header.map((line) => `// ${line}`.trimEnd()),
        "",
        `import ${specifiers} from "${RUNTIME}";`,
        ...imports,
      ];
      const parts: (string | StatementStructures)[] = [
        opening.join("\n"),
        ...functions.map(({ structure }) => structure),
        ...statements.map((text) => `\n${text}`),
      ];
      return [path, project.createSourceFile(path, { statements: parts }).getFullText()];
    },
  );
  const [fault] = project.getProgram().getSyntacticDiagnostics();
  if (fault)
    throw new Error(
      `the generator wrote bad TypeScript in ${fault.getSourceFile()?.getFilePath()}: ${fault.getMessageText()}`,
    );
  return new Map(texts);
}
