// One mechanism for every start: change the variable, insert the ansatz, and expand at the new origin.
import { Rational } from "../algebra/rational.js";
import { located, Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Scope } from "../spec/scope.js";
import type { ChartSpec } from "../spec/types.js";
import type { Context } from "./context.js";
import { Evaluator, type Transcendental } from "./evaluator.js";
import { annihilatorOf, exponentsOf, residueAtOrigin } from "./exponents.js";
import { splitLinear } from "./linear-form.js";
import { deriveBranches } from "./starting-data.js";
import { changeVariable, mapSystem, polynomialForm } from "./system.js";
import type { Ansatz, Atoms, DerivedChart, LinearSystem } from "./types.js";

/** log(t^k) is k times the symbol of log(t). */
function chartLogarithm(variable: string, logarithm: string): Transcendental {
  return (expression, evaluator) => {
    if (expression.kind !== "function" || expression.name !== "log") return undefined;
    const argument = evaluator.evaluate(expression.argument).simplified();
    const power = argument.valuation(variable);
    if (!argument.isZero && argument.equals(Rational.symbol(argument.ring, variable).pow(power))) {
      return Rational.symbol(argument.ring, logarithm).scale(power);
    }
    throw new Refusal(`a logarithm of the variable is supported only if its argument is a power of ${variable}`);
  };
}

function readChange(change: Rational, variable: string): Pick<DerivedChart, "origin" | "scale" | "inverse"> {
  const inverse = !change.isPolynomialIn(variable);
  const linear = inverse ? change.mul(Rational.symbol(change.ring, variable)) : change;
  const [first, second, ...higher] = linear.isPolynomialIn(variable) ? linear.coefficients(variable) : [];
  if (!first || higher.length > 0 || !(inverse || second)) {
    throw new Refusal(
      `only a + b*${variable} and a + b/${variable} are supported as changes of variable; give roots as "terms"`,
    );
  }
  return inverse
    ? { origin: second ?? first.scale(0), scale: first, inverse }
    : { origin: first, scale: second, inverse };
}

function readAnsatz(evaluator: Evaluator, chart: ChartSpec, logarithm: string, index: number): Ansatz {
  const { spec, ring } = evaluator.context;
  const formula = chart.ansatz.get(spec.functions[index]);
  if (!formula) return { factor: Rational.number(ring, 1), shear: 0, subtraction: Rational.number(ring, 0) };
  return located(formula.location, () => {
    const t = Rational.symbol(ring, chart.variable);
    const remainder = spec.remainders[index];
    const value = evaluator.formula(formula, [chart.variable, spec.variable, remainder]);
    const [weight, subtraction] = splitLinear(value, [remainder]);
    if (weight.isZero) throw new Refusal(`the ansatz lacks its remainder ${remainder}`);
    const shear = weight.valuation(chart.variable);
    const factor = weight.div(t.pow(shear)).simplified();
    if (factor.has(chart.variable) || factor.has(logarithm)) {
      throw new Refusal(`${remainder} may be multiplied only by constants and a power of ${chart.variable}`);
    }
    const cleared = subtraction.isZero ? subtraction : subtraction.div(t.pow(subtraction.valuation(chart.variable)));
    if (!cleared.isPolynomialIn(chart.variable) || !cleared.isPolynomialIn(logarithm)) {
      throw new Refusal(`only sums of powers of ${chart.variable} and ${logarithm} can be subtracted`);
    }
    if (cleared.coefficients(logarithm).length > LIMITS.logPower + 1) {
      throw new Refusal(`a power of ${logarithm} is past the limit of ${LIMITS.logPower}`);
    }
    return { factor, shear, subtraction };
  });
}

