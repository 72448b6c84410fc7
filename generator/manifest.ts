// What a run wrote and derived, kept beside the output so that the next run can say what changed.
import { basename } from "node:path";
import { z } from "zod";
import type { Rational } from "./algebra/rational.js";
import type { Derivation, DerivedCase, DerivedChart, LinearSystem } from "./derive/types.js";
import { GENERATED_MARKER } from "./emit/marker.js";
import { expressionHash, fingerprinter, hash } from "./fingerprint.js";
import { countOperations, countText, type Kernel } from "./kernels/kernel.js";
import type { Program } from "./kernels/program.js";
import type { Spec } from "./spec/types.js";

export const MANIFEST_FILE = "manifest.json";

/** The place of what belongs to no case. No case can have this name. */
const WHOLE_SPEC = "the spec";

const byPlace = z.record(z.string(), z.record(z.string(), z.string()));
const manifestSchema = z.object({
  note: z.string(),
  name: z.string(),
  spec: z.string().default(""),
  files: z.array(z.string()).default([]),
  entries: byPlace,
  operations: byPlace,
});

export type Manifest = z.infer<typeof manifestSchema>;

type Entry = readonly [name: string, values: readonly Rational[]];

function systemEntries({ matrix, source }: LinearSystem, names: readonly string[]): Entry[] {
  return names.flatMap((row, i): Entry[] => [
    ...names.map((column, j): Entry => [`matrix[${row}, ${column}]`, [matrix[i][j]]]),
    [`source[${row}]`, [source[i]]],
  ]);
}

function fingerprints(entries: readonly Entry[], { atoms }: DerivedCase | DerivedChart): Record<string, string> {
  const fingerprint = fingerprinter(atoms);
  return Object.fromEntries(entries.map(([name, values]) => [name, fingerprint(values)]));
}

function caseEntries({ functions }: Spec, owner: DerivedCase): Record<string, string> {
  const { system, poles, singularPoints, otherSingularities, scales, when } = owner;
  const entries: Entry[] = [
    ...systemEntries(system, functions),
    ...functions.map((name, j): Entry => [`poles[${name}]`, poles.map((order) => order[j])]),
    ["singular points", [...singularPoints.map(({ at }) => at), ...otherSingularities]],
    ["regular points", singularPoints.filter(({ regular }) => regular).map(({ at }) => at)],
    ["scales", scales],
    ...[...when].map(([name, value]): Entry => [`when[${name}]`, [value]]),
  ];
  return fingerprints(entries, owner);
}

function chartEntries({ functions, remainders }: Spec, chart: DerivedChart): Record<string, string> {
  const leading = chart.branches.flatMap((branch) => branch.leading.flat());
  const entries: Entry[] = [
    ["change of variable", [chart.origin, chart.scale]],
    ...chart.ansatz.map(
      ({ factor, shear, subtraction }, j): Entry => [
        `ansatz[${functions[j]}]`,
        [factor, factor.scale(shear), subtraction],
      ],
    ),
    ...systemEntries(chart.system, remainders),
    ...remainders.map((name, j): Entry => [`start[${name}]`, leading.map((order) => order[j])]),
  ];
  return fingerprints(entries, chart);
}

function specEntries({ spec, domain, formulas }: Derivation): Record<string, string> {
  return Object.fromEntries([
    ["side", spec.side],
    ["domain", hash(fingerprinter(new Map())(domain.map(({ margin }) => margin)) + domain.map(({ strict }) => strict))],
    ...formulas.map(({ name, parameters, body }) => [`formulas[${name}]`, hash(parameters + expressionHash(body))]),
  ]);
}

function operationCounts(groups: Readonly<Record<string, readonly Kernel[]>>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(groups).flatMap(([prefix, kernels]) =>
      kernels.map((kernel) => [prefix + kernel.name, countText(countOperations(kernel))]),
    ),
  );
}

export function buildManifest(derivation: Derivation, program: Program, files: readonly string[]): Manifest {
  const { spec, cases } = derivation;
  const manifest: Manifest = {
    note: `${GENERATED_MARKER}. Do not edit.`,
    name: spec.name,
    spec: basename(spec.file),
    files: [...files].sort(),
    entries: { [WHOLE_SPEC]: specEntries(derivation) },
    operations: { [WHOLE_SPEC]: operationCounts({ "formulas.": program.formulas }) },
  };
  cases.forEach((owner, k) => {
    manifest.entries[owner.spec.name] = caseEntries(spec, owner);
    manifest.operations[owner.spec.name] = operationCounts({ "": program.cases[k].kernels });
    owner.charts.forEach((chart, c) => {
      const place = `${owner.spec.name}/${chart.spec.name}`;
      const { kernels, frobenius, taylor } = program.cases[k].charts[c];
      manifest.entries[place] = chartEntries(spec, chart);
      manifest.operations[place] = operationCounts({
        "": kernels,
        "frobenius.": frobenius.kernels,
        "taylor.": taylor.kernels,
      });
    });
  });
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
