// Which functions are real at a real target: those whose starting values and equations are real, and that have no
// branch point between a start and the target.
import { zeroList } from "../arena";
import { re } from "../numbers/pair";
import { Destination, Start } from "./ends";

export class Realness {
  readonly isReal: StaticArray<bool>;
  private readonly isComplex: StaticArray<bool>;

  /** `hasComplexData` is that of the start that was used. */
  constructor(
    private readonly destination: Destination,
    hasComplexData: StaticArray<bool>,
  ) {
    const problem = destination.geometry.problem;
    const rows = problem.system.rows;
    this.isReal = zeroList<bool>(rows.length);
    this.isComplex = zeroList<bool>(rows.length);
    for (let j = 0; j < rows.length; j++)
      this.isComplex[j] =
        problem.needed[j] && ((j < problem.size && hasComplexData[j]) || !problem.hasRealRow(rows[j]));
  }

  /** Adds the functions that the real axis joins to this start. */
  joinTo(start: Start): void {
    const problem = this.destination.geometry.problem;
    const chart = start.chart;
    if (!chart.inverse) this.joinAlong(start, re(start.toTarget) < 0 ? -1 : 1);
    // From infinity, t > 0 lies on the side of the scale's sign. Complex cuts meet at the chart's origin.
    for (let sign: f64 = -1; chart.inverse && sign <= 1; sign += 2) {
      const isOnItsSide = !problem.hasComplexCuts || sign * re(start.toTarget) > 0;
      if (isOnItsSide && (chart.regular || sign * re(start.scale) > 0)) this.joinAlong(start, -sign);
    }
  }

  private joinAlong(start: Start, direction: f64): void {
    const problem = this.destination.geometry.problem;
    const system = problem.system;
    const chart = start.chart;
    const leavesBackwards = !chart.inverse && !chart.regular && re(start.toTarget) * re(start.scale) < 0;
    const blocks = zeroList<bool>(system.factors.length);
    for (let k = 0; k < problem.points.length; k++) {
      const point = problem.points[k];
      const isAtOrigin = !chart.inverse && start.frame.isAt(k);
      const isAhead = chart.inverse || direction * re(start.frame.roughOffsets[k]) > 0;
      const isBetween = isAhead && direction * re(this.destination.target.roughOffsets[k]) < 0;
      if (isAtOrigin ? leavesBackwards : !point.regular && point.isReal && isBetween) blocks[point.factor] = true;
    }
    const isCut = zeroList<bool>(system.rows.length);
    for (let b = 0; b < system.blocks.length; b++) {
      const block = system.blocks[b];
      let isBlockCut: bool = false;
      for (let k = 0; k < block.length; k++) {
        const row = system.rows[block[k]];
        isBlockCut = isBlockCut || this.isComplex[block[k]];
        for (let f = 0; f < row.factors.length; f++) isBlockCut = isBlockCut || blocks[row.factors[f]];
        for (let c = 0; c < row.columns.length; c++) isBlockCut = isBlockCut || isCut[row.columns[c]];
      }
      for (let k = 0; k < block.length; k++) {
        isCut[block[k]] = isBlockCut;
        if (!isBlockCut) this.isReal[block[k]] = true;
      }
    }
  }
}
