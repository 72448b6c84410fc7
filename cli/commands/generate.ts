import { join } from "node:path";
import { Command, Option } from "commander";

export const generateCommand = new Command("generate")
  .summary("generate a solver from a spec")
  .description(
    "Derives the systems of a spec, writes their solver as TypeScript, and says which derived entries and " +
      "operation counts changed. Files that it did not write are never replaced or removed.",
  )
  .argument("[spec]", "the spec (default: those of the sunrise and of the self-energy basis)")
  .option("--out <dir>", "the folder of the generated code", "generated")
  .option("--check", "write nothing, and fail if the folder is out of date")
  .addOption(new Option("--watch", "generate again whenever the spec is saved").conflicts("check"))
  .addHelpText(
    "after",
    `
Examples:
  sunrise generate my.yaml --out src/solver
  sunrise generate my.yaml --out src/solver --check
  sunrise generate my.yaml --out src/solver --watch`,
  )
  .action(async (spec: string | undefined, flags: { out: string; check?: boolean; watch?: boolean }) => {
    const { ownSpecs } = await import("../spec-file.js");
    const jobs = (spec === undefined ? ownSpecs() : [{ file: spec, folder: "" }]).map(({ file, folder }) => ({
      file,
      directory: folder === "" ? flags.out : join(flags.out, folder),
    }));
    const { checkSolver, writeSolver } = await import("../generate/run.js");
    const act = flags.watch
      ? (await import("../generate/watch.js")).watchSolver
      : flags.check
        ? checkSolver
        : writeSolver;
    for (const { file, directory } of jobs) await act(file, directory);
  });
