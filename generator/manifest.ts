// A fingerprint of every derived entry, kept beside the output so that the next run can say what changed.
import { createHash } from "node:crypto";
import { z } from "zod";
import type { Rational } from "./algebra/rational.js";
import { rationalText } from "./algebra/text.js";
import type { Atoms, Derivation, LinearSystem } from "./derive/types.js";
import { GENERATED_MARKER } from "./emit/marker.js";
import { countOperations, countText, type Kernel } from "./kernels/kernel.js";
import type { Program } from "./kernels/program.js";
import { type Expression, operandsOf } from "./spec/expression.js";

export const MANIFEST_FILE = "manifest.json";

const byPlace = z.record(z.string(), z.record(z.string(), z.string()));
const manifestSchema = z.object({ note: z.string(), name: z.string(), entries: byPlace, operations: byPlace });

export type Manifest = z.infer<typeof manifestSchema>;

const hash = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 12);

const expressionHashes = new WeakMap<Expression, string>();

function expressionHash(expression: Expression): string {
  const label =
    expression.kind === "number"
      ? expression.value.toFraction()
      : expression.kind === "operator"
        ? expression.operator
        : expression.name;
  const result = expressionHashes.get(expression) ?? hash(`${label}(${operandsOf(expression).map(expressionHash)})`);
  expressionHashes.set(expression, result);
  return result;
}

function fingerprint(values: readonly Rational[], atoms: Atoms): string {
  const closedForms = values.flatMap(({ symbols }) => symbols).flatMap((name) => atoms.get(name) ?? []);
  return hash([...values.map(rationalText), ...closedForms.map(expressionHash)].join());
}

function systemEntries({ matrix, source }: LinearSystem, names: readonly string[], atoms: Atoms): [string, string][] {
  return names.flatMap((row, i): [string, string][] => [
    ...names.map((column, j): [string, string] => [`matrix[${row}, ${column}]`, fingerprint([matrix[i][j]], atoms)]),
    [`source[${row}]`, fingerprint([source[i]], atoms)],
  ]);
}

export function buildManifest({ spec, cases }: Derivation, program: Program): Manifest {
  const manifest: Manifest = {
    note: `${GENERATED_MARKER}. Do not edit.`,
    name: spec.name,
    entries: {},
    operations: {},
  };
  const counts = (kernels: readonly Kernel[], prefix = "") =>
    kernels.map((kernel) => [prefix + kernel.name, countText(countOperations(kernel))]);
  cases.forEach((owner, k) => {
    const poles = spec.functions.map((name, j) => [
      `poles[${name}]`,
      fingerprint(
        owner.poles.map((order) => order[j]),
        owner.atoms,
      ),
    ]);
    manifest.entries[owner.spec.name] = Object.fromEntries([
      ...systemEntries(owner.system, spec.functions, owner.atoms),
      ...poles,
    ]);
    owner.charts.forEach((chart, c) => {
      const place = `${owner.spec.name}/${chart.spec.name}`;
      const leading = chart.branches.flatMap((branch) => branch.leading.flat());
      const start = spec.remainders.map((name, j) => [
        `start[${name}]`,
        fingerprint(
          leading.map((order) => order[j]),
          chart.atoms,
        ),
      ]);
      manifest.entries[place] = Object.fromEntries([
        ...systemEntries(chart.system, spec.remainders, chart.atoms),
        ...start,
      ]);
      const { kernels, frobenius, taylor } = program.cases[k].charts[c];
      manifest.operations[place] = Object.fromEntries([
        ...counts(kernels),
        ...counts(frobenius.kernels, "frobenius."),
        ...counts(taylor.kernels, "taylor."),
      ]);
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

/** One line for each system that differs, and one for each operation count. */
export function describeChanges(before: Manifest, after: Manifest): string[] {
  const keysOf = (a: object = {}, b: object = {}) => [...new Set([...Object.keys(b), ...Object.keys(a)])];
  return keysOf(before.entries, after.entries).flatMap((place) => {
    const [old, current] = [before.entries[place], after.entries[place]];
    if (!old || !current) return [`${place}: ${current ? "new" : "removed"}`];
    const changed = keysOf(old, current).filter((name) => old[name] !== current[name]);
    const [oldCounts = {}, counts = {}] = [before.operations[place], after.operations[place]];
    const recounted = keysOf(oldCounts, counts).filter((name) => oldCounts[name] !== counts[name]);
    return [
      ...(changed.length > 0 ? [`${place}: changed ${changed.join(", ")}`] : []),
      ...recounted.map((name) => `${place}: ${name}: ${oldCounts[name] ?? "none"} → ${counts[name] ?? "none"}`),
    ];
  });
}
