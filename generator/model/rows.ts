// A case's system as sparse rows of polynomials.
import { type Case, type Entry, type Factor, type Quotient, type Row, SOURCE } from "../../runtime/model.js";
import type { Factor as Divisor, Powers } from "../algebra/factors.js";
import { Rational } from "../algebra/rational.js";
import { type Block, blocksOf } from "../derive/blocks.js";
import { commonDenominator } from "../derive/system.js";
import type { DerivedCase, SingularFactor } from "../derive/types.js";
import type { Node } from "../optimise/graph.js";
import type { TapeWriter } from "./tape.js";

type Term = readonly [column: number, value: Rational];

const hasRegularRoot = ({ roots, regular }: SingularFactor) =>
  roots.length > 0 ? roots.some((root) => root.regular) : regular;

class RowWriter {
  readonly polynomials: Node[][] = [];
  readonly quotients: Quotient[] = [];
  private readonly places = new Map<string, number>();
  private readonly one: Rational;

  constructor(
    private readonly owner: DerivedCase,
    private readonly writer: TapeWriter,
  ) {
    this.one = Rational.number(owner.system.source[0].ring, 1);
  }

  factor({ factor, roots, regular }: SingularFactor): Factor {
    const { system, atoms } = this.owner;
    const polynomial = new Rational(factor.polynomial);
    // A root moves to infinity where the leading coefficient vanishes, and its formula fails.
    const isWritten = roots.length > 1 || (roots.length > 0 && polynomial.coefficients(system.variable)[1].constant);
    return {
      polynomial: this.polynomial(polynomial),
      roots: isWritten ? roots.map(({ at }) => this.writer.write(at, atoms)) : [],
      regular: roots.length > 0 ? roots.map((root) => root.regular) : [regular],
    };
  }

  row(index: number, block: Block): Row {
    const { matrix, source, variable } = this.owner.system;
    const all: Term[] = [...matrix[index].entries(), [SOURCE, source[index]]];
    const terms = all.filter(([, value]) => !value.isZero);
    const driving = terms.filter(([column]) => !block.includes(column));
    const ofBlock = commonDenominator(
      block.flatMap((i) => block.map((j) => matrix[i][j])),
      variable,
    );
    const extra = new Map<Divisor, number>();
    const powers = this.denominatorOf(terms);
    for (const entry of this.owner.factors.filter(hasRegularRoot)) {
      const [needed, shared] = [powers, ofBlock].map((source) => source.get(entry.factor) ?? 0);
      if (needed <= shared) continue;
      extra.set(entry.factor, needed - shared);
      if (shared > 0) powers.set(entry.factor, shared);
      else powers.delete(entry.factor);
    }
    const denominator = this.product(powers);
    const row = { denominator: this.polynomial(denominator), factors: this.indices([...powers.keys()]) };
    if (extra.size === 0) return { ...row, entries: this.entries(terms, denominator) };

    const own = this.entries(
      terms.filter((term) => !driving.includes(term)),
      denominator,
    );
    const column = matrix.length + this.quotients.length;
    this.quotients.push({
      factors: this.indices([...extra].flatMap(([factor, power]) => Array.from({ length: power }, () => factor))),
      entries: this.entries(driving, denominator.mul(this.product(extra))),
    });
    return { ...row, entries: [...own, [column, this.polynomial(this.one)]] };
  }

  private denominatorOf(terms: readonly Term[]): Map<Divisor, number> {
    return commonDenominator(
      terms.map(([, value]) => value),
      this.owner.system.variable,
    );
  }

  private product(powers: Powers): Rational {
    return new Rational(this.one.rest, powers);
  }

  private indices(divisors: readonly Divisor[]): number[] {
    return divisors
      .map((divisor) => this.owner.factors.findIndex(({ factor }) => factor === divisor))
      .sort((a, b) => a - b);
  }

  private entries(terms: readonly Term[], denominator: Rational): Entry[] {
    return terms.map(([column, value]) => [column, this.polynomial(value.mul(denominator))]);
  }

  private polynomial(value: Rational): number {
    const { system, atoms } = this.owner;
    const nodes = value
      .coefficients(system.variable)
      .map((coefficient) => this.writer.lowering(atoms).rational(coefficient));
    const key = `${nodes.map(({ id }) => id)}`;
    const place = this.places.get(key) ?? this.polynomials.push(nodes) - 1;
    this.places.set(key, place);
    return place;
  }
}

export function writeRows(
  owner: DerivedCase,
  writer: TapeWriter,
): Pick<Case, "polynomials" | "factors" | "rows" | "quotients"> {
  const rowWriter = new RowWriter(owner, writer);
  const factors = owner.factors.map((factor) => rowWriter.factor(factor));
  const rows: Row[] = [];
  for (const block of blocksOf(owner.system.matrix))
    for (const index of block) rows[index] = rowWriter.row(index, block);
  return { polynomials: writer.writeTogether(rowWriter.polynomials), factors, rows, quotients: rowWriter.quotients };
}
