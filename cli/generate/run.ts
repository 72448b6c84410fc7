import { generate } from "../../generator/generate.js";
import { describeChanges, MANIFEST_FILE, type Manifest, parseManifest } from "../../generator/manifest.js";
import { compareOutput, readOutput, writeOutput } from "../../generator/output.js";
import { readSpec } from "../../generator/spec/read.js";

function changesSince(directory: string, manifest: Manifest): string[] {
  const previous = parseManifest(readOutput(directory, MANIFEST_FILE) ?? "");
  return previous ? describeChanges(previous, manifest) : [];
}

export async function writeSolver(specFile: string, directory: string): Promise<void> {
  const { files, manifest } = await generate(readSpec(specFile));
  const changes = changesSince(directory, manifest);
  const differences = writeOutput(directory, files);
  for (const line of changes) console.log(line);
  console.log(
    differences.length === 0 ? `${directory} is up to date` : `${directory}: ${differences.length} file(s) updated`,
  );
}

export async function checkSolver(specFile: string, directory: string): Promise<void> {
  const { files, manifest } = await generate(readSpec(specFile));
  const differences = compareOutput(directory, files);
  if (differences.length === 0) return console.log(`${directory} is up to date`);
  const details = [...differences.map(({ path, kind }) => `${path}: ${kind}`), ...changesSince(directory, manifest)];
  throw new Error([`${directory} is stale against ${specFile}; generate it again`, ...details].join("\n  "));
}
