// Finds the header of a delimited table, below whatever titles and comments there are, and with it the separator.
import { looksLikeValue } from "../points/parse-number.js";
import { describeMissing, knownTitles, missingColumns } from "../problems/columns.js";
import type { Inputs } from "../problems/inputs.js";
import { SEPARATORS, type Separator, trySplitCells } from "./cells.js";
import { commentText, isBlank, type Line, type LineReader } from "./lines.js";

export interface Header {
  titles: string[];
  separator: Separator;
  /** Undefined when the titles come from --columns. */
  line?: Line;
}

const MAX_PREAMBLE_LINES = 1000;
/** A line with this many numbers is a row, not a title. With fewer required columns, a title might have as many. */
const NUMBERS_IN_A_ROW = 4;

/** The split that has the most cells of some kind. A tie goes to the earlier separator. */
function bestSplit(text: string, score: (cells: string[]) => number) {
  return SEPARATORS.map((separator) => ({ separator, cells: trySplitCells(text, separator) }))
    .map((split) => ({ ...split, score: score(split.cells) }))
    .reduce((best, split) => (split.score > best.score ? split : best));
}

const splitAsRow = (text: string) => bestSplit(text, (cells) => cells.filter(looksLikeValue).length);

function headerText(line: Line): string {
  const text = commentText(line.text) ?? line.text;
  // Runs of tabs only line the columns up.
  return /\S\t\t+\S/.test(text) ? text.replaceAll("\t", " ") : text;
}

/** The line read as a header, be it a comment or not, with a score for how much it looks like one. */
export function splitAsHeader(line: Line, inputs: Inputs): Header & { score: number } {
  // A split that has all the columns beats one that only finds many known words inside a long title.
  const { separator, cells, score } = bestSplit(headerText(line), (titles) =>
    missingColumns(titles, inputs.columns).length === 0 ? Infinity : knownTitles(titles, inputs),
  );
  return { titles: cells, separator, line, score };
}

/** Reads up to the first row of numbers, and gives it apart from the lines before it. */
async function readPreamble(lines: LineReader, inputs: Inputs, hasTitles = false) {
  const enough = Math.min(NUMBERS_IN_A_ROW, missingColumns([], inputs.columns).length);
  const preamble: Line[] = [];
  let expectsRow = hasTitles || enough === NUMBERS_IN_A_ROW;
  while (preamble.length < MAX_PREAMBLE_LINES) {
    const line = await lines.next();
    if (!line) break;
    const [asRow, asHeader] = [splitAsRow(line.text), splitAsHeader(line, inputs)];
    const isRow = !isComment(line) && asRow.score >= enough && (expectsRow || asRow.score === asRow.cells.length);
    if (isRow && asHeader.score < enough) return { preamble, firstRow: line };
    if (!isBlank(line.text)) preamble.push(line);
    expectsRow ||= asHeader.score === Infinity;
  }
  return { preamble };
}

/** Each split of each line that may be the header, in the order in which `findHeader` prefers them. */
export async function peekHeaders(lines: LineReader, inputs: Inputs): Promise<string[][]> {
  const { preamble, firstRow } = await readPreamble(lines, inputs);
  lines.putBack(firstRow ? [...preamble, firstRow] : preamble);
  const ranked = [...preamble.filter(isComment), ...preamble.filter((line) => !isComment(line))].reverse();
  return ranked.flatMap((line) => SEPARATORS.map((separator) => trySplitCells(headerText(line), separator)));
}

function explainNoHeader(candidates: ReturnType<typeof splitAsHeader>[], inputs: Inputs, firstRow?: Line) {
  const nearest = candidates.toSorted((a, b) => b.score - a.score)[0];
  const required = missingColumns([], inputs.columns);
  // One known word may be chance, unless it is half of what is needed.
  if (nearest?.score >= Math.min(2, required.length / 2))
    return `line ${nearest.line?.number}: ${describeMissing(nearest.titles, inputs)}`;
  const names = required.join(",");
  return firstRow
    ? `line ${firstRow.number}: no header with ${names} comes before these numbers; ` +
        `if they are ${inputs.meaning}, add one, or use --columns ${names}`
    : `found no header with ${names}, separated by commas, semicolons, tabs or spaces`;
}

/** Leaves `lines` at the line after the header. `given` names the columns of a table that has none. */
export async function findHeader(lines: LineReader, inputs: Inputs, given?: string[]): Promise<Header> {
  const { preamble, firstRow } = await readPreamble(lines, inputs, given !== undefined);
  const resumeAfter = (number: number) =>
    lines.putBack([...preamble.filter((line) => line.number > number), ...(firstRow ? [firstRow] : [])]);
  const rowSeparator = firstRow && splitAsRow(firstRow.text).separator;
  if (given) {
    resumeAfter(0);
    return { titles: given, separator: rowSeparator ?? "," };
  }

  // A title or a comment may mention the columns too. The header is the last mention, outside a comment if any is.
  const candidates = preamble.map((line) => splitAsHeader(line, inputs));
  const complete = candidates.filter(({ titles }) => missingColumns(titles, inputs.columns).length === 0);
  const plain = complete.findLast(({ line }) => !isComment(line));
  const header = plain ?? complete.at(-1);
  if (!header?.line) throw new Error(explainNoHeader(candidates, inputs, firstRow));
  resumeAfter(header.line.number);
  // A header in a comment is free text, which need not be separated as the rows are.
  return plain ?? { ...header, separator: rowSeparator ?? header.separator };
}

export function isComment(line: Line | undefined): boolean {
  return line !== undefined && commentText(line.text) !== undefined;
}
