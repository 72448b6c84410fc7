import { derive } from "../../generator/derive/derive.js";
import { buildModel } from "../../generator/model/model.js";
import { readSpec } from "../../generator/spec/read.js";
import type { Exact } from "../../runtime/exact.js";
import { createSolver } from "../../runtime/solver.js";
import { alignColumns, toJson } from "../output/text.js";
import { writeOutput } from "../output/write.js";
import { reportUnconverged } from "../points/status.js";

export interface SolveFlags {
  at: Exact;
  set?: Record<string, Exact>;
  via?: Exact[];
  digits?: number;
  json?: boolean;
}

export async function runSolve(spec: string, { at, set = {}, via, digits, json }: SolveFlags): Promise<void> {
  const model = buildModel(derive(readSpec(spec)));
  const result = createSolver(model).solve(set, at, { digits, path: { via } });
  const { converged, reason } = result;
  const values = (model.orders ?? model.functions.map((name) => ({ function: name, order: 0 }))).map((entry, j) => {
    const [{ re, im }, error] = [result.values[j], result.errors[j]];
    return { ...entry, re, im, error: Number(error.re) >= Number(error.im) ? error.re : error.im };
  });
  const rows = values.map((value) => Object.values(value).map(String));
  await writeOutput(undefined, [json ? `${toJson({ converged, reason, values }, 2)}\n` : alignColumns(rows)]);
  if (!converged) reportUnconverged(`the result (${reason})`);
}
