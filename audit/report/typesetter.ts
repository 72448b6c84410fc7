// The parts of the document that hold formulas.
import type { Spec } from "../../generator/spec/types.js";
import { freshName } from "../formula/names.js";
import { TexWriter } from "../formula/tex.js";
import { TexNames } from "../formula/tex-names.js";
import { monomial, type Named, power, product, sizeOf, sum, symbol, type Tree } from "../formula/tree.js";
import type { PrintedChart, PrintedExponents, PrintedPoint, PrintedSystem } from "../present/types.js";
import type { NumericTerm } from "../reference/local-series.js";
import { type Block, type Formula, formulas, type Inline, math } from "./blocks.js";

/** A matrix is shown as one if its widest entries add up to no more than this. */
const MATRIX_SIZE = 22;
const MATRIX_COLUMNS = 6;
const TABLE_COLUMNS = 4;
const NUMERIC_DIGITS = 12;

const polynomialIn = (name: string, coefficients: readonly Tree[]) =>
  sum(coefficients.map((coefficient, k) => product([coefficient, power(symbol(name), k)])).reverse());

const joined = (parts: readonly Inline[]) => parts.flatMap((part, k) => (k > 0 ? [", ", part] : [part]));

export class Typesetter {
  private readonly tex: TexWriter;

  constructor(private readonly spec: Spec) {
    this.tex = new TexWriter(new TexNames([spec.variable, ...spec.functions]));
  }

  name(name: string): string {
    return this.tex.names.of(name);
  }

  inline(tree: Tree): Inline {
    return math(...this.tex.lines(tree).flat());
  }

  list(names: readonly string[]): Inline[] {
    return joined(names.map((name) => this.inline(symbol(name))));
  }

  equation(left: Tree | string, right: Tree): Formula {
    const pieces = typeof left === "string" ? [left] : this.tex.lines(left).flat();
    return { left: pieces.with(-1, `${pieces.at(-1)} ={}`), right: this.tex.lines(right) };
  }

  definitions(definitions: readonly Named[]): Block {
    return formulas(definitions.map(({ name, body }) => this.equation(symbol(name), body)));
  }

  system({ variable, unknowns, matrix, source }: PrintedSystem): Block[] {
    const names = unknowns.map((name) => this.name(name));
    const column = (entries: readonly string[]) =>
      names.length === 1 ? `\\,${entries[0]}` : `\\begin{pmatrix}${entries.join("\\\\")}\\end{pmatrix}`;
    const vector =
      names.length <= MATRIX_COLUMNS ? column(names) : column([names[0], "\\vdots", names[names.length - 1]]);
    const statement = {
      left: [`\\frac{\\mathrm{d}}{\\mathrm{d}${this.name(variable)}}${vector} ={}`],
      right: [[`\\mathbf{A}${vector} + \\mathbf{b}`]],
    };
    const indexed = (letter: string, ...indices: number[]) =>
      `\\mathbf{${letter}}${names.length > 1 ? `_{${indices.map((k) => names[k])}}` : ""}`;
    const width = names.reduce((total, _, j) => total + Math.max(...matrix.map((row) => sizeOf(row[j]))), 0);
    const rows = () => matrix.map((row) => row.map((entry) => `\\displaystyle ${this.tex.whole(entry)}`).join(" & "));
    const entries =
      width <= MATRIX_SIZE && names.length > 1 && names.length <= MATRIX_COLUMNS
        ? [
            formulas([
              { left: ["\\mathbf{A} ={}"], right: [[`\\begin{pmatrix}${rows().join("\\\\[2ex]")}\\end{pmatrix}`]] },
            ]),
          ]
        : matrix.map((row, i) => formulas(row.map((entry, j) => this.equation(indexed("A", i, j), entry))));
    return [
      formulas([statement]),
      ...entries,
      formulas(source.map((entry, i) => this.equation(indexed("b", i), entry))),
    ];
  }

  series({ system: { variable, unknowns }, series }: PrintedChart): Block {
    return formulas(
      unknowns.map((name, j) => {
        const terms = series.map((term) => product([term.coefficients[j], monomial(variable, term)]));
        const { left, right } = this.equation(symbol(name), sum(terms));
        return { left, right: right.with(-1, [...right[right.length - 1], "{}+\\dots"]) };
      }),
    );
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
    if (at === undefined)
      return polynomial ? ["the roots of ", this.inline(polynomialIn(this.spec.variable, polynomial))] : [];
    return at.kind === "named" ? [math(`${this.name(at.name)} ={}`), this.inline(at.body)] : [this.inline(at)];
  }

  exponents(exponents: PrintedExponents | undefined): Inline[] {
    if (!exponents) return ["not computed: the pole is not simple"];
    const roots = joined(exponents.roots.map((root) => this.inline(root)));
    if (exponents.rest.length === 0) return roots;
    const polynomial = this.inline(polynomialIn(freshName(this.spec, "λ"), exponents.rest));
    return [...roots, roots.length > 0 ? " and the roots of " : "the roots of ", polynomial];
  }
}
