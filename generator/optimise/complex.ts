import type { Graph, Node } from "./graph.js";

export interface Pair {
  readonly re: Node;
  readonly im: Node;
}

/** Complex arithmetic as real arithmetic. Imaginary parts that are zero cost nothing. */
export class ComplexGraph {
  readonly zero: Pair;
  readonly one: Pair;

  constructor(readonly graph: Graph) {
    this.zero = this.real(graph.zero);
    this.one = this.real(graph.one);
  }

  real(re: Node): Pair {
    return { re, im: this.graph.zero };
  }

  /** first + Σ a·b, as one flat sum for each part. */
  addProducts(first: Pair, products: readonly (readonly [Pair, Pair])[]): Pair {
    const { graph } = this;
    return {
      re: graph.add(
        first.re,
        ...products.flatMap(([a, b]) => [graph.mul(a.re, b.re), graph.scale(graph.mul(a.im, b.im), -1)]),
      ),
      im: graph.add(first.im, ...products.flatMap(([a, b]) => [graph.mul(a.re, b.im), graph.mul(a.im, b.re)])),
    };
  }

  mul(a: Pair, b: Pair): Pair {
    return this.addProducts(this.zero, [[a, b]]);
  }

  invert({ re, im }: Pair): Pair {
    const { graph } = this;
    if (im === graph.zero) return this.real(graph.div(graph.one, re));
    const inverseNorm = graph.div(graph.one, graph.add(graph.mul(re, re), graph.mul(im, im)));
    return { re: graph.mul(re, inverseNorm), im: graph.scale(graph.mul(im, inverseNorm), -1) };
  }

  pow(base: Pair, exponent: number): Pair {
    return exponent === 0 ? this.one : this.mul(this.pow(base, exponent - 1), base);
  }

  /** Σ coefficients[k]·x^k, with the powers of x shared between all polynomials. */
  polynomial(coefficients: readonly Pair[], x: Pair): Pair {
    return this.addProducts(
      this.zero,
      coefficients.map((coefficient, k) => [coefficient, this.pow(x, k)]),
    );
  }
}
