import { join, relative } from "node:path";
import { CHECKS, counted, type Finding, findingText, statusOf, summaryOf } from "../../audit/findings.js";
import { reportOf } from "../../audit/report/report.js";
import { derive } from "../../generator/derive/derive.js";
import { readSpec } from "../../generator/spec/read.js";
import { findCode, requireCode } from "./find-code.js";
import { requireRoom, writeReport } from "./write-report.js";

const PRINTED_FAULTS = 12;

const faultsIn = (findings: readonly Finding[]) => findings.filter(({ status }) => status === "fail");

function printVerdict(findings: readonly Finding[]): void {
  const [{ check }] = findings;
  const faults = faultsIn(findings);
  console.log(`${statusOf(findings).toUpperCase()}  ${CHECKS[check]}: ${summaryOf(findings)}`);
  for (const fault of faults.slice(0, PRINTED_FAULTS)) console.log(`      ${findingText(fault)}`);
  if (faults.length > PRINTED_FAULTS) console.log(`      and ${faults.length - PRINTED_FAULTS} more in the report`);
}

export async function runAudit(specFile: string, out: string, code: string | undefined): Promise<void> {
  const spec = readSpec(specFile);
  const directory = code === undefined ? findCode(spec) : requireCode(code);
  requireRoom(out);
  console.log(
    `Auditing ${specFile}${directory === undefined ? "" : ` and the code in ${relative(".", directory) || "."}`}`,
  );
  const derivation = derive(spec);
  // The compiler and nerdamer are slow to load, and a bad spec or flag should not wait for them.
  const { audit } = await import("../../audit/audit.js");
  const result = await audit(derivation, directory, printVerdict);
  await writeReport(out, reportOf(result));
  console.log(`Wrote ${join(out, "index.html")}, and the systems as LaTeX, JSON, SymPy and Mathematica beside it`);
  const faults = faultsIn(result.findings);
  const cure = faults.some(({ check }) => check === "files") ? '; "sunrise generate" brings the code up to date' : "";
  if (faults.length > 0) throw new Error(`the audit found ${counted(faults.length, "fault")}${cure}`);
}
