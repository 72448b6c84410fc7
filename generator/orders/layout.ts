// An expansion as an ordinary model, with a function for each order of each of the spec's functions.
import { type Branch, type Entry, SOURCE, type StartTerm } from "../../runtime/model.js";
import type { Rational } from "../algebra/rational.js";
import { smallText } from "../derive/expansion.js";
import type { Atoms, Derivation, DerivedCase, DerivedChart, Orders } from "../derive/types.js";
import { located, Refusal } from "../errors.js";
import { type Layout, tapeWriters } from "../model/layout.js";
import { exactRows, type Term } from "../model/rows.js";
import { type Equations, RowTable } from "../model/table.js";
import type { Node } from "../optimise/graph.js";
import { withFixedDenominators } from "./denominators.js";
import { SeriesExpander } from "./expander.js";
import { type Coupling, findRanges, type Ranges } from "./ranges.js";
import { range, type Series } from "./series.js";
import { type ExpandedBranch, expandedBranches } from "./start.js";

/** One order of one of the spec's functions. */
interface Part {
  readonly index: number;
  readonly order: number;
}

export class OrderLayout implements Layout {
  readonly writerOf: Layout["writerOf"];
  readonly functions: readonly string[];
  readonly orders: Layout["orders"];
  readonly sources: readonly number[];
  private readonly expanders = new Map<Atoms, SeriesExpander>();
  private readonly starts = new Map<DerivedChart, ExpandedBranch[]>();
  private readonly ranges: Ranges;
  /** The wanted orders, and after them those that they need. */
  private readonly parts: readonly Part[];
  private readonly columns: ReadonlyMap<string, number>;

  constructor(
    private readonly derivation: Derivation,
    private readonly expansion: Orders,
  ) {
    const { functions } = derivation.spec;
    const { through } = expansion;
    this.writerOf = tapeWriters(derivation);
    this.ranges = this.findRanges();
    const { lowest, highest } = this.ranges;
    // All functions are given from the same order on, so that results have one shape.
    const first = Math.min(0, through, ...lowest);
    const partsOf = (orders: (index: number) => number[]) =>
      functions.flatMap((_, index) => orders(index).map((order) => ({ index, order })));
    const wanted = partsOf(() => range(first, through));
    this.parts = [...wanted, ...partsOf((j) => range(Math.max(through + 1, lowest[j]), highest[j]))];
    this.columns = new Map(this.parts.map(({ index, order }, column) => [`${index} ${order}`, column]));
    this.functions = this.parts.map(({ index, order }) => `${functions[index]}[${order}]`);
    this.orders = wanted.map(({ index, order }) => ({ function: functions[index], order }));
    this.sources = this.parts.map(({ index }) => index);
  }

  equations(owner: DerivedCase): Equations {
    const { lowest } = this.ranges;
    const table = new RowTable(owner, this.writerOf(owner), this.parts.length);
    const place = this.polynomialPlacer(owner, table);
    const exact = exactRows(this.fixedSystem(owner), owner.factors);
    const entriesAt = (order: number, terms: readonly Term[]) =>
      terms.flatMap(([from, polynomial]) =>
        (from === SOURCE ? [0] : this.ordersOf(from)).flatMap((own): Entry[] => {
          const index = place(polynomial, order - own);
          return index === undefined ? [] : [[from === SOURCE ? SOURCE : this.columnOf(from, own), index]];
        }),
      );
    const rows = this.parts.map(({ index, order }) =>
      order < lowest[index] ? table.constantRow() : table.row(exact[index], (terms) => entriesAt(order, terms)),
    );
    return table.finish(rows);
  }

  branches(owner: DerivedCase, chart: DerivedChart): Branch[] {
    const writer = this.writerOf(owner);
    return this.startOf(owner, chart).map(({ power, through, terms }) => ({
      power: writer.write(power, chart.atoms),
      through: this.parts.map(({ index }) => through[index]),
      terms: terms(Math.max(...this.ranges.highest)).flatMap(({ index, order, level, value }) =>
        this.ordersOf(index).flatMap((own): StartTerm[] => {
          const node = value.at(own);
          this.requireKnown(chart, value, node, { index, order: own });
          return node === writer.graph.zero ? [] : [[this.columnOf(index, own), order, level, writer.register(node)]];
        }),
      ),
    }));
  }

  private ordersOf(index: number): number[] {
    return range(this.ranges.lowest[index], this.ranges.highest[index]);
  }

