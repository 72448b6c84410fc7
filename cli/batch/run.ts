import { destinationStats, isSameFile } from "../output/destination.js";
import { Progress } from "../output/progress.js";
import { tableFormat } from "../output/table-format.js";
import { writeOutput } from "../output/write.js";
import type { SolverFlags, TableFlags } from "../points/flags.js";
import { quote } from "../points/parse-number.js";
import { type Solver, solverFor } from "../points/solver.js";
import { BAD_ROWS, count, reportUnconverged } from "../points/status.js";
import { pointColumns, unusedScaleTitle } from "./columns.js";
import { type Input, openInput } from "./input.js";
import type { DelimitedOptions } from "./read-delimited.js";
import { readTable } from "./read-table.js";
import { type LineRange, type Shard, shardLines } from "./shard.js";
import { outputTitles, rowSolver } from "./solve-row.js";
import { type BadRow, badRow, type Layout } from "./table.js";

export interface BatchFlags extends SolverFlags, TableFlags, DelimitedOptions {
  encoding?: string;
  shard?: Shard;
}

export async function runBatch(path: string, flags: BatchFlags): Promise<void> {
  const solver = solverFor(flags);
  if (path === "-" && process.stdin.isTTY) throw new Error("name a file of points, or pipe one in");
  const input = openInput(path, flags.encoding);
  try {
    if (input.stats.isFile() && isSameFile(input.stats, destinationStats(flags.output))) {
      throw new Error(`the output is the same file as the input (${input.name}); choose another`);
    }
    const range = flags.shard && (await shardLines(path, flags.shard, flags.encoding));
    const batch = new Batch(input, solver, flags, range);
    if (await writeOutput(flags.output, batch.output())) batch.summarise();
  } finally {
    input.close();
  }
}

class Batch {
  private readonly progress: Progress;
  private written = 0;
  private bad = 0;
  private firstBad: BadRow | undefined;
  private unconverged = 0;

  constructor(
    private readonly input: Input,
    private readonly solver: Solver,
    private readonly flags: BatchFlags,
    private readonly range: LineRange = { after: 0, last: Infinity },
  ) {
    this.progress = new Progress(flags.output);
  }

  async *output(): AsyncGenerator<string> {
    const { input, solver, flags, range } = this;
    try {
      const table = await readTable(input.lines, pointColumns(flags), flags, (line, message) =>
        this.report("note", line, message),
      );
      const solve = rowSolver(solver, table);
      let { layout } = table;
      let titles = outputTitles(layout, solver);
      const format = tableFormat(flags, titles, table.format);
      if ((flags.shard?.index ?? 1) === 1) {
        this.warnOfUnusedScale(layout);
        yield format.header;
      }

      for await (const row of table.rows) {
        if (row.line <= range.after) continue;
        if (row.line > range.last) break;
        this.progress.update(this.written, this.fractionDone(row.line));
        if ("cause" in row) {
          this.reject(row);
          continue;
        }
        if (row.layout !== layout) [layout, titles] = [row.layout, outputTitles(row.layout, solver)];
        try {
          const { cells, converged } = solve(row);
          yield format.row(cells, titles);
          this.written++;
          if (!converged) this.unconverged++;
        } catch (error) {
          this.reject(badRow(row.line, error));
        }
      }
    } catch (error) {
      throw new Error(`${input.name}: ${(error as Error).message}`, { cause: error });
    } finally {
      this.progress.clear();
    }
  }

  summarise(): void {
    if (this.firstBad) {
      // In a long run the reports have scrolled away by now.
      const example = `the first at line ${this.firstBad.line}: ${this.firstBad.cause}`;
      console.error(`${count(this.written, "row")} written, ${count(this.bad, "bad row")} left out; ${example}`);
    } else if (this.written === 0 && !this.flags.shard) {
      console.error(`note: ${this.input.name} has no rows`);
    }
    if (this.unconverged > 0) reportUnconverged(count(this.unconverged, "row"));
  }

  /** With the default scale in its place, the results would be silently other than meant. */
  private warnOfUnusedScale({ titles, columns }: Layout): void {
    const title = unusedScaleTitle(titles, columns);
    if (title === undefined || (this.flags.mu ?? this.flags.qq) !== undefined) return;
    console.error(
      `warning: ${this.input.name}: ${quote(title)} does not set the scale; only a column mu, not squared, does`,
    );
  }

  private fractionDone(line: number): number | undefined {
    const { after, last } = this.range;
    return this.flags.shard ? (line - after) / (last - after) : this.input.fractionRead();
  }

  private reject(row: BadRow): void {
    this.report("error", row.line, row.cause);
    this.firstBad ??= row;
    this.bad++;
    process.exitCode = BAD_ROWS;
  }

  private report(kind: "note" | "error", line: number, message: string): void {
    if (line <= this.range.after || line > this.range.last) return;
    this.progress.clear();
    console.error(`${kind}: ${this.input.name}: line ${line}: ${message}`);
  }
}
