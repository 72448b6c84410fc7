// The spec's equations at a rational point, expanded by nerdamer.
//
// A case is reached as a limit, because an equation may read 0/0 there. So every quantity is a series in ε = n − 4
// whose coefficients are series in δ, the distance of the parameters from the case.
import Fraction from "fraction.js";
import { equationEvaluator } from "../reading/equations.js";
import { approachOrder } from "../reading/read.js";
import { Laurent, type Series } from "./laurent.js";
import { type Exact, exact, unknown } from "./nerdamer.js";
import type { RationalPoint } from "./point.js";

export const functionName = (index: number) => `f${index}`;
export const derivativeName = (index: number) => `df${index}`;

export interface Original {
  readonly variable: Exact;
  /** The finite part of each equation, linear in the finite parts of the functions and in their derivatives. */
  readonly equations: readonly Exact[];
  /** For each equation, the order of the highest pole that fails to cancel, or 0. */
  readonly polesLeft: readonly number[];
  /** The coefficient of 1/ε^order in a function. */
  pole(index: number, order: number): Exact;
}

const inDelta = new Laurent(exact);
const inEpsilon = new Laurent(inDelta);

const lift = (value: Exact) => inEpsilon.polynomial(inDelta.polynomial(value));

function leadingCoefficient(series: Series<Exact>): Exact {
  return series.at(inDelta.valuation(series));
}

export function originalAt(point: RationalPoint): Original {
  const { reading } = point;
  const { spec, around = new Fraction(0) } = reading;
  const variable = point.draw(spec.variable);
  const symbols = new Map<string, Series<Series<Exact>>>([[spec.variable, lift(variable)]]);
  for (const name of spec.parameters) {
    const order = approachOrder(reading, name);
    const approach = Array.from({ length: order ?? 0 }, (_, k) =>
      k + 1 === order ? point.draw(`direction of ${name}`) : exact.number(new Fraction(0)),
    );
    symbols.set(name, inEpsilon.polynomial(inDelta.polynomial(point.parameter(name), ...approach)));
  }
  spec.functions.forEach((name, j) => {
    symbols.set(name, lift(unknown(functionName(j))));
    symbols.set(`d${name}`, lift(unknown(derivativeName(j))));
  });
  const n = inEpsilon.polynomial(inDelta.number(around), inDelta.number(new Fraction(1)));
  const evaluate = equationEvaluator(reading, {
    field: inEpsilon,
    symbol: (name) => symbols.get(name) ?? n,
    closedForm: (tree) => lift(point.constant(tree)),
    exp: (argument) => inEpsilon.exp(argument),
  });

  const equations = reading.equations.map(evaluate);
  const polesLeft = equations.map(({ lowest, at }) => {
    const size = inDelta.valuation(at(0));
    for (let order = lowest; order < 0; order++) {
      const pole = at(order);
      for (let k = pole.lowest; k <= Math.min(size, pole.highest); k++) if (!exact.isZero(pole.at(k))) return -order;
    }
    return 0;
  });
  return {
    variable,
    equations: equations.map(({ at }) => leadingCoefficient(at(0)).expand()),
    polesLeft,
    pole: (index, order) => evaluate(reading.poles[index]).at(-order).at(0),
  };
}
