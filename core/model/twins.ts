// Equal masses can give two blocks the same equations and the same starting values. Then only the first is solved.
import { zeroList } from "../arena";
import { Branch, Chart, Row } from "./model";
import { Problem } from "./problem";

export class Twins {
  constructor(
    private readonly problem: Problem,
    private readonly chart: Chart,
  ) {}

  /** Notes the twins among the needed rows in the problem's `originals`. False if there are none. */
  find(): bool {
    const problem = this.problem;
    const blocks = problem.system.blocks;
    let isAnyFound = false;
    for (let b = 1; b < blocks.length; b++) {
      const block = blocks[b];
      let isFound: bool = false;
      for (let a = 0; a < b && !isFound && problem.needed[block[0]]; a++) {
        const first = blocks[a][0];
        const isCandidate =
          blocks[a].length === block.length && problem.needed[first] && problem.originals[first] === first;
        isFound = isCandidate && this.pairUp(block, blocks[a]);
      }
      if (isFound) isAnyFound = true;
    }
    return isAnyFound;
  }

  /** The rows may stand in another order. */
  private pairUp(block: StaticArray<i32>, earlier: StaticArray<i32>): bool {
    const originals = this.problem.originals;
    let areEqual: bool = true;
    for (let k = 0; areEqual && k < block.length; k++) {
      areEqual = false;
      for (let e = 0; !areEqual && e < earlier.length; e++) {
        areEqual = !this.isTaken(earlier[e], block, k) && this.areAlike(block[k], earlier[e]);
        if (areEqual) originals[block[k]] = earlier[e];
      }
    }
    for (let k = 0; areEqual && k < block.length; k++) areEqual = this.haveEqualEntries(block[k], originals[block[k]]);
    for (let k = 0; !areEqual && k < block.length; k++) originals[block[k]] = block[k];
    return areEqual;
  }

  private isTaken(row: i32, block: StaticArray<i32>, count: i32): bool {
    for (let k = 0; k < count; k++) if (this.problem.originals[block[k]] === row) return true;
    return false;
  }

  /** In all but their entries. */
  private areAlike(a: i32, b: i32): bool {
    const system = this.problem.system;
    const rows = system.rows;
    if (rows[a].columns.length !== rows[b].columns.length || rows[a].isQuotient !== rows[b].isQuotient) return false;
    if (rows[a].derivativeCount !== rows[b].derivativeCount || system.keepsSlopes(a) !== system.keepsSlopes(b))
      return false;
    if (!this.areEqualPolynomials(rows[a].source, rows[b].source)) return false;
    if (rows[a].isQuotient) return this.haveEqualFactors(rows[a], rows[b]);
    if (!this.areEqualPolynomials(rows[a].denominator, rows[b].denominator)) return false;
    this.problem.values.prepare(this.chart.schedule);
    for (let k = 0; k < this.chart.branches.length; k++) {
      const branch = this.chart.branches[k];
      if (branch.through[a] !== branch.through[b] || !this.hasTermsOf(branch, a, b) || !this.hasTermsOf(branch, b, a))
        return false;
    }
    return true;
  }

  private haveEqualFactors(a: Row, b: Row): bool {
    const factors = this.problem.system.factors;
    let areEqual: bool = a.factors.length === b.factors.length;
    for (let k = 0; areEqual && k < a.factors.length; k++)
      areEqual = this.areEqualPolynomials(factors[a.factors[k]].polynomial, factors[b.factors[k]].polynomial);
    return areEqual;
  }

  /** Whether each given term of the function `b` is one of `a` too. */
  private hasTermsOf(branch: Branch, a: i32, b: i32): bool {
    const terms = branch.terms;
    for (let k = 0; k < terms.length; k += 4) {
      let isFound: bool = terms[k] !== b;
      for (let j = 0; !isFound && j < terms.length; j += 4) {
        const isSamePlace = terms[j] === a && terms[j + 1] === terms[k + 1] && terms[j + 2] === terms[k + 2];
        isFound = isSamePlace && this.problem.values.areEqual(terms[j + 3], terms[k + 3]);
      }
      if (!isFound) return false;
    }
    return true;
  }

  private haveEqualEntries(a: i32, b: i32): bool {
    const originals = this.problem.originals;
    const row = this.problem.system.rows[a];
    const other = this.problem.system.rows[b];
    const isTaken = zeroList<bool>(other.columns.length);
    for (let k = 0; k < row.columns.length; k++) {
      let isFound: bool = false;
      for (let j = 0; !isFound && j < other.columns.length; j++) {
        const isSameColumn = !isTaken[j] && originals[row.columns[k]] === originals[other.columns[j]];
        const isSameKind = k < row.derivativeCount === j < other.derivativeCount;
        isFound = isSameColumn && isSameKind && this.areEqualPolynomials(row.polynomials[k], other.polynomials[j]);
        if (isFound) isTaken[j] = true;
      }
      if (!isFound) return false;
    }
    return true;
  }

  /** An index of −1 stands for none. */
  private areEqualPolynomials(a: i32, b: i32): bool {
    if (a === b || a < 0 || b < 0) return a === b;
    const polynomials = this.problem.system.polynomials;
    let areEqual: bool = polynomials[a].length === polynomials[b].length;
    for (let k = 0; areEqual && k < polynomials[a].length; k++)
      areEqual = this.problem.values.areEqual(polynomials[a][k], polynomials[b][k]);
    return areEqual;
  }
}
