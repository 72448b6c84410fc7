// Formulas as program text.
import type { ConstantName } from "../../generator/spec/expression.js";
import { type Term, termsOf } from "./layout.js";
import type { CalledName, Tree } from "./tree.js";

export interface Dialect {
  readonly power: string;
  name(name: string): string;
  constant(name: ConstantName): string;
  call(name: CalledName, ...operands: string[]): string;
  /** A whole number that is divided or raised, where the language would otherwise use floating point. */
  exact(digits: string): string;
}

/** The syntax of a spec. */
export const SPEC_SYNTAX: Dialect = {
  power: "^",
  name: (name) => name,
  constant: (name) => name,
  call: (name, ...operands) => `${name}(${operands.join(", ")})`,
  exact: (digits) => digits,
};

/** Whether a formula's text is arithmetic on whole numbers that stays among them. */
export const isInteger = (text: string) => /^[\d\s()+*-]+$/.test(text);

function operandText(tree: Tree, dialect: Dialect): string {
  const isAtomic = tree.kind === "number" ? tree.value.s > 0 && tree.value.d === 1n : tree.kind !== "operator";
  return isAtomic ? formulaText(tree, dialect) : `(${formulaText(tree, dialect)})`;
}

function factorText(tree: Tree, dialect: Dialect): string {
  if (tree.kind === "symbol" || tree.kind === "named") return dialect.name(tree.name);
  if (tree.kind === "constant") return dialect.constant(tree.name);
  if (tree.kind === "function")
    return dialect.call(tree.name, ...tree.operands.map((operand) => formulaText(operand, dialect)));
  if (tree.kind === "call")
    return `${dialect.name(tree.name)}(${tree.operands.map((operand) => formulaText(operand, dialect)).join(", ")})`;
  if (tree.kind === "number" || tree.operator !== "^") return operandText(tree, dialect);
  const base = operandText(tree.left, dialect);
  return (isInteger(base) ? dialect.exact(base) : base) + dialect.power + operandText(tree.right, dialect);
}

function termText({ coefficient, above, below }: Term, dialect: Dialect): string {
  const side = (whole: bigint, factors: readonly Tree[]) => [
    ...(whole === 1n ? [] : [`${whole}`]),
    ...factors.map((factor) => factorText(factor, dialect)),
  ];
  const numerator = side(coefficient.n, above).join("*") || "1";
  const divisors = side(coefficient.d, below);
  if (divisors.length === 0) return numerator;
  const divisor = divisors.length > 1 ? `(${divisors.join("*")})` : divisors[0];
  return `${isInteger(numerator) ? dialect.exact(numerator) : numerator}/${divisor}`;
}

export function formulaText(tree: Tree, dialect = SPEC_SYNTAX): string {
  return termsOf(tree)
    .map((term, k) => (term.coefficient.s < 0 ? (k > 0 ? " - " : "-") : k > 0 ? " + " : "") + termText(term, dialect))
    .join("");
}
