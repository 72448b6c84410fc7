import type { Factor } from "../algebra/factors.js";
import { Rational } from "../algebra/rational.js";
import { findRoots } from "../algebra/roots.js";
import { rationalText } from "../algebra/text.js";
import { Refusal, SpecError } from "../errors.js";
import type { MovingFactors } from "../orders/denominators.js";
import { blocksOf } from "./blocks.js";
import type { Evaluator } from "./evaluator.js";
import { isRegularAt } from "./regularity.js";
import { commonDenominator, entriesOf } from "./system.js";
import type { LinearSystem, SingularFactor, SingularPoint } from "./types.js";

/** Whether a value is 0, exactly or at all samples. */
export type ZeroTest = (value: Rational) => boolean;

/** What a spec says about its singular points. */
export interface Listing {
  readonly points: readonly SingularPoint[];
  /** Polynomials whose roots are listed together. */
  readonly polynomials: readonly { readonly name: string; readonly value: Rational; readonly regular: boolean }[];
}

/** The spec's singular points, each also made known as a factor, so that denominators split into them. */
export function readListing(evaluator: Evaluator): Listing {
  const { spec, ring } = evaluator.context;
  const points = spec.singularPoints.map(({ name, at: formula, regular }) => {
    const at = evaluator.formula(formula);
    Rational.symbol(ring, spec.variable).sub(at).factored();
    return { name, at, regular };
  });
  const polynomials = spec.singularPolynomials.map(({ name, rootsOf, regular }) => {
    const value = evaluator.formula(rootsOf, [spec.variable]);
    if (!value.isPolynomialIn(spec.variable))
      throw new SpecError(rootsOf.location, `expected a polynomial in ${spec.variable}`);
    return { name, value: value.factored(), regular };
  });
  return { points, polynomials };
}

/** The factors of the denominators, with the limit of each moving one in its place. */
export function denominatorsOf(system: LinearSystem, moving: MovingFactors): Factor[] {
  const factors = commonDenominator([...entriesOf(system), ...moving.values()], system.variable).keys();
  return [...factors].filter((factor) => !moving.has(factor));
}

/** Splits off the linear factors of the denominators that the spec wrote multiplied out. */
export function learnRoots(denominators: readonly Factor[], variable: string): void {
  for (const { polynomial } of denominators) {
    const { ring } = polynomial;
    if (polynomial.degree(variable) < 2) continue;
    const guesses = polynomial.symbols
      .filter((name) => name !== variable)
      .flatMap((name) => [1, -1].map((sign) => Rational.symbol(ring, name).scale(sign)));
    for (const root of findRoots(new Rational(polynomial).coefficients(variable), guesses).roots) {
      Rational.symbol(ring, variable).sub(root).factored();
    }
  }
}

export const divides = (factor: Factor, value: Rational) => value.simplified().powers.has(factor);

/** Points that coincide are one, a branch point if any is. */
function merged(points: readonly SingularPoint[], vanishes: ZeroTest): SingularPoint[] {
  const representative = ({ at }: SingularPoint) => {
    const namesakes = points.filter((other) => vanishes(other.at.sub(at)));
    return namesakes.find(({ regular }) => !regular) ?? namesakes[0];
  };
  return points.filter((point) => representative(point) === point);
}

/** The factors of the denominators, with their roots named as in `listing`. Those that it names come first. */
export function findSingularFactors(
  system: LinearSystem,
  denominators: readonly Factor[],
  listing: Listing,
  vanishes: ZeroTest,
): SingularFactor[] {
  const { variable } = system;
  const blocks = blocksOf(system.matrix);
  const found = denominators.map((factor): SingularFactor => {
    const denominator = new Rational(factor.polynomial);
    if (!isRegularAt(system, blocks, factor)) {
      throw new Refusal(
        `an irregular singular point is not supported, and there is one where ${rationalText(denominator)} = 0`,
      );
    }
    const named = merged(
      listing.points.filter(({ at }) => vanishes(denominator.substitute(variable, at))),
      vanishes,
    );
    const flags = listing.polynomials.filter(({ value }) => divides(factor, value));
    const regular = flags.length > 0 && [...flags, ...named].every((entry) => entry.regular);
    const name = flags[0]?.name;
    const [constant, slope, ...higher] = denominator.coefficients(variable);
    if (higher.length > 0) return { factor, name, roots: named.length === higher.length + 1 ? named : [], regular };
    const at = constant.div(slope).scale(-1).simplified();
    return { factor, roots: [{ ...(named[0] ?? { name: name ?? rationalText(at), regular }), at }], regular };
  });
  const rank = ({ roots }: SingularFactor) =>
    [...listing.points.map(({ name }) => name), roots[0]?.name].indexOf(roots[0]?.name);
  return found.sort((a, b) => rank(a) - rank(b));
}

export function requireListedPoints(
  { context: { spec } }: Evaluator,
  listing: Listing,
  factors: readonly SingularFactor[],
  vanishes: ZeroTest,
): void {
  listing.points.forEach(({ at }, k) => {
    const { location, text } = spec.singularPoints[k].at;
    const owner = factors.find(({ factor }) => vanishes(new Rational(factor.polynomial).substitute(spec.variable, at)));
    if (!owner) throw new SpecError(location, `the equations are not singular at ${spec.variable} = ${text}`);
    if (owner.roots.length > 0) return;
    const polynomial = rationalText(new Rational(owner.factor.polynomial));
    throw new SpecError(location, `this is a root of ${polynomial}: list all its roots, or use "rootsOf"`);
  });
  listing.polynomials.forEach(({ value }, k) => {
    const { location, text } = spec.singularPolynomials[k].rootsOf;
    if (!factors.some(({ factor }) => divides(factor, value)))
      throw new SpecError(location, `the equations are not singular at the roots of ${text}`);
  });
}
