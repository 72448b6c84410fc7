// One point, for `eval` and for `solve`.
import type { Exact } from "../../runtime/exact.js";
import { Progress } from "../output/progress.js";
import { toJson } from "../output/text.js";
import { writeOutput } from "../output/write.js";
import { type ProblemFlags, required } from "../points/flags.js";
import { reportUnconverged } from "../points/status.js";
import { buildProblem } from "../problems/build.js";
import { describeProblem, numberFor } from "../problems/describe.js";
import type { Report } from "../problems/problem.js";
import { reportText } from "./report-text.js";

export interface EvalFlags extends ProblemFlags {
  p2?: Exact;
  s?: Exact;
  at?: Exact;
  poles?: boolean;
  json?: boolean;
}

const POINT_FLAGS = { paper: "p2", tsil: "s", basis: "s", spec: "at" } as const;

export async function runEval(flags: EvalFlags): Promise<void> {
  const description = await describeProblem(flags);
  const problem = await buildProblem(description);
  const name = POINT_FLAGS[description.kind];
  const point = numberFor(flags, required(flags[name], `--${name}`), name);
  const progress = new Progress();
  let report: Report;
  try {
    const onProgress = (fraction: number) => progress.update(undefined, fraction);
    report = problem.report(description.given, point, { poles: flags.poles, onProgress });
  } finally {
    progress.clear();
  }
  await writeOutput(undefined, [flags.json ? `${toJson(report.json, 2)}\n` : reportText(report, flags.digits)]);
  const { reason } = report.evaluation;
  if (reason !== undefined) reportUnconverged("the result", reason);
}
