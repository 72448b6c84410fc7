import { Command } from "commander";

export const nativeCommand = new Command("native")
  .summary("write a library for C, C++, Fortran and Python")
  .description(
    "Writes a folder that builds with make and a C compiler alone. Without a spec, it has the self-energy integrals, " +
      "also behind TSIL's interface. Files that it did not write, or that were edited since, are never replaced.",
  )
  .argument("[spec]", "the spec of your own system")
  .requiredOption("--out <dir>", "the folder of the kit")
  .addHelpText(
    "after",
    `
Examples:
  sunrise native --out kit
  sunrise native my.yaml --out my-kit`,
  )
  .action(async (spec: string | undefined, flags: { out: string }) => {
    const { writeNative } = await import("../native/run.js");
    await writeNative(spec, flags.out);
  });
