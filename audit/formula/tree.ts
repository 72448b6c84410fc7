// Formulas, as the audit prints and evaluates them. A spec's expressions are trees as they stand.
import Fraction from "fraction.js";
import type { ConstantName, FunctionName, Operator } from "../../generator/spec/expression.js";

/** A tape also calls polygamma, which no spec can. */
export type CalledName = FunctionName | "polygamma";

export type Tree = { readonly symbols: ReadonlySet<string> } & (
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "constant"; readonly name: ConstantName }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "named"; readonly name: string; readonly body: Tree }
  | { readonly kind: "operator"; readonly operator: Operator; readonly left: Tree; readonly right: Tree }
  | { readonly kind: "function"; readonly name: CalledName; readonly operands: readonly Tree[] }
  | { readonly kind: "call"; readonly name: string; readonly helper: Helper; readonly operands: readonly Tree[] }
);

/** A function that the spec defines. Only formulas that are quoted from the spec call one. */
export interface Helper {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Tree;
}

export type Named = Extract<Tree, { kind: "named" }>;

export const number = (value: Fraction | number): Tree => ({
  kind: "number",
  value: new Fraction(value),
  symbols: new Set(),
});

export const symbol = (name: string): Tree => ({ kind: "symbol", name, symbols: new Set([name]) });

export const named = (name: string, body: Tree): Named => ({ kind: "named", name, body, symbols: body.symbols });

export const constant = (name: ConstantName): Tree => ({ kind: "constant", name, symbols: new Set() });

export const builtIn = (name: CalledName, ...operands: Tree[]): Tree => ({
  kind: "function",
  name,
  operands,
  symbols: new Set(operands.flatMap(({ symbols }) => [...symbols])),
});

export const logarithm = (argument: Tree) => builtIn("log", argument);

export function call(helper: Helper, operands: readonly Tree[]): Tree {
  const free = [...helper.body.symbols].filter((name) => !helper.parameters.includes(name));
  const symbols = new Set([...free, ...operands.flatMap((operand) => [...operand.symbols])]);
  return { kind: "call", name: helper.name, helper, operands, symbols };
}

export const operation = (left: Tree, operator: Operator, right: Tree): Tree => ({
  kind: "operator",
  operator,
  left,
  right,
  symbols: new Set([...left.symbols, ...right.symbols]),
});

export const isNumber = (tree: Tree, value: number) => tree.kind === "number" && tree.value.equals(value);

/** Balanced, so that a long sum does not nest deeply. */
function chain(operands: readonly Tree[], operator: Operator): Tree {
  if (operands.length === 1) return operands[0];
  const half = operands.length >> 1;
  return operation(chain(operands.slice(0, half), operator), operator, chain(operands.slice(half), operator));
}

export function sum(terms: readonly Tree[]): Tree {
  const kept = terms.filter((term) => !isNumber(term, 0));
  return kept.length === 0 ? number(0) : chain(kept, "+");
}

export function product(factors: readonly Tree[]): Tree {
  const kept = factors.filter((factor) => !isNumber(factor, 1));
  if (kept.some((factor) => isNumber(factor, 0))) return number(0);
  return kept.length === 0 ? number(1) : chain(kept, "*");
}

export function power(base: Tree, exponent: Fraction | number): Tree {
  const value = new Fraction(exponent);
  if (value.n === 0n) return number(1);
  if (value.s < 0) return operation(number(1), "/", power(base, value.neg()));
  return value.equals(1) ? base : operation(base, "^", number(value));
}

/** variable^power·log(variable)^level */
export function monomial(variable: string, term: { readonly power: Fraction; readonly level: number }): Tree {
  return product([power(symbol(variable), term.power), power(logarithm(symbol(variable)), term.level)]);
}

/** The operands as they are printed: a name hides its body. */
export function childrenOf(tree: Tree): Tree[] {
  if (tree.kind === "operator") return [tree.left, tree.right];
  return tree.kind === "function" || tree.kind === "call" ? [...tree.operands] : [];
}

export function substituted(tree: Tree, name: string, value: Tree): Tree {
  const inner = (child: Tree) => substituted(child, name, value);
  if (!tree.symbols.has(name)) return tree;
  if (tree.kind === "named") return inner(tree.body);
  if (tree.kind === "operator") return operation(inner(tree.left), tree.operator, inner(tree.right));
  if (tree.kind === "call") throw new Error(`${tree.name} must be written out first`);
  return tree.kind === "function" ? builtIn(tree.name, ...tree.operands.map(inner)) : value;
}

/** The named constants that some trees use, each before those that its own body uses. */
export function definitionsIn(trees: readonly Tree[]): Named[] {
  const seen = new Set<Tree>();
  const found = new Map<string, Named>();
  const visit = (tree: Tree) => {
    if (seen.has(tree)) return;
    seen.add(tree);
    for (const child of tree.kind === "named" ? [tree.body] : childrenOf(tree).reverse()) visit(child);
    if (tree.kind === "named" && !found.has(tree.name)) found.set(tree.name, tree);
  };
  for (const tree of trees.toReversed()) visit(tree);
  return [...found.values()].reverse();
}

const sizes = new WeakMap<Tree, number>();

/** About how many names and numbers it takes to print. */
export function sizeOf(tree: Tree): number {
  if (tree.kind === "number") return tree.value.abs().equals(1) ? 0.25 : 0.5;
  const size = sizes.get(tree) ?? childrenOf(tree).reduce((total, child) => total + sizeOf(child), 0);
  sizes.set(tree, size);
  return tree.kind === "operator" ? size : size + 1;
}
