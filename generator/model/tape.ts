import type { Operation, Register } from "../../runtime/tape.js";
import type { Rational } from "../algebra/rational.js";
import type { Atoms } from "../derive/types.js";
import { Graph, type Node } from "../optimise/graph.js";
import { Lowering } from "../optimise/lower.js";

/** Appends what each value needs to one tape, on which equal operations stand once. */
export class TapeWriter {
  readonly graph = new Graph();
  readonly tape: Operation[] = [];
  private readonly registers = new Map<Node, Register>();
  private readonly lowerings = new Map<Atoms, Lowering>();

  constructor(private readonly inputs: readonly string[]) {}

  lowering(atoms: Atoms): Lowering {
    const { graph, inputs } = this;
    const lowering =
      this.lowerings.get(atoms) ?? new Lowering(graph, new Map(inputs.map((name) => [name, graph.input(name)])), atoms);
    this.lowerings.set(atoms, lowering);
    return lowering;
  }

  write(value: Rational, atoms: Atoms): Register {
    return this.register(this.lowering(atoms).rational(value));
  }

  register(node: Node): Register {
    const register = this.registers.get(node) ?? this.tape.push(this.operation(node)) - 1;
    this.registers.set(node, register);
    return register;
  }

  private operation(node: Node): Operation {
    switch (node.kind) {
      case "input":
        return ["input", this.inputs.indexOf(node.name)];
      case "number":
        return ["number", node.value.toFraction()];
      case "sum":
        return ["sum", ...node.terms.flatMap((term) => [term.weight.valueOf(), this.register(term.node)])];
      case "call":
        // The spec's reader has checked the number of operands.
        return [
          node.name,
          ...node.operands.map((operand) => this.register(operand)),
        ] as readonly unknown[] as Operation;
      default:
        return [node.kind, this.register(node.left), this.register(node.right)];
    }
  }
}
