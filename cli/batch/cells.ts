import { CsvError, type Options, parse } from "csv-parse/sync";
import type { Line, LineReader } from "./lines.js";

/** A space stands for any run of spaces and tabs. */
export const SEPARATORS = ["\t", ";", ",", " "] as const;
export type Separator = (typeof SEPARATORS)[number];

const MAX_LINES_IN_A_ROW = 100;

class UnclosedQuote extends RangeError {
  constructor() {
    super("a quotation mark is never closed");
  }
}

function parseQuoted(text: string, separator: Separator, options: Options): string[] {
  if (separator !== " ") return parse(text, { ...options, delimiter: separator, trim: true })[0];
  const dropGaps: Options["cast"] = (cell, { quoting }) => (cell === "" && !quoting ? undefined : cell);
  return parse(text, { ...options, delimiter: [" ", "\t"], cast: dropGaps })[0].filter((cell) => cell !== undefined);
}

/** Splits one row. Throws a RangeError if its quotation marks make no sense. */
export function splitCells(text: string, separator: Separator, options: Options = {}): string[] {
  // Most rows have no quotation mark, and need not pay for starting the CSV parser.
  if (!text.includes('"')) {
    return separator === " " ? text.trim().split(/\s+/) : text.split(separator).map((cell) => cell.trim());
  }
  try {
    return parseQuoted(text, separator, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === "CSV_QUOTE_NOT_CLOSED") throw new UnclosedQuote();
    const isInsideCell = error.code === "INVALID_OPENING_QUOTE" && !options.relax_quotes && !text.includes("\n");
    if (isInsideCell) return splitCells(text, separator, { relax_quotes: true });
    throw new RangeError("a quotation mark is misplaced");
  }
}

/** As `splitCells`, for a line that need not be a row: it then has no cells. */
export function trySplitCells(text: string, separator: Separator): string[] {
  try {
    return splitCells(text, separator);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

/** Splits the row that starts at `first`, and may go on over more lines. A stray quote costs only its own line. */
export async function readCells(first: Line, lines: LineReader, separator: Separator): Promise<string[]> {
  const continuation: Line[] = [];
  for (let text = first.text; ; ) {
    try {
      return splitCells(text, separator);
    } catch (error) {
      const mayGoOn = error instanceof UnclosedQuote && continuation.length < MAX_LINES_IN_A_ROW;
      const next = mayGoOn ? await lines.next() : undefined;
      if (!next) {
        lines.putBack(continuation);
        throw continuation.length > 0 ? new UnclosedQuote() : error;
      }
      continuation.push(next);
      text += `\n${next.text}`;
    }
  }
}
