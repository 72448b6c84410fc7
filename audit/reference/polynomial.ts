import { raise } from "../formula/evaluate.js";
import { complexField } from "./closed-forms.js";
import { type Big, big, type Complex, cleanSum, orderOf, real } from "./numbers.js";

export interface Term {
  readonly power: number;
  readonly level: number;
  readonly value: Big;
}

/** Σ value·t^power·log(t)^level, where a power may be negative. Immutable. */
export class Polynomial {
  /** By rising power, then level. None is zero. */
  readonly terms: readonly Term[];

  constructor(terms: readonly Term[] = []) {
    const alike = new Map<string, Term[]>();
    for (const term of terms) {
      const key = `${term.power} ${term.level}`;
      alike.set(key, [...(alike.get(key) ?? []), term]);
    }
    this.terms = [...alike.values()]
      .map((group) => ({ ...group[0], value: cleanSum(group.map(({ value }) => value)) }))
      .filter(({ value }) => !value.isZero())
      .sort((a, b) => a.power - b.power || a.level - b.level);
  }

  static term(value: Big, power = 0, level = 0): Polynomial {
    return new Polynomial([{ value, power, level }]);
  }

  static sum(parts: readonly Polynomial[]): Polynomial {
    return new Polynomial(parts.flatMap(({ terms }) => terms));
  }

  get isZero(): boolean {
    return this.terms.length === 0;
  }

  get degree(): number {
    return this.terms.at(-1)?.power ?? 0;
  }

  /** That of the largest coefficient. */
  get order(): number {
    return Math.max(...this.terms.map(({ value }) => orderOf(value)));
  }

  coefficient(power: number, level = 0): Big {
    return this.terms.find((term) => term.power === power && term.level === level)?.value ?? big(0);
  }

  neg(): Polynomial {
    return new Polynomial(this.terms.map((term) => ({ ...term, value: term.value.neg() })));
  }

  sub(other: Polynomial): Polynomial {
    return Polynomial.sum([this, other.neg()]);
  }

  mul(other: Polynomial): Polynomial {
    return new Polynomial(
      this.terms.flatMap((a) =>
        other.terms.map((b) => ({ power: a.power + b.power, level: a.level + b.level, value: a.value.mul(b.value) })),
      ),
    );
  }

  over({ power, level, value }: Term): Polynomial {
    return new Polynomial(
      this.terms.map((term) => ({
        power: term.power - power,
        level: term.level - level,
        value: term.value.div(value),
      })),
    );
  }

  /** The quotient, which must be exact. */
  div(divisor: Polynomial): Polynomial {
    const quotient: Polynomial[] = [];
    for (let rest: Polynomial = this; !rest.isZero; ) {
      const next = new Polynomial([rest.terms[0]]).over(divisor.terms[0]);
      if (next.terms[0].level < 0 || next.degree > this.degree - divisor.degree)
        throw new Error("a formula is not a sum of powers and logarithms of the chart's variable");
      quotient.push(next);
      rest = rest.sub(next.mul(divisor));
    }
    return Polynomial.sum(quotient);
  }

  /** t·d/dt */
  slope(): Polynomial {
    return new Polynomial(
      this.terms.flatMap(({ power, level, value }) => [
        { power, level, value: value.mul(power) },
        { power, level: level - 1, value: value.mul(level) },
      ]),
    );
  }

  /** With `inner` for t. There must be no logarithm or negative power. */
  compose(inner: Polynomial): Polynomial {
    let result = new Polynomial();
    for (let k = this.degree; k >= 0; k--)
      result = Polynomial.sum([result.mul(inner), Polynomial.term(this.coefficient(k))]);
    return result;
  }

  at(t: Complex, logarithm: Complex): Complex {
    return this.terms.reduce(
      (total, { power, level, value }) =>
        total.add(
          raise(complexField, t, power)
            .mul(raise(complexField, logarithm, level))
            .scale(value),
        ),
      real(0),
    );
  }
}
