import Fraction from "fraction.js";
import { Rational } from "../algebra/rational.js";
import { located, Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type Expression, expressionText, operandsOf } from "../spec/expression.js";
import type { Scope } from "../spec/scope.js";
import type { Formula } from "../spec/types.js";
import type { Context } from "./context.js";
import { requireModestNumbers } from "./number-size.js";
import { splitSquareRoot } from "./square-roots.js";

type Operation = Extract<Expression, { kind: "operator" }>;

/** Gives a meaning to a function call or fractional power that depends on a variable. */
export type Transcendental = (expression: Expression, evaluator: Evaluator) => Rational | undefined;

/** Longer sums are rarely factors of anything. */
const LONGEST_HINT = 40;

/** Turns expressions into rational functions. Whatever is constant but not rational becomes a symbol, an atom. */
export class Evaluator {
  readonly atoms = new Map<string, Expression>();
  private readonly values = new Map<Expression, Rational>();
  private readonly bindings = new Map<string, Rational>();
  private readonly opaque = new Map<Expression, boolean>();

  constructor(
    readonly context: Context,
    readonly scope: Scope,
    private readonly transcendental: Transcendental = () => undefined,
  ) {}

  bind(symbol: string, value: Rational): void {
    this.bindings.set(symbol, value);
  }

  /** The formula's expression, which may depend on the parameters and on `allowed`. */
  resolve(formula: Formula, allowed: readonly string[] = []): Expression {
    const expression = this.scope.resolve(formula);
    const stray = [...expression.symbols].find((name) => !this.isParameter(name) && !allowed.includes(name));
    return located(formula.location, () => {
      if (stray !== undefined) throw new Refusal(`"${stray}" cannot stand here`);
      return expression;
    });
  }

  formula(formula: Formula, allowed: readonly string[] = []): Rational {
    return located(formula.location, () => this.evaluate(this.resolve(formula, allowed)).simplified());
  }

  /** A formula that must be rational in the parameters. */
  rational(formula: Formula): Rational {
    return located(formula.location, () => {
      const value = this.formula(formula);
      if (value.symbols.every((name) => this.isParameter(name))) return value;
      throw new Refusal("expected a rational function of the parameters");
    });
  }

  number(formula: Formula): Fraction {
    return located(formula.location, () => {
      const { constant } = this.formula(formula);
      if (!constant) throw new Refusal("expected a rational number");
      return constant;
    });
  }

  /** A closed form as a single symbol, so that the algebra does not look inside it. A number stays a number. */
  closedForm(formula: Formula, name: string): Rational {
    const expression = this.resolve(formula);
    const isNumeral = expression.symbols.size === 0 && !/[^\d+\-*/()]/.test(formula.text.replaceAll(" ", ""));
    if (isNumeral) return this.formula(formula);
    const mayBeTruncated = this.context.spec.expansion?.through !== undefined;
    return located(formula.location, () => this.atom(this.context.inventName(name, name), expression, mayBeTruncated));
  }

  evaluate(expression: Expression): Rational {
    const value = this.values.get(expression) ?? this.compute(expression);
    this.values.set(expression, value);
    return value;
  }

  isConstant(expression: Expression): boolean {
    return [...expression.symbols].every((name) => this.isParameter(name));
  }

  private isParameter(name: string): boolean {
    return this.context.constants.includes(name);
  }

  private atom(name: string, expression: Expression, mayBeTruncated = false): Rational {
    requireModestNumbers(expression, mayBeTruncated);
    this.atoms.set(name, expression);
    return Rational.symbol(this.context.ring, name);
  }

  private compute(expression: Expression): Rational {
    const { ring } = this.context;
    switch (expression.kind) {
      case "number":
        return Rational.number(ring, expression.value);
      case "symbol":
        return this.bindings.get(expression.name) ?? Rational.symbol(ring, expression.name);
      case "constant":
        return expression.name === "i" ? this.squareRoot(new Fraction(-1)) : this.atom(expression.name, expression);
      case "named":
        if (this.isConstant(expression) && this.isOpaque(expression.body))
          return this.atom(expression.name, expression);
        return this.evaluate(expression.body);
      case "operator":
        return this.operate(expression);
      case "function":
        return this.irrational(expression);
    }
  }

