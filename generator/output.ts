// The generated files on disk. Files that the generator did not write are never touched.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { GENERATED_MARKER } from "./emit/marker.js";
import { MANIFEST_FILE } from "./manifest.js";

export type Files = ReadonlyMap<string, string>;

export interface Difference {
  readonly path: string;
  readonly kind: "missing" | "differs" | "orphaned";
}

/** A file's text as it was written, even if a checkout has changed its line endings. */
export function readOutput(directory: string, path: string): string | undefined {
  const file = join(directory, path);
  return existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : undefined;
}

const isGenerated = (text = "") => text.slice(0, 80).includes(GENERATED_MARKER);

/** The generated modules in `directory` and in its case folders. A folder with a manifest is another solver. */
function generatedPaths(directory: string): string[] {
  if (!existsSync(directory)) return [];
  return readdirSync(directory, { withFileTypes: true })
    .flatMap((entry) => {
      if (!entry.isDirectory()) return [entry.name];
      const names = readdirSync(join(directory, entry.name));
      return names.includes(MANIFEST_FILE) ? [] : names.map((name) => `${entry.name}/${name}`);
    })
    .filter((path) => path.endsWith(".ts") && isGenerated(readOutput(directory, path)))
    .sort();
}

export function compareOutput(directory: string, files: Files): Difference[] {
  const stale = [...files].flatMap(([path, text]): Difference[] => {
    const current = readOutput(directory, path);
    return current === text ? [] : [{ path, kind: current === undefined ? "missing" : "differs" }];
  });
  const orphans = generatedPaths(directory).filter((path) => !files.has(path));
  return [...stale, ...orphans.map((path): Difference => ({ path, kind: "orphaned" }))];
}

/** Brings `directory` up to date. All new text is on the disk before the first old file is replaced. */
export function writeOutput(directory: string, files: Files): Difference[] {
  const differences = compareOutput(directory, files);
  const foreign = differences.find(({ path, kind }) => kind === "differs" && !isGenerated(readOutput(directory, path)));
  if (foreign)
    throw new Error(`${join(directory, foreign.path)} is not a generated file; move it, or choose another --out`);
  if (differences.length === 0) return differences;

  const written = differences.filter(({ kind }) => kind !== "orphaned").map(({ path }) => path);
  for (const path of written) mkdirSync(dirname(join(directory, path)), { recursive: true });
  const staging = mkdtempSync(join(directory, ".staging-"));
  try {
    for (const [k, path] of written.entries()) writeFileSync(join(staging, `${k}`), files.get(path) as string);
    for (const [k, path] of written.entries()) renameSync(join(staging, `${k}`), join(directory, path));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  for (const { path } of differences.filter(({ kind }) => kind === "orphaned")) {
    const file = join(directory, path);
    rmSync(file);
    if (readdirSync(dirname(file)).length === 0) rmdirSync(dirname(file));
  }
  return differences;
}
