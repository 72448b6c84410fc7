// The code on disk against what the spec generates now.

import { describeChanges } from "../../generator/changes.js";
import type { Generated } from "../../generator/generate.js";
import { MANIFEST_FILE, parseManifest } from "../../generator/manifest.js";
import { compareOutput, type Difference, readOutput } from "../../generator/output.js";
import { placesOf } from "../code/adapter.js";
import { counted, examine, type Finding, failures, pass, skip } from "../findings.js";

const QUOTED_CHARACTERS = 100;

function quoted(line: string | undefined, from: number): string {
  if (line === undefined) return "the end of the file";
  const start = line.length > QUOTED_CHARACTERS ? Math.max(0, from - QUOTED_CHARACTERS / 2) : 0;
  return `\`${line.slice(start, start + QUOTED_CHARACTERS).trim()}\``;
}

function firstDifference(found: string, expected: string): string {
  const [old, fresh] = [found, expected].map((text) => text.split("\n"));
  const index = [...old, undefined].findIndex((line, k) => line !== fresh[k]);
  const column = [...(old[index] ?? "")].findIndex((character, k) => character !== fresh[index]?.[k]);
  return `:${index + 1} has ${quoted(old[index], column)} where the spec gives ${quoted(fresh[index], column)}`;
}

function describe(directory: string, { files }: Generated, { path, kind }: Difference): string {
  if (kind === "missing") return `${path} is missing`;
  if (kind === "orphaned") return `${path} is no longer generated`;
  return path + firstDifference(readOutput(directory, path) ?? "", files.get(path) ?? "");
}

export function checkFiles(generated: Generated, directory: string | undefined): Finding[] {
  const finding = (place: string, text: string) => examine("files", place, () => failures([text]));
  if (directory === undefined)
    return examine("files", "", () => [
      skip("no generated code was found, so the audit ran the code that the spec gives now"),
    ]);
  const differences = compareOutput(directory, generated.files);
  if (differences.length === 0)
    return examine("files", "", () => [
      pass(`all ${counted(generated.files.size, "file")} are as the spec gives them`),
    ]);

  const manifest = parseManifest(readOutput(directory, MANIFEST_FILE) ?? "");
  // The manifest knows the equations by name. Operation counts are left out: they follow from the rest.
  const changes = manifest
    ? describeChanges({ ...manifest, operations: generated.manifest.operations }, generated.manifest)
    : [];
  return [
    ...changes.flatMap((line) => {
      const [place, ...change] = line.split(": ");
      return finding(place, `since the code was generated: ${change.join(": ")}`);
    }),
    ...differences.flatMap((difference) =>
      placesOf(generated.files, difference.path).flatMap((place) =>
        finding(place, describe(directory, generated, difference)),
      ),
    ),
  ];
}
