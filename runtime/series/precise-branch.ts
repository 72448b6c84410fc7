import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { replay } from "../arithmetic/replay.js";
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
        this.states[level] = replay(
          recurrence.absorbPrecise,
          m,
          c,
          this.states[level],
          this.upper(level),
          this.at(level),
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
      const next = replay(
        this.recurrence.stepPrecise,
        m,
        this.c,
        this.states[level],
        this.upper(level),
        this.at(level),
      );
      this.terms[level].push(next.slice(0, this.noTerm.length));
      this.states[level] = next.slice(this.noTerm.length);
    }
    this.length++;
  }

  private upper(level: number): T[] {
    return level + 1 < this.branch.levels ? this.terms[level + 1][this.length] : this.noTerm;
  }

  /** The weight of the upper level, and the exponent of the next term. */
  private at(level: number): T[] {
    const { m } = this;
    const { power } = this.branch;
    const scaled = m.of(this.length * power[1] + power[0]);
    return [m.of(level + 1), power[1] === 1 ? scaled : m.div(scaled, m.of(power[1]))];
  }
}
