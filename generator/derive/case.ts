import Fraction from "fraction.js";
import { Rational } from "../algebra/rational.js";
import { shortText } from "../algebra/text.js";
import { located, Refusal, SpecError } from "../errors.js";
import { movingFactors } from "../orders/denominators.js";
import type { CaseSpec } from "../spec/types.js";
import { deriveChart } from "./chart.js";
import type { Context } from "./context.js";
import { Evaluator } from "./evaluator.js";
import type { FinitePart } from "./finite-part.js";
import { requireReplaceable } from "./overrides.js";
import { type Sample, zeroTest } from "./samples.js";
import {
  denominatorsOf,
  divides,
  findSingularFactors,
  learnRoots,
  readListing,
  requireListedPoints,
} from "./singular-points.js";
import { isSingularSolution } from "./start-terms.js";
import { mapSystem } from "./system.js";
import type { Derivation, DerivedCase, SingularPoint } from "./types.js";

export function substituteAll(value: Rational, replacements: ReadonlyMap<string, Rational>): Rational {
  return [...replacements].reduce((result, [symbol, by]) => result.substitute(symbol, by), value);
}

/** Where closed forms that hold the variable of an expansion are tried. */
const SMALL_SAMPLE = new Fraction(3, 47);

/** The spec's samples moved onto the case, without those that this takes out of the domain. */
function samplesOf(general: Evaluator, when: ReadonlyMap<string, Rational>, domain: Derivation["domain"]): Sample[] {
  const { spec, ring, orders } = general.context;
  const moved = spec.samples.map((sample) => {
    const given = new Map([...sample].map(([name, formula]) => [name, Rational.number(ring, general.number(formula))]));
    const values = new Map([...given].map(([name, value]) => [name, substituteAll(when.get(name) ?? value, given)]));
    const broken = domain.find(({ margin, strict }) => {
      const sign = (substituteAll(margin, values).constant as Fraction).compare(0);
      return sign < 0 || (strict && sign === 0);
    });
    return { values, broken };
  });
  const inside = moved.filter(({ broken }) => !broken);
  for (const { values, broken } of moved) {
    if (!broken || (when.size > 0 && inside.length > 0)) continue;
    const where = [...values].map(([name, value]) => `${name}: ${shortText(value)}`).join(", ");
    throw new SpecError(
      broken.location,
      `"samples" must list values of the parameters that satisfy ${broken.text}, and { ${where} } does not`,
    );
  }
  const small = orders ? [[orders.variable, orders.around.add(SMALL_SAMPLE)] as const] : [];
  return inside.map(
    ({ values }) =>
      new Map([...[...values].map(([name, { constant }]) => [name, constant as Fraction] as const), ...small]),
  );
}

/** The factors of the general denominators at all of whose roots the solution may be singular. */
function branchFactors({ factors }: DerivedCase): Rational[] {
  return factors
    .filter(({ roots, regular }) => !regular && !roots.some((root) => root.regular))
    .map(({ factor }) => new Rational(factor.polynomial));
}

/** Specialises the finite-part system, and derives the case's charts from it. */
export function deriveCase(
  context: Context,
  finite: FinitePart,
  domain: Derivation["domain"],
  spec: CaseSpec,
  generalCase?: DerivedCase,
): DerivedCase {
  const general = new Evaluator(context, context.scope);
  const when = new Map([...spec.when].map(([name, formula]) => [name, general.rational(formula)]));
  const fixed = [...spec.when].map(([name, formula]) => [name, { formula }] as const);
  const scope = context.scope.with(new Map([...fixed, ...spec.definitions]));
  const evaluator = new Evaluator(context, scope);

  return located(spec.location, () => {
    if ([...when.values()].some((value) => value.symbols.some((name) => when.has(name)))) {
      throw new Refusal('the values under "when" may use only the parameters that stay free');
    }
    requireReplaceable(context, finite.atoms, spec);
    const samples = samplesOf(general, when, domain);
    const listing = readListing(evaluator);
    const replacements = new Map(when);
    for (const [name, { kind }] of finite.atoms) {
      if (kind === "named") replacements.set(name, evaluator.evaluate(scope.lookUp(name)));
    }
    const changes = new Map([...replacements].filter(([name, by]) => !by.equals(Rational.symbol(context.ring, name))));
    const specialised = mapSystem(finite.system, (entry) => substituteAll(entry, changes));
    const known = new Map([...finite.atoms, ...evaluator.atoms]);
    learnRoots(denominatorsOf(specialised, movingFactors(specialised, context.orders, known)), specialised.variable);
    const system = mapSystem(specialised, (entry) => entry.simplified());
    const moving = movingFactors(system, context.orders, known);
    const scales = context.spec.functions.map((name) => {
      const formula = context.spec.scales.get(name);
      return formula ? evaluator.formula(formula) : Rational.number(context.ring, 0);
    });
    const divergent = new Map([...context.spec.divergent].map(([name, formula]) => [name, evaluator.formula(formula)]));
    const atoms = new Map([...finite.atoms, ...evaluator.atoms]);
    const vanishes = zeroTest(samples, atoms);
    const found = findSingularFactors(system, denominatorsOf(system, moving), listing, vanishes);
    if (when.size === 0) requireListedPoints(evaluator, listing, found, vanishes);

    // The spec's flag lapses where a branch point merges with its point.
    const branches = (generalCase ? branchFactors(generalCase) : []).map((factor) => substituteAll(factor, changes));
    const flagged = found.map(({ factor, name, roots, regular }) => {
      const stays = !branches.some((branch) => branch.isZero || divides(factor, branch));
      return {
        factor,
        name,
        roots: roots.map((root) => ({ ...root, regular: root.regular && stays })),
        regular: regular && stays,
      };
    });
    const owner = { atoms, samples, factors: flagged, moving };
    const charts = spec.charts.map((chart) => deriveChart(context, scope, system, owner, chart));
    // At its origin, a chart knows better than the flag.
    const settled = (point: SingularPoint) => {
      const chart = charts.find(({ inverse, origin }) => !inverse && origin.equals(point.at));
      return chart ? { ...point, regular: !isSingularSolution(chart) } : point;
    };
    return {
      ...owner,
      spec,
      when,
      system,
      poles: finite.poles.map((order) => order.map((pole) => substituteAll(pole, changes))),
      factors: flagged.map((entry) => ({ ...entry, roots: entry.roots.map(settled) })),
      scales,
      divergent,
      charts,
    };
  });
}
