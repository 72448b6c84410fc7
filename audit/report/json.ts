import { formulaText } from "../formula/text.js";
import { type Data, type Notation, spell } from "./data.js";
import { REPORT_MARKER } from "./marker.js";

/** Formulas are strings in the syntax of a spec. */
const JSON_NOTATION: Notation = {
  list: ["[", "]"],
  record: ["{", ": ", "}"],
  literal: (value) => JSON.stringify(value),
  formula: (tree) => JSON.stringify(formulaText(tree)),
  matrix: (entries) => entries,
  rule: (name, value) => `[${name}, ${value}]`,
};

export function jsonOf(data: ReadonlyMap<string, Data>): string {
  return `${spell(new Map([["note", REPORT_MARKER], ...data]), JSON_NOTATION)}\n`;
}
