// What both engines are asked, and what they answer.
import { type Computation, record, recordExact } from "./arithmetic/recorder.js";
import type { LongNumber } from "./core/numbers.js";
import type { Exact, Ratio } from "./exact.js";
import type { Model } from "./model.js";
import type { Program } from "./tape.js";

/**
 * How a caller's numbers give a model's inputs: its parameters, then its variable, then any points that the path is to
 * go through. The first number is the caller's point, and in a scan the variable must be in proportion to it.
 */
export class Recipe {
  private readonly recorded = new Map<number, Program>();

  constructor(readonly compute: Computation) {}

  /** The program for so many doubles. It is the same object each time. */
  forDoubles(count: number): Program {
    const program = this.recorded.get(count) ?? record(count, this.compute);
    this.recorded.set(count, program);
    return program;
  }

  /** A program without inputs. */
  forExact(numbers: readonly Exact[]): Program {
    return recordExact(numbers, this.compute);
  }
}

/** The numbers are the model's own inputs. */
export function plainRecipe({ parameters: { length } }: Model): Recipe {
  return new Recipe((_, [point, ...others]) => [...others.slice(0, length), point, ...others.slice(length)]);
}

/** Checks a caller's parameters, and gives what an `Evaluator` takes for them. */
export type Binding = (
  parameters: Readonly<Record<string, Exact>>,
) => readonly [Model, Recipe, numbers: readonly Exact[]];

/** Relative errors allowed; Infinity where there is no demand. */
export interface Goal {
  readonly re: number;
  readonly im: number;
  readonly abs: number;
  /** The spec's scales stand in for a smaller modulus, and off the axis `im` lapses. */
  readonly isDefault?: boolean;
  /** It refers to values with their tails, and so may be finer than a double. */
  readonly keepsTails?: boolean;
  /** Results are long numbers, and the goal and their errors are in units of 2^−shift. */
  readonly shift?: number;
}

export interface Question {
  readonly recipe: Recipe;
  /** The numbers after the point. */
  readonly numbers: readonly Exact[];
  readonly goal: Goal;
  /** The side of the axis on which a real point lies. */
  readonly side: "above" | "below";
  readonly start?: string;
  readonly derivatives?: boolean;
  /** The indices of the functions that are wanted, if not all. Only the work that they need is done. */
  readonly wanted?: readonly number[];
  /** Give the regulated value of a function that the spec declares divergent, in place of Infinity. */
  readonly regulated?: boolean;
  readonly onProgress?: (fraction: number) => void;
}

/**
 * Both parts of each function in turn. `errors` are those of values + tails, which together hold about 30 digits.
 * A divergent value is Infinity, 0 without error; an unknown one is NaN with an infinite error.
 */
export interface Numbers {
  readonly values: number[];
  readonly tails: number[];
  readonly errors: number[];
  /** If the goal has a shift; undefined where a value is not finite. */
  readonly long?: readonly (LongNumber | undefined)[];
  /** What each long number and its errors are still to be multiplied by, if not by 1. */
  readonly units?: readonly Ratio[];
}

export interface Solution {
  readonly functions: Numbers;
  readonly derivatives: Numbers | undefined;
  /** The name of the start, or "none". */
  readonly start: string;
  /** Why the goal was not met, if it was not. */
  readonly reason: string | undefined;
}
