// Tells whether two formulas are the same, step for step, once their helpers are written out.
import { childrenOf, type Tree } from "../formula/tree.js";

type Bound = ReadonlyMap<string, number>;

export class Structures {
  private readonly ids = new Map<string, number>();
  private readonly ofTrees = new Map<Tree, number>();
  private readonly ofCalls = new Map<string, number>();

  /** One of the `parameters` is the same whether or not a case has fixed its value. */
  constructor(private readonly parameters: readonly string[]) {}

  /** Equal for two trees exactly if their structure is. Distinct helpers must have distinct names. */
  idOf(tree: Tree): number {
    const id = this.ofTrees.get(tree) ?? this.compute(tree);
    this.ofTrees.set(tree, id);
    return id;
  }

  /** `bound` holds the arguments of the helper in whose body the tree stands. */
  private compute(tree: Tree, bound?: Bound): number {
    const operands = childrenOf(tree).map((child) => (bound ? this.compute(child, bound) : this.idOf(child)));
    switch (tree.kind) {
      case "number":
        return this.intern(tree.value.toFraction());
      case "operator":
        return this.intern(tree.operator, operands);
      case "symbol":
        return bound?.get(tree.name) ?? this.intern(tree.name);
      case "named":
        return this.intern(tree.name, this.parameters.includes(tree.name) ? [] : [this.idOf(tree.body)]);
      case "call": {
        const { parameters, body } = tree.helper;
        const key = `${tree.name} ${operands}`;
        const id =
          this.ofCalls.get(key) ?? this.compute(body, new Map(parameters.map((name, k) => [name, operands[k]])));
        this.ofCalls.set(key, id);
        return id;
      }
      default:
        return this.intern(tree.name, operands);
    }
  }

  private intern(label: string, operands: readonly number[] = []): number {
    const key = `${label} ${operands}`;
    const id = this.ids.get(key) ?? this.ids.size;
    this.ids.set(key, id);
    return id;
  }
}
