import { describeChanges } from "../../generator/changes.js";
import { generate } from "../../generator/generate.js";
import type { Manifest } from "../../generator/manifest.js";
import { compareOutput, readManifest, writeOutput } from "../../generator/output.js";
import { readSpec } from "../../generator/spec/read.js";
import { fileError } from "../output/file-error.js";

function changesSince(directory: string, manifest: Manifest): string[] {
  const previous = readManifest(directory);
  return previous ? describeChanges(previous, manifest) : [];
}

function withFileErrors<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Error && "errno" in error ? fileError(action, error) : error;
  }
}

const generateFrom = (specFile: string) => generate(withFileErrors(`read ${specFile}`, () => readSpec(specFile)));

export async function writeSolver(specFile: string, directory: string): Promise<void> {
  const { files, manifest } = await generateFrom(specFile);
  const changes = changesSince(directory, manifest);
  const { updated, kept } = withFileErrors(`write to ${directory}`, () => writeOutput(directory, files));
  for (const line of changes) console.log(line);
  for (const path of kept)
    console.error(`warning: ${path} in ${directory} is no part of this solver; move or delete it`);
  const count = `${updated.length} ${updated.length === 1 ? "file" : "files"}`;
  console.log(updated.length === 0 ? `${directory} is up to date` : `${directory}: ${count} updated`);
}

export async function checkSolver(specFile: string, directory: string): Promise<void> {
  const { files, manifest } = await generateFrom(specFile);
  const differences = withFileErrors(`read ${directory}`, () => compareOutput(directory, files));
  if (differences.length === 0) return console.log(`${directory} is up to date`);
  const details = [...differences.map(({ path, kind }) => `${path}: ${kind}`), ...changesSince(directory, manifest)];
  throw new Error([`${directory} is stale against ${specFile}; generate it again`, ...details].join("\n  "));
}
