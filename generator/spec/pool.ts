import Fraction from "fraction.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type Expression, labelOf, type Operator, operandsOf, type Shape, type Syntax } from "./expression.js";
import { parseFormula } from "./parse.js";

/** Parses each text once, and keeps one object for each distinct expression. */
export class Pool {
  private readonly trees = new Map<string, Syntax>();
  private readonly expressions = new Map<string, Expression>();

  parse(text: string): Syntax {
    const tree = this.trees.get(text) ?? parseFormula(text);
    this.trees.set(text, tree);
    return tree;
  }

  intern(shape: Shape): Expression {
    const operands = operandsOf(shape);
    const key = `${shape.kind} ${labelOf(shape)} ${operands.map(({ id }) => id)}`;
    const known = this.expressions.get(key);
    if (known) return known;
    const depth = 1 + Math.max(0, ...operands.map((operand) => operand.depth));
    if (depth > LIMITS.nesting) throw new Refusal(`the formula is nested past the limit of ${LIMITS.nesting} levels`);
    if (this.expressions.size >= LIMITS.expressionNodes) {
      throw new Refusal(
        `with helpers written out, the formulas are past the limit of ${LIMITS.expressionNodes} operations`,
      );
    }
    const symbols = new Set(
      shape.kind === "symbol" ? [shape.name] : operands.flatMap((operand) => [...operand.symbols]),
    );
    const expression = { ...shape, id: this.expressions.size, depth, symbols };
    this.expressions.set(key, expression);
    return expression;
  }

  number(value: Fraction | number): Expression {
    return this.intern({ kind: "number", value: new Fraction(value) });
  }

  /** Balanced, so that a long sum does not nest deeply. */
  sum(terms: readonly Expression[]): Expression {
    if (terms.length < 2) return terms[0] ?? this.number(0);
    const half = terms.length >> 1;
    return this.operation(this.sum(terms.slice(0, half)), "+", this.sum(terms.slice(half)));
  }

  operation(left: Expression, operator: Operator, right: Expression): Expression {
    return this.intern({ kind: "operator", operator, left, right });
  }
}
