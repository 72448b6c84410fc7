// One kernel as one TypeScript function.
import { type FunctionDeclarationStructure, StructureKind } from "ts-morph";
import { countOperations, countText, type Kernel, rootsOf, type Store } from "../../kernels/kernel.js";
import { type Node, operandsOf, type Place, reachable } from "../../optimise/graph.js";
import { commentText, Names, wrap } from "./names.js";
import { doubleOperation, type Operands, preciseOperation } from "./operations.js";

const LINE_WIDTH = 110;
/** A subexpression with more operands than this gets its own variable, even if it is used once. */
const INLINE_LIMIT = 10;

const statement = (text: string) => wrap(text, LINE_WIDTH).map((line, k) => (k === 0 ? line : `  ${line}`));

const placeOf = (input: Node) => (input as Node & { place: Place }).place;

class FunctionPrinter implements Operands {
  readonly used = new Set<string>();
  private readonly names = new Names();
  private readonly parameters: Map<string, string>;
  private readonly variables = new Map<Node, string>();
  private readonly nodes: Node[];
  private readonly declared = new Set<Node>();

  constructor(private readonly kernel: Kernel) {
    this.parameters = new Map(Object.keys(kernel.parameters).map((name) => [name, this.names.claim(name)]));
    this.nodes = reachable(rootsOf(kernel));
    this.chooseVariables();
  }

  text = (node: Node): string => this.variables.get(node) ?? this.definition(node);

  isInline(node: Node): boolean {
    return !this.variables.has(node);
  }

  use(name: string): string {
    this.used.add(name);
    return name;
  }

  structure(name: string): FunctionDeclarationStructure {
    const { precise, doc, parameters, returns } = this.kernel;
    const body = this.body();
    if (this.used.delete("one")) body.unshift("const one = ops.of(1);");
    const words = new Set(
      body
        .join("\n")
        .replace(/\/\/.*/g, "")
        .match(/[\p{L}\w]+/gu),
    );
    const value = precise ? "T" : "number";
    const types = { value, list: "readonly number[]", buffer: "Float64Array" };
    const declared = [
      ...(precise ? [["ops", `${this.use("Arithmetic")}<T>`]] : []),
      ...Object.entries(parameters).map(([parameter, kind]) => [this.parameters.get(parameter) as string, types[kind]]),
    ];
    const counts = `Operations: ${countText(countOperations(this.kernel))}.`;
    return {
      kind: StructureKind.Function,
      name,
      docs: [`${commentText(doc)}\n${counts}`],
      typeParameters: precise ? ["T"] : [],
      parameters: declared.map(([parameter, type]) => ({
        name: words.has(parameter) ? parameter : `_${parameter}`,
        type,
      })),
      returnType: returns ? value : "void",
      statements: body.join("\n"),
    };
  }

  private chooseVariables(): void {
    const { graph, precise } = this.kernel;
    const uses = new Map<Node, number>();
    for (const node of [...rootsOf(this.kernel), ...this.nodes.flatMap(operandsOf)])
      uses.set(node, (uses.get(node) ?? 0) + 1);
    const sizes = new Map<Node, number>();
    for (const node of this.nodes) {
      const size = operandsOf(node).reduce(
        (sum, operand) => sum + (this.isInline(operand) ? (sizes.get(operand) ?? 1) : 1),
        0,
      );
      sizes.set(node, Math.max(size, 1));
      const label = graph.labels.get(node);
      if (node.kind === "input") {
        this.variables.set(node, node.place ? this.names.claim(node.name) : (this.parameters.get(node.name) as string));
      } else if (label !== undefined) {
        this.variables.set(node, this.names.claim(label));
      } else if (node.kind !== "number" || (precise && node !== graph.one)) {
        if ((uses.get(node) ?? 0) > 1 || size > INLINE_LIMIT) this.variables.set(node, this.names.temporary());
      }
    }
  }

  private place({ list, index }: Place): string {
    return `${this.parameters.get(list)}[${index}]`;
  }

  private definition(node: Node): string {
    if (node.kind === "input") return this.place(placeOf(node));
    return (this.kernel.precise ? preciseOperation : doubleOperation)(node, this);
  }

  /** Declares those of the nodes that have a variable and are not declared yet. */
  private declarations(nodes: readonly Node[]): string[] {
    return nodes.flatMap((node) => {
      if (this.isInline(node) || this.declared.has(node) || (node.kind === "input" && !node.place)) return [];
      this.declared.add(node);
      return statement(`const ${this.text(node)} = ${this.definition(node)};`);
    });
  }

  /**
   * Each store follows just what it needs. The engine keeps loads and stores in order, so this order keeps few
   * values alive at once; with all loads first, it spills most of them and runs at half the speed.
   */
  private writes(stores: readonly Store[]): string[] {
    return stores.flatMap(({ place, node }) => [
      ...this.declarations(reachable([node])),
      ...statement(`${this.place(place)} = ${this.text(node)};`),
    ]);
  }

  private body(): string[] {
    const { returns, stores = [] } = this.kernel;
    const returned = returns ? [...this.declarations(this.nodes), ...statement(`return ${this.text(returns)};`)] : [];
    return [...this.writes(stores), ...returned];
  }
}

/** The function, and the exports of the runtime that it uses. */
export function printFunction(
  kernel: Kernel,
  name = kernel.name,
): { structure: FunctionDeclarationStructure; imports: string[] } {
  const printer = new FunctionPrinter(kernel);
  return { structure: printer.structure(name), imports: [...printer.used] };
}
