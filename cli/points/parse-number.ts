import { type Exact, parseRatio } from "../../runtime/exact.js";
import type { Momentum } from "../../sunrise/types.js";

export type DecimalMark = "point" | "comma";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Rewrites the notations of Fortran, Mathematica and typeset text as JavaScript's. */
function toPlainNotation(text: string): string {
  return text
    .replaceAll("−", "-")
    .replace(/(?<=[\d.])`{1,2}[\d.]*/, "") // Mathematica's precision mark: 1.5`20.
    .replace(/[dq]|\*\^|\s*[*×]\s*10\^/i, "e")
    .replace(/(?<=\.\d+)(?=[+-]\d{3}$)/, "e"); // Fortran drops the E before a three-digit exponent.
}

/** Whether the text is a number with either decimal mark. */
export function looksNumeric(text: string): boolean {
  return PLAIN.test(toPlainNotation(text.replace(/,(?=\d)/, ".")));
}

/** Quotes a user's text for a message: short, and with control characters made visible. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** A decimal or a fraction as plain text, which keeps every digit. */
export function parseExactReal(text: string, name: string): string {
  const plain = text
    .split("/")
    .map((part) => toPlainNotation(part.trim()))
    .join("/");
  if (!parseRatio(plain)) throw new RangeError(`${name} must be a decimal or a fraction, not ${quote(text)}`);
  return plain;
}

export function parseExact(text: string, name: string): Exact {
  const [re, im] = splitParts(text).map((part) => parseExactReal(part, name));
  return im === undefined ? re : { re, im };
}

/** Reads a finite number, or throws a RangeError that calls it `name`. */
export function parseNumber(text: string, name: string, mark: DecimalMark = "point"): number {
  const trimmed = text.trim();
  const pointed = mark === "comma" ? trimmed.replace(",", ".") : trimmed;
  const plain = PLAIN.test(pointed) ? pointed : toPlainNotation(pointed);
  if (!PLAIN.test(plain)) {
    if (trimmed === "") throw new RangeError(`${name} is empty`);
    const isGrouped = /^[+-]?\d{1,3}(?:[.,'\s]\d{3})+(?:[.,]\d+)?$/.test(trimmed);
    const demand = isGrouped ? "be written without thousands separators" : "be a finite number";
    throw new RangeError(`${name} must ${demand}, not ${quote(trimmed)}`);
  }
  const value = Number(plain);
  if (!Number.isFinite(value) || (value === 0 && /^[^e]*[1-9]/i.test(plain))) {
    throw new RangeError(`${name} is outside the range of double precision: ${quote(trimmed)}`);
  }
  return value;
}

const SUM = /^\(?(?:(.*?[\d.`])(?=[+-]))??([+-]?)([\d.,`]+(?:(?:[ed]|\*\^)[+-]?\d+)?)?[\s*]*(?:im?|j)\)?$/i;
const PAIR = /^\(([^,]+),([^,]+)\)$/;

/**
 * The texts of the real and the imaginary part of `-3-0.5i`, `(1+2j)`, `1 + 2*I` or, where the comma is no decimal
 * mark, `(1,2)`. Any other text is given back as the only part.
 */
export function splitParts(text: string, mark: DecimalMark = "point"): string[] {
  if (!/[ijm)]\s*$/i.test(text)) return [text];
  const signed = text.replaceAll("−", "-").replace(/\s*([+-])\s*/g, "$1");
  const compact = signed.replace("+-", "-").trim();
  const sum = SUM.exec(compact);
  if (sum) return [sum[1] ?? "0", sum[2] + (sum[3] ?? "1")];
  return (mark === "point" && PAIR.exec(compact)?.slice(1)) || [text];
}

/** Whether the text is a real or a complex number, with either decimal mark. */
export function looksLikeValue(text: string): boolean {
  const parts = splitParts(text);
  // A lone i or j is more likely a title.
  return /\d/.test(text) && parts.every((part) => looksNumeric(part.trim()));
}

/** Reads each part with `read`. */
export function fromParts(parts: string[], name: string, read: (text: string, name: string) => number): Momentum {
  if (parts.length === 1) return read(parts[0], name);
  return { re: read(parts[0], `the real part of ${name}`), im: read(parts[1], `the imaginary part of ${name}`) };
}

/** Reads a real or a complex number. */
export function parseMomentum(text: string, name: string): Momentum {
  return fromParts(splitParts(text), name, parseNumber);
}
