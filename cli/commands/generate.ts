import { Command, Option } from "commander";

export const generateCommand = new Command("generate")
  .summary("generate a solver from a spec")
  .description(
    "Derives the systems of a spec, writes their solver as TypeScript, and says which derived entries and " +
      "operation counts changed. Files that it did not write are never replaced or removed.",
  )
  .argument("[spec]", "the spec (default: the sunrise's)")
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
    const file = spec ?? (await import("../spec-file.js")).defaultSpec();
    if (flags.watch) return (await import("../generate/watch.js")).watchSolver(file, flags.out);
    const { checkSolver, writeSolver } = await import("../generate/run.js");
    await (flags.check ? checkSolver : writeSolver)(file, flags.out);
  });
