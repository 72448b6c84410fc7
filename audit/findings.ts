export const CHECKS = {
  derivation: "The derived systems solve the original equations",
  starts: "The starting values satisfy their equations and agree with each other",
  code: "The emitted TypeScript agrees with the spec in high precision",
  files: "The committed code matches the spec",
} as const;

export type Check = keyof typeof CHECKS;
export type Status = "pass" | "fail" | "skip";

export interface Outcome {
  readonly status: Status;
  readonly text: string;
}

export interface Finding extends Outcome {
  readonly check: Check;
  /** "case/chart", a case, or "" for the whole spec. */
  readonly place: string;
}

export const placeOf = (owner: { name: string }, chart: { name: string }) => `${owner.name}/${chart.name}`;

export const pass = (text: string): Outcome => ({ status: "pass", text });
export const skip = (text: string): Outcome => ({ status: "skip", text });
export const failures = (texts: readonly string[]): Outcome[] =>
  [...new Set(texts)].map((text) => ({ status: "fail", text }));

/** The faults, or else the one outcome that says what held. */
export const faultsOr = (faults: readonly string[], passed: string) =>
  faults.length > 0 ? failures(faults) : [pass(passed)];

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** A check that cannot be carried out has failed. It does not stop the others. */
export function examine(check: Check, place: string, work: () => readonly Outcome[]): Finding[] {
  let outcomes: readonly Outcome[];
  try {
    outcomes = work();
  } catch (error) {
    outcomes = failures([messageOf(error)]);
  }
  return outcomes.map((outcome) => ({ check, place, ...outcome }));
}

export function statusOf(findings: readonly Finding[]): Status {
  return (["fail", "pass"] as const).find((status) => findings.some((finding) => finding.status === status)) ?? "skip";
}

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** One line on all that a check found. */
export function summaryOf(findings: readonly Finding[]): string {
  if (findings.length === 1 && findings[0].status !== "fail") return findings[0].text;
  const count = (status: Status) => findings.filter((finding) => finding.status === status).length;
  const parts = { failed: count("fail"), passed: count("pass"), skipped: count("skip") };
  return Object.entries(parts)
    .flatMap(([word, number]) => (number > 0 ? `${number} ${word}` : []))
    .join(", ");
}

export const findingText = ({ place, text }: Finding) => (place === "" ? text : `${place}: ${text}`);
