// The work on a block of rows, which is the same in the main thread and in a worker.
import { tableFormat } from "../output/table-format.js";
import type { TableFormatName } from "../points/flags.js";
import { parseExactReal, parseNumber } from "../points/parse-number.js";
import { resultCells, resultColumns } from "../points/result-columns.js";
import type { Evaluation, Point, Prepared, Problem, ProblemDescription } from "../problems/problem.js";
import { readPoint } from "./read-point.js";
import { badRow, type Layout, type Remark, type Row } from "./table.js";

/** Plain data, from which each thread builds its own solver. */
export interface BlockSetup {
  problem: ProblemDescription;
  format: TableFormatName;
  withReason: boolean;
  /** The input's. */
  layout: Layout;
  /** Whether cells keep all their digits. */
  isExact: boolean;
}

export type Block = (Row | Remark)[];

export interface SolvedBlock {
  text: string;
  remarks: Remark[];
  written: number;
  unconverged: { line: number; reason: string }[];
  lastLine: number;
  milliseconds: number;
}

export interface BlockSolver {
  header: string;
  solve(block: Block): SolvedBlock;
}

/** The output's columns: the input's, then the results. An input title that is taken gets a prefix. */
function outputTitles(titles: string[], results: string[]): string[] {
  const taken = new Set(results);
  const unique = titles.map((title) => {
    let name = title;
    while (taken.has(name) || (name !== title && titles.includes(name))) name = `input_${name}`;
    taken.add(name);
    return name;
  });
  return [...unique, ...results];
}

/** Rows often differ in the variable alone, and then share the work that depends on the parameters. */
function rowSolver(problem: Problem, given: Point): (point: Point) => Evaluation {
  const names = problem.inputs.columns
    .filter(({ name, imaginaryPartOf }) => name !== problem.variable && !imaginaryPartOf)
    .map(({ name }) => name);
  let last: { point: Point; prepared: Prepared } | undefined;
  return (point) => {
    if (!last || names.some((name) => point[name] !== last?.point[name])) {
      last = { point, prepared: problem.prepare({ ...given, ...point }) };
    }
    return last.prepared.at(point[problem.variable]);
  };
}

export function blockSolver(setup: BlockSetup, problem: Problem): BlockSolver {
  const solveRow = rowSolver(problem, setup.problem.given);
  const readReal = setup.isExact ? parseExactReal : parseNumber;
  const results = resultColumns(problem.outputs, setup.withReason);
  const format = tableFormat(setup.format, outputTitles(setup.layout.titles, results));
  return {
    header: format.header,
    solve(block) {
      const started = performance.now();
      const lines: string[] = [];
      const remarks: Remark[] = [];
      const unconverged: SolvedBlock["unconverged"] = [];
      for (const row of block) {
        if ("message" in row) {
          remarks.push(row);
          continue;
        }
        try {
          const { point, echo } = readPoint(row, row.layout ?? setup.layout, readReal);
          const evaluation = solveRow(point);
          const titles = row.layout && outputTitles(row.layout.titles, results);
          lines.push(format.row(echo.concat(resultCells(evaluation, setup.withReason)), titles));
          if (evaluation.reason !== undefined) unconverged.push({ line: row.line, reason: evaluation.reason });
        } catch (error) {
          remarks.push(badRow(row.line, error));
        }
      }
      const lastLine = block[block.length - 1].line;
      const milliseconds = performance.now() - started;
      return { text: lines.join(""), remarks, written: lines.length, unconverged, lastLine, milliseconds };
    },
  };
}
