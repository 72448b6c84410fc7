import type { Span } from "../../runtime/model.js";
import type { Kernel } from "./kernel.js";
import type { Arrangement } from "./layout.js";
import { RecurrenceBuilder } from "./recurrence.js";

/** The right-hand side of a chart's system at a complex t, in real arithmetic. */
export function rhsKernel(arrangement: Arrangement, remainders: readonly string[]): Kernel {
  const b = new RecurrenceBuilder(arrangement, "Complex");
  const { graph } = b;
  const { denominators, matrix, sources } = arrangement.layout;
  const [t, logarithm] = [b.read("t"), b.read("log")];
  const drive = b.real(graph.input("drive"));
  const at = (span: Span) => b.polynomial(b.span(span, "table", true), t);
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
      matrix[i].map((span, j) => [at(span), y[j]]),
    );
    const { re, im } = b.mul(numerator, b.invert(b.mul(t, at(denominators[i]))));
    return [
      { place: { list: "slope", index: 2 * i }, node: graph.label(re, `d${name}Re`) },
      { place: { list: "slope", index: 2 * i + 1 }, node: graph.label(im, `d${name}Im`) },
    ];
  });
  return {
    name: "rhs",
    doc: "The derivatives of the remainders in t, from the values of `chartTable`.",
    graph,
    precise: false,
    parameters: { table: "list", ...b.parameters("value", "t", "log"), drive: "value", y: "buffer", slope: "buffer" },
    stores,
  };
}
