import { Command } from "commander";

export const initCommand = new Command("init")
  .summary("write a small spec to start from")
  .description("Writes a small commented spec, to be edited into your own equations. It never overwrites a file.")
  .argument("[spec]", "the file to write", "my.yaml")
  .addHelpText("after", "\nExample:\n  sunrise init my.yaml")
  .action(async (spec: string) => (await import("../init/run.js")).writeStarterSpec(spec));
