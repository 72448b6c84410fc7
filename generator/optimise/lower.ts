// From exact algebra and closed forms to the intermediate form.
import type { Polynomial } from "../algebra/polynomial.js";
import type { Rational } from "../algebra/rational.js";
import type { Atoms } from "../derive/types.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type Expression, type FunctionName, TRUNCATION } from "../spec/expression.js";
import type { Graph, Node } from "./graph.js";
import { wholeZeta } from "./zeta.js";

export class Lowering {
  private readonly closedForms = new Map<Expression, Node>();

  /** `inputs` holds the symbols whose values are handed in. `truncation` stands for O(…), where that is allowed. */
  constructor(
    readonly graph: Graph,
    private readonly inputs: ReadonlyMap<string, Node>,
    private readonly atoms: Atoms = new Map(),
    private readonly truncation?: Node,
  ) {}

  rational(value: Rational): Node {
    const { graph } = this;
    const { rest, powers } = value;
    // With a fixed order of factors, neighbouring coefficients share their leading products.
    const factors = [...powers].sort(([a], [b]) => b.polynomial.terms.size - a.polynomial.terms.size || a.id - b.id);
    const product = factors.reduce(
      (node, [{ polynomial }, power]) => graph.mul(node, graph.pow(this.expanded(polynomial), power)),
      graph.one,
    );
    return graph.mul(product, this.polynomial(rest));
  }

  expression(expression: Expression): Node {
    const node = this.closedForms.get(expression) ?? this.lowerExpression(expression);
    this.closedForms.set(expression, node);
    return node;
  }

  private symbol(name: string): Node {
    const atom = this.atoms.get(name);
    const node = this.inputs.get(name) ?? (atom && this.graph.label(this.expression(atom), name));
    if (!node) throw new Refusal(`"${name}" may stand only in the equations, and in a start's powers and values`);
    return node;
  }

  /** Collects by the atoms: what multiplies each product of them is short, and often factors or recurs. */
  private polynomial(polynomial: Polynomial): Node {
    const { graph } = this;
    const collected = (part: Polynomial, monomial: Node): Node[] => {
      if (part.isZero) return [];
      const atom = part.symbols.find((name) => this.atoms.has(name));
      if (atom === undefined) return [graph.mul(monomial, this.factored(part))];
      return part
        .coefficients(atom)
        .flatMap((coefficient, k) => collected(coefficient, graph.mul(monomial, graph.pow(this.symbol(atom), k))));
    };
    return graph.add(...collected(polynomial, graph.one));
  }

  private factored(polynomial: Polynomial): Node {
    const { graph } = this;
    const { content, powers, rest } = polynomial.ring.factors.factorise(polynomial);
    const product = [...powers].reduce(
      (node, [factor, power]) => graph.mul(node, graph.pow(this.expanded(factor.polynomial), power)),
      graph.one,
    );
    return graph.scale(graph.mul(product, this.expanded(rest)), content);
  }

  /** A weighted sum of monomials, which all polynomials share. */
  private expanded(polynomial: Polynomial): Node {
    const { graph } = this;
    const monomial = (exponents: number[]) =>
      exponents.reduce(
        (node, power, k) =>
          power === 0 ? node : graph.mul(node, graph.pow(this.symbol(polynomial.ring.symbols[k]), power)),
        graph.one,
      );
    return graph.combine(
      polynomial
        .sortedTerms()
        .map(({ exponents, coefficient }) => ({ weight: coefficient, node: monomial(exponents) })),
    );
  }

  private lowerExpression(expression: Expression): Node {
    const { graph } = this;
    switch (expression.kind) {
      case "number":
        return graph.number(expression.value);
      case "constant":
        return graph.call(expression.name);
      case "symbol":
        return this.symbol(expression.name);
      case "named":
        return graph.label(this.expression(expression.body), expression.name);
      case "function":
        return this.call(expression.name, expression.operands);
    }
    if (expression.operator === "+" || expression.operator === "-") return graph.add(...this.summands(expression));
    const [left, right] = [this.expression(expression.left), this.expression(expression.right)];
    if (expression.operator === "^") return this.power(left, right);
    return expression.operator === "*" ? graph.mul(left, right) : graph.div(left, right);
  }

  private call(name: FunctionName, operands: readonly Expression[]): Node {
    if (name === TRUNCATION && this.truncation) return this.truncation;
    if (name === TRUNCATION)
      throw new Refusal(`${TRUNCATION}(…) may stand only in a starting value, in an expansion with "through"`);
    const first = this.expression(operands[0]);
    if (name === "zeta" && first.kind === "number" && first.value.d === 1n && first.value.lte(LIMITS.exponent))
      return wholeZeta(this.graph, first.value.valueOf());
    if (name === "ifPositive" && first.kind === "number") return this.expression(operands[first.value.gt(0) ? 1 : 2]);
    if (
      name === "Li" &&
      !(first.kind === "number" && first.value.d === 1n && first.value.gt(0) && first.value.lte(LIMITS.exponent))
    )
      throw new Refusal(`the first argument of Li must be a whole number from 1 to ${LIMITS.exponent}`);
    return this.graph.call(name, ...operands.map((operand) => this.expression(operand)));
  }

  /** The terms of a chain a + b − c + …, which leans to the left. */
  private summands(expression: Expression): Node[] {
    if (expression.kind !== "operator" || !"+-".includes(expression.operator)) return [this.expression(expression)];
    const last = this.graph.scale(this.expression(expression.right), expression.operator === "+" ? 1 : -1);
    return [...this.summands(expression.left), last];
  }

  power(base: Node, exponent: Node): Node {
    const { graph } = this;
    if (exponent.kind === "number" && exponent.value.d <= 2n && exponent.value.n < 1024n) {
      const { s, n, d } = exponent.value;
      return graph.pow(d === 1n ? base : graph.call("sqrt", base), Number(s * n));
    }
    return graph.call("exp", graph.mul(exponent, graph.call("log", base)));
  }
}
