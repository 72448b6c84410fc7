// Denominators that depend on both the variable and the small quantity. Each order is singular where their limits are.
import Fraction from "fraction.js";
import type { Factor } from "../algebra/factors.js";
import { Rational } from "../algebra/rational.js";
import { shortText } from "../algebra/text.js";
import { commonDenominator, entriesOf } from "../derive/system.js";
import type { Atoms, LinearSystem, Orders } from "../derive/types.js";
import { Refusal } from "../errors.js";

/** For each such factor, the inverse of its limit. */
export type MovingFactors = ReadonlyMap<Factor, Rational>;

export const limitOf = (value: Rational, { variable, around }: Orders) =>
  value.substitute(variable, Rational.number(value.ring, around));

/** This teaches the ring the limits, which may split factors: so simplify the system, and ask again. */
export function movingFactors(system: LinearSystem, orders: Orders | undefined, atoms: Atoms): MovingFactors {
  const moving = new Map<Factor, Rational>();
  if (!orders) return moving;
  const { ring } = system.source[0];
  Rational.symbol(ring, orders.variable).sub(Rational.number(ring, orders.around)).factored();
  for (const factor of commonDenominator(entriesOf(system), system.variable).keys()) {
    const value = new Rational(factor.polynomial);
    if (value.symbols.some((name) => atoms.get(name)?.symbols.has(orders.variable)))
      throw new Refusal(`a denominator that depends on ${system.variable} must be rational in ${orders.variable}`);
    const limit = limitOf(value, orders);
    if (value.has(orders.variable) && !limit.isZero) moving.set(factor, limit.pow(-1).simplified());
  }
  return moving;
}

/** The entry without such denominators, right to so many orders: 1/f = Σ (f₀ − f)^m/f₀^(m+1). */
export function withFixedDenominators(entry: Rational, moving: MovingFactors, orders: Orders, count: number): Rational {
  let result = entry;
  for (const [factor, power] of entry.denominator) {
    const inverse = moving.get(factor);
    if (!inverse) continue;
    const whole = new Rational(factor.polynomial);
    const ratio = limitOf(whole, orders).sub(whole).mul(inverse);
    let [term, sum] = [inverse.pow(power), entry.scale(0)];
    for (let m = 0; m < count; m++) {
      sum = sum.add(term);
      term = term.mul(ratio).scale(new Fraction(power + m, m + 1));
    }
    result = result.mul(new Rational(whole.rest.pow(0), new Map([[factor, power]]))).mul(sum);
  }
  return result;
}

/** Where a singular point only reaches the origin in the limit, the series there do not commute with the expansion. */
export function requireUniformStart(
  moving: MovingFactors,
  orders: Orders,
  old: string,
  change: Rational,
  t: string,
): void {
  for (const { polynomial } of moving.keys()) {
    const factor = new Rational(polynomial);
    const local = factor.substitute(old, change);
    if (local.valuation(t) === limitOf(local, orders).valuation(t)) continue;
    throw new Refusal(
      `a root of ${shortText(factor)} moves onto the chart's origin as ${orders.variable} → ${orders.around.toFraction()}, ` +
        "so the start does not give the orders: start elsewhere",
    );
  }
}
