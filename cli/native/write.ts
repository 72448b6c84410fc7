// A kit on the disk. Its record tells its own files from a user's, and from those that a user has edited.
import { createHash } from "node:crypto";
import { lstatSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { removeAbandonedDrafts } from "../../generator/drafts.js";
import { type Files, readOutput, replaceFiles, STAGING } from "../../generator/output.js";
import { fileError } from "../output/file-error.js";

const RECORD = "sunrise-kit.json";

const recordSchema = z.object({ name: z.string(), files: z.record(z.string(), z.string()) });
type KitRecord = z.infer<typeof recordSchema>;

const hashOf = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 16);
const exists = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function readRecord(directory: string): KitRecord | undefined {
  try {
    return recordSchema.parse(JSON.parse(readOutput(directory, RECORD) ?? ""));
  } catch {
    return undefined;
  }
}

function update(directory: string, name: string, files: Files): number {
  if (statSync(directory, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new Error(`--out: ${directory} is not a folder`);
  const previous = readRecord(directory);
  if (previous && previous.name !== name)
    throw new Error(`${directory} holds the kit "${previous.name}"; delete it, or choose another --out`);
  const isUntouched = (path: string) => {
    if (path === RECORD) return previous !== undefined;
    const text = readOutput(directory, path);
    return text !== undefined && hashOf(text) === previous?.files[path];
  };

  const hashes = Object.fromEntries([...files].map(([path, text]) => [path, hashOf(text)]));
  // The record goes last: a run that is cut short leaves each file either as recorded or as wanted.
  const all = new Map([...files, [RECORD, `${JSON.stringify({ name, files: hashes }, null, 2)}\n`]]);
  const stale = [...all.keys()].filter((path) => readOutput(directory, path) !== all.get(path));
  const obstacle = stale.find((path) => exists(join(directory, path)) && !isUntouched(path));
  if (obstacle) {
    const fault = previous?.files[obstacle] ? "has been edited" : "is not from a native kit";
    throw new Error(`${join(directory, obstacle)} ${fault}; move it, or choose another --out`);
  }
  const isInside = (path: string) => !path.split(/[/\\]/).includes("..");
  const retired = Object.keys(previous?.files ?? {}).filter(
    (path) => !all.has(path) && isInside(path) && isUntouched(path),
  );

  removeAbandonedDrafts(directory, STAGING);
  if (stale.length > 0) replaceFiles(directory, stale, all);
  for (const path of retired) rmSync(join(directory, path));
  return stale.length + retired.length;
}

/** Returns the number of files that changed. The others keep their times, so that make does not build them again. */
export function writeKit(directory: string, name: string, files: Files): number {
  try {
    return update(directory, name, files);
  } catch (error) {
    throw error instanceof Error && "errno" in error ? fileError(`write to ${directory}`, error) : error;
  }
}
