import { SpecError } from "../errors.js";
import { type Expression, partsOf } from "../spec/expression.js";
import type { CaseSpec } from "../spec/types.js";
import type { Context } from "./context.js";
import type { Atoms } from "./types.js";

/**
 * The equations are expanded once, for all cases, and only their named closed forms stay replaceable. A new
 * definition of any other name in them would hold in the case's charts but not in its equations.
 */
export function requireReplaceable({ spec, scope }: Context, atoms: Atoms, { definitions }: CaseSpec): void {
  const isReplaced = (expression: Expression) => expression.kind === "named" && atoms.has(expression.name);
  const sides = spec.equations.flatMap(({ left, right }) => [left, right]);
  const roots = [...sides, ...(spec.expansion?.poles.values() ?? [])].map((formula) => scope.resolve(formula));
  const unnamed = [...atoms.values()].filter((atom) => !isReplaced(atom));
  const fixed = [
    ...[...partsOf(roots, isReplaced)].filter((expression) => !isReplaced(expression)),
    ...partsOf(unnamed),
  ];
  for (const [name, { formula }] of definitions) {
    if (!fixed.some((expression) => expression.kind === "named" && expression.name === name)) continue;
    throw new SpecError(
      formula.location,
      `a case cannot redefine ${name}: in the equations, that works only for a logarithm, root or the like, ` +
        "and not inside another one that has no name",
    );
  }
}
