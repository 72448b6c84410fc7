import Fraction from "fraction.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Node } from "../optimise/graph.js";
import type { Coefficients } from "./coefficients.js";

/** The whole numbers from `first` to `last`. */
export const range = (first: number, last: number) =>
  last >= first ? Array.from({ length: last - first + 1 }, (_, k) => first + k) : [];

/** A Laurent series whose coefficients are worked out when they are asked for. Outside `first` to `last` they are 0. */
export class Series {
  private readonly known = new Map<number, Node>();

  constructor(
    readonly coefficients: Coefficients,
    readonly first: number,
    readonly last: number,
    private readonly compute: (order: number) => Node,
  ) {}

  static constant(coefficients: Coefficients, node: Node): Series {
    const isZero = node === coefficients.graph.zero;
    return new Series(coefficients, isZero ? Infinity : 0, isZero ? -Infinity : 0, () => node);
  }

  static sum(coefficients: Coefficients, terms: readonly Series[]): Series {
    if (terms.length === 1) return terms[0];
    return new Series(
      coefficients,
      Math.min(...terms.map(({ first }) => first)),
      Math.max(...terms.map(({ last }) => last)),
      (order) => coefficients.graph.add(...terms.map((term) => term.at(order))),
    );
  }

  get graph() {
    return this.coefficients.graph;
  }

  at(order: number): Node {
    if (order < this.first || order > this.last) return this.graph.zero;
    const node = this.known.get(order) ?? this.coefficients.cleaned(this.compute(order));
    this.known.set(order, node);
    return node;
  }

  /** The lowest order that is not 0; or `atMost`, if there is none below that. */
  valuation(atMost: number): number {
    for (let order = this.first; order < atMost && order <= this.last; order++)
      if (this.at(order) !== this.graph.zero) return order;
    return atMost;
  }

  /** The lowest order, whose coefficient must be known not to be 0. `role` says what the series is, for the message. */
  leadingOrder(role: string): number {
    const bound = this.first + LIMITS.expansionOrder;
    const order = this.valuation(bound);
    if (order === bound) throw new Refusal(`${role} is 0`);
    if (this.coefficients.unknownIn(this.at(order))) throw new Refusal(`the leading order of ${role} is not known`);
    return order;
  }

  constant(node: Node): Series {
    return Series.constant(this.coefficients, node);
  }

  /** Its orders from `first` on. */
  from(first: number): Series {
    return new Series(this.coefficients, Math.max(first, this.first), this.last, (order) => this.at(order));
  }

  add(other: Series): Series {
    return Series.sum(this.coefficients, [this, other]);
  }

  scale(factor: Fraction | number): Series {
    return new Series(this.coefficients, this.first, this.last, (order) => this.graph.scale(this.at(order), factor));
  }

  mul(other: Series): Series {
    const { graph } = this;
    if (this.first > this.last || other.first > other.last) return this.constant(graph.zero);
    return new Series(this.coefficients, this.first + other.first, this.last + other.last, (order) => {
      const own = range(Math.max(this.first, order - other.last), Math.min(this.last, order - other.first));
      return graph.add(...own.map((k) => graph.mul(this.at(k), other.at(order - k))));
    });
  }

  div(other: Series): Series {
    const { graph } = this;
    const shift = other.leadingOrder("a denominator");
    const last = other.last === shift ? this.last - shift : Infinity;
    const quotient: Series = new Series(this.coefficients, this.first - shift, last, (order) => {
      const earlier = range(Math.max(quotient.first, order + shift - other.last), order - 1);
      const taken = graph.add(...earlier.map((k) => graph.mul(quotient.at(k), other.at(order + shift - k))));
      return graph.div(graph.sub(this.at(order + shift), taken), other.at(shift));
    });
    return quotient;
  }

  pow(exponent: number): Series {
    if (exponent < 0) return this.constant(this.graph.one).div(this.pow(-exponent));
    if (exponent < 2) return exponent === 0 ? this.constant(this.graph.one) : this;
    const half = this.pow(exponent >> 1);
    return exponent % 2 === 0 ? half.mul(half) : half.mul(half).mul(this);
  }

  /** Σ taylor(k)·this^k, for a series that begins at order 1. */
  into(taylor: (k: number) => Node): Series {
    const { graph } = this;
    const powers = [this.constant(graph.one)];
    return new Series(this.coefficients, 0, Infinity, (order) => {
      while (powers.length <= order) powers.push(powers[powers.length - 1].mul(this));
      const present = range(0, order).filter((k) => powers[k].at(order) !== graph.zero);
      return graph.add(...present.map((k) => graph.mul(taylor(k), powers[k].at(order))));
    });
  }

  /** Of a series that begins at order 1, by y′ = this′·y. */
  exponential(): Series {
    const { graph } = this;
    const result: Series = new Series(this.coefficients, 0, Infinity, (order) => {
      if (order === 0) return graph.one;
      const terms = range(1, order).map((k) => ({
        weight: new Fraction(k, order),
        node: graph.mul(this.at(k), result.at(order - k)),
      }));
      return graph.combine(terms);
    });
    return result;
  }
}
