// The generated files on disk. Files that the generator did not write are never touched.
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { draftPath, inheritAccess, removeAbandonedDrafts } from "./drafts.js";
import { GENERATED_MARKER } from "./emit/marker.js";
import { MANIFEST_FILE, type Manifest, parseManifest } from "./manifest.js";

export type Files = ReadonlyMap<string, string>;

export interface Difference {
  readonly path: string;
  readonly kind: "missing" | "differs" | "orphaned";
}

/** The name of the draft folder in which new files wait. */
export const STAGING = "staging";

/** A folder that the generator cannot look into holds nothing of its own. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EISDIR", "EACCES"].includes(`${(error as NodeJS.ErrnoException).code}`))
      return undefined;
    throw error;
  }
}

/** A file's text as it was written, even if a checkout has changed its line endings. */
export function readOutput(directory: string, path: string): string | undefined {
  return orNothing(() => readFileSync(join(directory, path), "utf8").replaceAll("\r\n", "\n"));
}

export function readManifest(directory: string): Manifest | undefined {
  return parseManifest(readOutput(directory, MANIFEST_FILE) ?? "");
}

function isGenerated(directory: string, path: string): boolean {
  const opening = path === MANIFEST_FILE ? '{\n  "note": "' : "// ";
  return (
    readOutput(directory, path)
      ?.trimStart()
      .startsWith(opening + GENERATED_MARKER) ?? false
  );
}

/** The generated modules in `directory` and in its case folders. A folder with a manifest is another solver. */
function generatedPaths(directory: string): string[] {
  const list = (folder: string) => orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return list(directory)
    .flatMap((entry) => {
      if (!entry.isDirectory()) return entry.isFile() ? [entry.name] : [];
      const names = list(join(directory, entry.name)).flatMap((inner) => (inner.isFile() ? inner.name : []));
      return names.includes(MANIFEST_FILE) ? [] : names.map((name) => `${entry.name}/${name}`);
    })
    .filter((path) => path.endsWith(".ts") && isGenerated(directory, path))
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

function requireReplaceable(directory: string, paths: readonly string[], previous?: Manifest, next?: Manifest): void {
  // Either name may be edited, but a change of both is a forgotten --out.
  if (previous?.spec && next && previous.spec !== next.spec && previous.name !== next.name) {
    throw new Error(`${directory} holds the solver of ${previous.spec}; delete it, or choose another --out`);
  }
  const folders = [directory, ...paths.map((path) => dirname(join(directory, path)))];
  const isForeign = (path: string) =>
    orNothing(() => !(lstatSync(join(directory, path)).isFile() && isGenerated(directory, path)));
  const [obstacle] = [
    ...folders.filter((folder) => orNothing(() => !statSync(folder).isDirectory())),
    ...paths.filter(isForeign).map((path) => join(directory, path)),
  ];
  if (obstacle) throw new Error(`${obstacle} is not a generated file; move it, or choose another --out`);
}

/** All new text is on the disk before the first old file is replaced. */
export function replaceFiles(directory: string, paths: readonly string[], files: Files): void {
  for (const path of paths) mkdirSync(dirname(join(directory, path)), { recursive: true });
  const staging = draftPath(directory, STAGING);
  mkdirSync(staging, { mode: 0o700 });
  try {
    for (const [k, path] of paths.entries()) {
      const draft = join(staging, `${k}`);
      writeFileSync(draft, files.get(path) as string);
      const replaced = statSync(join(directory, path), { throwIfNoEntry: false });
      if (replaced) inheritAccess(draft, replaced);
    }
    for (const [k, path] of paths.entries()) renameSync(join(staging, `${k}`), join(directory, path));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** Brings `directory` up to date. An orphan that the last run did not write may be a user's copy, and is `kept`. */
export function writeOutput(directory: string, files: Files): { updated: string[]; kept: string[] } {
  const differences = compareOutput(directory, files).map(({ path }) => path);
  const stale = differences.filter((path) => files.has(path));
  const orphans = differences.filter((path) => !files.has(path));
  const previous = readManifest(directory);
  requireReplaceable(directory, stale, previous, parseManifest(files.get(MANIFEST_FILE) ?? ""));
  removeAbandonedDrafts(directory, STAGING);
  if (stale.length > 0) replaceFiles(directory, stale, files);

  const removed = orphans.filter((path) => previous?.files.includes(path));
  for (const file of removed.map((path) => join(directory, path))) {
    rmSync(file);
    if (readdirSync(dirname(file)).length === 0) rmdirSync(dirname(file));
  }
  return { updated: [...stale, ...removed], kept: orphans.filter((path) => !removed.includes(path)) };
}
