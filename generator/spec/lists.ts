// The nested lists in a file of Mathematica's, or the rows and columns of a tab-separated table.
import { SpecError } from "../errors.js";
import { LIMITS } from "../limits.js";

/** An entry's text, or a list of items. */
export interface Item {
  readonly line: number;
  readonly content: string | readonly Item[];
}

const CLOSERS: Readonly<Record<string, string>> = { "{": "}", "(": ")", "[": "]" };

class ListReader {
  private line = 1;
  private position = 0;
  /** The number of the item being read in each list that is open. */
  private readonly place: number[] = [];

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  whole(): Item {
    this.skip(/\s*([^\s{}=,]+\s*:?=\s*)?/y);
    if (this.text[this.position] !== "{") throw this.error('expected a list in braces, as in "{{a, b}, {c, d}}"');
    const list = this.item();
    this.skip(/[\s;]*/y);
    if (this.position < this.text.length) throw this.error("there is more after the end of the list");
    return list;
  }

  private item(): Item {
    this.skip(/\s*/y);
    const { line } = this;
    if (!this.skip(/\{/y)) return { line, content: this.entry() };
    if (this.place.push(1) > LIMITS.nesting) throw this.error("the lists are nested too deeply");
    const content = [this.item()];
    while (this.skip(/\s*,/y)) {
      this.place[this.place.length - 1]++;
      content.push(this.item());
    }
    if (!this.skip(/\s*\}/y)) throw this.error('expected "," or "}"');
    this.place.pop();
    return { line, content };
  }

  private entry(): string {
    const open: string[] = [];
    let entry = "";
    for (;;) {
      entry += this.skip(/[^,{}()[\]]*/y);
      const next = this.text[this.position] ?? "}";
      if (open.length === 0 && ",{}".includes(next)) return entry;
      if (next in CLOSERS) open.push(CLOSERS[next]);
      else if (next !== "," && next !== open.at(-1))
        throw this.error(open.length > 0 ? `a "${open.at(-1)}" is missing` : `a "${next}" closes nothing`);
      else if (next !== ",") open.pop();
      entry += this.text[this.position++];
    }
  }

  private skip(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const [found = ""] = pattern.exec(this.text) ?? [];
    this.position += found.length;
    this.line += found.split("\n").length - 1;
    return found;
  }

  private error(reason: string): SpecError {
    return new SpecError({ file: this.file, line: this.line, path: placeText(this.place) }, reason);
  }
}

/** The last two numbers are the row and the column. */
export function placeText(place: readonly number[]): string {
  const labels = ["row", "column"];
  return place
    .slice(-2)
    .map((number, k) => `${labels[k]} ${number}`)
    .join(", ");
}

function readTable(text: string): Item {
  const rows = text.split("\n").flatMap((row, k): Item[] => {
    const cells = row.trimEnd().split("\t");
    return row.trim() === "" ? [] : [{ line: k + 1, content: cells.map((content) => ({ line: k + 1, content })) }];
  });
  return { line: 1, content: rows };
}

/** Text without braces is a table. */
export function readLists(text: string, file: string): Item {
  return /[{}]/.test(text) ? new ListReader(text, file).whole() : readTable(text);
}
