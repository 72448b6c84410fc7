import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli/main.js");

/** Runs the built `sunrise` command. */
export function runCli(args, options = {}) {
  return spawnSync(process.execPath, [CLI, ...args], { cwd: ROOT, encoding: "utf8", maxBuffer: 1 << 28, ...options });
}

/** A directory that is removed when the running test ends. */
export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), "sunrise-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}
