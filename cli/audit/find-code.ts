import { readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { MANIFEST_FILE } from "../../generator/manifest.js";
import { readManifest, readOutput } from "../../generator/output.js";
import type { Spec } from "../../generator/spec/types.js";
import { OWN_SPECS, packageRoot } from "../spec-file.js";

/** How many folders down the search goes. */
const DEPTH = 4;

/** A folder that cannot be read holds nothing. */
function orNothing<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function solversBelow(directory: string, name: string, depth: number): string[] {
  const isSolver = () => readManifest(directory)?.name === name;
  // A build may copy the manifest beside compiled code, which is not what was generated.
  const own = orNothing(() => (isSolver() && readOutput(directory, "index.ts") !== undefined ? [directory] : []));
  const folders = orNothing(() => (depth > 0 ? readdirSync(directory, { withFileTypes: true }) : [])).filter(
    (entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."),
  );
  return [...own, ...folders.flatMap((folder) => solversBelow(join(directory, folder.name), name, depth - 1))];
}

/** The folder of the spec's generated code: below the spec's own folder, or else below the working directory. */
export function findCode({ file, name }: Spec): string | undefined {
  const own = OWN_SPECS.find(
    (entry) => relative(realpathSync(packageRoot), realpathSync(file)) === join("spec", entry.name),
  );
  if (own) return join(packageRoot, "generated", own.folder);
  for (const root of [dirname(file), "."]) {
    const all = solversBelow(root, name, DEPTH);
    const fromThisFile = all.filter((folder) => readManifest(folder)?.spec === basename(file));
    const found = fromThisFile.length > 0 ? fromThisFile : all;
    if (found.length > 1)
      throw new Error(`${found.join(" and ")} each hold a solver named "${name}"; choose one with --code`);
    if (found.length === 1) return found[0];
  }
  return undefined;
}

export function requireCode(directory: string): string {
  if (orNothing(() => readdirSync(directory)).some((name) => name === MANIFEST_FILE || name === "index.ts"))
    return directory;
  throw new Error(`--code: ${directory} holds no generated code; write it with "sunrise generate"`);
}
