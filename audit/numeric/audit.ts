// The audit of a spec that the exact checks cannot take: it runs the generated solver, and tests its numbers.

import { verdictOn } from "../../generator/check-starts.js";
import type { Derivation } from "../../generator/derive/types.js";
import { once } from "../../generator/once.js";
import type { Model } from "../../runtime/index.js";
import { atSamples, type Tally } from "../checks/samples.js";
import { loadModel } from "../code/adapter.js";
import type { ReadFile } from "../code/load.js";
import { type Check, examine, type Finding, placeOf } from "../findings.js";
import { compareWithEquations } from "./equations.js";
import { compareOtherStarts, comparePaths } from "./paths.js";
import { compareGivenValues, compareLeadingTerms } from "./starts.js";
import { Trial } from "./trial.js";

/** nerdamer's work grows faster than the square of the size. */
const MOST_FUNCTIONS = 24;

/** Why the exact checks cannot take a spec, if they cannot. They work with real numbers and rational powers. */
export function obstacleToExactChecks(derivation: Derivation): string | undefined {
  const { spec, orders, ring, cases } = derivation;
  const charts = cases.flatMap((owner) => owner.charts.map((chart) => ({ owner, chart })));
  if (orders) return "is expanded to higher orders";
  if (spec.functions.length > MOST_FUNCTIONS) return `has more than ${MOST_FUNCTIONS} functions`;
  if (ring.squares.size > 0) return "has i or the root of a number in its equations or charts";
  if (charts.some(({ chart }) => chart.branches.some(({ shift }) => !shift.isZero)))
    return "has a power that is not a rational number";
  if (charts.some(({ chart }) => chart.isSharpened)) return "has a rounded starting value that the equations fix";
  return charts.every(({ owner, chart }) => verdictOn(derivation, owner, chart).isReal) ? undefined : "is complex";
}

interface Test {
  work(trial: Trial, tally: Tally): void;
  passed(worst: string): string;
}

const TESTS: Readonly<Record<Exclude<Check, "files">, readonly Test[]>> = {
  derivation: [
    {
      work: compareWithEquations,
      passed: (worst) => `near the start and further away, the solution satisfies the original equations to ${worst}`,
    },
  ],
  starts: [
    { work: compareGivenValues, passed: (worst) => `the series begins with the starting values, to ${worst}` },
    { work: compareLeadingTerms, passed: (worst) => `the code has the leading terms of the series, to ${worst}` },
    { work: compareOtherStarts, passed: (worst) => `the solution agrees to ${worst} with that of another start` },
  ],
  code: [{ work: comparePaths, passed: (worst) => `the series engine agrees to ${worst} on two paths` }],
};

/** For each check but that of the files, the work that gives its findings. */
export function numericChecks(derivation: Derivation, read: ReadFile): (() => Finding[])[] {
  const model = once((): Model => loadModel(read));
  const places = derivation.cases.flatMap((owner) =>
    owner.charts.map((chart) => ({
      place: placeOf(owner.spec, chart.spec),
      trials: once(() => owner.samples.map((sample) => new Trial(derivation, owner, chart, sample, model()))),
    })),
  );
  return Object.entries(TESTS).map(
    ([check, tests]) =>
      () =>
        places.flatMap(({ place, trials }) =>
          examine(check as Check, place, () => tests.flatMap(({ work, passed }) => atSamples(trials(), work, passed))),
        ),
  );
}
