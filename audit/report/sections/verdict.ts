import { basename } from "node:path";
import type { Audit } from "../../audit.js";
import { CHECKS, type Check, statusOf, summaryOf } from "../../findings.js";
import { heading, paragraph, type Section } from "../blocks.js";

export function verdictSection({ spec, findings }: Audit): Section {
  const status = statusOf(findings);
  const overview = (Object.keys(CHECKS) as Check[]).map((check) => {
    const own = findings.filter((finding) => finding.check === check);
    return { status: statusOf(own), subject: check, text: `${CHECKS[check]}: ${summaryOf(own)}` };
  });
  const faults = findings
    .filter((finding) => finding.status === "fail")
    .map(({ place, check, text }) => ({ status, subject: place || check, text, place }));
  return {
    id: "the-verdict",
    level: 1,
    title: status === "fail" ? "The audit failed" : "The audit passed",
    status,
    blocks: [
      { kind: "verdicts", verdicts: overview },
      ...(faults.length > 0 ? [heading("Failures"), { kind: "verdicts", verdicts: faults } as const] : []),
      paragraph("The spec is ", { code: basename(spec.file) }, ". Differences are relative."),
    ],
  };
}
