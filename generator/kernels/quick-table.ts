// The engine replays tables in doubles from their generic form. The chart at infinity serves most calls, so its table
// is also written out in doubles: that is four times as fast, once enough calls have had it compiled.
import type { Atoms } from "../derive/types.js";
import { cancellationBounds } from "../optimise/bounds.js";
import type { Node } from "../optimise/graph.js";
import type { Constants } from "./constants.js";
import { countOperations, type Kernel } from "./kernel.js";
import type { Entry } from "./layout.js";

/** JavaScript engines do not compile much longer functions. */
const MOST_OPERATIONS = 4000;

export function quickTableKernel(entries: readonly Entry[], atoms: Atoms, constants: Constants): Kernel | undefined {
  const lowering = constants.lowering(atoms);
  const { graph } = lowering;
  const inexact = [...constants.atoms].map(([atom, name], k): [Node, Node] => [
    lowering.expression(atom),
    graph.input(`${name}Bound`, { list: "kBounds", index: constants.parameters.length + k }),
  ]);
  const bound = cancellationBounds(graph, new Map(inexact));
  const nodes = entries.map(({ name, value }) => graph.label(lowering.rational(value), name));
  const kernel: Kernel = {
    name: "quickTable",
    doc: "`chartTable` in doubles, with what each entry would be if nothing cancelled.",
    graph,
    precise: false,
    parameters: { k: "list", kBounds: "list", values: "output", bounds: "output" },
    stores: [
      ...nodes.map((node, index) => ({ place: { list: "values", index }, node })),
      ...nodes.map((node, index) => ({ place: { list: "bounds", index }, node: bound(node) })),
    ],
  };
  const { additions, multiplications } = countOperations(kernel);
  return additions + multiplications <= MOST_OPERATIONS ? kernel : undefined;
}
