import { Command } from "commander";

export const auditCommand = new Command("audit")
  .summary("check and typeset the systems derived from a spec")
  .description(
    "Checks what the generator derives from a spec, by means that share none of its algebra. Writes the systems as a " +
      "web page, and as LaTeX, JSON, SymPy and Mathematica. Fails if any check does.",
  )
  .argument("[spec]", "the spec (default: the sunrise's)")
  .option("--out <dir>", "the folder of the report", "audit-report")
  .option("--code <dir>", "the generated code to audit (default: the folder whose manifest.json names the spec)")
  .addHelpText("after", "\nExample:\n  sunrise audit my.yaml --out audit-report")
  .action(async (spec: string | undefined, flags: { out: string; code?: string }) => {
    const { runAudit } = await import("../audit/run.js");
    const { defaultSpec } = await import("../spec-file.js");
    await runAudit(spec ?? defaultSpec(), flags.out, flags.code);
  });
