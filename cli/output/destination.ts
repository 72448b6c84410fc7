import { constants, fstatSync, rmSync, type Stats, statSync } from "node:fs";
import { access, open, readlink, realpath, rename } from "node:fs/promises";
import { basename, dirname, isAbsolute, sep } from "node:path";
import { draftPath, inheritAccess, removeAbandonedDrafts } from "../../generator/drafts.js";

export interface Destination {
  write(text: string): Promise<void>;
  /** Makes what was written the result. */
  commit(): Promise<void>;
  /** Releases the destination, and drops whatever is not committed. */
  close(): Promise<void>;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const nothing = async () => {};

export function isSameFile(a: Stats, b: Stats | undefined): boolean {
  return a.dev === b?.dev && a.ino === b.ino;
}

/** The file that output to `path` would change, if it exists. */
export function destinationStats(path: string | undefined): Stats | undefined {
  return path === undefined || path === "-" ? fstatSync(1) : statSync(path, { throwIfNoEntry: false });
}

export async function openDestination(path: string | undefined): Promise<Destination> {
  const existing = destinationStats(path);
  if (path === undefined || isSameFile(fstatSync(1), existing)) return standardOutput();
  return existing && !existing.isFile() ? openSpecialFile(path) : openReplacement(path, existing);
}

function standardOutput(): Destination {
  process.stdout.on("error", nothing); // The callback of `write` reports it.
  const write = (text: string) =>
    new Promise<void>((resolve, reject) => process.stdout.write(text, (error) => (error ? reject(error) : resolve())));
  return { write, commit: nothing, close: nothing };
}

/** A named pipe or a device must be written to, not replaced. */
async function openSpecialFile(path: string): Promise<Destination> {
  const file = await open(path, "w");
  return { write: (text) => file.writeFile(text), commit: nothing, close: () => file.close() };
}

/** Where a chain of links ends, whether or not a file is there yet. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  if (link === undefined) return path;
  // `join` would cancel a ".." against a folder that is itself a link.
  return followLinks(isAbsolute(link) ? link : dirname(path) + sep + link);
}

/** Writes a draft beside the file and renames it at the end, so that the file is either whole or as it was. */
async function openReplacement(path: string, existing: Stats | undefined): Promise<Destination> {
  const target = await followLinks(path);
  if (existing) await access(target, constants.W_OK);
  const directory = await realpath(dirname(target));
  removeAbandonedDrafts(directory, basename(target));
  const draft = draftPath(directory, basename(target));
  const removeDraft = () => {
    for (const signal of SIGNALS) process.off(signal, die);
    rmSync(draft, { force: true });
  };
  const die = (signal: NodeJS.Signals) => {
    removeDraft();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, die);
  const file = await open(draft, "wx", existing?.mode);
  return {
    write: (text) => file.writeFile(text),
    async commit() {
      if (existing) inheritAccess(draft, existing);
      await file.sync();
      await file.close();
      await rename(draft, target);
    },
    close: () => file.close().finally(removeDraft),
  };
}
