// The audit: print what the generator derived, then test it by means that share none of its algebra.
import type { Derivation } from "../generator/derive/types.js";
import { emit, type Generated } from "../generator/generate.js";
import { readOutput } from "../generator/output.js";
import type { Spec } from "../generator/spec/types.js";
import { checkCode } from "./checks/code.js";
import { checkDerivation } from "./checks/derivation.js";
import { checkFiles } from "./checks/files.js";
import { checkRegularPoints } from "./checks/regular-points.js";
import { checkStarts, isSound } from "./checks/starts.js";
import type { ReadFile } from "./code/load.js";
import type { Finding } from "./findings.js";
import { numericChecks, obstacleToExactChecks } from "./numeric/audit.js";
import { presentCase } from "./present/present.js";
import type { PrintedCase, PrintedChart } from "./present/types.js";
import { readCase, type Sample } from "./reading/read.js";
import type { NumericTerm } from "./reference/local-series.js";
import { Survey } from "./reference/survey.js";

export interface NumericSeries {
  readonly sample: Sample;
  readonly terms: readonly NumericTerm[];
}

export interface Audit {
  readonly spec: Spec;
  /** What the spec is or has that leaves only numerical checks, and no derived systems to print. */
  readonly obstacle: string | undefined;
  /** Those of the general case. */
  readonly samples: readonly Sample[];
  readonly cases: readonly PrintedCase[];
  /** For each chart whose starting values are sound, its first terms at one sample. */
  readonly numericSeries: ReadonlyMap<PrintedChart, NumericSeries>;
  readonly findings: readonly Finding[];
}

const NUMERIC_ORDERS = 4;

/** `surveys` are those of one case. */
function numericSeriesOf(surveys: readonly Survey[]): [PrintedChart, NumericSeries][] {
  return surveys[0].printed.charts.flatMap((chart, index) => {
    const survey = surveys.find((candidate) => isSound(candidate, index));
    return survey
      ? [[chart, { sample: survey.sample, terms: survey.start(index).series.leadingTerms(NUMERIC_ORDERS) }]]
      : [];
  });
}

type Plan = Pick<Audit, "cases"> & { checks: (() => Finding[])[]; surveys: Survey[][] };

function exactPlan(derivation: Derivation, { manifest }: Generated, read: ReadFile): Plan {
  const { spec } = derivation;
  const readings = spec.cases.map((entry) => readCase(spec, entry));
  const cases = readings.map((reading, k) => presentCase(derivation.cases[k], reading, manifest));
  const surveys = readings.map((reading, k) => cases[k].samples.map((sample) => new Survey(reading, cases[k], sample)));
  const checks = [
    () => readings.flatMap((reading, k) => checkDerivation(reading, cases[k])),
    () => surveys.flatMap((own) => [...checkStarts(own), ...checkRegularPoints(own)]),
    () => checkCode(read, spec, surveys),
  ];
  return { cases, surveys, checks };
}

/**
 * `directory` holds the generated code. Without one, the code that the derivation gives is run.
 * `onCheck` is told the findings of each check as soon as it has ended.
 */
export async function audit(
  derivation: Derivation,
  directory?: string,
  onCheck: (findings: readonly Finding[]) => void = () => {},
): Promise<Audit> {
  const { spec } = derivation;
  const generated = await emit(derivation);
  const read = (path: string) => (directory === undefined ? generated.files.get(path) : readOutput(directory, path));
  const obstacle = obstacleToExactChecks(derivation);
  const { cases, surveys, checks }: Plan = obstacle
    ? { cases: [], surveys: [], checks: numericChecks(derivation, read) }
    : exactPlan(derivation, generated, read);
  const findings = [...checks, () => checkFiles(generated, directory)].flatMap((check) => {
    const found = check();
    onCheck(found);
    return found;
  });
  const samples = derivation.cases[0].samples.map(
    (sample) => new Map([...sample].filter(([name]) => spec.parameters.includes(name))),
  );
  return { spec, obstacle, samples, cases, numericSeries: new Map(surveys.flatMap(numericSeriesOf)), findings };
}
