import { destinationStats, isSameFile } from "../output/destination.js";
import { Progress } from "../output/progress.js";
import { chooseFormat } from "../output/table-format.js";
import { writeOutput } from "../output/write.js";
import type { TableFlags } from "../points/flags.js";
import { BAD_ROWS, count, reportUnconverged } from "../points/status.js";
import { lookalikeWarning } from "./columns.js";
import { type Input, openInput } from "./input.js";
import { buildProblem, type ProblemDescription, type TableProblem } from "./problem.js";
import type { DelimitedOptions } from "./read-delimited.js";
import { readPoints } from "./read-points.js";
import { readTable } from "./read-table.js";
import { type LineRange, type Shard, shardLines } from "./shard.js";
import { blockSolver, type SolvedBlock } from "./solve-block.js";
import type { Remark } from "./table.js";
import { solveRows } from "./threads.js";

export interface BatchFlags extends ProblemDescription, TableFlags, DelimitedOptions {
  encoding?: string;
  shard?: Shard;
  jobs?: number;
}

export async function runBatch(path: string, flags: BatchFlags): Promise<void> {
  const problem = buildProblem(flags);
  if (path === "-" && process.stdin.isTTY) throw new Error("name a file of points, or pipe one in");
  const input = openInput(path, flags.encoding);
  try {
    if (input.stats.isFile() && isSameFile(input.stats, destinationStats(flags.output))) {
      throw new Error(`the output is the same file as the input (${input.name}); choose another`);
    }
    const range = flags.shard && (await shardLines(path, flags.shard, flags.encoding));
    const batch = new Batch(input, problem, flags, range);
    if (await writeOutput(flags.output, batch.output())) batch.summarise();
  } finally {
    input.close();
  }
}

class Batch {
  private readonly progress: Progress;
  private written = 0;
  private bad = 0;
  private firstBad: Remark | undefined;
  private unconverged = 0;

  constructor(
    private readonly input: Input,
    private readonly problem: TableProblem,
    private readonly flags: BatchFlags,
    private readonly range: LineRange = { after: 0, last: Infinity },
  ) {
    this.progress = new Progress(flags.output);
  }

  async *output(): AsyncGenerator<string> {
    const { input, problem, flags, range } = this;
    try {
      const table = await readTable(input.lines, problem.inputs, flags);
      const setup = { problem: flags, format: chooseFormat(flags, table.format), titles: table.layout.titles };
      const solver = blockSolver(setup, problem);
      if ((flags.shard?.index ?? 1) === 1) {
        this.warnOfLookalikes(setup.titles);
        yield solver.header;
      }
      for await (const block of solveRows(readPoints(table, problem.inputs, range), solver, setup, flags.jobs)) {
        this.tally(block);
        yield block.text;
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
      const example = `the first at line ${this.firstBad.line}: ${this.firstBad.message}`;
      console.error(`${count(this.written, "row")} written, ${count(this.bad, "bad row")} left out; ${example}`);
    } else if (this.written === 0 && !this.flags.shard) {
      console.error(`note: ${this.input.name} has no rows`);
    }
    if (this.unconverged > 0) reportUnconverged(count(this.unconverged, "row"));
  }

  private warnOfLookalikes(titles: string[]): void {
    for (const title of titles) {
      const warning = lookalikeWarning(title, this.problem.inputs);
      if (warning) console.error(`warning: ${this.input.name}: ${warning}`);
    }
  }

  private tally({ remarks, written, unconverged, lastLine }: SolvedBlock): void {
    for (const remark of remarks) this.report(remark);
    this.written += written;
    this.unconverged += unconverged;
    const { after, last } = this.range;
    const fraction = this.flags.shard ? (lastLine - after) / (last - after) : this.input.fractionRead();
    this.progress.update(this.written, fraction);
  }

  private report(remark: Remark): void {
    this.progress.clear();
    console.error(`${remark.kind}: ${this.input.name}: line ${remark.line}: ${remark.message}`);
    if (remark.kind !== "error") return;
    this.firstBad ??= remark;
    this.bad++;
    process.exitCode = BAD_ROWS;
  }
}
