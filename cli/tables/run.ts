import type { Options } from "../../sunrise/types.js";
import { alignColumns, formatError, signed, toJson, withError } from "../output/text.js";
import { writeOutput } from "../output/write.js";
import { count, reportUnconverged } from "../points/status.js";
import { ALLOWED_ERRORS, ALLOWED_WITHOUT_ERROR, type Comparison, compareTables } from "./compare.js";

export interface TablesFlags extends Pick<Options, "method" | "accuracy"> {
  json?: boolean;
}

export async function runTables(wanted: number[], flags: TablesFlags): Promise<void> {
  const { method, accuracy } = flags;
  const comparisons = compareTables((table) => wanted.length === 0 || wanted.includes(table), { method, accuracy });
  await writeOutput(undefined, [flags.json ? `${toJson(comparisons, 2)}\n` : reportText(comparisons)]);
  const disagreeing = comparisons.filter(({ agrees }) => !agrees).length;
  if (disagreeing > 0)
    throw new Error(`${disagreeing} of ${count(comparisons.length, "value")} disagree with the paper`);
  const unconverged = comparisons.filter(({ converged }) => !converged).length;
  if (unconverged > 0) reportUnconverged(count(unconverged, "value"));
}

function reportText(comparisons: Comparison[]): string {
  const tables = [...new Set(comparisons.map(({ table }) => table))];
  const agreeing = comparisons.filter(({ agrees }) => agrees).length;
  return [
    "The tables of Caffo, Czyż and Remiddi (2002), recomputed. μ = m1+m2+m3.\n",
    ...tables.map((number) => tableText(comparisons.filter(({ table }) => table === number))),
    `${agreeing} of ${comparisons.length} values agree with the paper, within ${ALLOWED_ERRORS} printed errors` +
      ` (${ALLOWED_WITHOUT_ERROR} where none is printed).\n`,
  ].join("\n");
}

function tableText(entries: Comparison[]): string {
  const [{ table, quantity }] = entries;
  const subject = quantity === "T123N" ? quantity : "p² and F0 in units of (m1+m2+m3)²";
  const rows = entries.map((entry) => [
    entry.masses.join(", "),
    signed(entry.p2),
    `${entry.part === "re" ? "Re" : "Im"} ${entry.quantity}`,
    signed(entry.printed),
    ...withError(entry.computed, entry.error),
    formatError(entry.difference),
    verdict(entry),
  ]);
  const titles = ["masses", " p²", "", " printed", " computed", "", "off by"];
  return `Table ${table}: ${subject}\n${alignColumns([titles, ...rows])}`;
}

function verdict({ agrees, converged, corrected }: Comparison): string {
  const remarks = [
    agrees ? "ok" : "DISAGREES",
    !converged && "not converged",
    corrected && `misprint for ${corrected}`,
  ];
  return remarks.filter(Boolean).join(", ");
}
