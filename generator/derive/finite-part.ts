// From the spec's equations to the first-order system of the finite parts.
import { eliminate, type Matrix } from "../algebra/linear.js";
import { Rational } from "../algebra/rational.js";
import { shortText } from "../algebra/text.js";
import { located, Refusal, SpecError } from "../errors.js";
import type { Equation, Expansion, Spec } from "../spec/types.js";
import type { Context } from "./context.js";
import { Evaluator } from "./evaluator.js";
import { Expander, smallText } from "./expansion.js";
import { added, LinearReader, splitLinear } from "./linear-form.js";
import type { Atoms, LinearSystem } from "./types.js";

export interface FinitePart {
  readonly system: LinearSystem;
  readonly poles: Matrix;
  readonly atoms: Atoms;
}

interface Regulator {
  readonly evaluator: Evaluator;
  readonly poles: Matrix;
  /** The finite part of Σ row[k]·(derivatives, functions, 1)[k], as a row of the same kind. */
  finiteRow(row: readonly Rational[], subject: string): readonly Rational[];
}

function regulator(context: Context, expansion: Expansion): Regulator {
  const { ring, scope, spec } = context;
  const around = new Evaluator(context, scope).number(expansion.around);
  const small = smallText(expansion.variable, around);
  const expander = new Expander(small, expansion.variable, around);
  const evaluator = new Evaluator(context, scope, (expression, self) => expander.exponential(expression, self));
  const epsilon = Rational.symbol(ring, small);
  const zero = Rational.number(ring, 0);
  evaluator.bind(expansion.variable, epsilon.add(Rational.number(ring, around)));

  const byFunction = spec.functions.map((name) => {
    const formula = expansion.poles.get(name);
    if (!formula) return [];
    return located(formula.location, () => {
      const [finite, ...poles] = expander.expand(evaluator.formula(formula, [spec.variable, expansion.variable]));
      if (!finite.isZero) throw new Refusal(`expected poles in ${small} alone, but ${shortText(finite)} is finite`);
      return poles;
    });
  });
  const parts = byFunction.map((poles) =>
    Rational.sum(
      ring,
      poles.map((pole, k) => pole.mul(epsilon.pow(-1 - k))),
    ),
  );
  const known = [...parts.map((part) => part.derivative(spec.variable)), ...parts, Rational.number(ring, 1)];
  const highest = Math.max(...byFunction.map(({ length }) => length));

  return {
    evaluator,
    poles: Array.from({ length: highest }, (_, k) => byFunction.map((poles) => poles[k] ?? zero)),
    finiteRow(row, subject) {
      const source = Rational.sum(
        ring,
        row.map((coefficient, k) => coefficient.mul(known[k])),
      );
      return [...row.slice(0, -1), source].map((entry, k) => {
        const [finite, ...poles] = expander.expand(entry);
        const order = poles.findLastIndex(({ isZero }) => !isZero);
        if (order < 0) return finite;
        if (k < 2 * spec.functions.length) {
          const name = spec.functions[k % spec.functions.length];
          throw new Refusal(
            `a coefficient with a pole in ${small} is not supported, and ${name} has one in ${subject}: ` +
              `add "through" to the expansion, or rescale ${name}, or the equation, by a power of ${small}`,
          );
        }
        throw new Refusal(
          `the poles do not cancel in ${subject}: ${shortText(poles[order])} remains over ${small}^${order + 1}`,
        );
      });
    },
  };
}

const unknownsOf = ({ functions }: Spec) => [...functions.map((name) => `d${name}`), ...functions];

/** The coefficients of the derivatives, of the functions and of 1 in left − right. */
function readRow(evaluator: Evaluator, reader: LinearReader, { left, right }: Equation): Rational[] {
  const { spec, ring } = evaluator.context;
  const differential = `d${spec.variable}`;
  const unknowns = unknownsOf(spec);
  const derivatives = unknowns.slice(0, spec.functions.length);
  const allowed = [spec.variable, differential, ...unknowns, spec.expansion?.variable ?? ""];
  const forms = [left, ...(right.summands ?? [right])].map((formula) =>
    located(formula.location, () => reader.formOf(evaluator.resolve(formula, allowed))),
  );
  const form = forms.reduce((difference, term) => difference && term && added(difference, term, -1));
  const zero = Rational.number(ring, 0);
  const coefficients = form
    ? Array.from({ length: unknowns.length + 1 }, (_, k) => form.get(k)?.simplified() ?? zero)
    : splitLinear(evaluator.formula(left, allowed).sub(evaluator.formula(right, allowed)), unknowns);
  const dx = Rational.symbol(ring, differential);
  const row = coefficients.map((entry, k) => (k < derivatives.length ? entry.mul(dx) : entry));
  if (row.some((entry) => entry.has(differential)) || row.slice(0, derivatives.length).every(({ isZero }) => isZero)) {
    throw new Refusal(`expected a first derivative, written as in ${derivatives[0]}/${differential}`);
  }
  return row;
}

export function deriveFinitePart(context: Context): FinitePart {
  const { spec, scope } = context;
  const count = spec.functions.length;
  const { evaluator, poles, finiteRow }: Regulator =
    spec.expansion && spec.expansion.through === undefined
      ? regulator(context, spec.expansion)
      : { evaluator: new Evaluator(context, scope), poles: [], finiteRow: (row) => row };

  const reader = new LinearReader(evaluator, unknownsOf(spec));
  const rows = spec.equations.map((equation) =>
    located(equation.left.location, () => {
      const row = readRow(evaluator, reader, equation);
      return finiteRow(row, `the equation of ${spec.functions[row.findIndex(({ isZero }) => !isZero)]}`);
    }),
  );
  const { location } = spec.cases[0];
  const solved = located(location, () => eliminate(rows, [...rows.keys()]));
  const missing = solved.pivots.indexOf(-1);
  if (missing >= 0)
    throw new SpecError(location, `the equations do not give d${spec.functions[missing]}/d${spec.variable}`);
  const ordered = solved.pivots.map((row) => solved.rows[row].map((entry) => entry.scale(-1)));
  const system = {
    variable: spec.variable,
    matrix: ordered.map((row) => row.slice(count, -1)),
    source: ordered.map((row) => row[2 * count]),
  };
  return { system, poles, atoms: evaluator.atoms };
}
