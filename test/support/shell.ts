import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { CLI, scratchDirectory } from "./cli.js";

/** Runs a shell script to its end, and gives its output. Throws, with all that it printed, if a command fails. */
export function shell(script, cwd, env = process.env) {
  const run = spawnSync("sh", ["-ec", script], { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
  if (run.status !== 0)
    throw new Error(`${script}\nended with ${run.status ?? run.signal}:\n${run.stdout}${run.stderr}`);
  return run.stdout;
}

/** An environment in which `sunrise` is the built command. */
export function withSunriseOnPath() {
  const bin = scratchDirectory();
  writeFileSync(join(bin, "sunrise"), '#!/bin/sh\nexec node "$SUNRISE_MAIN" "$@"\n', { mode: 0o755 });
  return {
    ...process.env,
    SUNRISE_MAIN: CLI,
    PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter),
  };
}
