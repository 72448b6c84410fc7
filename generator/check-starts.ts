// The part of a chart's consistency that involves closed forms, confirmed at the spec's samples.
import { Rational } from "./algebra/rational.js";
import { type Sample, SamplePoint, sampleText } from "./derive/samples.js";
import { lastGivenOrders, startTerms } from "./derive/start-terms.js";
import { entriesOf } from "./derive/system.js";
import type { Derivation, DerivedChart } from "./derive/types.js";
import { SpecError } from "./errors.js";
import { expressionText } from "./spec/expression.js";

function faultAt(sample: Sample, chart: DerivedChart, remainders: readonly string[]): string | undefined {
  const point = new SamplePoint(sample, chart.atoms);
  const { origin, scale, system, ansatz, atoms } = chart;
  const coefficients = [origin, scale, ...entriesOf(system), ...ansatz.flatMap((a) => [a.factor, a.subtraction])];
  for (const name of new Set(coefficients.flatMap(({ symbols }) => symbols))) {
    const atom = atoms.get(name);
    const fault = atom && point.fault(Rational.symbol(origin.ring, name));
    if (fault) return `the constant ${expressionText(atom).slice(0, 60)} ${fault}`;
  }
  for (const branch of chart.branches) {
    for (const { index, value } of startTerms(chart, branch, lastGivenOrders(chart, branch))) {
      const fault = point.fault(value);
      if (fault) return `a starting value of ${remainders[index]} ${fault}`;
    }
  }
  return chart.constraints.find(({ mustVanish }) => !point.vanishes(mustVanish))?.failure;
}

/** Throws for the first chart whose starting data do not satisfy its equations. */
export function checkStarts({ spec, cases }: Derivation): void {
  for (const { charts, samples } of cases) {
    for (const sample of samples) {
      const where = sampleText(sample);
      for (const chart of charts) {
        const fault = faultAt(sample, chart, spec.remainders);
        if (fault) throw new SpecError(chart.spec.location, where ? `${fault} (at ${where}; see "samples")` : fault);
      }
    }
  }
}
