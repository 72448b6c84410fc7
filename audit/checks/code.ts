// The generated TypeScript is run, and compared with the spec as mathjs evaluates it.
import Fraction from "fraction.js";
import { once } from "../../generator/once.js";
import type { Spec } from "../../generator/spec/types.js";
import { type Bounded, type GeneratedCode, loadCode } from "../code/adapter.js";
import type { ReadFile } from "../code/load.js";
import { counted, examine, type Finding, faultsOr, messageOf, placeOf } from "../findings.js";
import { generalScope } from "../reading/read.js";
import { ClosedForms } from "../reference/closed-forms.js";
import { big, Complex } from "../reference/numbers.js";
import type { Survey } from "../reference/survey.js";
import { atSamples, difference, roughly, sizesOf, Tally, usableSurveys } from "./samples.js";
import { compareEngine, doublesOf, type Engine, targetsOf } from "./solver.js";
import { isSound } from "./starts.js";

/** For what the code computes in doubles without an error estimate. */
const TOLERANCE = 1e-10;
/** A small entry is a difference of larger terms, so it is measured by this share of the largest in its row. */
const FLOOR = 1e-3;

const codeAt = (code: GeneratedCode, survey: Survey) => code.at(survey.reading.name, doublesOf(survey));

type Entries = readonly (readonly Complex[])[];

/** Each row holds the coefficients of `unknowns`, then the source. */
function compareEntries(
  { functions }: Spec,
  unknowns: readonly string[],
  actual: Entries,
  expected: Entries,
  tally: Tally,
): void {
  const parts = [...unknowns.map((name) => `the coefficient of ${name}`), "the source"];
  expected.forEach((row, i) => {
    sizesOf([row], FLOOR).forEach((size, j) => {
      tally.compare(
        difference(actual[i][j], row[j], size),
        TOLERANCE,
        (by) => `in the equation of ${functions[i]}, the code has ${parts[j]} off by ${by}`,
      );
    });
  });
}

function compareRightHandSide(code: GeneratedCode, survey: Survey, index: number, tally: Tally): void {
  const { spec } = survey.reading;
  const start = survey.start(index);
  const own = codeAt(code, survey);
  for (const position of [start.pointAt(0.6, 2.2), start.pointAt(3, 1.2)]) {
    const point = start.chart.pointAt(Complex.of(position), survey.side);
    const pairs = own.entries(start.chart.reading.name, point.t.toPair(), point.logarithm.toPair());
    const actual = pairs.map((row) => row.map((pair) => Complex.of(pair)));
    compareEntries(spec, spec.remainders, actual, start.chart.entriesAt(point), tally);
    if (tally.faults.length > 0) return;
  }
}

function compareRows(code: GeneratedCode, survey: Survey, tally: Tally): void {
  const { spec } = survey.reading;
  const point = Complex.of(survey.meetingPoint());
  const expected = survey.system().rows.map(({ denominator, matrix, source }) => {
    const below = denominator.at(point, point);
    return [...matrix, source].map((entry) => entry.at(point, point).div(below));
  });
  compareEntries(spec, spec.functions, codeAt(code, survey).rows(point), expected, tally);
}

function compareBounded(actual: Bounded | undefined, expected: Complex, what: string, tally: Tally): void {
  if (!actual) throw new Error(`the code lacks ${what}`);
  const size = expected.abs().toNumber() || 1;
  const allowed = TOLERANCE + Math.min(actual.radius / size, FLOOR);
  tally.compare(difference(Complex.of(actual), expected, size), allowed, (by) => `the code has ${what} off by ${by}`);
}

function comparePoles(code: GeneratedCode, survey: Survey, tally: Tally): void {
  const { functions } = survey.reading.spec;
  const variable = survey.meetingPoint().re;
  const actual = codeAt(code, survey).poles(variable);
  for (const [j, orders] of survey.system().polesAt(big(variable)).entries()) {
    for (const [k, expected] of orders.entries())
      compareBounded(
        actual[k] && { ...actual[k][j].toPair(), radius: 0 },
        new Complex(expected),
        `the pole of order ${k + 1} of ${functions[j]}`,
        tally,
      );
  }
}

function checkChart(code: GeneratedCode, surveys: readonly Survey[], index: number) {
  const usable = usableSurveys(surveys, index);
  const targets = new Map(usable.map((survey) => [survey, once(() => targetsOf(survey, index))]));
  const run = (engine: Engine, subject: string) =>
    atSamples(
      usable,
      (survey, tally) => {
        if (!isSound(survey, index))
          tally.obstacle = `${subject} was not run, since the starting values fail their equations`;
        else compareEngine(survey, index, codeAt(code, survey).solver, engine, targets.get(survey)?.() ?? [], tally);
      },
      (worst) => `${subject} agrees to ${worst} with the spec's solution`,
    );
  return [
    ...atSamples(
      usable,
      (survey, tally) => compareRightHandSide(code, survey, index, tally),
      (worst) => `every entry of the right-hand side agrees to ${worst}`,
    ),
    ...run("series", "the series engine"),
    ...run("rk4", "the RK4 engine"),
  ];
}

function checkCase(code: GeneratedCode, surveys: readonly Survey[]): Finding[] {
  const [{ reading, printed }] = surveys;
  const poles = () =>
    atSamples(
      surveys,
      (survey, tally) => comparePoles(code, survey, tally),
      (worst) => `the poles agree to ${worst}`,
    );
  const rows = () =>
    atSamples(
      surveys,
      (survey, tally) => compareRows(code, survey, tally),
      (worst) => `every entry of the rows agrees to ${worst}`,
    );
  return [
    ...examine("code", reading.name, rows),
    ...(printed.poles.length > 0 ? examine("code", reading.name, poles) : []),
    ...reading.charts.flatMap((chart, index) =>
      examine("code", placeOf(reading, chart), () => checkChart(code, surveys, index)),
    ),
  ];
}

/** The spec's plain formulas, each at rising and at falling arguments that doubles hold exactly. */
function checkFormulas(code: GeneratedCode, spec: Spec): Finding[] {
  if (spec.formulas.size === 0) return [];
  return examine("code", "", () => {
    const scope = generalScope(spec).with(spec.formulas);
    const tally = new Tally();
    for (const [name, definition] of spec.formulas) {
      const { parameters = [] } = definition;
      const rising = parameters.map((_, k) => (37 + 61 * k + 23 * k * k) / 128);
      for (const operands of [rising, rising.toReversed()]) {
        const sample = new Map(parameters.map((parameter, k) => [parameter, new Fraction(128 * operands[k], 128)]));
        const expected = new ClosedForms(sample).complex(scope.resolveDefinition(definition));
        if (expected.abs().isFinite())
          compareBounded(code.formula(name, operands), expected, `the formula ${name}(${operands.join(", ")})`, tally);
      }
    }
    return faultsOr(
      tally.faults,
      `${counted(spec.formulas.size, "plain formula")}: agreement to ${roughly(tally.worst)}`,
    );
  });
}

/** `surveys` are by case and sample. */
export function checkCode(read: ReadFile, spec: Spec, surveys: readonly (readonly Survey[])[]): Finding[] {
  let code: GeneratedCode;
  try {
    code = loadCode(read);
  } catch (error) {
    return [{ check: "code", place: "", status: "fail", text: `the code cannot be run: ${messageOf(error)}` }];
  }
  return [...surveys.flatMap((own) => checkCase(code, own)), ...checkFormulas(code, spec)];
}
