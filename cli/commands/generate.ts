import { Command } from "commander";

export const generateCommand = new Command("generate")
  .summary("generate a solver from a spec")
  .description("Derives the systems of a spec, and writes their solver as TypeScript.")
  .argument("[spec]", "the spec (default: the sunrise's)")
  .option("--out <dir>", "the folder of the generated code", "generated")
  .option("--check", "write nothing, and fail if the folder is out of date")
  .addHelpText("after", "\nExample:\n  sunrise generate my.yaml --out src/solver")
  .action(async (spec: string | undefined, flags: { out: string; check?: boolean }) => {
    const { checkSolver, writeSolver } = await import("../generate/run.js");
    const { defaultSpec } = await import("../spec-file.js");
    await (flags.check ? checkSolver : writeSolver)(spec ?? defaultSpec(), flags.out);
  });
