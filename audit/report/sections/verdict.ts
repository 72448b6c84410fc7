import { basename } from "node:path";
import type { Audit } from "../../audit.js";
import { CHECKS, type Check, type Finding, statusOf, summaryOf } from "../../findings.js";
import { type Block, heading, paragraph, type Section } from "../blocks.js";

/** There are no sections for cases and charts, so what was checked in each stands here. */
function numericBlocks(obstacle: string, findings: readonly Finding[]): Block[] {
  const verdicts = findings
    .filter(({ status, place }) => status !== "fail" && place !== "")
    .map(({ status, place, text }) => ({ status, subject: place, text }));
  return [
    paragraph(`The spec ${obstacle}. So its solver was checked with numbers, and the derived systems are not printed.`),
    { kind: "verdicts", verdicts },
  ];
}

export function verdictSection({ spec, obstacle, findings }: Audit): Section {
  const status = statusOf(findings);
  const overview = (Object.keys(CHECKS) as Check[]).map((check) => {
    const own = findings.filter((finding) => finding.check === check);
    return { status: statusOf(own), subject: check, text: `${CHECKS[check]}: ${summaryOf(own)}` };
  });
  const faults = findings
    .filter((finding) => finding.status === "fail")
    .map(({ place, check, text }) => ({ status, subject: place || check, text, place: obstacle ? "" : place }));
  return {
    id: "the-verdict",
    level: 1,
    title: status === "fail" ? "The audit failed" : "The audit passed",
    status,
    blocks: [
      { kind: "verdicts", verdicts: overview },
      ...(faults.length > 0 ? [heading("Failures"), { kind: "verdicts", verdicts: faults } as const] : []),
      ...(obstacle ? numericBlocks(obstacle, findings) : []),
      paragraph("The spec is ", { code: basename(spec.file) }, ". Differences are relative."),
    ],
  };
}
