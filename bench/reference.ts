// The reference points, and the solver's errors on them.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { api } from "./built.js";
import type { Point } from "./peer.js";
import { median } from "./timing.js";

type Row = Readonly<Record<string, string>>;

const rows = parse<Row>(readFileSync(new URL("../test/data/masters.csv", import.meta.url)), { columns: true });
export const CLASSES = [...new Set(rows.map((row) => row.class))];

const rowsOf = (name: string) => rows.filter((row) => row.class === name);
const massesOf = (row: Row) => [+row.m1, +row.m2, +row.m3];

/** Only their real parts. */
export const pointsOf = (name: string): Point[] =>
  rowsOf(name).map((row) => ({ masses: massesOf(row), p2: +row.p2_re }));

/** The largest error of a point's functions, and the largest estimate, relative to their scales. */
function errorsAt(row: Row): { error: number; estimate: number } {
  const [a, b, c] = massesOf(row);
  const { values, errors } = api.sunrise([a, b, c], { re: +row.p2_re, im: +row.p2_im });
  let [error, estimate] = [0, 0];
  for (const [j, value] of values.entries()) {
    if (row[`F${j}_re`] === "") continue;
    const [re, im] = [+row[`F${j}_re`], +row[`F${j}_im`]];
    const scale = Math.max(Math.hypot(re, im), j === 0 ? 0.1 * (a + b + c) ** 2 : 0.1);
    error = Math.max(error, Math.hypot(value.re - re, value.im - im) / scale);
    estimate = Math.max(estimate, Math.hypot(errors[j].re, errors[j].im) / scale);
  }
  return { error, estimate };
}

export function accuracyOf(name: string): { worstError: number; medianEstimate: number; worstEstimate: number } {
  const points = rowsOf(name).map(errorsAt);
  const estimates = points.map(({ estimate }) => estimate);
  return {
    worstError: Math.max(...points.map(({ error }) => error)),
    medianEstimate: median(estimates),
    worstEstimate: Math.max(...estimates),
  };
}