  private columnOf(index: number, order: number): number {
    return this.columns.get(`${index} ${order}`) as number;
  }

  private expanderOf(owner: DerivedCase, atoms: Atoms): SeriesExpander {
    const expander =
      this.expanders.get(atoms) ?? new SeriesExpander(this.expansion, this.writerOf(owner).lowering(atoms), atoms);
    this.expanders.set(atoms, expander);
    return expander;
  }

  private startOf(owner: DerivedCase, chart: DerivedChart): ExpandedBranch[] {
    const branches =
      this.starts.get(chart) ?? expandedBranches(chart, this.expansion, this.expanderOf(owner, chart.atoms));
    this.starts.set(chart, branches);
    return branches;
  }

  /** An order that is too low only adds functions that are 0, so no series is searched far for its first term. */
  private lowestOrder(series: Series): number {
    return series.valuation(Math.max(series.first, this.expansion.through) + 1);
  }

  private entryOrder(owner: DerivedCase, entry: Rational): number {
    return entry.isZero ? Infinity : this.lowestOrder(this.expanderOf(owner, owner.atoms).rational(entry));
  }

  private findRanges(): Ranges {
    const { spec, cases } = this.derivation;
    const { through } = this.expansion;
    const given = spec.functions.map(() => Infinity);
    const couplings: Coupling[] = [];
    for (const owner of cases) {
      const { matrix, source } = owner.system;
      matrix.forEach((row, to) => {
        given[to] = Math.min(given[to], this.entryOrder(owner, source[to]));
        for (const [from, entry] of row.entries())
          if (!entry.isZero) couplings.push({ to, from, order: this.entryOrder(owner, entry) });
      });
    }
    const { highest } = findRanges(given, couplings, through, spec.functions);
    for (const owner of cases) {
      for (const chart of owner.charts) {
        located(chart.spec.location, () => {
          for (const { index, value } of this.startOf(owner, chart).flatMap(({ terms }) => terms(Math.max(...highest))))
            given[index] = Math.min(given[index], value.valuation(highest[index] + 1));
        });
      }
    }
    return findRanges(given, couplings, through, spec.functions);
  }

  /** The system without denominators that move with the small quantity, right to the orders that are needed. */
  private fixedSystem(owner: DerivedCase): DerivedCase["system"] {
    const { system, moving } = owner;
    const { lowest, highest } = this.ranges;
    const fixed = (entry: Rational, span: number) =>
      [...entry.denominator.keys()].some((factor) => moving.has(factor))
        ? withFixedDenominators(entry, moving, this.expansion, span - this.entryOrder(owner, entry) + 1)
        : entry;
    return {
      ...system,
      matrix: system.matrix.map((row, i) => row.map((entry, j) => fixed(entry, highest[i] - lowest[j]))),
      source: system.source.map((entry, i) => fixed(entry, highest[i])),
    };
  }

  /** Gives the index of one order of a polynomial, unless that is 0. The rows of all orders share it. */
  private polynomialPlacer(owner: DerivedCase, table: RowTable) {
    const expander = this.expanderOf(owner, owner.atoms);
    const { zero } = this.writerOf(owner).graph;
    const expanded = new Map<Rational, Series[]>();
    return (polynomial: Rational, order: number): number | undefined => {
      const series =
        expanded.get(polynomial) ??
        polynomial.rawCoefficients(owner.system.variable).map((coefficient) => expander.rational(coefficient));
      expanded.set(polynomial, series);
      const nodes = series.map((coefficient) => coefficient.at(order));
      const length = nodes.findLastIndex((node) => node !== zero) + 1;
      return length === 0 ? undefined : table.place(nodes.slice(0, length));
    };
  }

  private requireKnown(chart: DerivedChart, { coefficients }: Series, node: Node, { index, order }: Part): void {
    const unknown = coefficients.unknownIn(node);
    if (!unknown) return;
    const { functions } = this.derivation.spec;
    const { variable, around, through } = this.expansion;
    const power = (k: number) => `${smallText(variable, around)}^${k}`;
    const cause = functions[chart.owners.get(unknown.owner) as number];
    const need = order > through ? `, which the other functions need for ${power(through)}` : "";
    throw new Refusal(
      `the starting values do not determine the order ${power(order)} of ${functions[index]}${need}: ` +
        `that of ${cause} is cut off by O(${power(unknown.order)}). Give more orders, or lower "through"`,
    );
  }
}
