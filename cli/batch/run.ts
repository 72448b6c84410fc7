import { destinationStats, isSameFile } from "../output/destination.js";
import { Progress } from "../output/progress.js";
import { chooseFormat } from "../output/table-format.js";
import { writeOutput } from "../output/write.js";
import type { ProblemFlags, TableFlags } from "../points/flags.js";
import { hasReasonColumn } from "../points/result-columns.js";
import { BAD_ROWS, count, Misses } from "../points/status.js";
import { buildProblem } from "../problems/build.js";
import { lookalikeWarning } from "../problems/columns.js";
import { describeMasses, describeSpec, takesExactNumbers } from "../problems/describe.js";
import type { Problem, ProblemDescription } from "../problems/problem.js";
import { type Input, openInput } from "./input.js";
import type { DelimitedOptions } from "./read-delimited.js";
import { readTable } from "./read-table.js";
import { rowsInRange } from "./rows-in-range.js";
import { type LineRange, type Shard, shardLines } from "./shard.js";
import { blockSolver, type SolvedBlock } from "./solve-block.js";
import type { Remark } from "./table.js";
import { kindOfTable } from "./table-kind.js";
import { solveRows } from "./threads.js";

export interface BatchFlags extends ProblemFlags, TableFlags, DelimitedOptions {
  encoding?: string;
  shard?: Shard;
  jobs?: number;
}

export async function runBatch(path: string, flags: BatchFlags): Promise<void> {
  if (path === "-" && process.stdin.isTTY) throw new Error("name a file of points, or pipe one in");
  const input = openInput(path, flags.encoding);
  try {
    if (input.stats.isFile() && isSameFile(input.stats, destinationStats(flags.output))) {
      throw new Error(`the output is the same file as the input (${input.name}); choose another`);
    }
    const range = flags.shard && (await shardLines(path, flags.shard, flags.encoding));
    const description = await describeTable(input, flags);
    const batch = new Batch(input, description, await buildProblem(description), flags, range);
    if (await writeOutput(flags.output, batch.output())) batch.summarise();
  } finally {
    input.close();
  }
}

const faultOf = (input: Input, error: unknown) =>
  new Error(`${input.name}: ${(error as Error).message}`, { cause: error });

async function describeTable(input: Input, flags: BatchFlags): Promise<ProblemDescription> {
  if (flags.spec !== undefined) return describeSpec(flags.spec, flags, false);
  const kind = await kindOfTable(input.lines, flags).catch((error) => Promise.reject(faultOf(input, error)));
  return describeMasses(kind, flags);
}

class Batch {
  private readonly progress: Progress;
  private written = 0;
  private bad = 0;
  private firstBad: Remark | undefined;
  private readonly misses = new Misses();

  constructor(
    private readonly input: Input,
    private readonly description: ProblemDescription,
    private readonly problem: Problem,
    private readonly flags: BatchFlags,
    private readonly range: LineRange = { after: 0, last: Infinity },
  ) {
    this.progress = new Progress({ output: flags.output });
  }

  async *output(): AsyncGenerator<string> {
    const { input, description, problem, flags, range } = this;
    try {
      const table = await readTable(input.lines, problem.inputs, flags);
      const format = chooseFormat(flags, table.format);
      const withReason = hasReasonColumn(description, format, flags.reasons);
      const setup = {
        problem: description,
        format,
        withReason,
        layout: table.layout,
        isExact: takesExactNumbers(flags),
      };
      const solver = blockSolver(setup, problem);
      if ((flags.shard?.index ?? 1) === 1) {
        this.warnOfLookalikes(table.layout.titles);
        yield solver.header;
      }
      const rows = rowsInRange(table, problem.inputs, range);
      for await (const block of solveRows(rows, solver, setup, flags.jobs)) {
        this.tally(block);
        yield block.text;
      }
    } catch (error) {
      throw faultOf(input, error);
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
    this.misses.report("row");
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
    for (const { line, reason } of unconverged) this.misses.add(reason, `line ${line}`);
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
