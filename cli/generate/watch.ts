import { once } from "node:events";
import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { readSpec } from "../../generator/spec/read.js";
import { reportError } from "../output/report-error.js";
import { writeSolver } from "./run.js";

/** One save can be several writes. This also outlasts the 50 ms in which chokidar drops further events. */
const QUIET_MILLISECONDS = 120;

/** The files of the specs that a spec uses. A spec that cannot be read is reported when it is generated. */
function usedFiles(specFile: string): string[] {
  try {
    return readSpec(specFile).equations.flatMap(({ left }) => left.uses.map(({ spec }) => spec.file));
  } catch {
    return [];
  }
}

/** Generates now and after every save, until the process is ended. */
export async function watchSolver(specFile: string, directory: string): Promise<void> {
  if (!existsSync(specFile)) throw new Error(`cannot watch ${specFile}: no such file`);
  let runs = Promise.resolve();
  const regenerate = () => {
    runs = runs.then(async () => {
      await writeSolver(specFile, directory).catch(reportError);
      console.log(`Watching ${specFile}. Stop with Ctrl-C.`);
    });
  };

  // Many editors save by putting a new file in the old one's place, which only its folder sees.
  const files = [specFile, ...usedFiles(specFile)].flatMap((file) => [resolve(file), realpathSync(file)]);
  const folders = [...new Set(files.map((file) => dirname(file)))];
  const ignored = (path: string) => ![...files, ...folders].includes(resolve(path));
  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(folders, { depth: 0, ignoreInitial: true, ignored })
    .on("error", reportError)
    .on("all", () => {
      clearTimeout(timer);
      timer = setTimeout(regenerate, QUIET_MILLISECONDS);
    });
  await once(watcher, "ready");
  regenerate();
}
