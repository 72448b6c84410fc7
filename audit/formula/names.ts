import type { Spec } from "../../generator/spec/types.js";

/** `wish`, lengthened until it is none of the spec's names. */
export function freshName(spec: Spec, wish: string): string {
  const charts = spec.cases.flatMap((entry) => entry.charts);
  const taken = new Set([
    spec.variable,
    spec.expansion?.variable,
    ...spec.parameters,
    ...spec.functions,
    ...spec.remainders,
    ...spec.definitions.keys(),
    ...charts.flatMap(({ variable, definitions }) => [variable, ...definitions.keys()]),
  ]);
  let name = wish;
  for (let k = 1; taken.has(name); k++) name = `${wish}_${k}`;
  return name;
}
