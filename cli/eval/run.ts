import { poles, sunrise, tsilBasis } from "../../sunrise/index.js";
import type { Momentum } from "../../sunrise/types.js";
import { alignColumns, signed, toJson, withError } from "../output/text.js";
import { writeOutput } from "../output/write.js";
import { required, type SolverFlags } from "../points/flags.js";
import {
  type ComplexValue,
  type Evaluation,
  flattenSunrise,
  flattenTsil,
  libraryOptions,
  MASTER_NAMES,
  solverFor,
} from "../points/solver.js";
import { reportUnconverged } from "../points/status.js";

export interface EvalFlags extends SolverFlags {
  masses: number[];
  p2?: Momentum;
  s?: number;
  poles?: boolean;
  json?: boolean;
}

interface Report {
  /** The point as it was understood. */
  heading: string;
  evaluation: Evaluation;
  /** A row of titles, then one row a function. */
  poleTable?: string[][];
  /** The point, and the library's result in its own shape. */
  json: object;
}

export async function runEval(flags: EvalFlags): Promise<void> {
  const { names } = solverFor(flags);
  const report = flags.convention === "tsil" ? tsilReport(flags) : paperReport(flags);
  await writeOutput(undefined, [flags.json ? `${toJson(report.json, 2)}\n` : reportText(report, names)]);
  if (!report.evaluation.converged) reportUnconverged("the result");
}

function paperReport(flags: EvalFlags): Report {
  const { masses, reduced = false } = flags;
  const p2 = required(flags.p2, "--p2");
  const options = libraryOptions(flags);
  const result = sunrise(masses, p2, options);
  const mu = flags.mu ?? masses[0] + masses[1] + masses[2];
  const poleParts = flags.poles ? poles(masses, p2, options) : undefined;
  const momentum = typeof p2 === "number" ? { re: p2, im: 0 } : p2;
  const side = flags.side === "above" && momentum.im === 0 ? " + i0" : "";
  const units = reduced ? "; p² and F0 in units of (m1+m2+m3)²" : "";
  return {
    heading: `masses ${masses.join(", ")}; p² = ${complexText(momentum)}${side}; μ = ${mu}${units}`,
    evaluation: flattenSunrise(result),
    poleTable: poleParts && [
      ["", " 1/(n−4)²", " 1/(n−4)"],
      ...MASTER_NAMES.map((name, j) => coefficientRow(name, [poleParts.double[j], poleParts.single[j]])),
    ],
    json: { masses, p2: momentum, mu, reduced, ...result, poles: poleParts },
  };
}

function tsilReport(flags: EvalFlags): Report {
  const [x, y, z] = flags.masses;
  const s = required(flags.s, "--s");
  const qq = required(flags.qq, "--qq");
  const result = tsilBasis(x, y, z, s, qq);
  const { bold } = result;
  const poleTable = [
    ["", " 1/ε²", " 1/ε", " 1"],
    coefficientRow("bold S", bold.S.toReversed()),
    ...bold.T.map((orders, i) => coefficientRow(`bold T${"xyz"[i]}`, orders.toReversed())),
  ];
  return {
    heading: `squared masses x = ${x}, y = ${y}, z = ${z}; s = ${s}; Q² = ${qq}`,
    evaluation: flattenTsil(result),
    poleTable: flags.poles ? poleTable : undefined,
    json: { x, y, z, s, qq, ...result, bold: flags.poles ? bold : undefined },
  };
}

function complexText({ re, im }: ComplexValue): string {
  return im === 0 ? String(re) : `${re} ${im < 0 ? "-" : "+"} ${Math.abs(im)}i`;
}

function coefficientRow(name: string, coefficients: ComplexValue[]): string[] {
  return [name, ...coefficients.map((coefficient) => signed(complexText(coefficient)))];
}

function reportText({ heading, evaluation, poleTable }: Report, names: string[]): string {
  const rows = names.map((name, j) => {
    const [value, error] = [evaluation.values[j], evaluation.errors[j]];
    if (Math.abs(value.re) === Infinity) return [name, signed(value.re), "(diverges)"];
    return [name, ...withError(value.re, error.re), ...withError(value.im, error.im)];
  });
  const sections = [`${heading}\n`, alignColumns([["", " real part", "", " imaginary part"], ...rows])];
  if (poleTable) sections.push(alignColumns(poleTable));
  if (!evaluation.converged) sections.push("NOT CONVERGED: these are the best values found.\n");
  return sections.join("\n");
}
