import { Rational } from "../algebra/rational.js";
import { Refusal } from "../errors.js";
import type { Expression } from "../spec/expression.js";
import type { Evaluator } from "./evaluator.js";

/** The coefficient of each of `unknowns` in `value`, followed by the part without any. */
export function splitLinear(value: Rational, unknowns: readonly string[]): Rational[] {
  let rest = value.simplified();
  const present = new Set(rest.symbols);
  const coefficients = unknowns.map((unknown) => {
    if (!present.has(unknown)) return rest.scale(0);
    if (!rest.isPolynomialIn(unknown)) throw new Refusal(`non-linear: ${unknown} stands in a denominator`);
    const [free, linear = free.scale(0), ...higher] = rest.coefficients(unknown);
    const partner = higher.length > 0 ? unknown : linear.symbols.find((other) => unknowns.includes(other));
    if (partner !== undefined) throw new Refusal(`non-linear: ${unknown} is multiplied by ${partner}`);
    rest = free;
    return linear;
  });
  return [...coefficients, rest];
}

/** Coefficients by the place of their unknown. The part without any comes after the last. */
type Form = ReadonlyMap<number, Rational>;

/** Splits expressions as `splitLinear` does, without bringing the terms of different unknowns to one denominator. */
export class LinearReader {
  private readonly forms = new Map<Expression, Form | undefined>();
  private readonly places: ReadonlyMap<string, number>;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly unknowns: readonly string[],
  ) {
    this.places = new Map(unknowns.map((name, k) => [name, k]));
  }

  /** Undefined unless it is linear as it is written. */
  formOf(expression: Expression): Form | undefined {
    if (!this.forms.has(expression)) this.forms.set(expression, this.split(expression));
    return this.forms.get(expression);
  }

  private isFree({ symbols }: Expression): boolean {
    return ![...symbols].some((name) => this.places.has(name));
  }

  private split(expression: Expression): Form | undefined {
    const { evaluator } = this;
    if (this.isFree(expression)) return new Map([[this.unknowns.length, evaluator.evaluate(expression)]]);
    if (expression.kind === "named") return this.formOf(expression.body);
    if (expression.kind === "symbol")
      return new Map([[this.places.get(expression.name) as number, Rational.number(evaluator.context.ring, 1)]]);
    if (expression.kind !== "operator" || expression.operator === "^") return undefined;
    const { operator, left, right } = expression;
    if (operator === "+" || operator === "-") {
      const [a, b] = [this.formOf(left), this.formOf(right)];
      return a && b && added(a, b, operator === "+" ? 1 : -1);
    }
    const [linear, free] = operator === "*" && this.isFree(left) ? [right, left] : [left, right];
    const form = this.isFree(free) && this.formOf(linear);
    if (!form) return undefined;
    const weight = evaluator.factor(free).pow(operator === "*" ? 1 : -1);
    return new Map([...form].map(([place, value]) => [place, value.mul(weight)]));
  }
}

export function added(left: Form, right: Form, sign: number): Form {
  const sum = new Map(left);
  for (const [place, value] of right) sum.set(place, sum.get(place)?.add(value.scale(sign)) ?? value.scale(sign));
  return sum;
}
