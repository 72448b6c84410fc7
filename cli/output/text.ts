import { type Exact, type ExactReal, partsOf } from "../../runtime/exact.js";
import { isZero } from "../points/parse-number.js";
import type { Value } from "../problems/problem.js";

/** JSON has no infinity, and `JSON.stringify` would write null. `Number` and Python's `float` read these strings. */
export function toJson(value: unknown, indent?: number): string {
  const spellOut = (_key: string, item: unknown) =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item;
  return JSON.stringify(value, spellOut, indent);
}

/** An error estimate to two digits, rounded up so that it never understates. */
export function formatError(error: number): string {
  if (error === 0 || !Number.isFinite(error)) return String(error);
  const nearest = error.toExponential(1);
  if (Number(nearest) >= error) return nearest;
  const [mantissa, exponent] = nearest.split("e");
  return Number(`${(Number(mantissa) + 0.1).toFixed(1)}e${exponent}`).toExponential(1);
}

/** The most by which one rounding moves a double, relative to its size. */
export const ROUNDING = Number.EPSILON / 2;

/** A value and "± error". The error is that of the double, so the rounding to the printed digits is added. */
export function withError(value: number, error: number): [string, string] {
  return [signed(value), `± ${formatError(error + ROUNDING * Math.abs(value))}`];
}

export function complexText(value: Exact): string {
  const [re, im] = partsOf(value);
  if (isZero(im)) return String(re);
  return `${re} ${String(im).replace(/^-?/, (minus) => (minus ? "- " : "+ "))}i`;
}

/** Decimal text may be finite beyond the range of doubles. */
export const isFiniteValue = (part: ExactReal) => !/Infinity|NaN/.test(String(part));

/** Only a true divergence is known without error. */
export function whyNotFinite({ re, im }: Value, error: Value): string {
  if (/NaN/.test(`${re}${im}`)) return "was not found";
  return isZero(error.re) && isZero(error.im) ? "diverges" : "overflows";
}

/** Leaves room for a sign, so that the digits of a column line up. */
export function signed(number: number | string): string {
  return String(number).replace(/^(?!-)/, " ");
}

export function alignColumns(rows: string[][]): string {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (row: string[]) => row.map((cell, column) => cell.padEnd(width(column))).join("  ");
  return rows.map((row) => `${pad(row).trimEnd()}\n`).join("");
}
