// What only numbers can say of a chart, found at the spec's samples: whether it is consistent, and whether it is real.
import { Rational } from "./algebra/rational.js";
import { wholePower } from "./derive/local-series.js";
import { isBounded, type Sample, SamplePoint, sampleText } from "./derive/samples.js";
import { lastGivenOrders, startTerms } from "./derive/start-terms.js";
import { entriesOf } from "./derive/system.js";
import type { Derivation, DerivedCase, DerivedChart } from "./derive/types.js";
import { located, SpecError } from "./errors.js";
import { expressionText } from "./spec/expression.js";

interface Verdict {
  readonly fault: string | undefined;
  /** Whether the equations, the origin, the powers and the starting values are all real. */
  readonly isReal: boolean;
}

/** The values that must be finite, each with its description. */
function ingredients(
  chart: DerivedChart,
  { system }: DerivedCase,
  remainders: readonly string[],
): [string, Rational][] {
  const { origin, scale, ansatz, atoms, branches } = chart;
  const parts = ansatz.flatMap(({ factor, subtraction }) => [factor, subtraction]);
  const coefficients = [origin, scale, ...entriesOf(system), ...parts, ...branches.map(wholePower)];
  const names = new Set(coefficients.flatMap((value) => (value.isZero ? [] : value.symbols)));
  return [
    ...[...atoms]
      .filter(([name]) => names.has(name))
      .map(([name, atom]): [string, Rational] => [
        `the constant ${expressionText(atom).slice(0, 60)}`,
        Rational.symbol(origin.ring, name),
      ]),
    ...branches
      .flatMap((branch) => startTerms(chart, branch, lastGivenOrders(chart, branch)))
      .map(({ index, value }): [string, Rational] => [`a starting value of ${remainders[index]}`, value]),
  ];
}

function judge({ spec, orders }: Derivation, owner: DerivedCase, chart: DerivedChart): Verdict {
  const wanted = ingredients(chart, owner, spec.remainders);
  const judgeAt = (sample: Sample): Verdict => {
    const balls = new SamplePoint(sample, chart.atoms, orders).evaluate(wanted.map(([, value]) => value));
    const infinite = wanted.find((_, k) => !balls[k].every(isBounded));
    const blurred = new SamplePoint(sample, chart.blurredAtoms, orders);
    const fault = infinite
      ? `${infinite[0]} is not finite`
      : chart.constraints.find(({ mustVanish }) => !blurred.vanishes(mustVanish))?.failure;
    const where = sampleText(new Map([...sample].filter(([name]) => name !== orders?.variable)));
    return {
      fault: fault && where ? `${fault} (at ${where}; see "samples")` : fault,
      isReal: !balls.flat().some(({ im, radius }) => Math.abs(im) > radius),
    };
  };
  const verdicts = owner.samples.map(judgeAt);
  return { fault: verdicts.find(({ fault }) => fault)?.fault, isReal: verdicts.every(({ isReal }) => isReal) };
}

const verdicts = new WeakMap<DerivedChart, Verdict>();

export function verdictOn(derivation: Derivation, owner: DerivedCase, chart: DerivedChart): Verdict {
  const verdict = verdicts.get(chart) ?? located(chart.spec.location, () => judge(derivation, owner, chart));
  verdicts.set(chart, verdict);
  return verdict;
}

/** Throws for the first chart whose starting data do not satisfy its equations. */
export function checkStarts(derivation: Derivation): void {
  for (const owner of derivation.cases) {
    for (const chart of owner.charts) {
      const { fault } = verdictOn(derivation, owner, chart);
      if (fault) throw new SpecError(chart.spec.location, fault);
    }
  }
}
