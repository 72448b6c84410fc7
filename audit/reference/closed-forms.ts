import type { ConstantName } from "../../generator/spec/expression.js";
import { type Evaluate, evaluator, type Field, fieldOf, isTranscendental } from "../formula/evaluate.js";
import type { CalledName, Tree } from "../formula/tree.js";
import type { Sample } from "../reading/read.js";
import { ELEMENTARY, exp, I, log, PI } from "./elementary.js";
import { type Big, Complex, cleanSum, orderOf, real } from "./numbers.js";
import { eulerGamma, gamma, Li, Li2, polygamma, zeta } from "./special.js";

const CONSTANTS: Readonly<Record<ConstantName, () => Complex>> = {
  pi: () => new Complex(PI),
  i: () => I,
  EulerGamma: eulerGamma,
};

export const FUNCTIONS: Readonly<Record<Exclude<CalledName, "ifPositive">, (...operands: Complex[]) => Complex>> = {
  ...ELEMENTARY,
  Li2,
  gamma,
  zeta,
  Li: (n, z) => Li(n.re.toNumber(), z),
  polygamma: (n, z) => polygamma(n.re.toNumber(), z),
  O: () => real(0),
};

/** An imaginary part this many digits below the real one is rounding. */
const REAL_TO_DIGITS = 30;

const add = (a: Complex, b: Complex) => new Complex(cleanSum([a.re, b.re]), cleanSum([a.im, b.im]));

export const complexField: Field<Complex> = { ...fieldOf<Complex>(real), add, sub: (a, b) => add(a, b.scale(-1)) };

/** Evaluates formulas of the parameters in high precision. */
export class ClosedForms {
  readonly complex: Evaluate<Complex>;
  private readonly calls = new Map<string, Complex>();

  constructor(readonly sample: Sample) {
    this.complex = evaluator(complexField, (tree, evaluate) => {
      if (tree.kind === "constant") return CONSTANTS[tree.name]();
      if (tree.kind === "function") {
        const { name, operands } = tree;
        if (name !== "ifPositive") return this.call(name, operands.map(evaluate));
        return evaluate(operands[evaluate(operands[0]).re.gt(0) ? 1 : 2]);
      }
      if (tree.kind === "operator" && isTranscendental(tree)) {
        const [base, exponent] = [evaluate(tree.left), evaluate(tree.right)];
        return base.order === -Infinity && exponent.re.gt(0) ? base : exp(exponent.mul(log(base)));
      }
      const value = tree.kind === "symbol" ? sample.get(tree.name) : undefined;
      return value && real(value);
    });
  }

  /** `what` names the formula in the error, if it is not a real number. */
  real(tree: Tree, what = "a constant"): Big {
    const { re, im } = this.complex(tree);
    if (!re.isFinite() || !im.isFinite()) throw new Error(`${what} is not finite`);
    if (orderOf(im) > (re.isZero() ? 0 : orderOf(re)) - REAL_TO_DIGITS) throw new Error(`${what} is not real`);
    return re;
  }

  /** Charts repeat each other's dilogarithms, which are slow. */
  private call(name: keyof typeof FUNCTIONS, operands: readonly Complex[]): Complex {
    const key = `${name} ${operands.map(({ re, im }) => `${re} ${im}`)}`;
    const value = this.calls.get(key) ?? FUNCTIONS[name](...operands);
    this.calls.set(key, value);
    return value;
  }
}
