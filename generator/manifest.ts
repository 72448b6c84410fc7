// What a run wrote and derived, kept beside the output so that the next run can say what changed.
import { basename, dirname, relative, sep } from "node:path";
import { z } from "zod";
import { Rational } from "./algebra/rational.js";
import type { Derivation, DerivedCase, DerivedChart, LinearSystem, SingularFactor } from "./derive/types.js";
import { GENERATED_MARKER } from "./emit/marker.js";
import { expressionHash, fingerprinter, hash } from "./fingerprint.js";
import { countOperations, countText, type Kernel } from "./kernels/kernel.js";
import type { CaseProgram, Program } from "./kernels/program.js";
import type { Spec } from "./spec/types.js";

export const MANIFEST_FILE = "manifest.json";

/** The place of what belongs to no case. No case can have this name. */
const WHOLE_SPEC = "the spec";

const byPlace = z.record(z.string(), z.record(z.string(), z.string()));
const manifestSchema = z.object({
  note: z.string(),
  name: z.string(),
  spec: z.string().default(""),
  /** The other files that the spec names, relative to it. */
  inputs: z.array(z.string()).default([]),
  files: z.array(z.string()).default([]),
  entries: byPlace,
  operations: byPlace,
});

export type Manifest = z.infer<typeof manifestSchema>;

type Entry = readonly [name: string, values: readonly Rational[]];

function systemEntries({ matrix, source }: LinearSystem, names: readonly string[]): Entry[] {
  return names.flatMap((row, i): Entry[] => [
    ...names.flatMap((column, j): Entry[] =>
      matrix[i][j].isZero ? [] : [[`matrix[${row}, ${column}]`, [matrix[i][j]]]],
    ),
    [`source[${row}]`, [source[i]]],
  ]);
}

function fingerprints(entries: readonly Entry[], { atoms }: DerivedCase | DerivedChart): Record<string, string> {
  const fingerprint = fingerprinter(atoms);
  return Object.fromEntries(entries.map(([name, values]) => [name, fingerprint(values)]));
}

function caseEntries({ functions }: Spec, owner: DerivedCase): Record<string, string> {
  const { system, poles, factors, scales, divergent, when } = owner;
  const polynomialOf = ({ factor }: SingularFactor) => new Rational(factor.polynomial);
  const regularPart = (entry: SingularFactor) =>
    entry.roots.length === 0 && entry.regular
      ? polynomialOf(entry)
      : entry.roots.filter(({ regular }) => regular).map(({ at }) => at);
  const entries: Entry[] = [
    ...systemEntries(system, functions),
    ...functions.map((name, j): Entry => [`poles[${name}]`, poles.map((order) => order[j])]),
    ["singular points", factors.map(polynomialOf)],
    ["regular points", factors.flatMap(regularPart)],
    ["scales", scales],
    ...[...divergent].map(([name, value]): Entry => [`divergent[${name}]`, [value]]),
    ...[...when].map(([name, value]): Entry => [`when[${name}]`, [value]]),
  ];
  return fingerprints(entries, owner);
}

function chartEntries({ functions, remainders }: Spec, chart: DerivedChart, hasRk4: boolean): Record<string, string> {
  const leading = (j: number) =>
    chart.branches.flatMap((branch) =>
      Array.from({ length: branch.through[j] + 1 }, (_, order) => branch.at(j, order)).flat(),
    );
  const entries: Entry[] = [
    ["change of variable", [chart.origin, chart.scale]],
    ...chart.ansatz.map(
      ({ factor, shear, subtraction }, j): Entry => [
        `ansatz[${functions[j]}]`,
        [factor, factor.scale(shear), subtraction],
      ],
    ),
    ...(hasRk4 ? systemEntries(chart.system(), remainders) : []),
    ...chart.branches.flatMap(({ shift }, k): Entry[] => (shift.isZero ? [] : [[`power ${k}`, [shift]]])),
    ...remainders.map((name, j): Entry => [`start[${name}]`, leading(j)]),
  ];
  return fingerprints(entries, chart);
}

function specEntries({ spec, orders, domain, formulas }: Derivation): Record<string, string> {
  return Object.fromEntries([
    ["side", spec.side],
    ...(orders ? [["expansion", `around ${orders.around.toFraction()} through ${orders.through}`]] : []),
    ["domain", hash(fingerprinter(new Map())(domain.map(({ margin }) => margin)) + domain.map(({ strict }) => strict))],
    ...formulas.map(({ name, parameters, body }) => [`formulas[${name}]`, hash(parameters + expressionHash(body))]),
  ]);
}

function operationCounts(kernels: readonly Kernel[], prefix = ""): Record<string, string> {
  return Object.fromEntries(kernels.map((kernel) => [prefix + kernel.name, countText(countOperations(kernel))]));
}

export function buildManifest(derivation: Derivation, program: Program, files: readonly string[]): Manifest {
  const { spec, cases } = derivation;
  const manifest: Manifest = {
    note: `${GENERATED_MARKER}. Do not edit.`,
    name: spec.name,
    spec: basename(spec.file),
    inputs: [...new Set(spec.inputs.map((file) => relative(dirname(spec.file), file).replaceAll(sep, "/")))],
    files: [...files].sort(),
    entries: { [WHOLE_SPEC]: specEntries(derivation) },
    operations: { [WHOLE_SPEC]: operationCounts(program.formulas, "formulas.") },
  };
  for (const owner of cases) {
    const { data, charts } = program.cases.find((entry) => entry.data.name === owner.spec.name) as CaseProgram;
    manifest.entries[data.name] = caseEntries(spec, owner);
    manifest.operations[data.name] = { tape: `${data.tape.length} operations` };
    owner.charts.forEach((chart, c) => {
      const place = `${data.name}/${chart.spec.name}`;
      const { rk4 } = charts[c];
      manifest.entries[place] = chartEntries(spec, chart, rk4 !== undefined);
      manifest.operations[place] = operationCounts(rk4 ? [rk4.rhs] : []);
    });
  }
  return manifest;
}

/** Undefined for text that is not a manifest. */
export function parseManifest(text: string): Manifest | undefined {
  try {
    return manifestSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
