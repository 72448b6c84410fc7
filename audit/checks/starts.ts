// Each set of starting values is put into its equations, and carried to a point where all of them must agree.
import { examine, type Finding, placeOf } from "../findings.js";
import { formulaText } from "../formula/text.js";
import { monomial, type Tree } from "../formula/tree.js";
import type { Slot } from "../reference/local-series.js";
import { big, Complex } from "../reference/numbers.js";
import { Polynomial } from "../reference/polynomial.js";
import type { Survey } from "../reference/survey.js";
import { atSamples, difference, roughly, sizesOf, type Tally, usableSurveys } from "./samples.js";

/** Well below what doubles can show, and well above the error of the reference. */
const TOLERANCE = 1e-18;
const FLOOR = 1e-6;

function termText(variable: string, slot: Omit<Slot, "index">): string {
  return slot.power.n === 0n && slot.level === 0 ? `${variable}^0` : formulaText(monomial(variable, slot));
}

/** Why a chart's starting values define no solution, if they do not. */
export function startFaults(survey: Survey, index: number): string[] {
  const { functions, remainders } = survey.reading.spec;
  const { series, chart } = survey.start(index);
  const { variable, smooth } = chart.reading;
  const poles = chart.rows.flatMap(({ matrix, source }, i) =>
    [...matrix, source].some(({ terms }) => terms[0]?.power < 0)
      ? `the ansatz leaves more than a simple pole in the equation of ${functions[i]}`
      : [],
  );
  const logarithms = smooth.flatMap((through, j) =>
    series
      .logarithmsIn(j, through)
      .map(
        (slot) =>
          `the ansatz of ${functions[j]} is wrong: its equation leaves ${remainders[j]} a term in ${termText(variable, slot)}`,
      ),
  );
  const defects = series.defects.map(({ kind, size, ...slot }) =>
    kind === "open"
      ? `the equation of ${functions[slot.index]} leaves the ${termText(variable, slot)} term of ${remainders[slot.index]} open`
      : `the equation of ${functions[slot.index]} is off by ${roughly(size)} at order ${termText(variable, slot)}: a starting value or the ansatz is wrong`,
  );
  return [...poles, ...defects, ...logarithms];
}

export function isSound(survey: Survey, index: number): boolean {
  try {
    return !survey.isMerged(index) && startFaults(survey, index).length === 0;
  } catch {
    return false; // The chart's own check reports the error.
  }
}

function comparePrintedSeries(survey: Survey, index: number, tally: Tally): void {
  const { remainders } = survey.reading.spec;
  const { series, system } = survey.printed.charts[index];
  for (const { coefficients, ...term } of series) {
    const printed = coefficients.map((tree) => new Complex(survey.constants.real(tree)));
    const own = coefficients.map((_, j) => new Complex(survey.start(index).series.coefficient({ ...term, index: j })));
    sizesOf([printed, own], FLOOR).forEach((size, j) => {
      const subject = `the derived ${termText(system.variable, term)} term of ${remainders[j]}`;
      tally.compare(difference(printed[j], own[j], size), TOLERANCE, (by) => `${subject} misses its equation by ${by}`);
    });
  }
}

function comparePrintedExponents(survey: Survey, index: number, tally: Tally): void {
  const { roots, rest } = survey.printed.charts[index].exponents;
  const value = (tree: Tree) => survey.constants.real(tree);
  const others =
    rest.length > 0 ? rest.map((tree, power) => Polynomial.term(value(tree), power)) : [Polynomial.term(big(1))];
  const printed = roots.reduce(
    (total, root) => total.mul(Polynomial.term(big(1), 1).sub(Polynomial.term(value(root)))),
    Polynomial.sum(others),
  );
  const monic = printed.over({ power: 0, level: 0, value: printed.coefficient(printed.degree) });
  const error = monic.sub(survey.start(index).chart.indicialPolynomial());
  tally.compare(
    10 ** (error.order - monic.order),
    TOLERANCE,
    () => "the derived exponents are not those of the equations",
  );
}

function gapsBetween(a: readonly Complex[], b: readonly Complex[]): number[] {
  return sizesOf([a, b], FLOOR).map((size, j) => difference(a[j], b[j], size));
}

/** Close to a chart's origin, the function with the wrong starting value stands out. */
function disagreement(survey: Survey, index: number, other: number): string {
  const [own, theirs] = [survey.start(index), survey.start(other)];
  const isLow = survey.ceiling < Infinity;
  const near = isLow ? survey.meetingPoint() : own.pointAt(0.01, Math.PI / 2);
  const gaps = gapsBetween(
    own.along(survey.pathTo(own, near)),
    theirs.along([...survey.pathTo(theirs, survey.meetingPoint()), near]),
  );
  const worst = gaps.indexOf(Math.max(...gaps));
  const name = survey.reading.spec.functions[worst];
  return `the solution of the equation of ${name} differs by ${roughly(gaps[worst])} from the one carried over from the chart ${theirs.chart.reading.name}`;
}

/** A start is blamed unless most of the sound ones agree with it. */
function compareWithOthers(survey: Survey, index: number, tally: Tally): void {
  const sound = [...survey.reading.charts.keys()].filter((k) => isSound(survey, k));
  if (!sound.includes(index)) tally.obstacle = "not carried over, since the starting values fail their own equations";
  else if (sound.length === 1) tally.obstacle = "there is no other sound start to compare with";
  if (tally.obstacle) return;
  const gap = (a: number, b: number) => Math.max(...gapsBetween(survey.arrival(a), survey.arrival(b)));
  const allies = (k: number) => sound.filter((other) => gap(k, other) <= TOLERANCE);
  const own = allies(index);
  const [rival] = sound.filter((k) => !own.includes(k)).sort((a, b) => allies(b).length - allies(a).length);
  if (rival !== undefined && allies(rival).length >= own.length) tally.faults.push(disagreement(survey, index, rival));
  tally.worst = Math.max(...own.map((other) => gap(index, other)));
}

function checkEquations(survey: Survey, index: number, tally: Tally): void {
  tally.faults.push(...startFaults(survey, index));
  if (tally.faults.length > 0) return;
  comparePrintedSeries(survey, index, tally);
  comparePrintedExponents(survey, index, tally);
}

/** `surveys` are those of one case. */
export function checkStarts(surveys: readonly Survey[]): Finding[] {
  const [{ reading }] = surveys;
  return reading.charts.flatMap((chart, index) =>
    examine("starts", placeOf(reading, chart), () => {
      const usable = usableSurveys(surveys, index);
      return [
        ...atSamples(
          usable,
          (survey, tally) => checkEquations(survey, index, tally),
          () => "the starting values satisfy their equations, and give the series and the exponents shown",
        ),
        ...atSamples(
          usable,
          (survey, tally) => compareWithOthers(survey, index, tally),
          (worst) => `the solution agrees to ${worst} with those carried over from other starts`,
        ),
      ];
    }),
  );
}
