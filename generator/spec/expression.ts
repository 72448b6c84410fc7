import type Fraction from "fraction.js";

/** The functions of one argument that a closed form may call. */
export const FUNCTION_NAMES = [
  "sqrt",
  "log",
  "exp",
  "sin",
  "cos",
  "atan",
  "abs",
  "sign",
  "re",
  "im",
  "Li2",
  "xlogx",
] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

export const BUILT_IN_NAMES: readonly string[] = [...FUNCTION_NAMES, "pi", "π", "i", "infinity"];

export type Operator = "+" | "-" | "*" | "/" | "^";

/** A formula's syntax tree, before its names mean anything. */
export type Syntax =
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "operator"; readonly operator: Operator; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Syntax[] };

export type Shape =
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "constant"; readonly name: "pi" | "i" }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "named"; readonly name: string; readonly body: Expression }
  | { readonly kind: "operator"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "function"; readonly name: FunctionName; readonly argument: Expression };

/** A formula with its helpers written out. Equal expressions are one object. */
export type Expression = Shape & {
  readonly id: number;
  readonly depth: number;
  /** The parameters, variables and functions that it depends on. */
  readonly symbols: ReadonlySet<string>;
};

export function operandsOf(shape: Shape): Expression[] {
  if (shape.kind === "operator") return [shape.left, shape.right];
  if (shape.kind === "function") return [shape.argument];
  return shape.kind === "named" ? [shape.body] : [];
}

/** What tells a node from others of its kind with the same operands. */
export function labelOf(shape: Shape): string {
  if (shape.kind === "number") return shape.value.toFraction();
  return shape.kind === "operator" ? shape.operator : shape.name;
}

/** The expression as formula text, with named constants left as names. */
export function expressionText(expression: Expression, isOperand = false): string {
  const wrap = (text: string) => (isOperand ? `(${text})` : text);
  switch (expression.kind) {
    case "number":
      return /^\d+$/.test(expression.value.toFraction())
        ? expression.value.toFraction()
        : wrap(expression.value.toFraction());
    case "function":
      return `${expression.name}(${expressionText(expression.argument)})`;
    case "operator":
      return wrap(expressionText(expression.left, true) + expression.operator + expressionText(expression.right, true));
    default:
      return expression.name;
  }
}
