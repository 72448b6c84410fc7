import { statSync } from "node:fs";
import { openInput } from "./input.js";

export interface Shard {
  /** From 1. */
  index: number;
  total: number;
}

/** The lines `after < line ≤ last`. */
export interface LineRange {
  after: number;
  last: number;
}

/** Shards are runs of lines, so that their outputs in order make up the output of the whole. */
export async function shardLines(path: string, { index, total }: Shard, encoding?: string): Promise<LineRange> {
  if (path === "-" || !statSync(path).isFile()) throw new Error("--shard reads the table twice, so it needs a file");
  const { lines } = openInput(path, encoding);
  let count = 0;
  while (await lines.next()) count++;
  return { after: Math.floor((count * (index - 1)) / total), last: Math.floor((count * index) / total) };
}
