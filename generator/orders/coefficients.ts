// The coefficients of an expansion are nodes of a graph. Their values modulo a prime tell which of them cancel.
import { fractionReducer, modularPower, PRIME, reduced } from "../algebra/modular.js";
import { hash } from "../fingerprint.js";
import { type Graph, type Node, reachable } from "../optimise/graph.js";
import { TRUNCATION } from "../spec/expression.js";

/** Every call is an arbitrary function of its operands, so a 0 here is an identity. */
class Residues {
  private readonly known = new Map<Node, bigint>();
  private readonly ofFraction = fractionReducer();

  constructor(private readonly keepsUnknowns: boolean) {}

  of(node: Node): bigint {
    const residue = this.known.get(node) ?? this.compute(node);
    this.known.set(node, residue);
    return residue;
  }

  private compute(node: Node): bigint {
    switch (node.kind) {
      case "number":
        return this.ofFraction(node.value);
      case "input":
        return BigInt(`0x${hash(node.name)}`);
      case "sum":
        return reduced(node.terms.reduce((sum, term) => sum + this.ofFraction(term.weight) * this.of(term.node), 0n));
      case "mul":
        return (this.of(node.left) * this.of(node.right)) % PRIME;
      case "div":
        return (this.of(node.left) * modularPower(this.of(node.right), -1n)) % PRIME;
      case "call":
        if (node.name === TRUNCATION && !this.keepsUnknowns) return 0n;
        return BigInt(`0x${hash(`${node.name}(${node.operands.map((operand) => this.of(operand))})`)}`);
    }
  }
}

/** An order that O(…) leaves open in a starting value. */
export interface Unknown {
  /** The atom of that value. */
  readonly owner: string;
  readonly order: number;
}

export class Coefficients {
  private readonly withUnknowns = new Residues(true);
  private readonly withoutUnknowns = new Residues(false);
  private readonly unknowns = new Map<Node, Unknown>();

  constructor(readonly graph: Graph) {}

  /** The graph's 0 for a node that cancels. */
  cleaned(node: Node): Node {
    return node.kind !== "number" && this.withUnknowns.of(node) === 0n ? this.graph.zero : node;
  }

  newUnknown(unknown: Unknown): Node {
    const node = this.graph.call(TRUNCATION, this.graph.number(this.unknowns.size));
    this.unknowns.set(node, unknown);
    return node;
  }

  /** The lowest unknown order in a node, unless they all cancel. */
  unknownIn(node: Node): Unknown | undefined {
    if (this.unknowns.size === 0 || this.withUnknowns.of(node) === this.withoutUnknowns.of(node)) return undefined;
    const found = reachable([node]).flatMap((part) => this.unknowns.get(part) ?? []);
    return found.sort((a, b) => a.order - b.order)[0];
  }
}
