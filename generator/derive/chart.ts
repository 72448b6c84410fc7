// One mechanism for every start: change the variable, insert the ansatz, and expand at the new origin.

import { ONE } from "../algebra/polynomial.js";
import { Rational } from "../algebra/rational.js";
import { shortText } from "../algebra/text.js";
import { located, Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Scope } from "../spec/scope.js";
import type { ChartSpec } from "../spec/types.js";
import type { Context } from "./context.js";
import { Evaluator, type Transcendental } from "./evaluator.js";
import { annihilatorOf, exponentsOf, residueAtOrigin } from "./exponents.js";
import { splitLinear } from "./linear-form.js";
import { isRegularAt } from "./regularity.js";
import { type Sample, SamplePoint } from "./samples.js";
import { deriveBranches } from "./starting-data.js";
import { changeVariable, commonDenominator, entriesOf, mapSystem, polynomialForm } from "./system.js";
import type { Ansatz, Atoms, DerivedCase, DerivedChart, LinearSystem } from "./types.js";

/** log(c·t^k) is log(c) plus k times the symbol of log(t). */
function chartLogarithm({ variable, change }: ChartSpec, logarithm: string): Transcendental {
  return (expression, evaluator) => {
    if (expression.kind !== "function" || expression.name !== "log") return undefined;
    const { scope, context } = evaluator;
    const argument = evaluator.evaluate(expression.argument).simplified();
    const power = argument.isZero ? 0 : argument.valuation(variable);
    const constant = argument.div(Rational.symbol(context.ring, variable).pow(power)).simplified();
    if (constant.isZero || [variable, logarithm, ...context.spec.remainders].some((name) => constant.has(name))) {
      throw new Refusal(`a logarithm of the variable is supported only for a constant times a power of ${variable}`);
    }
    const varying = Rational.symbol(context.ring, logarithm).scale(power);
    if (constant.constant?.equals(1)) return varying;
    const inChart = scope.substitute(expression, context.spec.variable, scope.resolve(change));
    return varying.add(evaluator.evaluate(scope.substitute(inChart, variable, scope.number(ONE))));
  };
}

/** The algebra does not know that sqrt(2) is a root of z² − 2, and would take that origin for an ordinary point. */
function requireVisibleOrigin(system: LinearSystem, origin: Rational, atoms: Atoms, samples: readonly Sample[]): void {
  for (const { polynomial } of commonDenominator(entriesOf(system), system.variable).keys()) {
    const denominator = new Rational(polynomial);
    const value = denominator.substitute(system.variable, origin);
    if (!value.symbols.some((name) => atoms.has(name))) continue;
    if (!samples.every((sample) => new SamplePoint(sample, atoms).vanishes(value))) continue;
    throw new Refusal(
      `a chart at an irrational root of ${shortText(denominator)} needs the root named in "definitions", ` +
        `and the equations written with the factor (${system.variable} - root)`,
    );
  }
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
    const [origin] = Rational.symbol(source[0].ring, variable).powers.keys();
    throw new Refusal(
      isRegularAt(system, origin)
        ? `a chart needs a simple pole at ${variable} = 0, and no rescaling gives one: combine the functions differently`
        : `an irregular singular point is not supported, and the chart's origin is one: start elsewhere`,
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
  { atoms, samples }: Pick<DerivedCase, "atoms" | "samples">,
  spec: ChartSpec,
): DerivedChart {
  const { variable } = spec;
  const { functions, remainders } = context.spec;
  const logarithm = `log(${variable})`;
  const t = Rational.symbol(context.ring, variable);
  const scope = outer.with(spec.definitions, [variable, ...remainders]);
  for (const definition of spec.definitions.values()) scope.resolveDefinition(definition);
  const evaluator = new Evaluator(context, scope, chartLogarithm(spec, logarithm));

  const change = evaluator.formula(spec.change, [variable]);
  const frame = located(spec.change.location, () => {
    if (change.has(logarithm)) throw new Refusal("the change of variable must be rational");
    const result = readChange(change, variable);
    if (!result.inverse)
      requireVisibleOrigin(original, result.origin, new Map([...atoms, ...evaluator.atoms]), samples);
    return result;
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
