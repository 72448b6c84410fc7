// The same point, reached in other ways.
import { difference, sizesOf, type Tally } from "../checks/samples.js";
import { rootsOf } from "../reference/roots.js";
import { ROUNDING } from "./orders.js";
import { FAR, type Solution, type Trial } from "./trial.js";

/** Starts are compared to fewer digits, as in the exact audit, since they may be given as decimals. */
const BETWEEN_STARTS = 1e-18;
const FLOOR = 1e-6;
/** Beside the straight path, so close that a singular point hardly lies between the two. */
const DETOUR = { re: 0.37 * FAR.re + 1e-6, im: 0.37 * FAR.im };

function compare(trial: Trial, other: Solution, tolerance: number, tally: Tally, cause: string): void {
  const { values } = trial.far();
  sizesOf([values, other.values], FLOOR).forEach((size, k) => {
    const { index, order } = trial.columns[k];
    const name = trial.derivation.spec.functions[index];
    const subject = trial.derivation.orders ? `the order ${order} of ${name}` : name;
    tally.compare(
      difference(values[k], other.values[k], size),
      tolerance,
      (by) => `${subject} differs by ${by} ${cause}`,
    );
  });
}

export function comparePaths(trial: Trial, tally: Tally): void {
  compare(trial, trial.solve(trial.far().point, [trial.pointAt(DETOUR)]), ROUNDING, tally, "on a second path");
}

/** Otherwise each start has its own cuts. */
function hasRealCuts({ code, register }: Trial): boolean {
  const isReal = (polynomial: number) => {
    const coefficients = code.polynomials[polynomial].map(register);
    if (!coefficients.every(({ isReal }) => isReal)) return false;
    return rootsOf(coefficients.map(({ re }) => re.toNumber())).every(({ im }) => im === 0);
  };
  return (
    code.factors.every(({ polynomial, regular }) => regular.every(Boolean) || isReal(polynomial)) &&
    code.charts.every(({ origin, scale }) => register(origin).isReal && register(scale).isReal)
  );
}

export function compareOtherStarts(trial: Trial, tally: Tally): void {
  const { charts } = trial.code;
  const other = charts.find((chart) => chart !== trial.start);
  if (!other) tally.obstacle = "there is no other start to compare with";
  else if (!hasRealCuts(trial)) tally.obstacle = "the starts were not compared, since each has its own cuts";
  else
    compare(
      trial,
      trial.solve(trial.far().point, [], other.name),
      BETWEEN_STARTS,
      tally,
      `from the start ${other.name}`,
    );
}