/** The system for G, where F = T·G + S: G′ = T⁻¹(A·T − T′)·G + T⁻¹(A·S + b − S′). */
function insertAnsatz(
  { variable, matrix, source }: LinearSystem,
  ansatz: readonly Ansatz[],
  logarithm: string,
): LinearSystem {
  const { ring } = source[0];
  const t = Rational.symbol(ring, variable);
  const weights = ansatz.map(({ factor, shear }) => factor.mul(t.pow(shear)));
  return {
    variable,
    matrix: matrix.map((row, i) =>
      row.map((entry, j) =>
        (i === j ? entry.sub(t.pow(-1).scale(ansatz[i].shear)) : entry.mul(weights[j]).div(weights[i])).simplified(),
      ),
    ),
    source: matrix.map((row, i) => {
      const { subtraction } = ansatz[i];
      const slope = subtraction.derivative(variable).add(subtraction.derivative(logarithm).div(t));
      const driven = Rational.sum(
        ring,
        row.map((entry, j) => entry.mul(ansatz[j].subtraction)),
      );
      return driven.add(source[i]).sub(slope).div(weights[i]).simplified();
    }),
  };
}

function requireSimplePole(system: LinearSystem, functions: readonly string[]): void {
  const { variable, matrix, source } = system;
  if (!residueAtOrigin(system)) {
    throw new Refusal(
      `an irregular singular point is not supported: no rescaling of the functions makes the pole at ${variable} = 0 simple`,
    );
  }
  functions.forEach((name, i) => {
    const order = Math.max(...[...matrix[i], source[i]].map((entry) => -entry.valuation(variable)));
    if (order <= 1) return;
    const cure =
      order === -source[i].valuation(variable)
        ? "subtract the leading terms"
        : `multiply a remainder by a power of ${variable}`;
    throw new Refusal(
      `the ansatz fails to remove the singularity: the equation of ${name} keeps a pole of order ${order} at ${variable} = 0; ${cure}`,
    );
  });
}

export function deriveChart(
  context: Context,
  outer: Scope,
  original: LinearSystem,
  atoms: Atoms,
  spec: ChartSpec,
): DerivedChart {
  const { variable } = spec;
  const { functions, remainders } = context.spec;
  const logarithm = `log(${variable})`;
  const t = Rational.symbol(context.ring, variable);
  const scope = outer.with(spec.definitions, [variable, ...remainders]);
  for (const definition of spec.definitions.values()) scope.resolveDefinition(definition);
  const evaluator = new Evaluator(context, scope, chartLogarithm(variable, logarithm));

  const change = evaluator.formula(spec.change, [variable]);
  const frame = located(spec.change.location, () => {
    if (change.has(logarithm)) throw new Refusal("the change of variable must be rational");
    return readChange(change, variable);
  });
  evaluator.bind(original.variable, change);
  const ansatz = functions.map((_, index) => readAnsatz(evaluator, spec, logarithm, index));

  return located(spec.location, () => {
    const system = insertAnsatz(changeVariable(original, variable, change), ansatz, logarithm);
    requireSimplePole(system, functions);
    const form = polynomialForm(
      mapSystem(system, (entry) => entry.mul(t)),
      logarithm,
    );
    const residue = form.matrix.map((row, i) =>
      row.map(([leading = t.scale(0)]) => leading.div(form.denominators[i][0]).simplified()),
    );
    const exponents = exponentsOf(residue);
    const series = deriveBranches(evaluator, spec, form, exponents);
    return {
      spec,
      atoms: new Map([...atoms, ...evaluator.atoms]),
      logarithm,
      ...frame,
      ansatz,
      system,
      form,
      plainForm: polynomialForm(changeVariable(original, variable, frame.origin.add(t)), logarithm),
      residue,
      exponents,
      annihilator: annihilatorOf(residue, exponents),
      ...series,
    };
  });
}

/** Whether the solution has a pole, a logarithm or a fractional power at the chart's origin. */
export function isSingularSolution({ spec, ansatz, branches, logarithm }: DerivedChart): boolean {
  const hasPole = ansatz.some(({ shear, subtraction }) => shear < 0 || subtraction.valuation(spec.variable) < 0);
  return (
    hasPole ||
    branches.length > 1 ||
    branches[0].leading.length > 1 ||
    ansatz.some(({ subtraction }) => subtraction.has(logarithm))
  );
}
