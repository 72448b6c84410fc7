// The four values of F0 in the paper's combination, and their exact sum.
import { t123n as combination } from "../generated/formulas.js";
import { model } from "../generated/index.js";
import { record } from "../runtime/arithmetic/recorder.js";
import { evaluateOnce } from "../runtime/evaluate.js";
import { Evaluator } from "../runtime/evaluator.js";
import { type Exact, type ExactReal, partsOf, roughValue, scaledExactly } from "../runtime/exact.js";
import { type LongNumber, logSize, longOf, sumOf, times } from "../runtime/long.js";
import { type Goal, Recipe } from "../runtime/question.js";
import { recipeFor, sumOfMasses } from "./recipes.js";
import type { ExactMasses, ExactOptions } from "./types.js";
import { LARGEST_MOMENTUM, Units } from "./units.js";

export interface Known {
  readonly value: LongNumber;
  /** Of the two parts. */
  readonly errors: LongNumber;
  /** The binary logarithm of the largest term. */
  readonly logLargest: number;
}

export interface Sum {
  /** Undefined if a term has no value. */
  readonly known?: Known;
  /** Why a term missed its goal. */
  readonly reason?: string;
}

/** A value with its tail holds so many bits, less what a path loses. */
const TAIL_BITS = 92;
const TOO_FAR_APART = `a term of t123n has p2 beyond ${LARGEST_MOMENTUM} times its largest squared mass`;

let weights: readonly number[] | undefined;

/** The spec's formula is linear, so its values at the unit vectors say all. */
function weightsOfTerms(): readonly number[] {
  const program = record(0, (m) =>
    [0, 1, 2, 3].map((k) => combination(m, m.of(+(k === 0)), m.of(+(k === 1)), m.of(+(k === 2)), m.of(+(k === 3)))),
  );
  return evaluateOnce(program).map(({ re }) => re);
}

/** After a term's own numbers come all three masses, whose sum is the unit of a reduced p². */
const REDUCED = new Recipe((m, [point, ...others]) => {
  const sum = sumOfMasses(m, others.slice(5, 8));
  const [p2, ...via] = [point, ...others.slice(8)].map((value) => m.mul(m.mul(sum, sum), value));
  return recipeFor(true, false).compute(m, [p2, ...others.slice(0, 5), ...via]);
});

function goalFor(bits: number): Goal {
  const goal = { re: Infinity, im: Infinity, isDefault: true };
  return bits <= TAIL_BITS ? { ...goal, abs: 2 ** -bits, keepsTails: true } : { ...goal, abs: 1, shift: bits };
}

/** F0 for one set of masses in the units of `common`, as a function of the bits that it is to have. */
function termOf(
  masses: ExactMasses,
  mu: ExactReal,
  common: Units,
  p2: Exact,
  options: ExactOptions,
): (bits: number) => Sum {
  const { reduced = false } = options;
  const units = new Units(masses, mu);
  const twos = 2 * (units.exponent - common.exponent);
  const size = Math.max(...partsOf(common.momentum(p2, options)).map((part) => Math.abs(roughValue(part))));
  if (Math.log2(size / LARGEST_MOMENTUM) - twos > 2) return () => ({ reason: TOO_FAR_APART });
  const all = reduced ? common.masses.map((mass) => scaledExactly(mass, -twos / 2)) : [];
  const recipe = reduced ? REDUCED : recipeFor(true, false);
  const evaluator = new Evaluator(model, recipe, [...units.numbers(mu), ...all], units.solverOptions(options), {
    wanted: [0],
  });
  return (bits) => {
    const goal = goalFor(bits);
    const { functions, reason } = evaluator.at(units.momentum(p2, options), goal);
    const { values, tails, errors, long } = functions;
    if (!(errors[0] + errors[1] < Infinity)) return { reason };
    const value = long?.[0] ?? sumOf([longOf(values[0], values[1]), longOf(tails[0], tails[1])]);
    const bounds = times(longOf(errors[0], errors[1]), 1, twos - (goal.shift ?? 0));
    return { known: { value: times(value, 1, twos), errors: bounds, logLargest: logSize(value) + twos }, reason };
  };
}

/** The combination in the units of `common`, as a function of the bits that each term is to have. */
export function combinationOf(
  masses: ExactMasses,
  common: Units,
  p2: Exact,
  options: ExactOptions,
): (bits: number) => Sum {
  const [m1, m2, m3] = [masses[0], masses[1], masses[2]];
  const sets = [masses, [m1, 0, m3], [0, m2, m3], [0, 0, m3]];
  const terms = sets.map((set) => termOf(set, masses[common.order[2]], common, p2, options));
  weights ??= weightsOfTerms();
  const factors = weights;
  return (bits) => {
    const results = terms.map((term) => term(bits));
    const all = results.flatMap(({ known }) => known ?? []);
    if (all.length < results.length) return { reason: results.find(({ known }) => !known)?.reason };
    const value = sumOf(all.map((term, k) => times(term.value, factors[k])));
    const logLargest = Math.max(...all.map((term, k) => term.logLargest + Math.ceil(Math.log2(Math.abs(factors[k])))));
    const errors = sumOf(all.map((term, k) => times(term.errors, Math.abs(factors[k]))));
    const known = { value, errors, logLargest };
    return { known, reason: results.find(({ reason }) => reason)?.reason };
  };
}
