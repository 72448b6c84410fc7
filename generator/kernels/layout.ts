import type { Layout, Span } from "../../runtime/model.js";
import type { Rational } from "../algebra/rational.js";
import type { Coefficients, PolynomialForm } from "../derive/types.js";

export interface Arrangement {
  readonly layout: Layout;
  readonly entries: readonly { readonly name: string; readonly value: Rational }[];
}

/** Lays the coefficients out in one table. */
export function arrange(form: PolynomialForm): Arrangement {
  const entries: Arrangement["entries"][number][] = [];
  const spans = new Map<Coefficients, Span>();
  const place = (polynomial: Coefficients, name: string): Span => {
    const known = spans.get(polynomial);
    if (known) return known;
    const span = [polynomial.length > 0 ? entries.length : 0, polynomial.length] as const;
    entries.push(...polynomial.map((value, k) => ({ name: `${name}_${k}`, value })));
    spans.set(polynomial, span);
    return span;
  };
  const denominators = form.denominators.map((polynomial, i) => place(polynomial, `q${i}`));
  const matrix = form.matrix.map((row, i) => row.map((polynomial, j) => place(polynomial, `N${i}_${j}`)));
  const sources = form.sources.map((level, k) => level.map((polynomial, i) => place(polynomial, `S${i}_log${k}`)));
  return { layout: { denominators, matrix, sources }, entries };
}
