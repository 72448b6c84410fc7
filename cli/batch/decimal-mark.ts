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

export interface Marking {
  mark: DecimalMark;
  /** What settled it. Until something has, the mark is only the customary one. */
  reason?: string;
}

export function readMarked(cell: string, name: string, read: RealReader, { mark, reason }: Marking): Exact {
  const [other, sign] = mark === "comma" ? ["point", "."] : ["comma", ","];
  return fromParts(splitParts(cell, mark), name, (text, partName) => {
    if (reason && text.includes(sign) && looksNumeric(text)) {
      const advice = `if that ${other} is a decimal mark, use --decimal ${other}`;
      throw new RangeError(`${partName} is ambiguous: it is ${quote(text)}, but ${reason}; ${advice}`);
    }
    return read(text, partName, mark);
  });
}

export class DecimalMarkDetector {
  marking: Marking;
  private metDoubtfulNumber = false;

  constructor(separator: Separator, declared?: DecimalMark) {
    // Semicolons go with a decimal comma, all else with a point.
    this.marking = { mark: separator === ";" ? "comma" : "point" };
    if (declared) this.settle(declared, `--decimal ${declared} was given`);
    else if (separator === ",") this.settleByCustom();
  }

  get settled(): boolean {
    return this.marking.reason !== undefined;
  }

  /** Whether a number was seen that only later rows can explain. */
  get inDoubt(): boolean {
    return !this.settled && this.metDoubtfulNumber;
  }

  observe(cell: string, line: number): void {
    for (const text of splitParts(cell, this.marking.mark).flatMap((part) => part.split("/"))) {
      const shown = markShownBy(text);
      if (shown) this.settle(shown, `line ${line} has the decimal ${shown} of ${quote(text)}`);
      this.metDoubtfulNumber ||= COULD_BE_THOUSANDS.test(text);
    }
  }

  /** For a file that shows no mark. */
  settleByCustom(): void {
    const { mark } = this.marking;
    this.settle(mark, `files with this separator have a decimal ${mark} as a rule`);
  }

  private settle(mark: DecimalMark, reason: string): void {
    if (!this.settled) this.marking = { mark, reason };
  }
}
