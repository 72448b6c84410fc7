// A file has one decimal mark. "1,234" and "1.234" cannot tell which, since either mark may also group thousands.
import type { Exact } from "../../runtime/exact.js";
import {
  type DecimalMark,
  fromParts,
  looksNumeric,
  quote,
  type RealReader,
  splitParts,
} from "../points/parse-number.js";
import type { Separator } from "./cells.js";

const COULD_BE_THOUSANDS = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimal mark that a number proves. */
function markShownBy(text: string): DecimalMark | undefined {
  if (COULD_BE_THOUSANDS.test(text)) return undefined;
  if (/^[+\-−]?\d{1,3}(?:\.\d{3})+(?:,\d+)?$/.test(text) && /\..*[.,]/.test(text)) return "comma";
  if (/^[+\-−]?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/.test(text) && /,.*[.,]/.test(text)) return "point";
  if (!/[.,]/.test(text) || !looksNumeric(text)) return undefined;
  return text.includes(",") ? "comma" : "point";
}

export class DecimalMarkDetector {
  private mark: DecimalMark | undefined;
  private reason = "";
  private metDoubtfulNumber = false;

  constructor(
    private readonly separator: Separator,
    declared?: DecimalMark,
  ) {
    if (declared) this.settle(declared, `--decimal ${declared} was given`);
    else if (separator === ",") this.settleByCustom();
  }

  get settled(): boolean {
    return this.mark !== undefined;
  }

  /** Whether a number was seen that only later rows can explain. */
  get inDoubt(): boolean {
    return !this.settled && this.metDoubtfulNumber;
  }

  /** Semicolons go with a decimal comma, all else with a point. */
  private get customaryMark(): DecimalMark {
    return this.separator === ";" ? "comma" : "point";
  }

  observe(cell: string, line: number): void {
    for (const text of this.partsOf(cell)) {
      const shown = markShownBy(text);
      if (shown) this.settle(shown, `line ${line} has the decimal ${shown} of ${quote(text)}`);
      this.metDoubtfulNumber ||= COULD_BE_THOUSANDS.test(text);
    }
  }

  /** For a file that shows no mark. */
  settleByCustom(): void {
    const mark = this.customaryMark;
    this.settle(mark, `files with this separator have a decimal ${mark} as a rule`);
  }

  read(cell: string, name: string, read: RealReader): Exact {
    return fromParts(this.partsOf(cell), name, (text, partName) => {
      this.refuseOtherMark(text, partName);
      return read(text, partName, this.mark);
    });
  }

  private partsOf(cell: string): string[] {
    return splitParts(cell, this.mark ?? this.customaryMark);
  }

  private refuseOtherMark(text: string, name: string): void {
    const [other, sign] = this.mark === "comma" ? ["point", "."] : ["comma", ","];
    if (this.settled && text.includes(sign) && looksNumeric(text)) {
      const advice = `if that ${other} is a decimal mark, use --decimal ${other}`;
      throw new RangeError(`${name} is ambiguous: it is ${quote(text)}, but ${this.reason}; ${advice}`);
    }
  }

  private settle(mark: DecimalMark, reason: string): void {
    if (this.settled) return;
    this.mark = mark;
    this.reason = reason;
  }
}
