import type Fraction from "fraction.js";
import { located, Refusal, SpecError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { differential } from "./differential.js";
import {
  ARITIES,
  type Expression,
  FUNCTION_NAMES,
  type FunctionName,
  IMAGE_SUM,
  type Syntax,
  TRUNCATION,
} from "./expression.js";
import { Pool } from "./pool.js";
import { compose, IDENTITY, rename, renamingKey } from "./symmetry.js";
import type { Definition, Definitions, Formula, Renaming, Spec, Symmetry, Use } from "./types.js";

type Arguments = ReadonlyMap<string, Expression>;

interface Setting {
  readonly symbols: readonly string[];
  readonly definitions: Definitions;
  readonly symmetry: Symmetry;
  /** The variable and the functions of the outermost spec. */
  readonly changing: readonly string[];
  readonly pool: Pool;
  /** Whether the outermost spec has an expansion with `through`, whose functions include their poles. */
  readonly hasOrders: boolean;
  /** Inside a used spec: what the using one puts in place of a name. */
  readonly bound?: (name: string) => Expression | undefined;
}

/** Gives the names in a formula their meaning. A definition sees the scope that uses it, so inner scopes override. */
export class Scope {
  private readonly expanded = new Map<string, Expression>();
  private readonly used = new Map<Use, Scope>();
  private readonly active: string[] = [];
  readonly pool: Pool;

  private constructor(private readonly setting: Setting) {
    this.pool = setting.pool;
  }

  /** The scope of the spec's equations. */
  static of({ variable, parameters, functions, expansion, definitions, symmetry }: Spec): Scope {
    const changing = [variable, ...functions];
    const symbols = [
      ...parameters,
      ...changing.flatMap((name) => [name, `d${name}`]),
      ...(expansion ? [expansion.variable] : []),
    ];
    const hasOrders = expansion?.through !== undefined;
    return new Scope({ symbols, definitions, symmetry, changing, hasOrders, pool: new Pool() });
  }

  get symbols(): readonly string[] {
    return this.setting.symbols;
  }

  with(definitions: Definitions, symbols: readonly string[] = []): Scope {
    return new Scope({
      ...this.setting,
      symbols: [...this.symbols, ...symbols],
      definitions: new Map([...this.setting.definitions, ...definitions]),
    });
  }

  resolve(formula: Formula, bound: Arguments = new Map(), renaming = IDENTITY): Expression {
    const [use, ...uses] = formula.uses;
    if (use) return this.inside(use).resolve({ ...formula, uses });
    if (formula.summands) return this.pool.sum(formula.summands.map((part) => this.resolve(part, bound, renaming)));
    return located(formula.location, () =>
      this.bind(this.pool.parse(formula.text), bound, compose(formula.renaming, renaming)),
    );
  }

  /** A definition's formula, with its parameters as free symbols. */
  resolveDefinition({ parameters = [], formula }: Definition): Expression {
    return this.resolve(formula, new Map(parameters.map((name) => [name, this.pool.intern({ kind: "symbol", name })])));
  }

  lookUp(name: string): Expression {
    const { definitions, bound } = this.setting;
    const replacement = bound?.(name);
    if (replacement) return replacement;
    const definition = definitions.get(name);
    if (definition?.parameters) throw new Refusal(`${name} needs its arguments (${definition.parameters.join(", ")})`);
    if (definition) {
      const body = this.expand(name, definition, [], IDENTITY);
      // The names of a used spec would clash with those of the using one.
      return bound ? body : this.pool.intern({ kind: "named", name, body });
    }
    if (this.symbols.includes(name)) return this.pool.intern({ kind: "symbol", name });
    if (name === "pi" || name === "π") return this.pool.intern({ kind: "constant", name: "pi" });
    if (name === "i" || name === "EulerGamma") return this.pool.intern({ kind: "constant", name });
    throw new Refusal(`unknown symbol "${name}"`);
  }

  apply(name: FunctionName, ...operands: Expression[]): Expression {
    return this.pool.intern({ kind: "function", name, operands });
  }

  /** The expression with `value` in place of a symbol. */
  substitute(expression: Expression, symbol: string, value: Expression): Expression {
    return this.rewrite(expression, (part) =>
      part.symbols.has(symbol) ? (part.kind === "symbol" ? value : undefined) : part,
    );
  }

  /** The expression with its parts replaced. Where `replace` gives nothing, it is asked about the operands. */
  rewrite(expression: Expression, replace: (part: Expression) => Expression | undefined): Expression {
    const done = new Map<Expression, Expression>();
    const rebuild = (node: Expression): Expression => {
      if (node.kind === "named") return visit(node.body);
      if (node.kind === "function") return this.apply(node.name, ...node.operands.map(visit));
      return node.kind === "operator" ? this.pool.operation(visit(node.left), node.operator, visit(node.right)) : node;
    };
    const visit = (node: Expression): Expression => {
      const result = done.get(node) ?? replace(node) ?? rebuild(node);
      done.set(node, result);
      return result;
    };
    return visit(expression);
  }

  number(value: Fraction): Expression {
    return this.pool.number(value);
  }

  /** The scope of a used spec, in which its functions are what they are bound to, plus their poles. */
  private inside(use: Use): Scope {
    const known = this.used.get(use);
    if (known) return known;
    const { spec, bindings, location } = use;
    const { variable, functions, expansion, definitions, symmetry } = spec;
    const isExpanded = expansion !== undefined && !bindings.has(expansion.variable);
    const bound = (name: string): Expression | undefined => {
      if (isExpanded && name === expansion.variable) return this.lookUp(name);
      const changing = [variable, ...functions].find((other) => name === `d${other}`);
      if (changing !== undefined) {
        const change = located(location, () => differential(this.pool, this.setting.changing, inner.lookUp(changing)));
        if (change) return change;
        throw new SpecError(
          location,
          `${changing} must be bound to something that depends on the variable or a function`,
        );
      }
      const formula = bindings.get(name);
      const pole = isExpanded && !this.setting.hasOrders && expansion.poles.get(name);
      const value = formula && this.resolve(formula);
      return value && pole ? this.pool.operation(value, "+", inner.resolve(pole)) : value;
    };
    const inner: Scope = new Scope({ ...this.setting, symbols: [], definitions, symmetry, bound });
    this.used.set(use, inner);
    return inner;
  }

  private bind(tree: Syntax, bound: Arguments, renaming: Renaming): Expression {
    const bind = (operand: Syntax) => this.bind(operand, bound, renaming);
    switch (tree.kind) {
      case "number":
        return this.pool.intern(tree);
      case "name":
        return bound.get(tree.name) ?? this.lookUp(rename(renaming, tree.name));
      case "operator":
        return this.pool.operation(bind(tree.left), tree.operator, bind(tree.right));
      case "call":
        if (tree.name !== IMAGE_SUM || this.isOwn(tree.name))
          return this.call(tree.name, tree.operands.map(bind), renaming);
        if (tree.operands.length !== 1)
          throw new Refusal(`${IMAGE_SUM} takes 1 argument(s), not ${tree.operands.length}`);
        return this.setting.symmetry
          .map((image) => this.bind(tree.operands[0], bound, compose(image, renaming)))
          .reduce((sum, term) => this.pool.operation(sum, "+", term));
    }
  }

  private isOwn(name: string): boolean {
    return this.setting.definitions.has(name) || this.symbols.includes(name);
  }

  private call(name: string, operands: Expression[], renaming: Renaming): Expression {
    const known: readonly FunctionName[] = [...FUNCTION_NAMES, TRUNCATION];
    const builtIn = this.isOwn(name) ? undefined : known.find((candidate) => candidate === name);
    const definition = this.setting.definitions.get(name);
    const arity = builtIn ? (ARITIES[builtIn] ?? 1) : definition?.parameters?.length;
    if (arity !== undefined && arity !== operands.length)
      throw new Refusal(`${name} takes ${arity} argument(s), not ${operands.length}`);
    if (builtIn) return this.apply(builtIn, ...operands);
    if (definition?.parameters) return this.expand(name, definition, operands, renaming);
    if (this.isOwn(name)) throw new Refusal(`${name} takes no arguments: write it alone, or write the * of a product`);
    throw new Refusal(`unknown function "${name}"; the built-in ones are ${[...FUNCTION_NAMES, IMAGE_SUM].join(", ")}`);
  }

  private expand(
    name: string,
    { parameters = [], formula }: Definition,
    operands: Expression[],
    renaming: Renaming,
  ): Expression {
    const key = `${name} ${renamingKey(renaming)} ${operands.map(({ id }) => id)}`;
    const known = this.expanded.get(key);
    if (known) return known;
    if (this.active.includes(name)) throw new Refusal(`circular definition: ${[...this.active, name].join(" → ")}`);
    if (this.active.length >= LIMITS.definitionDepth) {
      throw new Refusal(`definitions use each other past the limit of ${LIMITS.definitionDepth} levels`);
    }
    this.active.push(name);
    try {
      const body = this.resolve(formula, new Map(parameters.map((parameter, k) => [parameter, operands[k]])), renaming);
      this.expanded.set(key, body);
      return body;
    } finally {
      this.active.pop();
    }
  }
}
