// The TypeScript back end: which files there are, and how they refer to each other.
import { basename } from "node:path";
import type { Kernel } from "../../kernels/kernel.js";
import type { CaseProgram, ChartProgram, Program } from "../../kernels/program.js";
import { Code, literal, tapeLiteral } from "./data.js";
import { type Module, printModules } from "./module.js";
import { commentText, Names } from "./names.js";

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

const exported = (name: string, type: string, text: string) => `export const ${name}: ${type} = ${text};`;

function chartModule({ description, data, rk4 }: ChartProgram, path: string): Module {
  const chart = rk4 ? { ...data, remainders: { ...rk4.remainders, rhs: new Code(rk4.rhs.name) } } : data;
  return {
    path,
    description: `The chart "${data.name}". ${description}`,
    kernels: rk4 ? [rk4.rhs] : [],
    runtime: ["Chart"],
    statements: [exported("chart", "Chart", literal(chart))],
  };
}

function caseModules({ description, data, charts }: CaseProgram, folder: string): Module[] {
  const fileName = fileNamer("index", "tape");
  const files = charts.map((chart) => fileName(chart.data.name));
  const aliases = charts.map((chart) => `${chart.data.name}Chart`);
  const system = { ...data, tape: new Code("tape"), charts: aliases.map((alias) => new Code(alias)) };
  return [
    ...charts.map((chart, k) => chartModule(chart, `${folder}/${files[k]}.ts`)),
    {
      path: `${folder}/tape.ts`,
      description: `All that depends on the parameters in the case "${data.name}".`,
      kernels: [],
      runtime: ["Case"],
      statements: [exported("tape", 'Case["tape"]', tapeLiteral(data.tape))],
    },
    {
      path: `${folder}/index.ts`,
      description: `The case "${data.name}". ${description}`,
      kernels: [],
      runtime: ["Case"],
      imports: [
        ...aliases.map((alias, k) => `import { chart as ${alias} } from "./${files[k]}.js";`),
        'import { tape } from "./tape.js";',
      ],
      statements: [exported("system", "Case", literal(system))],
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

function indexModule({ spec, header, cases }: Program, folders: readonly string[]): Module {
  const { name, description, variable, parameters, functions } = spec;
  const aliases = cases.map(({ data }) => `${data.name}Case`);
  const union = (names: readonly string[]) => [...new Set(names)].map((text) => literal(text)).join(" | ") || "never";
  const starts = union(spec.cases.flatMap(({ charts }) => charts.map((chart) => chart.name)));
  return {
    path: "index.ts",
    description: `The solver "${name}". ${description}`,
    kernels: [],
    runtime: ["createSolver", "Model", "Solver"],
    imports: aliases.map((alias, k) => `import { system as ${alias} } from "./${folders[k]}/index.js";`),
    statements: [
      exported("model", "Model", literal({ ...header, cases: aliases.map((alias) => new Code(alias)) })),
      `export type ParameterName = ${union(parameters)};\nexport type StartName = ${starts};`,
      "const solver: Solver<ParameterName, StartName> = createSolver(model);",
      `/** ${commentText(`The values of ${functions.join(", ")}${header.orders ? ", as `model.orders` lists their orders," : ""} at one ${variable}, with error estimates.`)} */\nexport const solve = solver.solve;`,
      `/** ${commentText(`Does the work that depends on the parameters alone, for many values of ${variable}.`)} */\nexport const prepare = solver.prepare;`,
    ],
  };
}

/** The text of each file, by its path. */
export function emitTypeScript(program: Program): Map<string, string> {
  const folderName = fileNamer();
  const folders = program.cases.map(({ data }) => folderName(data.name));
  const modules = [
    indexModule(program, folders),
    ...(program.formulas.length > 0 ? [formulasModule(program.formulas)] : []),
    ...program.cases.flatMap((entry, k) => caseModules(entry, folders[k])),
  ];
  return printModules(modules, basename(program.spec.file));
}
