// A logarithm such as log(x) − l can stand in a table as a whole, or as log(x) with l beside it. Where the table does
// not really depend on l, the second form is much shorter, because l cancels.
import { Rational } from "../algebra/rational.js";
import type { Atoms } from "../derive/types.js";
import type { Expression } from "../spec/expression.js";

/** An atom's closed form as `core` plus or minus a parameter. */
function split(atom: Expression): { core: Expression; parameter: string; sign: number } | undefined {
  const body = atom.kind === "named" ? atom.body : atom;
  if (body.kind !== "operator" || !"+-".includes(body.operator) || body.right.kind !== "symbol") return undefined;
  return { core: body.left, parameter: body.right.name, sign: body.operator === "+" ? 1 : -1 };
}

const lengthOf = (values: readonly Rational[]) => values.reduce((sum, { rest }) => sum + rest.terms.size, 0);

/** The shorter of the two forms. In the second, each such atom's symbol stands for its core. */
export function withShortestAtoms(
  values: readonly Rational[],
  atoms: Atoms,
): { values: readonly Rational[]; atoms: Atoms } {
  const used = new Set(values.flatMap(({ symbols }) => symbols));
  const cores = new Map(atoms);
  let shifted = values;
  for (const [name, atom] of atoms) {
    const parts = used.has(name) && split(atom);
    if (!parts || !used.has(parts.parameter)) continue;
    const { ring } = values[0];
    const whole = Rational.symbol(ring, name).add(Rational.symbol(ring, parts.parameter).scale(parts.sign));
    shifted = shifted.map((value) => value.substitute(name, whole));
    cores.set(name, parts.core);
  }
  return lengthOf(shifted) < lengthOf(values) ? { values: shifted, atoms: cores } : { values, atoms };
}
