import type { Span } from "../../runtime/model.js";
import { ComplexGraph } from "../optimise/complex.js";
import { Graph } from "../optimise/graph.js";
import type { Kernel } from "./kernel.js";
import type { Arrangement } from "./layout.js";

/** The right-hand side of a chart's system at a complex t, in real arithmetic. */
export function rhsKernel({ layout, entries }: Arrangement, remainders: readonly string[]): Kernel {
  const graph = new Graph();
  const b = new ComplexGraph(graph);
  const { denominators, matrix, sources } = layout;
  const [t, logarithm] = ["t", "log"].map((name) => ({ re: graph.input(`${name}Re`), im: graph.input(`${name}Im`) }));
  const drive = b.real(graph.input("drive"));
  const table = entries.map(({ name, value }, index) =>
    value.isZero ? b.zero : b.real(graph.input(name, { list: "table", index })),
  );
  const at = ([offset, length]: Span) => b.polynomial(table.slice(offset, offset + length), t);
  const y = remainders.map((name, j) => ({
    re: graph.input(`${name}Re`, { list: "y", index: 2 * j }),
    im: graph.input(`${name}Im`, { list: "y", index: 2 * j + 1 }),
  }));

  const stores = remainders.flatMap((name, i) => {
    const source = b.polynomial(
      sources.map((level) => at(level[i])),
      logarithm,
    );
    const numerator = b.addProducts(
      b.mul(drive, source),
      matrix[i].flatMap((span, j) => (span[1] > 0 ? [[at(span), y[j]] as const] : [])),
    );
    const { re, im } = b.mul(numerator, b.invert(b.mul(t, at(denominators[i]))));
    return [
      { place: { list: "slope", index: 2 * i }, node: graph.label(re, `d${name}Re`) },
      { place: { list: "slope", index: 2 * i + 1 }, node: graph.label(im, `d${name}Im`) },
    ];
  });
  return {
    name: "rhs",
    doc: "The derivatives of the remainders in t, from the values of `table`.",
    graph,
    precise: false,
    parameters: {
      table: "list",
      tRe: "value",
      tIm: "value",
      logRe: "value",
      logIm: "value",
      drive: "value",
      y: "buffer",
      slope: "buffer",
    },
    stores,
  };
}
