// The spec's equations as they were written, in n dimensions and with the poles, in any arithmetic.
import Fraction from "fraction.js";
import { type Evaluate, evaluator, type Field, holdsTranscendental, isTranscendental } from "../formula/evaluate.js";
import { logarithm, number, operation, substituted, type Tree } from "../formula/tree.js";
import { type CaseReading, isConstant } from "./read.js";

export interface Setting<T> {
  readonly field: Field<T>;
  /** The parameters, the variable, n, and the finite part of each function F and of its derivative dF. */
  symbol(name: string): T;
  closedForm(tree: Tree): T;
  /** Of an argument that vanishes with n − 4. */
  exp(argument: T): T;
}

/** The derivative of a tree that is rational in `variable`. */
function differentiator<T>(field: Field<T>, value: Evaluate<T>, variable: string): Evaluate<T> {
  const constant = (n: number) => field.number(new Fraction(n));
  return evaluator(field, (tree, slope) => {
    if (!tree.symbols.has(variable)) return constant(0);
    if (tree.kind === "symbol") return constant(1);
    if (tree.kind !== "operator" || tree.operator === "+" || tree.operator === "-") return undefined;
    const { left, right } = tree;
    if (tree.operator === "*")
      return field.add(field.mul(slope(left), value(right)), field.mul(value(left), slope(right)));
    if (tree.operator === "/")
      return field.div(field.sub(slope(left), field.mul(value(tree), slope(right))), value(right));
    return field.div(field.mul(field.mul(value(right), value(tree)), slope(left)), value(left));
  });
}

/** Evaluates the equations and the poles of a case. Each function stands for its poles plus its finite part. */
export function equationEvaluator<T>(reading: CaseReading, setting: Setting<T>): Evaluate<T> {
  const { spec, poles } = reading;
  const { field } = setting;

  function symbolValue(name: string): T {
    if (name === `d${spec.variable}`) return field.number(new Fraction(1));
    const own = spec.functions.indexOf(name);
    if (own >= 0) return field.add(setting.symbol(name), value(poles[own]));
    const derived = spec.functions.findIndex((other) => name === `d${other}`);
    return derived >= 0 ? field.add(setting.symbol(name), slope(poles[derived])) : setting.symbol(name);
  }

  /** A constant to a power that depends on n. */
  function powerOf(base: Tree, exponent: Tree): T {
    const leading = substituted(exponent, spec.expansion?.variable ?? "", number(reading.around ?? 0));
    const small = field.sub(value(exponent), value(leading));
    const exponential = setting.exp(field.mul(small, setting.closedForm(logarithm(base))));
    return field.mul(value(operation(base, "^", leading)), exponential);
  }

  const value: Evaluate<T> = evaluator(field, (tree) => {
    if (tree.kind === "symbol") return symbolValue(tree.name);
    // A case may replace a closed form that has no limit, such as the logarithm of a mass that vanishes.
    if (tree.kind === "named" && isConstant(spec, tree) && holdsTranscendental(tree.body))
      return setting.closedForm(reading.lookUp(tree.name));
    if (!isTranscendental(tree)) return undefined;
    if (isConstant(spec, tree)) return setting.closedForm(tree);
    if (tree.kind === "operator") return powerOf(tree.left, tree.right);
    return tree.kind === "function" && tree.name === "exp" ? setting.exp(value(tree.operands[0])) : undefined;
  });
  const slope = differentiator(field, value, spec.variable);
  return value;
}
