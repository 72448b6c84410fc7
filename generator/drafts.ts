// A draft takes an output's place once it is whole. Its name tells whose it is, in case that process is killed.
import { chmodSync, chownSync, lstatSync, readdirSync, rmSync, type Stats } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";

const OWNER = /^\.(\d+)-[0-9a-z]+@(.*)\.part$/;
/** Whether a process lives on another machine cannot be asked, but none pauses this long between writes. */
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

const thisHost = () => encodeURIComponent(hostname());

/** For steps that a shared folder or a plain file system may refuse, and that the output can do without. */
function ifPermitted(step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!(error instanceof Error && "errno" in error)) throw error;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isAbandoned(path: string, pid: number, host: string): boolean {
  if (host !== thisHost()) return Date.now() - lstatSync(path).mtimeMs > ABANDONED_AFTER_MS;
  // In a container, each run may get the same process id.
  return pid === process.pid || !isRunning(pid);
}

/** A new hidden path in `directory`, for a draft of the output called `name`. */
export function draftPath(directory: string, name: string): string {
  return join(directory, `.${name}.${process.pid}-${Math.random().toString(36).slice(2, 8)}@${thisHost()}.part`);
}

/** Removes the drafts of `name` that killed runs have left. Call it before making one. */
export function removeAbandonedDrafts(directory: string, name: string): void {
  ifPermitted(() => {
    for (const entry of readdirSync(directory)) {
      const owner = entry.startsWith(`.${name}`) && OWNER.exec(entry.slice(name.length + 1));
      if (!owner) continue;
      const path = join(directory, entry);
      ifPermitted(() => {
        if (isAbandoned(path, Number(owner[1]), owner[2])) rmSync(path, { recursive: true });
      });
    }
  });
}

/** Gives a draft the group, owner and mode of the file that it will replace. */
export function inheritAccess(draft: string, { uid, gid, mode }: Stats): void {
  // Any member may set the group, but only root the owner.
  ifPermitted(() => chownSync(draft, -1, gid));
  ifPermitted(() => chownSync(draft, uid, -1));
  ifPermitted(() => chmodSync(draft, mode));
}
