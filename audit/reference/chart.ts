// A chart's system at one sample, from the spec's change of variable and ansatz.
import { evaluator, NoMeaning } from "../formula/evaluate.js";
import { type ChartReading, isConstant } from "../reading/read.js";
import { exp, log } from "./elementary.js";
import { FREE, factorsOf, formOf, type LinearForm, linearForms, partOf } from "./linear-form.js";
import { type Big, big, Complex, cleanSum } from "./numbers.js";
import { Polynomial } from "./polynomial.js";
import type { ReferenceSystem, Row } from "./system.js";

/** A value of the chart's variable, with the branch of its logarithm. */
export interface ChartPoint {
  readonly t: Complex;
  readonly logarithm: Complex;
}

export const powerAt = ({ logarithm }: ChartPoint, exponent: Big) => exp(logarithm.scale(exponent));

function polynomialIn(form: LinearForm, unknown = FREE): Polynomial {
  return factorsOf(form.denominator).reduce((quotient, factor) => quotient.div(factor), partOf(form, unknown));
}

function chartEvaluator({ reading: { spec }, constants }: ReferenceSystem, chart: ChartReading) {
  return evaluator(linearForms(big), (tree, evaluate) => {
    if (isConstant(spec, tree)) return formOf(Polynomial.term(constants.real(tree)));
    if (tree.kind === "function" && tree.name === "log") {
      const [{ power, level, value }, ...others] = polynomialIn(evaluate(tree.operands[0])).terms;
      if (others.length > 0 || level > 0 || value.lt(0))
        throw new NoMeaning(
          `the argument of a logarithm is not a positive constant times a power of ${chart.variable}`,
        );
      const constant = cleanSum([value, big(-1)]).isZero() ? big(0) : value.ln();
      return formOf(Polynomial.sum([Polynomial.term(constant), Polynomial.term(big(power), 0, 1)]));
    }
    if (tree.kind !== "symbol") return undefined;
    if (tree.name === spec.variable) return evaluate(chart.change);
    return tree.name === chart.variable
      ? formOf(Polynomial.term(big(1), 1))
      : formOf(Polynomial.term(big(1)), tree.name);
  });
}

export class ReferenceChart {
  /** The spec's variable is origin + scale·t, or origin + scale/t if `inverse`. */
  readonly origin: Big;
  readonly scale: Big;
  readonly inverse: boolean;
  /** For the remainders over t^rescaling, with ∂ = t·d/dt. Each denominator begins with 1. */
  readonly rows: readonly Row[];
  /** function = weight·(rescaled remainder) + subtraction */
  private readonly weights: readonly Polynomial[];
  private readonly subtractions: readonly Polynomial[];

  constructor(
    readonly system: ReferenceSystem,
    readonly reading: ChartReading,
    readonly rescaling: readonly number[],
  ) {
    const evaluate = chartEvaluator(system, reading);
    const change = polynomialIn(evaluate(reading.change));
    const [jacobian] = change.slope().terms;
    this.inverse = jacobian.power < 0;
    this.origin = change.coefficient(0);
    this.scale = change.coefficient(jacobian.power);
    const ansatz = reading.ansatz.map(evaluate);
    this.weights = system.reading.spec.remainders.map((name, j) =>
      polynomialIn(ansatz[j], name).mul(Polynomial.term(big(1), rescaling[j])),
    );
    this.subtractions = ansatz.map((form) => polynomialIn(form));
    this.rows = system.rows.map(({ denominator, matrix, source }, i) =>
      this.insertAnsatz(i, {
        denominator: denominator.compose(change).over(jacobian),
        matrix: matrix.map((entry) => entry.compose(change)),
        source: source.compose(change),
      }),
    );
  }

  /** `side` is the half plane from which a real value of the variable is approached. */
  pointAt(variable: Complex, side: number): ChartPoint {
    const [offset, scale] = [variable.sub(new Complex(this.origin)), new Complex(this.scale)];
    const t = this.inverse ? scale.div(offset) : offset.div(scale);
    const { re, im } = log(t);
    const isBelowCut = t.isReal && (this.scale.gt(0) === this.inverse) === side > 0;
    return { t, logarithm: new Complex(re, isBelowCut ? im.neg() : im) };
  }

  functionsAt({ t, logarithm }: ChartPoint, remainders: readonly Complex[]): Complex[] {
    return remainders.map((value, j) =>
      this.weights[j].at(t, logarithm).mul(value).add(this.subtractions[j].at(t, logarithm)),
    );
  }

  /** For each equation of d/dt: the matrix's row, then the source. */
  entriesAt({ t, logarithm }: ChartPoint): Complex[][] {
    return this.rows.map(({ denominator, matrix, source }) => {
      const below = denominator.at(t, logarithm).mul(t);
      return [...matrix, source].map((entry) => entry.at(t, logarithm).div(below));
    });
  }

  /** det(λ − residue), from the traces of the residue's powers by Newton's identities. */
  indicialPolynomial(): Polynomial {
    const residue = this.rows.map(({ matrix }) => matrix.map((entry) => entry.coefficient(0)));
    const coefficients = [big(1)];
    const traces: Big[] = [];
    let raised = residue;
    for (let k = 1; k <= residue.length; k++) {
      traces.unshift(cleanSum(raised.map((row, i) => row[i])));
      coefficients.push(cleanSum(traces.map((trace, j) => trace.mul(coefficients[j]))).div(-k));
      raised = raised.map((row) => row.map((_, j) => cleanSum(row.map((entry, i) => entry.mul(residue[i][j])))));
    }
    return Polynomial.sum(coefficients.reverse().map((value, power) => Polynomial.term(value, power)));
  }

  private insertAnsatz(i: number, { denominator, matrix, source }: Row): Row {
    const { weights, subtractions } = this;
    const below = denominator.mul(weights[i]);
    const [leading] = below.terms;
    const lost = (part: Polynomial) => denominator.mul(part.slope()).neg();
    return {
      denominator: below.over(leading),
      matrix: matrix.map((entry, j) =>
        Polynomial.sum([entry.mul(weights[j]), ...(i === j ? [lost(weights[i])] : [])]).over(leading),
      ),
      source: Polynomial.sum([
        source,
        lost(subtractions[i]),
        ...matrix.map((entry, j) => entry.mul(subtractions[j])),
      ]).over(leading),
    };
  }
}
