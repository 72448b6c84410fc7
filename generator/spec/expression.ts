import type Fraction from "fraction.js";

const RESERVED_FUNCTIONS = [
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

/** A spec cannot use these names for itself. It may use any other built-in one, which then has the spec's meaning. */
export const RESERVED_NAMES: readonly string[] = [...RESERVED_FUNCTIONS, "pi", "π", "i", "infinity"];

/** The functions that a closed form may call. */
export const FUNCTION_NAMES = [...RESERVED_FUNCTIONS, "gamma", "zeta", "Li", "ifPositive"] as const;

/** O(eps^k) stands for the orders of a starting value that are not known. */
export const TRUNCATION = "O";

export type FunctionName = (typeof FUNCTION_NAMES)[number] | typeof TRUNCATION;

/** Of the functions that take more than one operand. */
export const ARITIES: Partial<Record<FunctionName, number>> = { Li: 2, ifPositive: 3 };

/** Called like a function, it adds up the images of its operand under the spec's symmetry. */
export const IMAGE_SUM = "sumOfImages";

export type ConstantName = "pi" | "i" | "EulerGamma";

export type Operator = "+" | "-" | "*" | "/" | "^";

/** A formula's syntax tree, before its names mean anything. */
export type Syntax =
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "operator"; readonly operator: Operator; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Syntax[] };

export type Shape =
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "constant"; readonly name: ConstantName }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "named"; readonly name: string; readonly body: Expression }
  | { readonly kind: "operator"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "function"; readonly name: FunctionName; readonly operands: readonly Expression[] };

/** A formula with its helpers written out. Equal expressions are one object. */
export type Expression = Shape & {
  readonly id: number;
  readonly depth: number;
  /** The parameters, variables and functions that it depends on. */
  readonly symbols: ReadonlySet<string>;
};

export function operandsOf(shape: Shape): readonly Expression[] {
  if (shape.kind === "operator") return [shape.left, shape.right];
  if (shape.kind === "function") return shape.operands;
  return shape.kind === "named" ? [shape.body] : [];
}

/** The expressions and all their parts, but for the parts of those that are leaves. */
export function partsOf(roots: readonly Expression[], isLeaf = (_: Expression) => false): Set<Expression> {
  const found = new Set(roots);
  for (const expression of found) {
    if (!isLeaf(expression)) for (const operand of operandsOf(expression)) found.add(operand);
  }
  return found;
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
      return `${expression.name}(${expression.operands.map((operand) => expressionText(operand)).join(", ")})`;
    case "operator":
      return wrap(expressionText(expression.left, true) + expression.operator + expressionText(expression.right, true));
    default:
      return expression.name;
  }
}
