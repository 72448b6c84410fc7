import { Refusal } from "../errors.js";
import type { Expression } from "./expression.js";
import type { Pool } from "./pool.js";

/** By the chain rule, in terms of the dF and dz of the names in `changing`. Undefined if nothing in it changes. */
export function differential(pool: Pool, changing: readonly string[], expression: Expression): Expression | undefined {
  if (!changing.some((name) => expression.symbols.has(name))) return undefined;
  if (expression.kind === "symbol") return pool.intern({ kind: "symbol", name: `d${expression.name}` });
  if (expression.kind === "named") return differential(pool, changing, expression.body);
  if (expression.kind === "operator") {
    const { operator, left, right } = expression;
    const [dLeft, dRight] = [left, right].map((operand) => differential(pool, changing, operand));
    const [a, b] = [dLeft, dRight].map((part) => part ?? pool.number(0));
    const times = (first: Expression, second: Expression) => pool.operation(first, "*", second);
    if (operator === "+" || operator === "-") return pool.operation(a, operator, b);
    if (operator === "*") return pool.operation(times(a, right), "+", times(left, b));
    if (operator === "/") return pool.operation(pool.operation(a, "-", times(expression, b)), "/", right);
    if (!dRight) return times(times(right, pool.operation(left, "^", pool.operation(right, "-", pool.number(1)))), a);
  }
  throw new Refusal("the variable and the functions may be bound only to what is rational in them");
}
