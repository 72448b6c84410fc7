// One mechanism for every start: change the variable, insert the ansatz, and expand at the new origin.

import type { Matrix } from "../algebra/linear.js";
import { ONE } from "../algebra/polynomial.js";
import { Rational } from "../algebra/rational.js";
import { shortText } from "../algebra/text.js";
import { located, Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { once } from "../once.js";
import { requireUniformStart } from "../orders/denominators.js";
import type { Scope } from "../spec/scope.js";
import type { ChartSpec } from "../spec/types.js";
import { type Block, blocksOf } from "./blocks.js";
import { deriveBranches } from "./branches.js";
import type { Context } from "./context.js";
import { Evaluator, type Transcendental } from "./evaluator.js";
import { shearToSimplePoles } from "./exponents.js";
import { splitLinear } from "./linear-form.js";
import { isRegularAt } from "./regularity.js";
import { Rounding } from "./rounding.js";
import { type Sample, zeroTest } from "./samples.js";
import { type Datum, readData } from "./starting-data.js";
import { changeVariable, commonDenominator, entriesOf, mapSystem, polynomialForm, vanishesAt } from "./system.js";
import type { Ansatz, Atoms, DerivedCase, DerivedChart, LinearSystem, PolynomialForm } from "./types.js";

/** log(c·t^k) is log(c) plus k times the symbol of log(t). */
function chartLogarithm({ variable, change }: ChartSpec, logarithm: string): Transcendental {
  return (expression, evaluator) => {
    if (expression.kind !== "function" || expression.name !== "log") return undefined;
    const { scope, context } = evaluator;
    const argument = evaluator.evaluate(expression.operands[0]).simplified();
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

/** The algebra does not know that sqrt(a) is a root of z² − a, and would take that origin for an ordinary point. */
function requireVisibleOrigin(system: LinearSystem, origin: Rational, atoms: Atoms, samples: readonly Sample[]): void {
  for (const { polynomial } of commonDenominator(entriesOf(system), system.variable).keys()) {
    const denominator = new Rational(polynomial);
    const value = denominator.substitute(system.variable, origin);
    if (value.isZero || !zeroTest(samples, atoms)(value)) continue;
    throw new Refusal(
      `a chart at an irrational root of ${shortText(denominator)} needs the root written out, if it is that of a number; ` +
        `or else named in "definitions", and the equations written with the factor (${system.variable} - root)`,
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
  const isTrivial = ansatz.map(
    ({ factor, shear, subtraction }) => factor.constant?.equals(1) && shear === 0 && subtraction.isZero,
  );
  if (isTrivial.every(Boolean)) return { variable, matrix, source };
  const weights = ansatz.map(({ factor, shear }) => factor.mul(t.pow(shear)));
  return {
    variable,
    matrix: matrix.map((row, i) =>
      row.map((entry, j) => {
        if (i === j) return entry.sub(t.pow(-1).scale(ansatz[i].shear)).simplified();
        return entry.isZero ? entry : entry.mul(weights[j]).div(weights[i]).simplified();
      }),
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

/** The highest powers of t, none above 0, that can be taken out of the remainders to leave at most a simple pole. */
function findRescaling(
  system: LinearSystem,
  blocks: readonly Block[],
  data: readonly Datum[],
  { ansatz }: ChartSpec,
  functions: readonly string[],
): number[] {
  const { variable, matrix, source } = system;
  const atMost = functions.map((name, j) => {
    const order = -source[j].valuation(variable);
    if (order > 1 && ansatz.has(name)) {
      throw new Refusal(
        `the ansatz fails to remove the singularity: the equation of ${name} keeps a pole of order ${order} at ${variable} = 0; subtract the leading terms`,
      );
    }
    const given = data.filter(({ index, power, shift }) => index === j && power.d === 1n && shift.isZero);
    return Math.min(0, 1 - order, ...given.map(({ power }) => power.valueOf()));
  });
  const orders = matrix.map((row) => row.map((entry) => -entry.valuation(variable)));
  const rescaling = shearToSimplePoles(orders, atMost);
  if (rescaling) return rescaling;
  const [origin] = Rational.symbol(source[0].ring, variable).powers.keys();
  throw new Refusal(
    isRegularAt(system, blocks, origin)
      ? `a chart needs a simple pole at ${variable} = 0, and no rescaling gives one: combine the functions differently`
      : `an irregular singular point is not supported, and the chart's origin is one: start elsewhere`,
  );
}

/** The values of all functions, if they are all the data and the equations are not singular at the origin. */
function initialValues(system: LinearSystem, origin: Rational, spec: ChartSpec, data: readonly Datum[]) {
  const count = system.matrix.length;
  if (spec.ansatz.size > 0 || spec.values.size < count || data.length > count) return undefined;
  const denominators = [...commonDenominator(entriesOf(system), system.variable).keys()];
  if (denominators.some((factor) => vanishesAt(factor, system.variable, origin))) return undefined;
  return data.toSorted((a, b) => a.index - b.index).map(({ value }) => value);
}

function rescaledForm(system: LinearSystem, rescaling: readonly number[], logarithm: string): PolynomialForm {
  const t = Rational.symbol(system.source[0].ring, system.variable);
  const powers = rescaling.map((shear) => ({ factor: t.pow(0), shear, subtraction: t.scale(0) }));
  return polynomialForm(
    mapSystem(insertAnsatz(system, powers, logarithm), (entry) => entry.mul(t)),
    logarithm,
  );
}

function residueOf({ matrix, denominators }: PolynomialForm): Matrix {
  return matrix.map((row, i) => {
    const [below] = denominators[i];
    const zero = below.scale(0);
    return row.map(([leading = zero]) => (leading.isZero ? leading : leading.div(below).simplified()));
  });
}

export function deriveChart(
  context: Context,
  outer: Scope,
  original: LinearSystem,
  { atoms, samples, factors, moving }: Pick<DerivedCase, "atoms" | "samples" | "factors" | "moving">,
  spec: ChartSpec,
): DerivedChart {
  const { variable } = spec;
  const { functions, remainders } = context.spec;
  const logarithm = `log(${variable})`;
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
    const { orders } = context;
    if (orders) requireUniformStart(moving, orders, original.variable, change, variable);
    const system = once(() => insertAnsatz(changeVariable(original, variable, change), ansatz, logarithm));
    const blocks = blocksOf(original.matrix);
    const data = readData(evaluator, spec);
    const initial = frame.inverse ? undefined : initialValues(original, frame.origin, spec, data);
    const rescaling = initial ? initial.map(() => 0) : findRescaling(system(), blocks, data, spec, functions);
    const form = once(() => rescaledForm(system(), rescaling, logarithm));
    const residue = once(() => residueOf(form()));
    const allAtoms = new Map([...atoms, ...evaluator.atoms]);
    const rounding = new Rounding(scope, allAtoms, data);
    const vanishes = zeroTest(samples, rounding.blurred, orders);
    const isRegular =
      !frame.inverse &&
      factors.some(({ roots }) => roots.some(({ at, regular }) => regular && at.equals(frame.origin)));
    const solve = (given: readonly Datum[]): Pick<DerivedChart, "branches" | "constraints" | "isSharpened"> => {
      const start = { spec, form, rescaling, residue, blocks, initial, isRegular, vanishes };
      const series = deriveBranches(evaluator, { ...start, data: given });
      // A value of an expansion holds all its orders, of which only some may be rounded or known.
      for (const constraint of orders ? [] : series.constraints) {
        const sharper = rounding.sharpened(given, constraint);
        if (sharper && vanishes(constraint.mustVanish)) return solve(sharper);
      }
      return { ...series, isSharpened: given !== data };
    };
    return {
      ...frame,
      ...solve(data),
      spec,
      atoms: allAtoms,
      blurredAtoms: rounding.blurred,
      owners: new Map(data.flatMap(({ index, value }) => value.symbols.map((name) => [name, index]))),
      logarithm,
      ansatz,
      rescaling,
      system,
      form,
      residue,
    };
  });
}
