import type { Complex } from "complex.js";
import { complex } from "./complex.js";
import { type Decimal, toDecimal } from "./decimal.js";
import { goalOf } from "./goal.js";
import type { Numbers, Solution } from "./question.js";

export type { Decimal };

/** Absolute error estimates of the real and the imaginary part. */
export interface ErrorEstimate {
  re: number;
  im: number;
}

export interface Result<Value = Complex, Error = ErrorEstimate> {
  /** `re` is Infinity where a function diverges. Where no digit could be had, both parts are NaN. */
  values: Value[];
  errors: Error[];
  /** False when the accuracy was not reached; the values are then the best found. */
  converged: boolean;
  /** Why not, if it is false. */
  reason?: string;
  /** The start that the values came from. */
  start: string;
  derivatives?: Value[];
  derivativeErrors?: Error[];
}

/** With the option `digits`, every number is decimal text. */
export type DecimalResult = Result<Decimal, Decimal>;

type Presented<Value, Error> = Pick<Result<Value, Error>, "values" | "errors">;

function inDoubles({ values, tails, errors }: Numbers): Presented<Complex, ErrorEstimate> {
  const presented: Presented<Complex, ErrorEstimate> = { values: [], errors: [] };
  for (let k = 0; k < values.length; k += 2) {
    // Adding 0 turns −0 into 0.
    presented.values.push(complex(values[k] + 0, values[k + 1] + 0));
    presented.errors.push({ re: errors[k] + Math.abs(tails[k]), im: errors[k + 1] + Math.abs(tails[k + 1]) });
  }
  return presented;
}

function inDecimals({ values, errors, long = [], units }: Numbers, digits: number): Presented<Decimal, Decimal> {
  const { shift = 0 } = goalOf({ digits });
  const plain = (list: readonly number[], j: number) => ({ re: `${list[2 * j]}`, im: `${list[2 * j + 1]}` });
  const entries = long.map((number, j) =>
    number
      ? toDecimal(number, [errors[2 * j], errors[2 * j + 1]], shift, digits, units?.[j])
      : { value: plain(values, j), error: plain(errors, j) },
  );
  return { values: entries.map(({ value }) => value), errors: entries.map(({ error }) => error) };
}

function resultOf<Value, Error>(
  { functions, derivatives, reason, start }: Solution,
  present: (numbers: Numbers) => Presented<Value, Error>,
): Result<Value, Error> {
  const { values, errors } = present(functions);
  const result: Result<Value, Error> = { values, errors, converged: reason === undefined, start };
  if (reason !== undefined) result.reason = reason;
  if (derivatives) ({ values: result.derivatives, errors: result.derivativeErrors } = present(derivatives));
  return result;
}

export const toResult = (solution: Solution): Result => resultOf(solution, inDoubles);

export const toDecimalResult = (solution: Solution, digits: number): DecimalResult =>
  resultOf(solution, (numbers) => inDecimals(numbers, digits));
