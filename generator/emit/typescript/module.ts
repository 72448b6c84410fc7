import { IndentationText, NewLineKind, Project, type StatementStructures } from "ts-morph";
import { countOperations, countText, type Kernel } from "../../kernels/kernel.js";
import { GENERATED_MARKER } from "../marker.js";
import { printFunction } from "./function.js";
import { commentText, wrap } from "./names.js";

const RUNTIME = "sunrise-integrals/runtime";
const RUNTIME_TYPES = ["Arithmetic", "Case", "Chart", "Model", "Solver"];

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
        ...(kernels.length > 0 ? [""] : []),
        ...kernels.map((kernel) => `  ${kernel.name}: ${countText(countOperations(kernel))}`),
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
