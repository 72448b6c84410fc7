import { Rational } from "../algebra/rational.js";
import { findRoots } from "../algebra/roots.js";
import { rationalText } from "../algebra/text.js";
import { Refusal, SpecError } from "../errors.js";
import type { Evaluator } from "./evaluator.js";
import { isRegularAt } from "./regularity.js";
import { commonDenominator, entriesOf } from "./system.js";
import type { LinearSystem, SingularPoint } from "./types.js";

/** The spec's singular points, each also made known as a factor, so that denominators split into them. */
export function listedPoints(evaluator: Evaluator): SingularPoint[] {
  const { spec, ring } = evaluator.context;
  return spec.singularPoints.map(({ name, at: formula, regular }) => {
    const at = evaluator.formula(formula);
    Rational.symbol(ring, spec.variable).sub(at).factored();
    return { name, at, regular };
  });
}

/** Splits off the linear factors of the denominators that the spec wrote multiplied out. */
export function learnRoots(system: LinearSystem): void {
  for (const { polynomial } of commonDenominator(entriesOf(system), system.variable).keys()) {
    const { ring } = polynomial;
    if (polynomial.degree(system.variable) < 2) continue;
    const guesses = polynomial.symbols
      .filter((name) => name !== system.variable)
      .flatMap((name) => [1, -1].map((sign) => Rational.symbol(ring, name).scale(sign)));
    for (const root of findRoots(new Rational(polynomial).coefficients(system.variable), guesses).roots) {
      Rational.symbol(ring, system.variable).sub(root).factored();
    }
  }
}

/** The zeros of the denominators, named as in `listed`. Points that coincide are one, a branch point if any is. */
export function findSingularPoints(
  system: LinearSystem,
  listed: readonly SingularPoint[],
): { singularPoints: SingularPoint[]; otherSingularities: Rational[] } {
  const found: SingularPoint[] = [];
  const otherSingularities: Rational[] = [];
  for (const factor of commonDenominator(entriesOf(system), system.variable).keys()) {
    const denominator = new Rational(factor.polynomial);
    if (!isRegularAt(system, factor)) {
      throw new Refusal(
        `an irregular singular point is not supported, and there is one where ${rationalText(denominator)} = 0`,
      );
    }
    const [constant, slope, ...higher] = denominator.coefficients(system.variable);
    if (higher.length > 0) {
      otherSingularities.push(denominator);
      continue;
    }
    const at = constant.div(slope).scale(-1).simplified();
    const namesakes = listed.filter((point) => point.at.equals(at));
    const point = namesakes.find(({ regular }) => !regular) ?? namesakes[0];
    found.push(point ?? { name: rationalText(at), at, regular: false });
  }
  const rank = (point: SingularPoint) => (listed.includes(point) ? listed.indexOf(point) : listed.length);
  return { singularPoints: found.sort((a, b) => rank(a) - rank(b)), otherSingularities };
}

export function requireListedPoints(
  evaluator: Evaluator,
  listed: readonly SingularPoint[],
  found: readonly SingularPoint[],
): void {
  const { spec } = evaluator.context;
  const stray = listed.findIndex(({ at }) => !found.some((point) => point.at.equals(at)));
  if (stray < 0) return;
  const { at } = spec.singularPoints[stray];
  const isIrrational = listed[stray].at.symbols.some((name) => !spec.parameters.includes(name));
  const advice = isIrrational ? `, or do not show it by a factor (${spec.variable} - root) with a named root` : "";
  throw new SpecError(at.location, `the equations are not singular at ${spec.variable} = ${at.text}${advice}`);
}
