import type { Rational } from "../algebra/rational.js";
import type { Atoms } from "../derive/types.js";
import { Graph, type Node } from "../optimise/graph.js";
import { Lowering } from "../optimise/lower.js";
import type { Expression } from "../spec/expression.js";
import { type Kernel, type Output, outputs } from "./kernel.js";

/** The list `k` that a case's kernels take: the parameters, then the atoms that rational kernels need. */
export class Constants {
  readonly atoms = new Map<Expression, string>();

  constructor(readonly parameters: readonly string[]) {}

  include(values: readonly Rational[], atoms: Atoms): void {
    for (const name of values.flatMap(({ symbols }) => symbols)) {
      const atom = atoms.get(name);
      if (!atom || this.atoms.has(atom)) continue;
      // One symbol can stand for a closed form in one table and for a part of it in another.
      this.atoms.set(atom, [...this.atoms.values()].includes(name) ? `${name}Part` : name);
    }
  }

  /** A lowering that reads the constants from the list of that name, and `extra` symbols from parameters. */
  lowering(atoms: Atoms, list = "k", extra: Readonly<Record<string, string>> = {}): Lowering {
    const graph = new Graph();
    const named: [string | Expression, string][] = [
      ...this.parameters.map((name): [string, string] => [name, name]),
      ...this.atoms,
    ];
    const inputs = new Map<string | Expression, Node>(
      named.map(([key, name], index) => [key, graph.input(name, { list, index })]),
    );
    for (const [symbol, parameter] of Object.entries(extra)) inputs.set(symbol, graph.input(parameter));
    return new Lowering(graph, inputs, atoms);
  }

  /** A kernel that lists rational functions of the constants. */
  listKernel(
    name: string,
    doc: string,
    precise: boolean,
    atoms: Atoms,
    values: readonly (Rational | readonly [Rational, string])[],
  ): Kernel {
    const lowering = this.lowering(atoms);
    const returns = values.map(
      (entry): Output =>
        "rest" in entry ? { node: lowering.rational(entry) } : { node: lowering.rational(entry[0]), comment: entry[1] },
    );
    return { name, doc, graph: lowering.graph, precise, parameters: { k: "list" }, returns };
  }

  kernel(): Kernel {
    const lowering = new Constants(this.parameters).lowering(new Map(), "parameters");
    const { graph } = lowering;
    const parameters = this.parameters.map((name, index) => graph.input(name, { list: "parameters", index }));
    const atoms = [...this.atoms].map(([atom, name]) => graph.label(lowering.expression(atom), name));
    const doc = "The parameters, then the closed forms that the tables need.";
    return {
      name: "constants",
      doc,
      graph,
      precise: true,
      parameters: { parameters: "list" },
      returns: outputs([...parameters, ...atoms]),
    };
  }
}
