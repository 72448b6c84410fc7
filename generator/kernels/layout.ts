import type { Layout, Span } from "../../runtime/model.js";
import type { Rational } from "../algebra/rational.js";
import type { Coefficients, PolynomialForm } from "../derive/types.js";

export interface Entry {
  readonly name: string;
  readonly value: Rational;
}

export interface Arrangement {
  readonly layout: Layout;
  readonly entries: readonly Entry[];
}

/** Lays the coefficients out in one table. The accumulators follow `reserved` other numbers in the state. */
export function arrange(form: PolynomialForm, reserved: number): Arrangement {
  const entries: Entry[] = [];
  const spans = new Map<Coefficients, Span>();
  const place = (polynomial: Coefficients, name: string): Span => {
    const known = spans.get(polynomial);
    if (known) return known;
    const span = [entries.length, polynomial.length] as const;
    entries.push(...polynomial.map((value, k) => ({ name: `${name}_${k}`, value })));
    spans.set(polynomial, span);
    return span;
  };
  const denominators = form.denominators.map((polynomial, i) => place(polynomial, `q${i}`));
  const matrix = form.matrix.map((row, i) => row.map((polynomial, j) => place(polynomial, `N${i}_${j}`)));
  const sources = form.sources.map((level, k) => level.map((polynomial, i) => place(polynomial, `S${i}_log${k}`)));

  let stateSize = reserved;
  const accumulators = denominators.map((denominator, i): Span => {
    const depth = Math.max(
      ...[denominator, ...matrix[i], ...sources.map((level) => level[i])].map(([, length]) => length),
    );
    stateSize += depth;
    return [stateSize - depth, depth];
  });
  return { layout: { denominators, matrix, sources, size: entries.length, accumulators, stateSize }, entries };
}
