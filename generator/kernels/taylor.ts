// The Taylor series of q·y′ = N·y + S at an ordinary point.
import type { Span } from "../../runtime/model.js";
import { type Kernel, outputs } from "./kernel.js";
import type { Arrangement } from "./layout.js";
import { RecurrenceBuilder, type Variant } from "./recurrence.js";

function shiftKernel(arrangement: Arrangement, variant: Variant): Kernel {
  const b = new RecurrenceBuilder(arrangement, variant);
  const [centre, step] = b.scalars("centre", "step");
  const shifted = (span: Span) => {
    const polynomial = b.span(span, "table", false);
    for (let done = 0; done < polynomial.length; done++) {
      for (let k = polynomial.length - 2; k >= done; k--)
        polynomial[k] = b.addProducts(polynomial[k], [[centre, polynomial[k + 1]]]);
    }
    return polynomial;
  };
  const c = b.normalise(shifted, step, step);
  const parameters = { table: "list", ...b.parameters("value", "centre", "step") } as const;
  const common = {
    name: `shift${variant}`,
    doc: "Moves the polynomials to `centre`, in units of `step`.",
    graph: b.graph,
  };
  if (variant === "Precise")
    return {
      ...common,
      precise: true,
      parameters: { table: "list", at: "list" },
      returns: outputs(c.map(({ re }) => re)),
    };
  return {
    ...common,
    precise: false,
    parameters: { ...parameters, ...b.parameters("buffer", "c") },
    stores: b.write("c", c),
  };
}

function recurrenceKernel(arrangement: Arrangement, functions: readonly string[], variant: Variant): Kernel {
  const b = new RecurrenceBuilder(arrangement, variant);
  const { graph } = b;
  const term = functions.map((name, j) => b.read(name, "state", j));
  const accumulators = b.accumulators();
  const slope = b.applyLeading(
    accumulators.map(([owed]) => owed),
    term,
    false,
  );
  for (const [j, { re, im }] of slope.entries()) {
    graph.label(re, `slope${j}${variant === "Complex" ? "Re" : ""}`);
    graph.label(im, `slope${j}Im`);
  }
  const inverseOrder = b.real(
    graph.div(graph.one, graph.add(variant === "Precise" ? b.scalars("n")[0].re : graph.input("n"), graph.one)),
  );
  const nextTerm = slope.map((value) => b.mul(value, inverseOrder));
  const owed = b.advance(accumulators, term, slope, false);
  if (variant === "Precise") {
    const returns = outputs([...nextTerm, ...owed].map(({ re }) => re));
    return {
      name: "stepPrecise",
      doc: "One order of the series.",
      graph,
      precise: true,
      parameters: { c: "list", state: "list", at: "list" },
      returns,
    };
  }
  return {
    name: `run${variant}`,
    doc: "The orders `from` to `to` − 1 of the series.",
    graph,
    precise: false,
    parameters: { ...b.parameters("buffer", "c", "state", "terms"), from: "value", to: "value" },
    stores: b.write("terms", term, functions.length),
    loop: b.loop([...accumulators.flat(), ...term], [...owed, ...nextTerm]),
  };
}

export function taylorKernels(arrangement: Arrangement, functions: readonly string[]): Kernel[] {
  const variants = ["", "Complex", "Precise"] as const;
  return variants.flatMap((variant) => [
    shiftKernel(arrangement, variant),
    recurrenceKernel(arrangement, functions, variant),
  ]);
}
