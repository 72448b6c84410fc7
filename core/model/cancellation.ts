// Where equal or zero masses make singular points merge, a row's polynomials often have that root in common. Dividing
// it out shortens the recurrence, and keeps rounding errors from growing as they would at a multiple root.
import { unsetList } from "../arena";
import { minus, sizeOf } from "../numbers/pair";
import { Row } from "./model";
import { PolynomialTable } from "./polynomials";
import { Problem } from "./problem";

/** Points nearer than this, relative to their size, are worth the exact test. */
const NEAR: f64 = 1e-14;

export function cancelCommonRoots(problem: Problem): void {
  const m = problem.m;
  const points = problem.points;
  for (let k = 1; k < points.length; k++) {
    const position = m.rough(points[k].position);
    for (let j = 0; j < k; j++) {
      if (!(sizeOf(minus(m.rough(points[j].position), position)) <= NEAR * sizeOf(position))) continue;
      const root = max(points[j].register, points[k].register);
      if (root < 0 || !isRoot(problem, j, root) || !isRoot(problem, k, root)) continue;
      cancelInRows(problem, j, k, root);
    }
  }
}

function isRoot(problem: Problem, point: i32, root: i32): bool {
  const found = problem.points[point];
  if (found.register >= 0) return problem.values.areEqual(found.register, root);
  const isNear = problem.m.mayBeZero(problem.m.sub(found.position, problem.values.value(root)));
  return isNear && problem.table.quotient(problem.system.factors[found.factor].polynomial, root) >= 0;
}

/** Takes the later point out of each row that has both. */
function cancelInRows(problem: Problem, kept: i32, point: i32, root: i32): void {
  for (let i = 0; i < problem.rows.length; i++) {
    const row = problem.rows[i];
    if (!problem.needed[i] || !hasPoint(problem, row, kept) || !hasPoint(problem, row, point)) continue;
    const divided = dividedRow(problem.table, row, point, root);
    if (divided) problem.rows[i] = divided;
  }
}

function hasPoint(problem: Problem, row: Row, point: i32): bool {
  return row.factors.includes(problem.points[point].factor) && !row.lacks(point);
}

/** Null unless all its polynomials have the root. */
function dividedRow(table: PolynomialTable, row: Row, point: i32, root: i32): Row | null {
  const entries = unsetList<i32>(row.polynomials.length);
  for (let k = 0; k < entries.length; k++) {
    entries[k] = table.quotient(row.polynomials[k], root);
    if (entries[k] < 0) return null;
  }
  const source = row.source < 0 ? -1 : table.quotient(row.source, root);
  const denominator = row.isQuotient ? -1 : table.quotient(row.denominator, root);
  if (source < 0 !== row.source < 0 || denominator < 0 !== row.isQuotient) return null;
  return row.without(point, denominator, source, entries);
}
