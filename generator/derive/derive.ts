import { located, Refusal } from "../errors.js";
import type { Spec } from "../spec/types.js";
import { deriveCase } from "./case.js";
import { Context } from "./context.js";
import { Evaluator } from "./evaluator.js";
import { deriveFinitePart } from "./finite-part.js";
import { requireModestNumbers } from "./number-size.js";
import { readListing } from "./singular-points.js";
import type { Derivation, ExportedFormula } from "./types.js";

function exportedFormulas({ spec, scope }: Context): ExportedFormula[] {
  const inner = scope.with(spec.formulas);
  return [...spec.formulas].map(([name, definition]) =>
    located(definition.formula.location, () => {
      const parameters = definition.parameters ?? [];
      const body = inner.resolveDefinition(definition);
      const stray = [...body.symbols].find((symbol) => !parameters.includes(symbol));
      if (stray !== undefined) throw new Refusal(`"${stray}" is not among the formula's arguments`);
      requireModestNumbers(body);
      return { name, parameters, body };
    }),
  );
}

/** All of the exact algebra. What only numbers can confirm is left in each chart's `constraints`. */
export function derive(spec: Spec): Derivation {
  const context = new Context(spec);
  for (const definition of spec.definitions.values()) context.scope.resolveDefinition(definition);
  const evaluator = new Evaluator(context, context.scope);
  const { expansion } = spec;
  if (expansion?.through !== undefined) {
    const { variable, through } = expansion;
    context.orders = { variable, through, around: evaluator.number(expansion.around) };
  }
  readListing(evaluator);
  const domain = spec.domain.map(({ smaller, larger, strict }) => ({
    text: `${smaller.text} ${strict ? "<" : "<="} ${larger.text}`,
    margin: evaluator.rational(larger).sub(evaluator.rational(smaller)).simplified(),
    strict,
    location: smaller.location,
  }));
  const formulas = exportedFormulas(context);
  const finite = deriveFinitePart(context);
  const general = deriveCase(context, finite, domain, spec.cases[0]);
  const cases = [general, ...spec.cases.slice(1).map((entry) => deriveCase(context, finite, domain, entry, general))];
  return { spec, ring: context.ring, orders: context.orders, domain, cases, formulas };
}
