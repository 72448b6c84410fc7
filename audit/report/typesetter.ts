// The parts of the document that hold formulas.
import type { Cycles } from "../../generator/spec/cycles.js";
import type { Spec } from "../../generator/spec/types.js";
import { freshName } from "../formula/names.js";
import { type Line, TexWriter } from "../formula/tex.js";
import { TexNames } from "../formula/tex-names.js";
import { call, monomial, power, product, sizeOf, sum, symbol, type Tree } from "../formula/tree.js";
import type { Entry } from "../present/glossary.js";
import type { PrintedExponents, PrintedPoint, PrintedSystem } from "../present/types.js";
import type { NumericTerm } from "../reference/local-series.js";
import { type Block, type Formula, type Inline, math } from "./blocks.js";

const TABLE_COLUMNS = 4;
const NUMERIC_DIGITS = 12;
/** The most names and numbers of a formula in a table or a sentence. */
const INLINE_SIZE = 300;
/** A longer list of names is abridged. */
const LISTED_NAMES = 6;

const polynomialIn = (name: string, coefficients: readonly Tree[]) =>
  sum(coefficients.map((coefficient, k) => product([coefficient, power(symbol(name), k)])).reverse());

const joined = (parts: readonly (readonly Inline[])[]) => parts.flatMap((part, k) => (k > 0 ? [", ", ...part] : part));

export class Typesetter {
  private readonly tex: TexWriter;

  constructor(private readonly spec: Spec) {
    const { variable, functions, remainders } = spec;
    this.tex = new TexWriter(new TexNames([variable, ...functions]), [...functions, ...remainders]);
  }

  name(name: string): string {
    return this.tex.names.of(name);
  }

  line(tree: Tree): Line {
    return this.tex.lines(tree).flat();
  }

  inline(tree: Tree): Inline {
    return sizeOf(tree) > INLINE_SIZE ? "a long formula (see systems.json)" : math(...this.line(tree));
  }

  list(names: readonly string[]): Inline[] {
    return joined(names.map((name) => [math(this.name(name))]));
  }

  shortList(names: readonly string[]): Inline[] {
    const others = names.length - LISTED_NAMES;
    return others > 1 ? [...this.list(names.slice(0, LISTED_NAMES)), ` and ${others} more`] : this.list(names);
  }

  cycles(cycles: Cycles): Inline[] {
    const arrows = (cycle: readonly string[]) =>
      [...cycle, cycle[0]].map((name, k) => (k > 0 ? "{}\\to " : "") + this.name(name));
    return joined(cycles.map((cycle) => [math(...arrows(cycle))]));
  }

  derivative(name: string, variable: string): string {
    return `\\frac{${this.tex.names.differentialOf(name)}}{${this.tex.names.differentialOf(variable)}}`;
  }

  /** `tail` continues the right side. */
  equation(left: Line, right: Tree, { relation = "=", tail = [] }: { relation?: string; tail?: Line } = {}): Formula {
    const lines = this.tex.lines(right);
    return {
      left: left.with(-1, `${left.at(-1)} ${relation}{}`),
      right: lines.with(-1, [...lines[lines.length - 1], ...tail]),
    };
  }

  definition({ name, parameters, body }: Entry): Formula {
    const left = parameters ? call({ name, parameters, body }, parameters.map(symbol)) : symbol(name);
    return this.equation(this.line(left), body, { relation: "\\equiv" });
  }

  /** A table for every few remainders, so that each fits the page. */
  numericSeries({ variable, unknowns }: PrintedSystem, terms: readonly NumericTerm[]): Block[] {
    const numeral = (value: number) =>
      math(value === 0 ? "0" : value.toPrecision(NUMERIC_DIGITS).replace(/e\+?(.*)/, "\\cdot 10^{$1}"));
    return Array.from({ length: Math.ceil(unknowns.length / TABLE_COLUMNS) }, (_, table) => {
      const own = <T>(list: readonly T[]) => list.slice(table * TABLE_COLUMNS, (table + 1) * TABLE_COLUMNS);
      return {
        kind: "table",
        head: ["term", ...own(unknowns).map((name) => this.inline(symbol(name)))],
        rows: terms.map((term) => [
          [this.inline(monomial(variable, term))],
          ...own(term.values).map((value) => [numeral(value)]),
        ]),
      };
    });
  }

  /** Where a singular point lies. `polynomial` serves if there is no formula for that. */
  position(at: PrintedPoint["at"], polynomial?: readonly Tree[]): Inline[] {
    if (at === "infinity") return [math("\\infty")];
    if (at !== undefined) return [this.inline(at)];
    return polynomial ? ["the roots of ", this.inline(polynomialIn(this.spec.variable, polynomial))] : [];
  }

  /** An exponent that is repeated stands once, with its multiplicity. */
  exponents(exponents: PrintedExponents | undefined): Inline[] {
    if (!exponents) return ["not computed"];
    const alike = new Map<string, Tree[]>();
    for (const root of exponents.roots) {
      const key = this.tex.whole(root);
      alike.set(key, [...(alike.get(key) ?? []), root]);
    }
    const parts = [...alike.values()].map((roots): Inline[] =>
      roots.length > 1 ? [this.inline(roots[0]), ` (×${roots.length})`] : [this.inline(roots[0])],
    );
    if (exponents.rest.length === 0) return joined(parts);
    const unknown = freshName(this.spec, "λ");
    const polynomial = this.inline(polynomialIn(unknown, exponents.rest));
    return joined([...parts, ["the roots ", math(this.name(unknown)), " of ", polynomial]]);
  }
}
