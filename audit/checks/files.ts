// The code on disk against what the spec generates now.

import { describeChanges } from "../../generator/changes.js";
import type { Generated } from "../../generator/generate.js";
import { compareOutput, type Difference, readManifest, readOutput } from "../../generator/output.js";
import { placeOfFile } from "../code/adapter.js";
import { counted, examine, type Finding, failures, pass, skip } from "../findings.js";

const QUOTED_CHARACTERS = 100;

function quoted(line: string | undefined, from: number): string {
  if (line === undefined) return "the end of the file";
  const start = line.length > QUOTED_CHARACTERS ? Math.max(0, from - QUOTED_CHARACTERS / 2) : 0;
  return `\`${line.slice(start, start + QUOTED_CHARACTERS).trim()}\``;
}

/** The lines with their numbers. */
function linesOf(text: string, withComments: boolean): [number, string][] {
  const lines = text.split("\n").map((line, k): [number, string] => [k + 1, line]);
  return lines.filter(([, line]) => withComments || !/^\s*(\/\/|\/\*\*|\*( |\/|$))/.test(line));
}

function firstDifference(found: string, expected: string, withComments: boolean): string | undefined {
  const [old, fresh] = [found, expected].map((text) => linesOf(text, withComments));
  const index = [...old, undefined].findIndex((entry, k) => entry?.[1] !== fresh[k]?.[1]);
  if (index < 0) return undefined;
  const [[number, line], wanted] = [old[index] ?? [found.split("\n").length], fresh[index]?.[1]];
  const column = (line ?? "").split("").findIndex((character, k) => character !== wanted?.[k]);
  return `:${number} has ${quoted(line, column)} where the spec gives ${quoted(wanted, column)}`;
}

/** A changed statement says more than the operation count above it, so comments come second. */
function describe(directory: string, { files }: Generated, { path, kind }: Difference) {
  if (kind !== "differs") return { path, text: `${path} is ${kind === "missing" ? "missing" : "no longer generated"}` };
  const [inCode, anywhere] = [false, true].map((withComments) =>
    firstDifference(readOutput(directory, path) ?? "", files.get(path) ?? "", withComments),
  );
  return { path, text: path + (inCode ?? anywhere), isCosmetic: inCode === undefined };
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

  const manifest = readManifest(directory);
  // The manifest knows the equations by name. Operation counts are left out: they follow from the rest.
  const changes = manifest
    ? describeChanges({ ...manifest, operations: generated.manifest.operations }, generated.manifest)
    : [];
  const described = differences.map((difference) => describe(directory, generated, difference));
  const cosmetic = described.filter(({ isCosmetic }) => isCosmetic);
  return [
    ...changes.flatMap((line) => {
      const [place, ...change] = line.split(": ");
      return finding(place, `since the code was generated: ${change.join(": ")}`);
    }),
    ...[...described.filter(({ isCosmetic }) => !isCosmetic), ...cosmetic.slice(0, 1)].flatMap(({ path, text }) =>
      finding(placeOfFile(generated.files, path), text),
    ),
    ...(cosmetic.length > 1 ? finding("", `the comments differ in ${counted(cosmetic.length - 1, "more file")}`) : []),
  ];
}
