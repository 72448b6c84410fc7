import { Option } from "commander";
import type { BatchFlags } from "../batch/run.js";
import type { Shard } from "../batch/shard.js";
import {
  commandWith,
  derivativesOption,
  digitsOption,
  functionsOption,
  parseCount,
  parsedOption,
  solverOptions,
  specOptions,
  tableOptions,
} from "../points/flags.js";

/** Each job takes tens of megabytes, so a slip of the finger must not ask for thousands. */
const MAX_JOBS = 256;

function parseShard(text: string): Shard {
  const parts = text.split("/");
  if (parts.length !== 2) throw new RangeError("expected K/N, as in 3/8");
  const total = parseCount(parts[1], "N", 1);
  return { index: parseCount(parts[0], "K", 1, total), total };
}

export const batchCommand = commandWith("batch", [
  ...tableOptions(),
  parsedOption("--columns <names>", "the columns of a table without a header, as in m1,m2,m3,p2", (text) =>
    text.split(",").map((name) => name.trim()),
  ),
  new Option("--decimal <mark>", "the input's decimal mark (default: detected)").choices(["point", "comma"]),
  parsedOption(
    "--encoding <name>",
    "of an input that is not UTF-8 or UTF-16",
    (name) => new TextDecoder(name).encoding,
  ),
  parsedOption("--shard <K/N>", "do only the K-th of N parts; the outputs in order make up the whole", parseShard),
  parsedOption("-j, --jobs <count>", "how many threads solve (default: all cores, once a run proves long)", (text) =>
    parseCount(text, "jobs", 1, MAX_JOBS),
  ),
  ...specOptions(),
  ...solverOptions(),
  digitsOption(),
  functionsOption(),
  derivativesOption(),
])
  .summary("evaluate a table of points")
  .description("Evaluate every row of a table of points, in CSV or JSON Lines.")
  .argument("[file]", "the table, or - for standard input", "-")
  .addHelpText(
    "after",
    `
Columns: m1, m2, m3, p2 (real, or as in -3-0.5i), and optionally p2_im and mu.
In TSIL's convention: x, y, z, s, qq, and optionally s_im; with u and v too, the whole basis.
With --spec: its parameters and its variable, each optionally with NAME_im.
Other columns are kept. --mu, --qq and --set serve the rows that give no such value.

Exit status: 0 all is well, 1 the run failed, 2 bad rows were left out, 3 some rows missed the accuracy.

Examples:
  sunrise batch points.csv -o results.csv
  printf 's\\n1/3\\n2-i\\n' | sunrise batch --spec my.yaml --set m=1 --digits 30
  printf 'm1 m2 m3 p2\\n1 9 200 -66150\\n' | sunrise batch --format jsonl`,
  )
  .action(async (file: string, flags: BatchFlags) => (await import("../batch/run.js")).runBatch(file, flags));
