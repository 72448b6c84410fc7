// The checks see the spec's formulas with their helpers written out. The reader sees them as the spec wrote them.
import { turnName } from "../../generator/spec/cycles.js";
import { FUNCTION_NAMES, type Syntax } from "../../generator/spec/expression.js";
import { parseFormula } from "../../generator/spec/parse.js";
import type { Definition, Definitions, Formula, Spec } from "../../generator/spec/types.js";
import { freshName } from "../formula/names.js";
import {
  builtIn,
  call,
  type Helper,
  type Named,
  named,
  number,
  operation,
  symbol,
  type Tree,
} from "../formula/tree.js";
import { Structures } from "./structures.js";

const CONSTANTS = new Map<string, "pi" | "i">([
  ["pi", "pi"],
  ["π", "pi"],
  ["i", "i"],
]);

export class Quoter {
  private readonly definitions: Definitions;
  private readonly structures: Structures;
  private readonly quotations = new Map<Formula, Tree>();
  private readonly helpers = new Map<string, Helper>();

  /** `local` are the definitions of a case, and then those of its chart. */
  constructor(
    private readonly spec: Spec,
    ...local: readonly Definitions[]
  ) {
    this.definitions = new Map([spec.definitions, ...local].flatMap((definitions) => [...definitions]));
    this.structures = new Structures(spec.parameters);
  }

  isSame(a: Tree, b: Tree): boolean {
    return this.structures.idOf(a) === this.structures.idOf(b);
  }

  /** The one of `sources` that gives exactly `checked` when it is written out. Failing that, `checked` itself. */
  quote(checked: Tree, sources: readonly (Formula | undefined)[]): Tree {
    const quotations = sources.flatMap((formula) => (formula ? [this.quotation(formula)] : []));
    return quotations.find((quotation) => this.isSame(quotation, checked)) ?? checked;
  }

  bodyOf({ name, body }: Named): Tree {
    return this.quote(body, [this.definitions.get(name)?.formula]);
  }

  private quotation(formula: Formula): Tree {
    const tree = this.quotations.get(formula) ?? this.treeOf(parseFormula(formula.text), formula.turns, []);
    this.quotations.set(formula, tree);
    return tree;
  }

  /** `bound` are the parameters of the helper in whose body the formula stands. */
  private treeOf(syntax: Syntax, turns: number, bound: readonly string[]): Tree {
    const inner = (operand: Syntax) => this.treeOf(operand, turns, bound);
    if (syntax.kind === "number") return number(syntax.value);
    if (syntax.kind === "operator") return operation(inner(syntax.left), syntax.operator, inner(syntax.right));
    if (syntax.kind === "name") {
      const name = turnName(this.spec.cycles, syntax.name, turns);
      return bound.includes(syntax.name) ? symbol(name) : this.meaningOf(name);
    }
    const operands = syntax.operands.map(inner);
    const name = FUNCTION_NAMES.find((candidate) => candidate === syntax.name);
    return name ? builtIn(name, operands[0]) : call(this.helper(syntax.name, turns), operands);
  }

  private meaningOf(name: string): Tree {
    const definition = this.definitions.get(name);
    if (definition) return named(name, this.quotation(definition.formula));
    const constant = CONSTANTS.get(name);
    return constant ? { kind: "constant", name: constant, symbols: new Set() } : symbol(name);
  }

  private helper(name: string, turns: number): Helper {
    const key = `${name} ${turns}`;
    const helper = this.helpers.get(key) ?? (turns === 0 ? this.written(name, name, 0) : this.turned(name, turns));
    this.helpers.set(key, helper);
    return helper;
  }

  /** Turning changes a helper that uses a name of a cycle besides its parameters, and it then needs another name. */
  private turned(name: string, turns: number): Helper {
    const plain = this.helper(name, 0);
    const turned = this.written(name, freshName(this.spec, `${name}_turn${turns}`), turns);
    const placeholders = plain.parameters.map((_, k) => symbol(`#${k}`));
    return this.isSame(call(plain, placeholders), call(turned, placeholders)) ? plain : turned;
  }

  /** The parameters turn too, so that none of them captures a name that was turned. */
  private written(name: string, printedName: string, turns: number): Helper {
    const { parameters = [], formula } = this.definitions.get(name) as Definition;
    const total = formula.turns + turns;
    return {
      name: printedName,
      parameters: parameters.map((parameter) => turnName(this.spec.cycles, parameter, total)),
      body: this.treeOf(parseFormula(formula.text), total, parameters),
    };
  }
}
