// What the numerical checks share: going through a case's samples, and comparing numbers.
import { counted, failures, messageOf, type Outcome, pass, skip } from "../findings.js";
import { sampleText } from "../reading/read.js";
import type { Complex } from "../reference/numbers.js";
import type { Survey } from "../reference/survey.js";

/** Collects faults, and the largest relative difference that was seen. */
export class Tally {
  readonly faults: string[] = [];
  worst = 0;
  /** Why the comparison could not be made, if it could not. */
  obstacle: string | undefined;

  /** `fault` is told the difference as text. Written so that NaN fails. */
  compare(difference: number, tolerance: number, fault: (difference: string) => string): void {
    if (!(difference <= tolerance)) this.faults.push(fault(roughly(difference)));
    this.worst = Math.max(this.worst, difference);
  }
}

export const roughly = (value: number) =>
  value === 0 || !Number.isFinite(value) ? `${value}` : value.toExponential(1);

/** |a − b| as a share of `size`. */
export function difference(a: Complex, b: Complex, size: number): number {
  const gap = a.sub(b).abs().toNumber();
  return gap === 0 ? 0 : gap / size;
}

/** The size of each entry over several vectors. One that all but vanishes is measured by the `floor` of the largest. */
export function sizesOf(vectors: readonly (readonly Complex[])[], floor: number): number[] {
  const sizes = vectors[0].map((_, j) => Math.max(...vectors.map((vector) => vector[j].abs().toNumber())));
  return sizes.map((size) => Math.max(size, floor * Math.max(...sizes)));
}

export function usableSurveys(surveys: readonly Survey[], chart: number): Survey[] {
  const usable = surveys.filter((survey) => !survey.isMerged(chart));
  if (usable.length > 0) return usable;
  throw new Error('two singular points meet at the chart\'s origin in every one of the "samples"; add another');
}

/** Reports the faults at the first sample that has any. `passed` is told the largest difference. */
export function atSamples<Subject extends Pick<Survey, "sample">>(
  surveys: readonly Subject[],
  work: (survey: Subject, tally: Tally) => void,
  passed: (worst: string) => string,
): Outcome[] {
  const tallies: Tally[] = [];
  for (const survey of surveys) {
    const tally = new Tally();
    try {
      work(survey, tally);
    } catch (error) {
      tally.faults.push(messageOf(error));
    }
    const where = survey.sample.size > 0 ? ` (at ${sampleText(survey.sample)})` : "";
    if (tally.faults.length > 0) return failures(tally.faults.map((fault) => fault + where));
    tallies.push(tally);
  }
  const made = tallies.filter(({ obstacle }) => obstacle === undefined);
  if (made.length === 0) return [skip(tallies[0].obstacle as string)];
  const worst = roughly(Math.max(...made.map((tally) => tally.worst)));
  return [pass(`${passed(worst)}, at ${counted(made.length, "sample")}`)];
}
