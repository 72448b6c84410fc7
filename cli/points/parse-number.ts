import { type Exact, type ExactReal, parseRatio } from "../../runtime/exact.js";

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

/** Whether the text is a number with either decimal mark, or a fraction. */
export function looksNumeric(text: string): boolean {
  return PLAIN.test(toPlainNotation(text.replace(/,(?=\d)/, ".").replace(/(?<=\d)\/\d+$/, "")));
}

/** Quotes a user's text for a message: short, and with control characters made visible. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** One decimal in JavaScript's notation. Throws a RangeError that calls it `name`. */
function plainDecimal(text: string, name: string, mark: DecimalMark, whole = text): string {
  const trimmed = text.trim();
  const pointed = mark === "comma" ? trimmed.replace(",", ".") : trimmed;
  if (PLAIN.test(pointed)) return pointed;
  const plain = toPlainNotation(pointed);
  if (PLAIN.test(plain)) return plain;
  if (whole.trim() === "") throw new RangeError(`${name} is empty`);
  const isGrouped = /^[+-]?\d{1,3}(?:[.,'\s]\d{3})+(?:[.,]\d+)?$/.test(trimmed);
  const demand = isGrouped ? "be written without thousands separators" : "be a finite number";
  throw new RangeError(`${name} must ${demand}, not ${quote(whole.trim())}`);
}

/** Reads a real number, or throws a RangeError that calls it `name`. */
export type RealReader<Real = ExactReal> = (text: string, name: string, mark?: DecimalMark) => Real;

/** Gives the nearest double. */
export const parseNumber: RealReader<number> = (text, name, mark = "point") => {
  const plain = plainDecimal(text, name, mark);
  const value = Number(plain);
  if (!Number.isFinite(value) || (value === 0 && /^[^e]*[1-9]/i.test(plain))) {
    throw new RangeError(`${name} is outside the range of double precision: ${quote(text.trim())}`);
  }
  return value;
};

/** Also takes a fraction, and gives plain text, which keeps every digit. */
export const parseExactReal: RealReader<string> = (text, name, mark = "point") => {
  const parts = text.split("/").map((part) => plainDecimal(part, name, mark, text).replace(/^\+/, ""));
  const plain = parts.join("/");
  if (parseRatio(plain)) return plain;
  const demand = parts.length > 1 ? "be one number over a positive one" : "have an exponent of at most four digits";
  throw new RangeError(`${name} must ${demand}, not ${quote(text.trim())}`);
};

/** Decimals become the nearest doubles. A fraction has none that it could be meant as, and stays exact. */
export function inDoubles(value: Exact, name: string): Exact {
  const round = (part: ExactReal) => (typeof part === "number" || part.includes("/") ? part : parseNumber(part, name));
  return typeof value === "object" ? { re: round(value.re), im: round(value.im) } : round(value);
}

export const isZero = (value: ExactReal) => (typeof value === "number" ? value === 0 : parseRatio(value)?.[0] === 0n);

const SUM = /^\(?(?:(.*?[\d.`])(?=[+-]))??([+-]?)([\d.,`]+(?:(?:[ed]|\*\^)[+-]?\d+)?(?:\/\d+)?)?[\s*]*(?:im?|j)\)?$/i;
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
export function fromParts(parts: string[], name: string, read: RealReader): Exact {
  if (parts.length === 1) return read(parts[0], name);
  return { re: read(parts[0], `the real part of ${name}`), im: read(parts[1], `the imaginary part of ${name}`) };
}

/** Reads a real or a complex number. */
export function parseComplex(text: string, name: string, read: RealReader): Exact {
  return fromParts(splitParts(text), name, read);
}
