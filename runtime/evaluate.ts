// Closed forms, evaluated by the core at a precision that rises until they are good.
import { Answer, BALL_LENGTH } from "../core/protocol.js";
import { encodeProgram } from "./core/encode-tape.js";
import { Core } from "./core/instance.js";
import { type Ball, type Input, readBall, writeInputs } from "./core/numbers.js";
import { type Exact, isDouble } from "./exact.js";
import type { Numbers, Recipe } from "./question.js";
import type { Program } from "./tape.js";

export type { Ball };

export const ball = (re: number, im: number, radius: number): Ball => ({ re, im, reTail: 0, imTail: 0, radius });

/** An engine's results, as inputs for a program. */
export function ballsOf({ values, tails, errors }: Numbers): Ball[] {
  const balls: Ball[] = [];
  for (let k = 0; k < values.length; k += 2) {
    const radius = errors[k] + errors[k + 1];
    balls.push({ re: values[k], im: values[k + 1], reTail: tails[k], imTail: tails[k + 1], radius });
  }
  return balls;
}

/** A little more than a double has. */
export const DEFAULT_BITS = 58;

export interface Precision {
  /** Of each result's modulus. */
  readonly bits?: number;
  /** Stands in for a smaller modulus. With Infinity there is one pass, with some bits to spare. */
  readonly floor?: number;
}

let shared: Core | undefined;
const loaded = new Map<Program, number>();

function run(
  core: Core,
  program: number,
  count: number,
  inputs: readonly Input[],
  { bits = DEFAULT_BITS, floor = 0 }: Precision,
): Ball[] {
  const numbers = core.reserve(BALL_LENGTH * inputs.length + Answer.length * count);
  const answers = numbers + BALL_LENGTH * inputs.length;
  writeInputs(core.doubles, numbers, inputs);
  core.exports.evaluate(program, 8 * numbers, bits, floor, 8 * answers);
  const results: Ball[] = [];
  for (let k = 0; k < count; k++) results.push(readBall(core.doubles, answers + Answer.length * k));
  core.releaseFrom(numbers);
  return results;
}

/**
 * A result that has no value is NaN, with an infinite radius. One that is real has an imaginary part of exactly 0.
 * The program stays loaded for good, so it should be one of a fixed few.
 */
export function evaluate(program: Program, inputs: readonly Input[], precision: Precision = {}): Ball[] {
  shared ??= new Core();
  const address = loaded.get(program) ?? shared.exports.loadProgram(shared.place(encodeProgram(program)));
  loaded.set(program, address);
  return run(shared, address, program.results.length, inputs, precision);
}

/** The same for a program that is not used again. */
export function evaluateOnce(program: Program, inputs: readonly Input[] = [], precision: Precision = {}): Ball[] {
  shared ??= new Core();
  const image = shared.place(encodeProgram(program));
  try {
    return run(shared, shared.exports.loadProgram(image), program.results.length, inputs, precision);
  } finally {
    shared.exports.releaseFrom(image);
  }
}

/** A recipe's results, for doubles or exact text. */
export function evaluateRecipe(recipe: Recipe, numbers: readonly Exact[], precision?: Precision): Ball[] {
  return numbers.every(isDouble)
    ? evaluate(recipe.forDoubles(numbers.length), numbers as readonly Input[], precision)
    : evaluateOnce(recipe.forExact(numbers), [], precision);
}