  /** Whether the expression itself, leaving aside the named constants in it, is more than rational arithmetic. */
  private isOpaque(expression: Expression): boolean {
    if (expression.kind !== "operator") return expression.kind === "function" || expression.kind === "constant";
    const isOpaque =
      this.opaque.get(expression) ??
      (operandsOf(expression).some((operand) => this.isOpaque(operand)) ||
        (expression.operator === "^" && this.evaluate(expression.right).constant?.d !== 1n));
    this.opaque.set(expression, isOpaque);
    return isOpaque;
  }

  /** In terms of roots whose squares the algebra knows. */
  private squareRoot(value: Fraction): Rational {
    const { context, scope } = this;
    const { whole, squares } = splitSquareRoot(value);
    return squares.reduce(
      (product, square) => {
        const name = square < 0n ? "i" : context.inventName(`√${square}`, `sqrt${square}`);
        context.ring.squares.set(name, square);
        const root = square < 0n ? scope.lookUp("i") : scope.apply("sqrt", scope.number(new Fraction(square)));
        return product.mul(this.atom(name, root));
      },
      Rational.number(context.ring, new Fraction(whole, value.d)),
    );
  }

  /** The value of the square root of a rational number, or of an odd power of it. */
  private numericRoot(expression: Expression): Rational | undefined {
    if (expression.symbols.size > 0) return undefined;
    const [base, exponent] = operandsOf(expression);
    const isRoot = expression.kind === "function" && expression.name === "sqrt";
    const power = expression.kind === "operator" ? this.evaluate(exponent).constant : undefined;
    const square = (isRoot || power?.d === 2n) && this.evaluate(base).constant;
    return square ? this.squareRoot(square).pow(power?.mul(2).valueOf() ?? 1) : undefined;
  }

  private irrational(expression: Expression): Rational {
    const root = this.numericRoot(expression);
    if (root) return root;
    if (this.isConstant(expression)) return this.atom(this.context.inventName(`#${expression.id}`, "k"), expression);
    const value = this.transcendental(expression, this);
    if (value) return value;
    const { functions, remainders } = this.context.spec;
    const symbols = [...expression.symbols].filter((name) => !this.isParameter(name));
    const what = expression.kind === "function" ? `${expression.name}(…)` : "a fractional power";
    const unknown = symbols.find((name) => functions.includes(name) || remainders.includes(name));
    if (unknown) throw new Refusal(`non-linear: ${unknown} stands in ${what}`);
    const isRoot = expression.kind !== "function" || expression.name === "sqrt";
    const remedy = isRoot
      ? "change to a variable in which the root is rational, or divide the root out of the functions that carry it"
      : "make it one more function, with its own equation";
    throw new Refusal(
      `${what} depends on ${symbols.join(", ")}, and only rational functions are supported there: ${remedy}`,
    );
  }

  private operate(operation: Operation): Rational {
    const { operator, left, right } = operation;
    if (operator === "+") return this.evaluate(left).add(this.evaluate(right));
    if (operator === "-") return this.evaluate(left).sub(this.evaluate(right));
    if (operator === "*") return this.factor(left).mul(this.factor(right));
    if (operator === "/") return this.factor(left).div(this.factor(right));
    const exponent = this.evaluate(right).constant;
    if (exponent?.abs().gt(LIMITS.exponent)) {
      throw new Refusal(`the exponent ${expressionText(right).slice(0, 40)} is past the limit of ${LIMITS.exponent}`);
    }
    return exponent?.d === 1n ? this.factor(left).pow(exponent.valueOf()) : this.irrational(operation);
  }

  /** A sum that the spec writes as a factor is worth trying as a divisor later. */
  factor(expression: Expression): Rational {
    const value = this.evaluate(expression);
    const { size } = value.rest.terms;
    return size > 1 && size <= LONGEST_HINT ? value.factored() : value;
  }
}
