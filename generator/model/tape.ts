import type { Operation, Register } from "../../runtime/tape.js";
import type { Rational } from "../algebra/rational.js";
import type { Atoms } from "../derive/types.js";
import { Graph, type Node } from "../optimise/graph.js";
import { Lowering } from "../optimise/lower.js";
import { shareSums } from "../optimise/share-sums.js";
import { TRUNCATION } from "../spec/expression.js";

/** Appends what each value needs to one tape, on which equal operations stand once. */
export class TapeWriter {
  readonly tape: Operation[] = [];
  private readonly registers = new Map<Node, Register>();
  private readonly lowerings = new Map<Atoms, Lowering>();

  constructor(
    private readonly inputs: readonly string[],
    readonly graph = new Graph(),
  ) {}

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

  /** For what every call of the engine computes: their sums share what they can. */
  writeTogether(groups: readonly (readonly Node[])[]): Register[][] {
    const shorter = shareSums(this.graph, groups.flat());
    const registers = groups.map((nodes) => nodes.map((node) => this.register(shorter.get(node) as Node)));
    for (const [node, replacement] of shorter) {
      const register = this.registers.get(replacement);
      if (register !== undefined) this.registers.set(node, register);
    }
    return registers;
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
        // An order that is not known reaches the tape only where it cancels.
        if (node.name === TRUNCATION) return ["number", "0"];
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
