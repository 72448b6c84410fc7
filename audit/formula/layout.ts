// A tree as a person writes it: a sum of signed terms, each a fraction of products.
import Fraction from "fraction.js";
import type { Tree } from "./tree.js";

/** coefficient·Π above/Π below */
export interface Term {
  coefficient: Fraction;
  readonly above: Tree[];
  readonly below: Tree[];
}

export const isSum = (tree: Tree) => tree.kind === "operator" && (tree.operator === "+" || tree.operator === "-");

function gather(tree: Tree, term: Term, isAbove: boolean): Term {
  if (tree.kind === "number" && (isAbove || tree.value.n !== 0n)) {
    term.coefficient = isAbove ? term.coefficient.mul(tree.value) : term.coefficient.div(tree.value);
  } else if (tree.kind === "operator" && (tree.operator === "*" || tree.operator === "/")) {
    gather(tree.left, term, isAbove);
    gather(tree.right, term, isAbove === (tree.operator === "*"));
  } else {
    (isAbove ? term.above : term.below).push(tree);
  }
  return term;
}

function allTermsOf(tree: Tree): Term[] {
  if (tree.kind === "operator" && tree.operator === "+") return [...allTermsOf(tree.left), ...allTermsOf(tree.right)];
  const isDifference = tree.kind === "operator" && tree.operator === "-";
  const last = gather(
    isDifference ? tree.right : tree,
    { coefficient: new Fraction(isDifference ? -1 : 1), above: [], below: [] },
    true,
  );
  const needsNoBracket = last.coefficient.equals(1) && last.below.length === 0 && last.above.length === 1;
  const own = needsNoBracket && isSum(last.above[0]) ? allTermsOf(last.above[0]) : [last];
  return isDifference ? [...allTermsOf(tree.left), ...own] : own;
}

/** Never empty. */
export function termsOf(tree: Tree): Term[] {
  const terms = allTermsOf(tree).filter(({ coefficient }) => coefficient.n !== 0n);
  return terms.length > 0 ? terms : [{ coefficient: new Fraction(0), above: [], below: [] }];
}
