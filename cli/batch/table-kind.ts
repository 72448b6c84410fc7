// A table's columns tell three masses from five, and one convention from the other.
import type { ProblemFlags } from "../points/flags.js";
import { missingColumns } from "../problems/columns.js";
import { massInputs } from "../problems/mass-inputs.js";
import type { MassKind } from "../problems/problem.js";
import type { LineReader } from "./lines.js";
import type { DelimitedOptions } from "./read-delimited.js";
import { peekTitles } from "./read-table.js";

function kindsFor({ convention }: ProblemFlags): MassKind[] {
  if (convention === undefined) return ["paper", "basis", "tsil"];
  return convention === "paper" ? ["paper"] : ["basis", "tsil"];
}

/** Leaves the lines unread. If nothing fits, the convention decides, and the reader then says what is missing. */
export async function kindOfTable(lines: LineReader, flags: ProblemFlags & DelimitedOptions): Promise<MassKind> {
  const inputsOf = (kind: MassKind) => massInputs(kind, { mu: flags.mu, qq: flags.qq });
  const fallback = flags.convention ?? "paper";
  for (const titles of await peekTitles(lines, inputsOf(fallback), flags)) {
    const kind = kindsFor(flags).find((kind) => missingColumns(titles, inputsOf(kind).columns).length === 0);
    if (kind) return kind;
  }
  return fallback;
}
