import type Fraction from "fraction.js";
import { located, Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type Cycles, turnName } from "./cycles.js";
import {
  type Expression,
  FUNCTION_NAMES,
  type FunctionName,
  labelOf,
  operandsOf,
  type Shape,
  type Syntax,
} from "./expression.js";
import { parseFormula } from "./parse.js";
import type { Definition, Definitions, Formula } from "./types.js";

/** Parses each text once, and keeps one object for each distinct expression. */
class Pool {
  private readonly trees = new Map<string, Syntax>();
  private readonly expressions = new Map<string, Expression>();

  parse(text: string): Syntax {
    const tree = this.trees.get(text) ?? parseFormula(text);
    this.trees.set(text, tree);
    return tree;
  }

  intern(shape: Shape): Expression {
    const operands = operandsOf(shape);
    const key = `${shape.kind} ${labelOf(shape)} ${operands.map(({ id }) => id)}`;
    const known = this.expressions.get(key);
    if (known) return known;
    const depth = 1 + Math.max(0, ...operands.map((operand) => operand.depth));
    if (depth > LIMITS.nesting) throw new Refusal(`the formula is nested past the limit of ${LIMITS.nesting} levels`);
    if (this.expressions.size >= LIMITS.expressionNodes) {
      throw new Refusal(
        `with helpers written out, the formulas are past the limit of ${LIMITS.expressionNodes} operations`,
      );
    }
    const symbols = new Set(
      shape.kind === "symbol" ? [shape.name] : operands.flatMap((operand) => [...operand.symbols]),
    );
    const expression = { ...shape, id: this.expressions.size, depth, symbols };
    this.expressions.set(key, expression);
    return expression;
  }
}

type Arguments = ReadonlyMap<string, Expression>;

/** Gives the names in a formula their meaning. A definition sees the scope that uses it, so inner scopes override. */
export class Scope {
  private readonly expanded = new Map<string, Expression>();
  private readonly active: string[] = [];

  constructor(
    private readonly symbols: readonly string[],
    private readonly definitions: Definitions,
    private readonly cycles: Cycles,
    private readonly pool = new Pool(),
  ) {}

  with(definitions: Definitions, symbols: readonly string[] = []): Scope {
    return new Scope(
      [...this.symbols, ...symbols],
      new Map([...this.definitions, ...definitions]),
      this.cycles,
      this.pool,
    );
  }

  resolve(formula: Formula, bound: Arguments = new Map(), turns = 0): Expression {
    return located(formula.location, () => this.bind(this.pool.parse(formula.text), bound, formula.turns + turns));
  }

  /** A definition's formula, with its parameters as free symbols. */
  resolveDefinition({ parameters = [], formula }: Definition): Expression {
    return this.resolve(formula, new Map(parameters.map((name) => [name, this.pool.intern({ kind: "symbol", name })])));
  }

  lookUp(name: string): Expression {
    const definition = this.definitions.get(name);
    if (definition?.parameters) throw new Refusal(`${name} needs its arguments (${definition.parameters.join(", ")})`);
    if (definition) return this.pool.intern({ kind: "named", name, body: this.expand(name, definition, [], 0) });
    if (this.symbols.includes(name)) return this.pool.intern({ kind: "symbol", name });
    if (name === "pi" || name === "π") return this.pool.intern({ kind: "constant", name: "pi" });
    if (name === "i") return this.pool.intern({ kind: "constant", name });
    throw new Refusal(`unknown symbol "${name}"`);
  }

  apply(name: FunctionName, argument: Expression): Expression {
    return this.pool.intern({ kind: "function", name, argument });
  }

  /** The expression with `value` in place of a symbol. */
  substitute(expression: Expression, symbol: string, value: Expression): Expression {
    const done = new Map<Expression, Expression>();
    const rebuild = (node: Expression): Expression => {
      if (node.kind === "named") return visit(node.body);
      if (node.kind === "function") return this.apply(node.name, visit(node.argument));
      if (node.kind !== "operator") return value;
      return this.pool.intern({
        kind: "operator",
        operator: node.operator,
        left: visit(node.left),
        right: visit(node.right),
      });
    };
    const visit = (node: Expression): Expression => {
      const result = node.symbols.has(symbol) ? (done.get(node) ?? rebuild(node)) : node;
      done.set(node, result);
      return result;
    };
    return visit(expression);
  }

  number(value: Fraction): Expression {
    return this.pool.intern({ kind: "number", value });
  }

  private bind(tree: Syntax, bound: Arguments, turns: number): Expression {
    const bind = (operand: Syntax) => this.bind(operand, bound, turns);
    switch (tree.kind) {
      case "number":
        return this.pool.intern(tree);
      case "name":
        return bound.get(tree.name) ?? this.lookUp(turnName(this.cycles, tree.name, turns));
      case "operator":
        return this.pool.intern({ ...tree, left: bind(tree.left), right: bind(tree.right) });
      case "call":
        return this.call(tree.name, tree.operands.map(bind), turns);
    }
  }

  private call(name: string, operands: Expression[], turns: number): Expression {
    const builtIn = FUNCTION_NAMES.find((candidate) => candidate === name);
    const definition = this.definitions.get(name);
    if (builtIn && operands.length === 1) return this.apply(builtIn, operands[0]);
    if (definition?.parameters?.length === operands.length) return this.expand(name, definition, operands, turns);
    const arity = builtIn ? 1 : definition?.parameters?.length;
    if (arity !== undefined) throw new Refusal(`${name} takes ${arity} argument(s), not ${operands.length}`);
    if (definition || this.symbols.includes(name)) {
      throw new Refusal(`${name} takes no arguments: write it alone, or write the * of a product`);
    }
    throw new Refusal(`unknown function "${name}"; the built-in ones are ${FUNCTION_NAMES.join(", ")}`);
  }

  private expand(
    name: string,
    { parameters = [], formula }: Definition,
    operands: Expression[],
    turns: number,
  ): Expression {
    const key = `${name} ${turns} ${operands.map(({ id }) => id)}`;
    const known = this.expanded.get(key);
    if (known) return known;
    if (this.active.includes(name)) throw new Refusal(`circular definition: ${[...this.active, name].join(" → ")}`);
    if (this.active.length >= LIMITS.definitionDepth) {
      throw new Refusal(`definitions use each other past the limit of ${LIMITS.definitionDepth} levels`);
    }
    this.active.push(name);
    try {
      const body = this.resolve(formula, new Map(parameters.map((parameter, k) => [parameter, operands[k]])), turns);
      this.expanded.set(key, body);
      return body;
    } finally {
      this.active.pop();
    }
  }
}
