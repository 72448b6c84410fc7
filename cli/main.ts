#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command } from "commander";
import { auditCommand } from "./commands/audit.js";
import { batchCommand } from "./commands/batch.js";
import { evalCommand } from "./commands/eval.js";
import { generateCommand } from "./commands/generate.js";
import { initCommand } from "./commands/init.js";
import { nativeCommand } from "./commands/native.js";
import { plotCommand } from "./commands/plot.js";
import { scanCommand } from "./commands/scan.js";
import { solveCommand } from "./commands/solve.js";
import { tablesCommand } from "./commands/tables.js";
import { refuseFlagAsValue } from "./flag-as-value.js";
import { reportError } from "./output/report-error.js";

// Each command file only declares its flags and imports its work on demand, so that `eval` starts fast.
const program = new Command("sunrise")
  .description("Two-loop sunrise integrals, and the generator of their solver.")
  .version(createRequire(import.meta.url)("sunrise-integrals/package.json").version)
  .showHelpAfterError("(add --help for usage)")
  .hook("preSubcommand", ({ args }, command) => refuseFlagAsValue(command, args.slice(1)));

program.addCommand(evalCommand);
program.addCommand(batchCommand);
program.addCommand(scanCommand);
program.addCommand(plotCommand);
program.addCommand(tablesCommand);
program.addCommand(initCommand);
program.addCommand(solveCommand);
program.addCommand(generateCommand);
program.addCommand(auditCommand);
program.addCommand(nativeCommand);

try {
  await program.parseAsync();
} catch (error) {
  reportError(error);
  process.exitCode = 1;
}
