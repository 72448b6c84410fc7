// The solver's values and derivatives, put into the equations as the spec wrote them.
import type Fraction from "fraction.js";
import type { Tally } from "../checks/samples.js";
import { symbol } from "../formula/tree.js";
import { equationEvaluator } from "../reading/equations.js";
import { type CaseReading, readCase } from "../reading/read.js";
import { complexField } from "../reference/closed-forms.js";
import { exp } from "../reference/elementary.js";
import { big, type Complex, real } from "../reference/numbers.js";
import { compareOrders, largest } from "./orders.js";
import { NEAR, type Solution, type Trial } from "./trial.js";

/** With `through`, the variable of the expansion is a constant like the parameters. */
function readingOf({ derivation: { spec, orders }, owner }: Trial): CaseReading {
  const reading = readCase(spec, { ...owner.spec, charts: [] });
  return orders ? { ...reading, spec: { ...spec, parameters: [...spec.parameters, orders.variable] } } : reading;
}

/** What is left of each equation, as an error in its derivatives. */
function remainsOf(trial: Trial, reading: CaseReading, { point, values, derivatives }: Solution, small: Fraction) {
  const { variable, functions } = reading.spec;
  const constants = trial.constantsAt(small, reading.around);
  const [own, slopes] = [values, derivatives].map((list) => trial.summed(list, big(small)));
  const [plain, moved] = [0, 1].map((step) => {
    const symbols = new Map<string, Complex>([[variable, point]]);
    for (const [j, name] of functions.entries())
      symbols.set(name, own[j]).set(`d${name}`, slopes[j].add(real(step * Math.sqrt(j + 2))));
    const evaluate = equationEvaluator(reading, {
      field: complexField,
      symbol: (name) => symbols.get(name) ?? constants.complex(symbol(name)),
      closedForm: constants.complex,
      exp,
    });
    return reading.equations.map(evaluate);
  });
  return plain.map((rest, i) => rest.div(moved[i].sub(rest)));
}

export function compareWithEquations(trial: Trial, tally: Tally): void {
  const reading = readingOf(trial);
  for (const solution of [trial.solve(trial.pointAt(NEAR)), trial.far()]) {
    const gapsAt = (small: Fraction) => {
      const gaps = remainsOf(trial, reading, solution, small);
      if (reading.when.size === 0 || gaps.every((gap) => gap.abs().isFinite())) return gaps;
      tally.obstacle = "the equations read 0/0 in this case, so the solution was not put into them";
      return [];
    };
    compareOrders(
      trial,
      largest([...solution.values, ...solution.derivatives]),
      gapsAt,
      tally,
      (j, by) => `the solution misses the equation of ${reading.spec.functions[j]} by ${by}`,
    );
  }
}
