import { createReadStream, fstatSync, openSync, type Stats } from "node:fs";
import type { Readable } from "node:stream";
import { fileError } from "../output/file-error.js";
import { decode } from "./decode.js";
import { LineReader } from "./lines.js";

/** Small pieces keep the lines that wait their turn few, and so the heap small. */
const PIECE_BYTES = 1 << 13;

export interface Input {
  name: string;
  stats: Stats;
  lines: LineReader;
  /** The share that is read, if the size is known. */
  fractionRead(): number | undefined;
  close(): void;
}

function openFile(path: string): { stream: Readable; stats: Stats } {
  try {
    const fd = openSync(path, "r");
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw new Error("it is a directory");
    return { stream: createReadStream(path, { fd }), stats };
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}

/** `path` is "-" for standard input. */
export function openInput(path: string, encoding?: string): Input {
  const { stream, stats } = path === "-" ? { stream: process.stdin, stats: fstatSync(0) } : openFile(path);
  let bytesRead = 0;
  async function* pieces(): AsyncGenerator<Buffer> {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
        const piece = chunk.subarray(start, start + PIECE_BYTES);
        bytesRead += piece.length;
        yield piece;
      }
    }
  }
  return {
    name: path === "-" ? "standard input" : path,
    stats,
    lines: new LineReader(decode(pieces(), encoding)),
    fractionRead: () => (stats.isFile() ? bytesRead / stats.size : undefined),
    close: () => stream.destroy(),
  };
}
