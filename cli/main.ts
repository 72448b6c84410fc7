#!/usr/bin/env node
import { Command } from "commander";
import { generateCommand } from "./commands/generate.js";

// Each command file only declares its flags and imports its work on demand, so that `eval` starts fast.
const program = new Command("sunrise")
  .description("Two-loop sunrise integrals, and the generator of their solver.")
  .showHelpAfterError("(add --help for usage)");

program.addCommand(generateCommand);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
