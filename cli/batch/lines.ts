export interface Line {
  number: number;
  text: string;
}

const MAX_LINE_LENGTH = 1 << 20;

/** Numbered lines, ended by LF, CRLF or CR. A reader may look ahead and put lines back. */
export class LineReader {
  /** The next line is the last entry. */
  private waiting: Line[] = [];
  private unfinished = "";
  private afterCarriageReturn = false;
  private count = 0;

  constructor(private readonly chunks: AsyncIterator<string>) {}

  async next(): Promise<Line | undefined> {
    while (this.waiting.length === 0) {
      const chunk = await this.chunks.next();
      if (chunk.done && this.unfinished === "") return undefined;
      this.take(chunk.done ? "\n" : chunk.value);
    }
    return this.waiting.pop();
  }

  putBack(lines: Line[]): void {
    this.waiting.push(...lines.toReversed());
  }

  private take(chunk: string): void {
    if (chunk === "") return;
    const fresh = this.afterCarriageReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    this.afterCarriageReturn = chunk.endsWith("\r");
    const texts = (this.unfinished + fresh).split(/\r\n|\r|\n/);
    this.unfinished = texts.pop() ?? "";
    this.waiting = texts.map((text) => ({ number: ++this.count, text })).reverse();
    if (this.unfinished.length > MAX_LINE_LENGTH) throw new Error(`line ${this.count + 1} is longer than 1 MB`);
  }
}

/** Spreadsheets save an empty row as bare separators. */
export function isBlank(text: string): boolean {
  return /^[\s,;]*$/.test(text);
}

const COMMENT_MARK = /^\s*(?:[#%!]+|\/\/|\(\*|```)/;
const SPREADSHEET_ERROR = /^#(?:N\/A|NAME\?|[A-Z]+(?:\/0)?!|#+[,;\t])/;

/** The text after the comment mark, or undefined if the line is no comment. */
export function commentText(text: string): string | undefined {
  return COMMENT_MARK.test(text) && !SPREADSHEET_ERROR.test(text) ? text.replace(COMMENT_MARK, "") : undefined;
}
