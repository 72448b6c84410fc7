// Data as TypeScript literals. Strings are escaped, so text from a spec stays text.
import type { Tape } from "../../../runtime/tape.js";

const LINE_WIDTH = 110;

/** Text that goes into a literal as it is. */
export class Code {
  constructor(readonly text: string) {}
}

/** Joins the items into lines, each of which begins with what `prefix` gives for its first item. */
function filled(items: readonly string[], indent: string, prefix = (_: number) => ""): string[] {
  const lines: string[] = [];
  items.forEach((item, k) => {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < LINE_WIDTH) lines[lines.length - 1] += ` ${item},`;
    else lines.push(`${indent}${prefix(k)}${item},`);
  });
  return lines;
}

/** On one line if it fits there. */
export function literal(value: unknown, indent = ""): string {
  if (value instanceof Code) return value.text;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(([key, entry]) => {
    const text = literal(entry, inner);
    return isList || text === key ? text : `${key}: ${text}`;
  });
  const line = isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (indent.length + line.length < LINE_WIDTH && !line.includes("\n")) return line;
  const lines = isList ? filled(items, inner) : items.map((item) => `${inner}${item},`);
  return [isList ? "[" : "{", ...lines, `${indent}${isList ? "]" : "}"}`].join("\n");
}

/** Each line begins with the register of its first operation. */
export function tapeLiteral(tape: Tape): string {
  const operations = tape.map((operation) => literal(operation, "  "));
  return ["[", ...filled(operations, "  ", (register) => `/* ${register} */ `), "]"].join("\n");
}
