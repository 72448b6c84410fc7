// A system as sparse rows of polynomials in the variable.
import { type Entry, SOURCE } from "../../runtime/model.js";
import type { Factor, Powers } from "../algebra/factors.js";
import { Rational } from "../algebra/rational.js";
import { type Block, blocksOf } from "../derive/blocks.js";
import { commonDenominator } from "../derive/system.js";
import type { LinearSystem, SingularFactor } from "../derive/types.js";
import { clearingMultiple } from "./derivatives.js";

export type Term = readonly [column: Entry[0], polynomial: Rational];

/** As the model's quotients and rows, with the polynomials themselves in place of their indices. */
export interface ExactQuotient {
  readonly factors: readonly number[];
  readonly terms: readonly Term[];
}

export interface ExactRow extends ExactQuotient {
  readonly denominator: Rational;
  /** It is added to the terms. */
  readonly quotient?: ExactQuotient;
  /** So is this polynomial times the derivative of an earlier function. */
  readonly derivative?: Term;
}

const hasRegularRoot = ({ roots, regular }: SingularFactor) =>
  roots.length > 0 ? roots.some((root) => root.regular) : regular;

function exactRow(system: LinearSystem, factors: readonly SingularFactor[], index: number, block: Block): ExactRow {
  const { matrix, source, variable } = system;
  const product = (powers: Powers) => new Rational(source[0].rest.pow(0), powers);
  const indices = (divisors: readonly Factor[]) =>
    divisors.map((divisor) => factors.findIndex(({ factor }) => factor === divisor)).sort((a, b) => a - b);
  const times = (terms: readonly Term[], weight: Rational) =>
    terms.map(([column, value]): Term => [column, value.mul(weight)]);

  const all: Term[] = [...matrix[index].entries(), [SOURCE, source[index]]];
  const terms = all.filter(([, value]) => !value.isZero);
  const ofBlock = commonDenominator(
    block.flatMap((i) => block.map((j) => matrix[i][j])),
    variable,
  );
  const extra = new Map<Factor, number>();
  const powers = commonDenominator(
    terms.map(([, value]) => value),
    variable,
  );
  for (const entry of factors.filter(hasRegularRoot)) {
    const [needed, shared] = [powers, ofBlock].map((source) => source.get(entry.factor) ?? 0);
    if (needed <= shared) continue;
    extra.set(entry.factor, needed - shared);
    if (shared > 0) powers.set(entry.factor, shared);
    else powers.delete(entry.factor);
  }
  const denominator = product(powers);
  const row = { denominator, factors: indices([...powers.keys()]) };
  if (extra.size === 0) return { ...row, terms: times(terms, denominator) };

  const own = terms.filter(([column]) => block.includes(column));
  const driving = terms.filter((term) => !own.includes(term));
  const quotient = {
    factors: indices([...extra].flatMap(([factor, power]) => Array.from({ length: power }, () => factor))),
    terms: times(driving, denominator.mul(product(extra))),
  };
  return { ...row, terms: times(own, denominator), quotient };
}

/** The same row with a derivative in the place of its quotient, if one does. */
function withDerivative(
  system: LinearSystem,
  row: ExactRow,
  index: number,
  pole: Factor,
  singles: readonly number[],
): ExactRow {
  const entriesOf = (i: number) => [...system.matrix[i], system.source[i]];
  const entries = entriesOf(index).map((entry) => entry.mul(row.denominator));
  for (const other of singles.filter((j) => j !== index && !entries[j].isZero)) {
    const multiple = clearingMultiple(entries, entriesOf(other), pole, system.variable);
    if (!multiple) continue;
    const terms = entriesOf(other)
      .map(
        (entry, k): Term => [k < system.matrix.length ? k : SOURCE, entries[k].sub(multiple.mul(entry)).simplified()],
      )
      .filter(([, value]) => !value.isZero);
    return { denominator: row.denominator, factors: row.factors, terms, derivative: [other, multiple] };
  }
  return row;
}

/** Among functions that are a block each, a derivative may stand for a quotient by a single factor. */
export function shortestRows(system: LinearSystem, factors: readonly SingularFactor[]): ExactRow[] {
  const singles = blocksOf(system.matrix).flatMap((block) => (block.length === 1 ? block : []));
  return exactRows(system, factors).map((row, index) =>
    row.quotient?.factors.length === 1 && singles.includes(index)
      ? withDerivative(system, row, index, factors[row.quotient.factors[0]].factor, singles)
      : row,
  );
}

export function exactRows(system: LinearSystem, factors: readonly SingularFactor[]): ExactRow[] {
  const rows: ExactRow[] = [];
  for (const block of blocksOf(system.matrix))
    for (const index of block) rows[index] = exactRow(system, factors, index, block);
  return rows;
}
