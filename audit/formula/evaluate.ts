import Fraction from "fraction.js";
import { childrenOf, type Tree } from "./tree.js";

export interface Field<T> {
  number(value: Fraction): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
}

export type Evaluate<T> = (tree: Tree) => T;

/** The value of a symbol, a function or anything else that is not plain arithmetic. Undefined leaves it to the field. */
export type Meaning<T> = (tree: Tree, evaluate: Evaluate<T>) => T | undefined;

export class NoMeaning extends Error {}

const OPERATIONS = { "+": "add", "-": "sub", "*": "mul", "/": "div" } as const;

export function raise<T>(field: Field<T>, base: T, exponent: number): T {
  const one = field.number(new Fraction(1));
  if (exponent < 0) return raise(field, field.div(one, base), -exponent);
  let result = exponent === 0 ? one : base;
  for (let k = 1; k < exponent; k++) result = field.mul(result, base);
  return result;
}

/** Evaluates each distinct subtree once. */
export function evaluator<T>(field: Field<T>, meaning: Meaning<T>): Evaluate<T> {
  const values = new Map<Tree, T>();

  function arithmetic(tree: Tree): T {
    if (tree.kind === "number") return field.number(tree.value);
    if (tree.kind === "named") return evaluate(tree.body);
    if (tree.kind !== "operator") throw new NoMeaning(`${tree.name} cannot stand here`);
    if (tree.operator !== "^") return field[OPERATIONS[tree.operator]](evaluate(tree.left), evaluate(tree.right));
    const exponent = wholeNumber(tree.right);
    if (exponent === undefined) throw new NoMeaning("only a whole power can stand here");
    return raise(field, evaluate(tree.left), exponent);
  }

  function evaluate(tree: Tree): T {
    const value = values.get(tree) ?? meaning(tree, evaluate) ?? arithmetic(tree);
    values.set(tree, value);
    return value;
  }
  return evaluate;
}

/** For a type that has the four operations as methods. */
export function fieldOf<T extends Record<"add" | "sub" | "mul" | "div", (other: T) => T>>(
  number: (value: Fraction) => T,
): Field<T> {
  return { number, add: (a, b) => a.add(b), sub: (a, b) => a.sub(b), mul: (a, b) => a.mul(b), div: (a, b) => a.div(b) };
}

export const fractions = fieldOf<Fraction>((value) => value);

export const fractionOf = (tree: Tree): Fraction => evaluator(fractions, () => undefined)(tree);

/** The value, if it is a whole number whatever its symbols are, as (4 − 4)·a is. */
function wholeNumber(tree: Tree): number | undefined {
  let count = 0;
  const arbitrary: Meaning<Fraction> = (node) =>
    node.kind === "symbol" || isTranscendental(node) ? new Fraction(1, 10_007 + (++count) ** 3).add(count) : undefined;
  const value = tree.kind === "number" ? tree.value : evaluator(fractions, arbitrary)(tree);
  return value.d === 1n ? value.valueOf() : undefined;
}

/** Whether the tree's outermost step is more than rational arithmetic. */
export function isTranscendental(tree: Tree): boolean {
  if (tree.kind === "operator") return tree.operator === "^" && wholeNumber(tree.right) === undefined;
  return tree.kind === "function" || tree.kind === "constant";
}

/** Whether any step is, outside the named constants. */
export function holdsTranscendental(tree: Tree): boolean {
  const steps = new Set([tree]);
  for (const step of steps) for (const child of childrenOf(step)) steps.add(child);
  return [...steps].some(isTranscendental);
}
