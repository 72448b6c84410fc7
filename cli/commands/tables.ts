import { Option } from "commander";
import { accuracyOption, commandWith, methodOption, parseCount } from "../points/flags.js";
import type { TablesFlags } from "../tables/run.js";

export const tablesCommand = commandWith("tables", [
  methodOption(),
  accuracyOption(),
  new Option("--json", "print JSON"),
])
  .summary("recompute the paper's tables")
  .description("Recompute the paper's seven tables, beside the printed values.")
  .argument("[tables...]", "which of them, from 1 to 7 (default: all)")
  .addHelpText(
    "after",
    `
Exit status: 0 all values agree, 1 one does not, 3 all agree but some missed the accuracy.

Examples:
  sunrise tables
  sunrise tables 1 2 --method rk4`,
  )
  .action(async (names: string[], flags: TablesFlags) => {
    const tables = names.map((name) => parseCount(name, "a table's number", 1, 7));
    await (await import("../tables/run.js")).runTables(tables, flags);
  });
