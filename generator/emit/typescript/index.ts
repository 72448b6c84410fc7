// The TypeScript back end: which files there are, and how they refer to each other.
import { basename } from "node:path";
import type { Kernel } from "../../kernels/kernel.js";
import type { CaseProgram, ChartProgram, Program, RecurrenceProgram } from "../../kernels/program.js";
import { printFunction } from "./function.js";
import { exportedObject, literal, type Module, printModules } from "./module.js";
import { commentText, Names } from "./names.js";

const namesOf = (kernels: readonly Kernel[]) => kernels.map(({ name }) => name);

/** Hands out file names that stay distinct where the file system ignores case. */
function fileNamer(...reserved: string[]): (name: string) => string {
  const taken = new Set(reserved);
  return (name) => {
    let file = name.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
    while (taken.has(file)) file += "_";
    taken.add(file);
    return file;
  };
}

function caseModules(program: CaseProgram, folder: string): Module[] {
  const modules: Module[] = [];
  const fileName = fileNamer("index");
  const recurrenceFiles = new Map<string, string>();

  /** Charts whose recurrences read the same share one file. */
  function recurrenceFile(kind: "taylor" | "frobenius", { layout, kernels }: RecurrenceProgram, wish: string): string {
    const key = JSON.stringify([layout, kernels.map((kernel) => printFunction(kernel).structure)]);
    const known = recurrenceFiles.get(key);
    if (known) return known;
    const file = fileName(wish);
    const type = kind === "taylor" ? "TaylorRecurrence" : "FrobeniusRecurrence";
    const layoutText = [
      "layout: {",
      ...Object.entries(layout).map(([name, value]) => `    ${name}: ${literal(value)},`),
      "  }",
    ].join("\n");
    modules.push({
      path: `${folder}/${file}.ts`,
      description:
        kind === "taylor"
          ? "The recurrence of the Taylor series at an ordinary point."
          : "The recurrence of the series with logarithms at a chart's origin.",
      kernels,
      runtime: [type],
      statements: [exportedObject(kind, type, {}, [layoutText, ...namesOf(kernels)])],
    });
    recurrenceFiles.set(key, file);
    return file;
  }

  function chartFile({ facts, description, kernels, frobenius, taylor }: ChartProgram): string {
    const file = fileName(facts.name);
    modules.push({
      path: `${folder}/${file}.ts`,
      description: `The chart "${facts.name}". ${description}`,
      kernels,
      runtime: ["Chart"],
      imports: [
        `import { frobenius } from "./${recurrenceFile("frobenius", frobenius, `${file}-series`)}.js";`,
        `import { taylor } from "./${recurrenceFile("taylor", taylor, "taylor")}.js";`,
      ],
      statements: [exportedObject("chart", "Chart", facts, ["frobenius", "taylor", ...namesOf(kernels)])],
    });
    return file;
  }

  const { name, description, regular, kernels, charts } = program;
  const aliases = charts.map(({ facts }) => `${facts.name}Chart`);
  const imports = charts.map((chart, k) => `import { chart as ${aliases[k]} } from "./${chartFile(chart)}.js";`);
  const statements = [
    exportedObject("system", "Case", { name, regular }, [`charts: [${aliases.join(", ")}]`, ...namesOf(kernels)]),
  ];
  return [
    ...modules,
    {
      path: `${folder}/index.ts`,
      description: `The case "${name}". ${description}`,
      kernels,
      runtime: ["Case"],
      imports,
      statements,
    },
  ];
}

function formulasModule(formulas: readonly Kernel[]): Module {
  const names = new Names();
  const locals = new Map(formulas.map((kernel) => [kernel, names.claim(`${kernel.name}Formula`)]));
  return {
    path: "formulas.ts",
    description: "The spec's plain formulas, at any precision.",
    kernels: formulas,
    runtime: [],
    functionName: (kernel) => locals.get(kernel) as string,
    statements: [
      ["export {", ...formulas.map((kernel) => `  ${locals.get(kernel)} as ${kernel.name},`), "};"].join("\n"),
    ],
  };
}

function indexModule({ spec, domain, margins, cases }: Program, folders: readonly string[]): Module {
  const { name, description, variable, parameters, functions, side } = spec;
  const mostSpecialFirst = [...cases]
    .sort((a, b) => b.conditionCount - a.conditionCount)
    .map((entry) => `${entry.name}Case`);
  const union = (names: readonly string[]) => [...new Set(names)].map(literal).join(" | ") || "never";
  const starts = union(cases.flatMap(({ charts }) => charts.map(({ facts }) => facts.name)));
  return {
    path: "index.ts",
    description: `The solver "${name}". ${description}`,
    kernels: [margins],
    runtime: ["createSolver", "Model", "Solver"],
    imports: cases.map((entry, k) => `import { system as ${entry.name}Case } from "./${folders[k]}/index.js";`),
    statements: [
      exportedObject("model", "Model", { variable, parameters, functions, side, domain }, [
        "margins",
        `cases: [${mostSpecialFirst.join(", ")}]`,
      ]),
      `export type ParameterName = ${union(parameters)};\nexport type StartName = ${starts};`,
      "const solver: Solver<ParameterName, StartName> = createSolver(model);",
      `/** ${commentText(`The values of ${functions.join(", ")} at one ${variable}, with error estimates.`)} */\nexport const solve = solver.solve;`,
      `/** ${commentText(`Does the work that depends on the parameters alone, for many values of ${variable}.`)} */\nexport const prepare = solver.prepare;`,
    ],
  };
}

/** The text of each file, by its path. */
export function emitTypeScript(program: Program): Map<string, string> {
  const folderName = fileNamer();
  const folders = program.cases.map(({ name }) => folderName(name));
  const modules = [
    indexModule(program, folders),
    ...(program.formulas.length > 0 ? [formulasModule(program.formulas)] : []),
    ...program.cases.flatMap((entry, k) => caseModules(entry, folders[k])),
  ];
  return printModules(modules, basename(program.spec.file));
}
