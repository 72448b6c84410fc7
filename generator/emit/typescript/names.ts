import { FUNCTION_NAMES } from "../../spec/expression.js";

const RESERVED = `
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield
  Array Arithmetic Float64Array Infinity Math NaN T EulerGamma ops one pi ratio`
  .trim()
  .split(/\s+/);

/** Hands out identifiers that are safe and distinct, whatever the spec calls things. */
export class Names {
  private readonly taken = new Set([...RESERVED, ...FUNCTION_NAMES]);
  private temporaries = 0;

  claim(wish: string): string {
    let name = wish;
    while (this.taken.has(name)) name += "_";
    this.taken.add(name);
    return name;
  }

  temporary(): string {
    return this.claim(`v${this.temporaries++}`);
  }
}

/** Text from a spec as one line that cannot end a comment, break a line, reorder one or direct the compiler. */
export function commentText(text: string): string {
  return text
    .replace(/[\s\p{C}]+/gu, " ")
    .replaceAll("*/", "* /")
    .replaceAll("@", "(at)")
    .trim();
}

/** Breaks a line at spaces, so that its pieces fit in `width`. */
export function wrap(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines[lines.length - 1];
    if (last !== "" && last.length + word.length >= width) lines.push(word);
    else lines[lines.length - 1] = last === "" ? word : `${last} ${word}`;
  }
  return lines;
}
