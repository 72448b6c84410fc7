// Any text as LaTeX that prints it and does nothing else, in ASCII, for every engine.
import { GREEK_LETTERS } from "../formula/greek.js";

const pairs = (characters: string, tex: (character: string, index: number) => string) =>
  [...characters].map((character, k) => [character, tex(character, k)] as const);

const SYMBOLS =
  "−- ×\\times ·\\cdot ±\\pm ≤\\le ≥\\ge ≠\\ne ≈\\approx →\\to ∞\\infty ∂\\partial ∫\\int ∑\\sum √\\surd µ\\mu …\\dots <<  >> ||";
const ACCENTS = new Map(
  pairs("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", (_, k) => "`'^~=u.\"rHvc"[k]),
);

const REPLACEMENTS = new Map([
  ...pairs('#$%&_{}\\^~"`', (character) => `\\texttt{\\symbol{${character.charCodeAt(0)}}}`),
  ...pairs("[]*-", (character) => `{${character}}`),
  ...pairs("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", (_, k) => `\\({}^{${"0123456789-"[k]}}\\)`),
  ...pairs("₀₁₂₃₄₅₆₇₈₉", (_, k) => `\\({}_{${k}}\\)`),
  ...pairs("–—‘’“”ßøØłŁ", (_, k) => `{${["--", "---", "`", "'", "``", "''", "\\ss", "\\o", "\\O", "\\l", "\\L"][k]}}`),
  ...SYMBOLS.split(/ +/).map((entry) => [entry[0], `\\(${entry.slice(1)}\\)`] as const),
  ...[...GREEK_LETTERS].map(([letter, tex]) => [letter, `\\(${tex}\\)`] as const),
]);

function characterText(character: string): string {
  const known = REPLACEMENTS.get(character);
  if (known !== undefined) return known;
  if (/[ -~]/.test(character)) return character;
  const [letter, mark, ...others] = character.normalize("NFD");
  if (/[A-Za-z]/.test(letter) && ACCENTS.has(mark) && others.length === 0) return `\\${ACCENTS.get(mark)}{${letter}}`;
  return `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}{]}`;
}

/** A character that LaTeX's basic fonts lack is printed as its code point. */
export function latexText(text: string): string {
  return [...text.normalize("NFC").replace(/\s+/g, " ")].map(characterText).join("");
}
