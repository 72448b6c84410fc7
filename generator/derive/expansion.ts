import Fraction from "fraction.js";
import type { Polynomial } from "../algebra/polynomial.js";
import { Rational } from "../algebra/rational.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Expression } from "../spec/expression.js";
import type { Evaluator } from "./evaluator.js";

type Series = Rational[];

/** The small quantity, such as eps or (n-4). */
export const smallText = (variable: string, around: Fraction) =>
  around.n === 0n ? variable : `(${variable}${around.s < 0 ? "+" : "-"}${around.abs().toFraction()})`;

/** Laurent expansions in a small quantity, such as n − 4. */
export class Expander {
  /** Each exponential stays a symbol until it is known how many of its orders are needed. */
  private readonly exponentials = new Map<string, Rational>();

  /** `small` is the symbol of the small quantity, and `variable` − `around` is what the spec writes for it. */
  constructor(
    readonly small: string,
    private readonly variable: string,
    private readonly around: Fraction,
  ) {}

  /** The meaning of exp(a·ε) and of constant^(k + a·ε). */
  exponential(expression: Expression, evaluator: Evaluator): Rational | undefined {
    const { parameters } = evaluator.context.spec;
    if ([...expression.symbols].some((name) => name !== this.variable && !parameters.includes(name))) return undefined;
    if (expression.kind === "function") {
      return expression.name === "exp" ? this.symbolFor(evaluator.evaluate(expression.operands[0])) : undefined;
    }
    if (expression.kind !== "operator" || !evaluator.isConstant(expression.left)) return undefined;
    const exponent = evaluator.evaluate(expression.right);
    const whole = exponent.substitute(this.small, exponent.scale(0));
    const { scope } = evaluator;
    const leading = evaluator.evaluate(scope.substitute(expression, this.variable, scope.number(this.around)));
    const logarithm = evaluator.evaluate(scope.apply("log", expression.left));
    return leading.mul(this.symbolFor(exponent.sub(whole).mul(logarithm)));
  }

  /** The finite part, then the coefficients of the simple pole, the double pole and so on. */
  expand(value: Rational): Rational[] {
    const { ring } = value;
    if (![this.small, ...this.exponentials.keys()].some((symbol) => value.has(symbol))) return [value.simplified()];
    const { rest, powers } = value.simplified();
    const isSmall = (polynomial: Polynomial) => polynomial.terms.size === 1 && polynomial.degree(this.small) === 1;
    const order = [...powers].reduce((sum, [{ polynomial }, power]) => (isSmall(polynomial) ? sum - power : sum), 0);
    if (order > LIMITS.poleOrder) throw new Refusal(`a pole is past the limit of order ${LIMITS.poleOrder}`);
    if (order < 0) return [Rational.number(ring, 0)];
    let series = this.taylor(new Rational(rest), order);
    for (const [{ polynomial }, power] of powers) {
      if (isSmall(polynomial)) continue;
      const factor = this.taylor(new Rational(polynomial).simplified(), order);
      for (let k = 0; k < Math.abs(power); k++) series = power > 0 ? product(series, factor) : quotient(series, factor);
    }
    return series.map((coefficient) => coefficient.simplified()).reverse();
  }

  private symbolFor(argument: Rational): Rational {
    const simplified = argument.simplified();
    if (simplified.valuation(this.small) < 1 || [...this.exponentials.keys()].some((name) => simplified.has(name))) {
      throw new Refusal(`exp(…) can be expanded only if its argument is rational and vanishes with ${this.small}`);
    }
    const known = [...this.exponentials].find(([, other]) => other.equals(simplified));
    const name = known?.[0] ?? `exp#${this.exponentials.size}`;
    this.exponentials.set(name, simplified);
    return Rational.symbol(argument.ring, name);
  }

  /** The orders 0 to `order` of a polynomial in the small quantity and the exponentials. */
  private taylor(value: Rational, order: number): Series {
    const zero = value.scale(0);
    const padded = (series: Series) => Array.from({ length: order + 1 }, (_, k) => series[k] ?? zero);
    const found = [...this.exponentials].find(([name]) => value.has(name));
    if (!found) return padded(value.coefficients(this.small));
    const [name, argument] = found;
    const shifted = this.expand(argument.div(Rational.symbol(value.ring, this.small).pow(order)));
    const slopes = padded(shifted).reverse();
    const exponential = [Rational.number(value.ring, 1)];
    for (let n = 1; n <= order; n++) {
      const terms = exponential.map((earlier, k) => earlier.mul(slopes[n - k]).scale(new Fraction(n - k, n)));
      exponential.push(Rational.sum(value.ring, terms));
    }
    return value
      .coefficients(name)
      .map((coefficient) => this.taylor(coefficient, order))
      .reduceRight((sum, coefficient) => product(sum, exponential).map((term, k) => term.add(coefficient[k])));
  }
}

function product(left: Series, right: Series): Series {
  return left.map(({ ring }, n) =>
    Rational.sum(
      ring,
      left.slice(0, n + 1).map((term, k) => term.mul(right[n - k])),
    ),
  );
}

function quotient(above: Series, below: Series): Series {
  if (below[0].isZero) throw new Refusal("a denominator that vanishes through an exponential cannot be expanded");
  const result: Series = [];
  for (const [n, term] of above.entries()) {
    result.push(result.reduce((rest, earlier, k) => rest.sub(earlier.mul(below[n - k])), term).div(below[0]));
  }
  return result;
}
