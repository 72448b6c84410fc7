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

/** Reads a real number, or a complex one such as `-3-0.5i`, `(1+2j)` or `1 + 2*I`. */
export function parseMomentum(text: string, name: string): Momentum {
  const compact = text.replace(/\s*([+-])\s*/g, "$1").trim();
  const parts = /^\(?(?:(.*?[\d.])(?=[+-]))??([+-]?)([\d.]+(?:(?:[ed]|\*\^)[+-]?\d+)?)?[\s*]*[ij]\)?$/i.exec(compact);
  if (!parts) return parseNumber(text, name);
  const [, re = "0", sign, im = "1"] = parts;
  return {
    re: parseNumber(re, `the real part of ${name}`),
    im: parseNumber(sign + im, `the imaginary part of ${name}`),
  };
}
