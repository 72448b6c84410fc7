// From exact algebra and closed forms to their series in the small quantity.
import Fraction from "fraction.js";
import type { Polynomial } from "../algebra/polynomial.js";
import { Rational } from "../algebra/rational.js";
import type { Atoms, Orders } from "../derive/types.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Lowering } from "../optimise/lower.js";
import { type Expression, operandsOf, TRUNCATION } from "../spec/expression.js";
import { Coefficients } from "./coefficients.js";
import { power, SERIES_FUNCTIONS } from "./functions.js";
import { Series } from "./series.js";

/** Whether an expression, or any part of it, passes a test. */
function partFinder(test: (part: Expression) => boolean): (expression: Expression) => boolean {
  const known = new Map<Expression, boolean>();
  return function holds(expression): boolean {
    const found = known.get(expression) ?? (test(expression) || operandsOf(expression).some(holds));
    known.set(expression, found);
    return found;
  };
}

export class SeriesExpander {
  readonly coefficients: Coefficients;
  private readonly known = new Map<Expression | Polynomial | string, Series>();
  private readonly isTruncated = partFinder((part) => part.kind === "function" && part.name === TRUNCATION);

  constructor(
    private readonly orders: Orders,
    private readonly lowering: Lowering,
    private readonly atoms: Atoms,
  ) {
    this.coefficients = new Coefficients(lowering.graph);
  }

  rational(value: Rational): Series {
    const powers = [...value.powers];
    const fixed = powers.filter(([{ polynomial }]) => this.varyingIn(polynomial) === undefined);
    const constant = this.constant(new Rational(value.rest.pow(0), new Map(fixed)));
    return powers
      .filter((entry) => !fixed.includes(entry))
      .reduce((product, [{ polynomial }, exponent]) => {
        const factor = this.remembered(polynomial, () => this.polynomial(polynomial)).pow(Math.abs(exponent));
        return exponent > 0 ? product.mul(factor) : product.div(factor);
      }, this.polynomial(value.rest).mul(constant));
  }

  private remembered(key: Expression | Polynomial | string, compute: () => Series): Series {
    const series = this.known.get(key) ?? compute();
    this.known.set(key, series);
    return series;
  }

  private constant(value: Rational): Series {
    return Series.constant(this.coefficients, this.lowering.rational(value));
  }

  private varies(expression: Expression): boolean {
    return expression.symbols.has(this.orders.variable) || this.isTruncated(expression);
  }

  /** The first of its symbols that has a series. */
  private varyingIn({ symbols }: Polynomial): string | undefined {
    return symbols.find((name) => {
      const atom = this.atoms.get(name);
      return atom ? this.varies(atom) : name === this.orders.variable;
    });
  }

  private polynomial(polynomial: Polynomial): Series {
    const symbol = this.varyingIn(polynomial);
    if (symbol === undefined) return this.constant(new Rational(polynomial));
    const terms = polynomial
      .coefficients(symbol)
      .flatMap((coefficient, k) =>
        coefficient.isZero ? [] : this.polynomial(coefficient).mul(this.symbol(symbol, k)),
      );
    return Series.sum(this.coefficients, terms);
  }

  private symbol(name: string, exponent = 1): Series {
    const { graph } = this.lowering;
    return this.remembered(`${name}^${exponent}`, () => {
      if (exponent !== 1) return this.symbol(name).pow(exponent);
      const atom = this.atoms.get(name);
      if (atom) return this.expression(atom, name);
      const { around } = this.orders;
      return new Series(this.coefficients, around.n === 0n ? 1 : 0, 1, (order) =>
        graph.number(order === 0 ? around : 1),
      );
    });
  }

  /** Each O(…) has unknowns of its own, even where it is written the same as another. */
  private expression(expression: Expression, owner: string): Series {
    if (!this.varies(expression)) return Series.constant(this.coefficients, this.lowering.expression(expression));
    const compute = () => this.expand(expression, owner);
    return this.isTruncated(expression) ? compute() : this.remembered(expression, compute);
  }

  private expand(expression: Expression, owner: string): Series {
    const [left, right] = operandsOf(expression).map((operand) => this.expression(operand, owner));
    if (expression.kind === "function") return this.call(expression.name, left, owner);
    if (expression.kind !== "operator") return left ?? this.symbol(this.orders.variable);
    switch (expression.operator) {
      case "+":
        return left.add(right);
      case "-":
        return left.add(right.scale(-1));
      case "*":
        return left.mul(right);
      case "/":
        return left.div(right);
      case "^":
        return this.power(left, right);
    }
  }

  private power(base: Series, exponent: Series): Series {
    const leading = exponent.at(0);
    if (exponent.first < 0 || exponent.last > 0 || leading.kind !== "number" || leading.value.d !== 1n)
      return power(base, exponent, (a, b) => this.lowering.power(a, b));
    if (leading.value.abs().gt(LIMITS.exponent))
      throw new Refusal(`an exponent is past the limit of ${LIMITS.exponent}`);
    return base.pow(leading.value.valueOf());
  }

  private call(name: string, argument: Series, owner: string): Series {
    const { coefficients } = this;
    if (name === TRUNCATION) {
      const first = argument.leadingOrder(`the argument of ${TRUNCATION}`);
      return new Series(coefficients, first, Infinity, (order) => coefficients.newUnknown({ owner, order }));
    }
    if (name === "sqrt") return this.power(argument, argument.constant(argument.graph.number(new Fraction(1, 2))));
    const expand = SERIES_FUNCTIONS[name];
    if (expand) return expand(argument);
    const known = ["sqrt", ...Object.keys(SERIES_FUNCTIONS)].join(", ");
    throw new Refusal(`${name}(…) cannot be expanded in ${this.orders.variable}; powers and ${known} can`);
  }
}
