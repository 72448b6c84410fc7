import { once } from "node:events";
import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { readSpec } from "../../generator/spec/read.js";
import { reportError } from "../output/report-error.js";
import { writeSolver } from "./run.js";

/** One save can be several writes. This also outlasts the 50 ms in which chokidar drops further events. */
const QUIET_MILLISECONDS = 120;

/** The spec and the files that it names. A spec that cannot be read is reported when it is generated. */
function filesOf(specFile: string): string[] {
  const files = [specFile];
  try {
    readSpec(specFile, files);
  } catch {
    // The files that were named before the fault may hold its cure.
  }
  return files.flatMap((file) => [resolve(file), ...(existsSync(file) ? [realpathSync(file)] : [])]);
}

/** Generates now and after every save, until the process is ended. */
export async function watchSolver(specFile: string, directory: string): Promise<void> {
  if (!existsSync(specFile)) throw new Error(`cannot watch ${specFile}: no such file`);
  const watched = new Set<string>();
  let runs = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;

  /** Many editors save by putting a new file in the old one's place, which only its folder sees. */
  async function watchNewFiles(): Promise<void> {
    const files = filesOf(specFile).filter((file) => !watched.has(file) && existsSync(dirname(file)));
    if (files.length === 0) return;
    for (const file of files) watched.add(file);
    const folders = [...new Set(files.map((file) => dirname(file)))];
    const ignored = (path: string) => ![...files, ...folders].includes(resolve(path));
    const watcher = watch(folders, { depth: 0, ignoreInitial: true, ignored })
      .on("error", reportError)
      .on("all", () => {
        clearTimeout(timer);
        timer = setTimeout(regenerate, QUIET_MILLISECONDS);
      });
    await once(watcher, "ready");
  }

  function regenerate(): void {
    runs = runs.then(async () => {
      await watchNewFiles().catch(reportError);
      await writeSolver(specFile, directory).catch(reportError);
      console.log(`Watching ${specFile}. Stop with Ctrl-C.`);
    });
  }
  regenerate();
}
