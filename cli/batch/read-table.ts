import type { Inputs } from "../problems/inputs.js";
import { peekHeaders } from "./header.js";
import { keysOf } from "./json-object.js";
import { commentText, isBlank, type Line, type LineReader } from "./lines.js";
import { type DelimitedOptions, readDelimited } from "./read-delimited.js";
import { readJsonLines } from "./read-json-lines.js";
import type { Table } from "./table.js";

const MAX_LEADING_COMMENTS = 1000;

/** The first line that is neither blank nor a comment. Nothing but blank lines is consumed. */
async function peekContent(lines: LineReader): Promise<string> {
  const seen: Line[] = [];
  let content: string | undefined;
  while (content === undefined && seen.length < MAX_LEADING_COMMENTS) {
    const line = await lines.next();
    if (!line) break;
    if (isBlank(line.text)) continue;
    seen.push(line);
    if (commentText(line.text) === undefined) content = line.text.trim();
  }
  if (seen.length === 0) throw new Error("it is empty");
  lines.putBack(seen);
  return content ?? "";
}

/** Tells the format from the content, since a pipe has no name and extensions are not to be trusted. */
function isJsonLines(content: string): boolean {
  if (/^\[\s*(?:[{[]|$)/.test(content) || content === "{") {
    throw new Error("this is one JSON document, not one object a line; jq -c '.[]' converts an array");
  }
  return /^\{\s*["'}]/.test(content);
}

/** What the table's titles may be, the likeliest first. The lines stay unread. */
export async function peekTitles(lines: LineReader, inputs: Inputs, options: DelimitedOptions): Promise<string[][]> {
  const content = await peekContent(lines);
  if (isJsonLines(content)) return [keysOf(content)];
  return options.columns ? [options.columns] : peekHeaders(lines, inputs);
}

export async function readTable(lines: LineReader, inputs: Inputs, options: DelimitedOptions): Promise<Table> {
  if (!isJsonLines(await peekContent(lines))) return readDelimited(lines, inputs, options);
  if (options.columns || options.decimal) throw new Error("--columns and --decimal do not apply to JSON Lines");
  return readJsonLines(lines, inputs);
}
