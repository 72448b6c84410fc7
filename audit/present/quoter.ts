// The checks see the spec's formulas with their helpers written out. The reader sees them as the spec wrote them.
import { type ConstantName, type FunctionName, IMAGE_SUM, type Syntax } from "../../generator/spec/expression.js";
import { parseFormula } from "../../generator/spec/parse.js";
import { compose, IDENTITY, rename, renamingKey } from "../../generator/spec/symmetry.js";
import type { Definition, Definitions, Formula, Renaming, Spec } from "../../generator/spec/types.js";
import { freshName } from "../formula/names.js";
import {
  builtIn,
  call,
  constant,
  type Helper,
  type Named,
  named,
  number,
  operation,
  symbol,
  type Tree,
} from "../formula/tree.js";
import { Structures } from "./structures.js";

const CONSTANTS = new Map<string, ConstantName>([
  ["pi", "pi"],
  ["π", "pi"],
  ["i", "i"],
  ["EulerGamma", "EulerGamma"],
]);

export class Quoter {
  private readonly definitions: Definitions;
  private readonly declared: readonly string[];
  private readonly structures: Structures;
  private readonly quotations = new Map<Formula, Tree>();
  private readonly helpers = new Map<string, Helper>();

  /** `local` are the definitions of a case, and then those of its chart. */
  constructor(
    private readonly spec: Spec,
    ...local: readonly Definitions[]
  ) {
    this.definitions = new Map([spec.definitions, ...local].flatMap((definitions) => [...definitions]));
    this.declared = [spec.variable, ...spec.parameters, ...spec.functions, ...spec.remainders];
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
    const tree = this.quotations.get(formula) ?? this.treeOf(parseFormula(formula.text), formula.renaming, []);
    this.quotations.set(formula, tree);
    return tree;
  }

  /** `bound` are the parameters of the helper in whose body the formula stands. */
  private treeOf(syntax: Syntax, renaming: Renaming, bound: readonly string[]): Tree {
    const inner = (operand: Syntax) => this.treeOf(operand, renaming, bound);
    if (syntax.kind === "number") return number(syntax.value);
    if (syntax.kind === "operator") return operation(inner(syntax.left), syntax.operator, inner(syntax.right));
    if (syntax.kind === "name") {
      const name = rename(renaming, syntax.name);
      return bound.includes(syntax.name) ? symbol(name) : this.meaningOf(name);
    }
    if (this.definitions.has(syntax.name)) return call(this.helper(syntax.name, renaming), syntax.operands.map(inner));
    if (syntax.name !== IMAGE_SUM) return builtIn(syntax.name as FunctionName, ...syntax.operands.map(inner));
    return this.spec.symmetry
      .map((image) => this.treeOf(syntax.operands[0], compose(image, renaming), bound))
      .reduce((total, term) => operation(total, "+", term));
  }

  private meaningOf(name: string): Tree {
    const definition = this.definitions.get(name);
    if (definition) return named(name, this.quotation(definition.formula));
    const known = this.declared.includes(name) ? undefined : CONSTANTS.get(name);
    return known ? constant(known) : symbol(name);
  }

  private helper(name: string, renaming: Renaming): Helper {
    const key = `${name} ${renamingKey(renaming)}`;
    const helper =
      this.helpers.get(key) ?? (renaming.size === 0 ? this.written(name, name, IDENTITY) : this.turned(name, renaming));
    this.helpers.set(key, helper);
    return helper;
  }

  /** Turning changes a helper that uses a name of a cycle besides its parameters, and it then needs another name. */
  private turned(name: string, renaming: Renaming): Helper {
    const plain = this.helper(name, IDENTITY);
    const turns = this.spec.symmetry.map(renamingKey).indexOf(renamingKey(renaming));
    const turned = this.written(name, freshName(this.spec, `${name}_turn${turns}`), renaming);
    const placeholders = plain.parameters.map((_, k) => symbol(`#${k}`));
    return this.isSame(call(plain, placeholders), call(turned, placeholders)) ? plain : turned;
  }

  /** The parameters turn too, so that none of them captures a name that was turned. */
  private written(name: string, printedName: string, renaming: Renaming): Helper {
    const { parameters = [], formula } = this.definitions.get(name) as Definition;
    const total = compose(formula.renaming, renaming);
    return {
      name: printedName,
      parameters: parameters.map((parameter) => rename(total, parameter)),
      body: this.treeOf(parseFormula(formula.text), total, parameters),
    };
  }
}
