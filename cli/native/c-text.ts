// Pieces of C.
import type { Goal } from "../../runtime/question.js";

export const NOTE = "Written by `sunrise native`. Do not edit.";

/** A whole number beyond C's ints must not look like one. */
export function cNumber(value: number): string {
  if (Math.abs(value) === Infinity) return value > 0 ? "INFINITY" : "-INFINITY";
  if (Object.is(value, -0)) return "-0.0";
  return Math.abs(value) < 2 ** 31 ? `${value}` : value.toExponential();
}

export const cString = (text: string) => JSON.stringify(text.replace(/\s+/g, " "));

/** C has no empty lists, so each ends in NULL. */
export const cStrings = (texts: readonly string[]) => `{${[...texts.map(cString), "NULL"].join(", ")}}`;

export const cGoal = ({ abs, re, im, isDefault = false, keepsTails = false }: Goal) =>
  `((engine_goal){${[abs, re, im].map(cNumber).join(", ")}, ${isDefault}, ${keepsTails}})`;

export const upperSnake = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toUpperCase();

export type Constant = readonly [name: string, value: number];

export const cEnum = (constants: readonly Constant[]) =>
  `enum {\n${constants.map(([name, value]) => `  ${name} = ${value},\n`).join("")}};`;

export const defines = (macros: Readonly<Record<string, string | number>>) =>
  Object.entries(macros)
    .map(([name, value]) => `#define ${name} ${typeof value === "number" ? `(${cNumber(value)})` : value}`)
    .join("\n");

export const source = (...paragraphs: string[]) => `/* ${NOTE} */\n${paragraphs.join("\n\n")}\n`;

export const header = (guard: string, ...paragraphs: string[]) =>
  source(`#ifndef ${guard}\n#define ${guard}`, ...paragraphs, "#endif");
