import type { Arithmetic } from "../arithmetic/arithmetic.js";
import type { Branch, Chart, FrobeniusRecurrence } from "../model.js";
import { preciseState } from "./effort.js";

/** The part of a chart's starting data that begins with those of one branch. */
export function startingData<T>({ branches, shear }: Chart, index: number, data: readonly T[]): readonly T[] {
  let offset = 0;
  for (let k = 0; k < index; k++) offset += branches[k].levels * branches[k].given * shear.length;
  return offset === 0 ? data : data.slice(offset);
}

/** The first terms of one branch in any arithmetic, in units of `step`. It begins with the given ones. */
export class PreciseBranch<T> {
  /** By level, order and function. */
  readonly terms: T[][][] = [];
  readonly states: T[][] = [];
  length = 0;
  private readonly noTerm: T[];

  constructor(
    private readonly m: Arithmetic<T>,
    private readonly recurrence: FrobeniusRecurrence,
    private readonly branch: Branch,
    private readonly c: readonly T[],
    given: readonly T[],
    step: T,
  ) {
    const { layout } = recurrence;
    const size = layout.denominators.length;
    this.noTerm = layout.denominators.map(() => m.of(0));
    for (let level = 0; level < branch.levels; level++) {
      this.terms.push([]);
      this.states.push(preciseState(m, layout, c, [], branch.power[0] === 0 ? level : -1));
    }
    for (let unit = m.of(1); this.length < branch.given; this.length++, unit = m.mul(unit, step)) {
      for (let level = branch.levels - 1; level >= 0; level--) {
        const offset = size * (branch.given * level + this.length);
        const term = given.slice(offset, offset + size).map((value) => m.mul(value, unit));
        this.states[level] = recurrence.absorbPrecise(
          m,
          c,
          this.states[level],
          this.upper(level),
          m.of(level + 1),
          this.exponent(),
          term,
        );
        this.terms[level].push(term);
      }
    }
  }

  /** Computes the next order. */
  advance(): void {
    const { m } = this;
    for (let level = this.branch.levels - 1; level >= 0; level--) {
      const { term, state } = this.recurrence.stepPrecise(
        m,
        this.c,
        this.states[level],
        this.upper(level),
        m.of(level + 1),
        this.exponent(),
      );
      this.states[level] = state;
      this.terms[level].push(term);
    }
    this.length++;
  }

  private upper(level: number): T[] {
    return level + 1 < this.branch.levels ? this.terms[level + 1][this.length] : this.noTerm;
  }

  private exponent(): T {
    const { m } = this;
    const [numerator, denominator] = this.branch.power;
    return denominator === 1
      ? m.of(this.length + numerator)
      : m.div(m.of(this.length * denominator + numerator), m.of(denominator));
  }
}
