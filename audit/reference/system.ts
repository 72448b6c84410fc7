// The spec's system at one sample, found by evaluating its equations very close to n = 4 rather than by algebra.
import { equationEvaluator } from "../reading/equations.js";
import { approachOrder, type CaseReading } from "../reading/read.js";
import type { ClosedForms } from "./closed-forms.js";
import { FREE, formOf, type LinearForm, linearForms, partOf } from "./linear-form.js";
import { solveLinear } from "./linear-solve.js";
import { type Big, big, orderOf, withDigits } from "./numbers.js";
import { Polynomial } from "./polynomial.js";

/** denominator·∂y = Σ matrix[j]·y[j] + source */
export interface Row {
  readonly denominator: Polynomial;
  readonly matrix: readonly Polynomial[];
  readonly source: Polynomial;
}

/** A limit is approached to this many digits. */
const CLOSENESS = 42;

/** The equations at n = 4 + ε, with the parameters a distance δ from the case, where they may read 0/0. */
class Neighbourhood {
  readonly precision;
  /** ε is far smaller than δ, because its limit comes first. */
  private readonly closeness: number;

  constructor(
    private readonly reading: CaseReading,
    private readonly constants: ClosedForms,
    poleOrder: number,
  ) {
    this.closeness = CLOSENESS * (reading.when.size > 0 ? 3 : 1);
    this.precision = withDigits(this.closeness * (Math.max(poleOrder, 2) + 2));
  }

  epsilon(distance: number): Big {
    return this.precision(`${distance}e-${this.closeness}`);
  }

  /** The variable stays a symbol unless `variable` is given. */
  evaluator(epsilon: Big, delta: Big, variable?: Big) {
    const { reading, constants, precision } = this;
    const constant = (value: Big) => formOf(Polynomial.term(value));
    const symbol = (name: string): LinearForm => {
      const value = constants.sample.get(name);
      const order = approachOrder(reading, name);
      const offset = order ? delta.pow(order).mul(2 + reading.spec.parameters.indexOf(name)) : 0;
      if (value) return constant(precision(value).add(offset));
      if (name === reading.spec.expansion?.variable) return constant(precision(reading.around ?? 0).add(epsilon));
      if (name !== reading.spec.variable) return formOf(Polynomial.term(precision(1)), name);
      return variable ? constant(precision(variable)) : formOf(Polynomial.term(precision(1), 1));
    };
    return equationEvaluator(reading, {
      field: linearForms(precision),
      symbol,
      // The poles cancel whatever the closed forms are, so these need not have all the digits.
      closedForm: (tree) => constant(precision(constants.real(tree))),
      exp: (argument) => constant(precision(partOf(argument).coefficient(0)).exp()),
    });
  }

  /** For each function: its derivative's coefficient, those of the functions, and that of 1. Their sum vanishes. */
  rows(distance: number): Polynomial[][] {
    const { functions } = this.reading.spec;
    const evaluate = this.evaluator(this.epsilon(distance), this.precision(`${distance}e-${CLOSENESS}`));
    const unknowns = [...functions.map((name) => `d${name}`), ...functions, FREE];
    const rows = this.reading.equations.map(evaluate).map((form) => unknowns.map((name) => partOf(form, name)));
    return diagonalise(rows, functions).map((row, i) => normalise([row[i], ...row.slice(functions.length)]));
  }
}

/** Leaves one derivative in each row, without dividing. */
function diagonalise(equations: readonly Polynomial[][], functions: readonly string[]): Polynomial[][] {
  let rows = [...equations];
  functions.forEach((name, k) => {
    const found = rows.findIndex((row, i) => i >= k && !row[k].isZero);
    if (found < 0) throw new Error(`the equations do not give the derivative of ${name}`);
    const pivot = rows[found];
    rows = rows
      .with(found, rows[k])
      .with(k, pivot)
      .map((row) =>
        row === pivot || row[k].isZero ? row : row.map((entry, j) => entry.mul(pivot[k]).sub(pivot[j].mul(row[k]))),
      );
  });
  return rows;
}

/** Clears negative powers, and makes the first polynomial's largest coefficient ±1. */
function normalise(row: readonly Polynomial[]): Polynomial[] {
  const power = Math.min(...row.map(({ terms }) => terms[0]?.power ?? Infinity));
  const value = row[0].terms.map((term) => term.value.abs()).reduce((a, b) => (a.gt(b) ? a : b));
  return row.map((entry) => entry.over({ power, level: 0, value }));
}

/** A coefficient that has a limit other than 0 is the same at both distances. */
function limitOf(near: Polynomial, far: Polynomial, name: string): Polynomial {
  const terms = near.terms.filter(({ power, value }) => {
    if (orderOf(value.sub(far.coefficient(power))) < orderOf(value) - CLOSENESS / 2) return true;
    if (orderOf(value) < -CLOSENESS / 2 || far.coefficient(power).abs().gt(value.abs().mul(5))) return false;
    throw new Error(`the equation of ${name} has no finite limit`);
  });
  return new Polynomial(terms.map((term) => ({ ...term, value: big(term.value) })));
}

export class ReferenceSystem {
  readonly rows: readonly Row[];
  private readonly neighbourhood: Neighbourhood;

  /** `poleOrder` is the order of the highest pole, which says how many digits will cancel. */
  constructor(
    readonly reading: CaseReading,
    readonly constants: ClosedForms,
    private readonly poleOrder: number,
  ) {
    this.neighbourhood = new Neighbourhood(reading, constants, poleOrder);
    const [near, far] = [1, 10].map((distance) => this.neighbourhood.rows(distance));
    this.rows = reading.spec.functions.map((name, i) => {
      const [derivative, ...others] = near[i].map((entry, k) => limitOf(entry, far[i][k], name));
      return { denominator: derivative.neg(), matrix: others.slice(0, -1), source: others[others.length - 1] };
    });
  }

  /** By function and order, the simple pole first: fitted to as many values of n as there are orders. */
  polesAt(variable: Big): Big[][] {
    const { neighbourhood, reading } = this;
    const orders = Array.from({ length: this.poleOrder }, (_, k) => k + 1);
    const delta = neighbourhood.precision(`1e-${CLOSENESS}`);
    const unit = neighbourhood.epsilon(1);
    const evaluators = orders.map((k) => neighbourhood.evaluator(unit.mul(k), delta, variable));
    return reading.poles.map((pole) => {
      const rows = orders.map((k) => [
        ...orders.map((order) => neighbourhood.precision(k).pow(-order)),
        neighbourhood.precision(partOf(evaluators[k - 1](pole)).coefficient(0)).neg(),
      ]);
      const coefficients = solveLinear(rows, orders.length).solution.map((value, k) =>
        big(value?.mul(unit.pow(k + 1)) ?? 0),
      );
      return coefficients.map((value) =>
        reading.when.size > 0 && orderOf(value) < -0.75 * CLOSENESS ? big(0) : value,
      );
    });
  }
}
