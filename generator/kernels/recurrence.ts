// What the Taylor and the Frobenius recurrences share.
//
// Both run in transposed form: each equation keeps one accumulator for each coming order. The sources are just their
// first contents, and a precise run can hand over to a fast one after the large terms have cancelled.
import type { Span } from "../../runtime/model.js";
import { ComplexGraph, type Pair } from "../optimise/complex.js";
import { Graph } from "../optimise/graph.js";
import type { Loop, ParameterKind, Store } from "./kernel.js";
import type { Arrangement } from "./layout.js";

export type Variant = "" | "Complex" | "Precise";

/** Builds a kernel's arithmetic once, for real doubles, complex doubles or any precision. */
export class RecurrenceBuilder extends ComplexGraph {
  private readonly suffixes: readonly string[];

  constructor(
    readonly arrangement: Arrangement,
    readonly variant: Variant,
  ) {
    super(new Graph());
    this.suffixes = variant === "Complex" ? ["Re", "Im"] : [""];
  }

  /** Declares parameters, each as a pair in complex kernels. */
  parameters(kind: ParameterKind, ...names: string[]): Record<string, ParameterKind> {
    return Object.fromEntries(names.flatMap((name) => this.suffixes.map((suffix) => [name + suffix, kind])));
  }

  read(name: string, list?: string, index = 0, stride?: number): Pair {
    const [re, im = this.graph.zero] = this.suffixes.map((suffix) =>
      this.graph.input(name + suffix, list === undefined ? undefined : { list: list + suffix, index, stride }),
    );
    return { re, im };
  }

  /** Single numbers: parameters of their own in doubles, and else the entries of the list `at`. */
  scalars(...names: string[]): Pair[] {
    return names.map((name, k) => (this.variant === "Precise" ? this.read(name, "at", k) : this.read(name)));
  }

  write(list: string, values: readonly Pair[], stride?: number): Store[] {
    return values.flatMap(({ re, im }, index) =>
      this.suffixes.map((suffix, part) => ({
        place: { list: list + suffix, index, stride },
        node: part === 0 ? re : im,
      })),
    );
  }

  loop(state: readonly Pair[], next: readonly Pair[]): Loop {
    const carried = state.flatMap(({ re, im }, k) => [
      { input: re, next: next[k].re },
      { input: im, next: next[k].im },
    ]);
    return { counter: this.graph.input("n"), carried: carried.filter(({ input }) => input !== this.graph.zero) };
  }

  /** A polynomial of the real table, or of the scaled coefficients `c`. Entries that are identically zero drop out if `sparse`. */
  span([offset, length]: Span, list: "table" | "c", sparse: boolean): Pair[] {
    return this.arrangement.entries.slice(offset, offset + length).map(({ name, value }, k) => {
      if (sparse && value.isZero) return this.zero;
      return list === "c"
        ? this.read(name, list, offset + k)
        : this.real(this.graph.input(name, { list, index: offset + k }));
    });
  }

  accumulators(): Pair[][] {
    return this.arrangement.layout.accumulators.map(([offset, depth], i) =>
      Array.from({ length: depth }, (_, k) => this.read(`owed${i}_${k}`, "state", offset + k)),
    );
  }

  /**
   * The coefficients in units of `step`, each row divided by its denominator's leading one. The right-hand sides
   * also get the factor `extra`, and the denominators' other coefficients change sign, so that the loop only adds.
   */
  normalise(polynomialOf: (span: Span) => Pair[], step: Pair, extra: Pair): Pair[] {
    const { denominators, matrix, sources } = this.arrangement.layout;
    const result: Pair[] = [];
    denominators.forEach((denominator, i) => {
      const [leading] = polynomialOf(denominator);
      const scale = (span: Span, factor: Pair) =>
        polynomialOf(span).forEach((coefficient, k) => {
          result[span[0] + k] = this.mul(coefficient, this.mul(factor, this.pow(step, k)));
        });
      const inverse = this.invert(leading);
      scale(denominator, this.negate(inverse));
      result[denominator[0]] = leading;
      for (const span of [...matrix[i], ...sources.map((level) => level[i])]) scale(span, this.mul(inverse, extra));
    });
    return result;
  }

  /** The accumulators after a term, whose derivative (in the sense of the recurrence) is `slope`. */
  advance(accumulators: readonly Pair[][], term: readonly Pair[], slope: readonly Pair[], sparse: boolean): Pair[] {
    const { denominators, matrix } = this.arrangement.layout;
    return accumulators.flatMap((row, i) =>
      row.map((_, k) => {
        const coefficient = (span: Span) => this.span(span, "c", sparse)[k + 1] ?? this.zero;
        const products = matrix[i].map((span, j) => [coefficient(span), term[j]] as const);
        return this.addProducts(row[k + 1] ?? this.zero, [...products, [coefficient(denominators[i]), slope[i]]]);
      }),
    );
  }

  /** first + (the matrix at order 0)·vector */
  applyLeading(first: readonly Pair[], vector: readonly Pair[], sparse: boolean): Pair[] {
    return this.arrangement.layout.matrix.map((row, i) =>
      this.addProducts(
        first[i],
        row.map((span, j) => [this.span(span, "c", sparse)[0] ?? this.zero, vector[j]]),
      ),
    );
  }
}
